<?php

namespace Broadsheet\Tests;

use Broadsheet\Delivery\Log;

final class WireTest extends SendingTestCase {
	private function assert_one_click( $source, $address ) {
		$head = explode( "\n\n", str_replace( "\r\n", "\n", $source ) )[0] . "\n";
		$this->assertStringContainsString( "\nList-Unsubscribe: <" . self::links( $address )['unsubscribe'] . ">\n", $head );
		$this->assertStringContainsString( "\nList-Unsubscribe-Post: List-Unsubscribe=One-Click\n", $head );
		$this->assertLessThanOrEqual( 998, max( array_map( 'strlen', explode( "\n", $source ) ) ) );
	}

	public function test_over_smtp_and_the_next_mail_is_untouched() {
		$long = '<html><body><p>' . str_repeat( 'Größe ', 5000 );
		broadsheet_send( $this->sendable( array( 'plan' => array( 'html' => array( $long ) ) ) ), array( array( 'email' => 'wire@example.test' ) + array( 'first_name' => 'Ann' ) ) );
		broadsheet_process_queue();
		wp_mail( 'after-wire@example.test', 'Reset', 'Plain reset' );

		$mail = $this->received( 'wire@example.test' );
		$this->assert_one_click( $mail['source'], 'wire@example.test' );
		$this->assertSame( 'Hi Ann', trim( $mail['text'] ) );
		$this->assertStringContainsString( "{$long}Ann", quoted_printable_decode( $mail['source'] ) );
		$this->assertDoesNotMatchRegularExpression( '~multipart|text/html|quoted-printable|List-Unsubscribe~', $this->received( 'after-wire@example.test' )['source'] );
		$this->assertSame( 0, $GLOBALS['phpmailer']->SMTPDebug );
	}

	public function test_through_phps_own_mail_with_a_long_address() {
		$this->send( array( 'sendmail@example.test' ) );
		$home = 'https://example.test/' . str_repeat( 'long/', 30 );
		$file = wp_tempnam();
		$this->hook( 'home_url', fn () => $home );
		$code = "remove_all_actions( 'phpmailer_init' ); add_filter( 'home_url', fn () => '$home' ); return broadsheet_process_queue();";

		$this->assertSame( 1, $this->in_new_process( $code, array( "sendmail_path=cat > $file" ) ) );
		$this->assert_one_click( file_get_contents( $file ), 'sendmail@example.test' );
	}

	public function test_a_dkim_signature_covers_both_headers() {
		openssl_pkey_export( openssl_pkey_new( array( 'private_key_bits' => 1024 ) ), $key );
		$this->send( array( 'signed@example.test' ) );
		$this->in_new_process(
			"add_action( 'phpmailer_init', function ( \$mailer ) { \$mailer->DKIM_domain = 'example.test'; \$mailer->DKIM_selector = 's'; \$mailer->DKIM_private_string = '$key'; } );
			return broadsheet_process_queue();"
		);
		$this->assertMatchesRegularExpression( '/\bh=[^;]*List-Unsubscribe:[^;]*List-Unsubscribe-Post/', $this->received( 'signed@example.test' )['source'] );
	}

	/**
	 * A server that gives each connection its own answers, and then says no more.
	 */
	private function answer_with( $debug_level, ...$scripts ) {
		$setup = <<<'PHP'
			add_action( 'phpmailer_init', function ( $mailer ) use ( $scripts, $debug_level ) {
				static $server;
				$server ??= new class( $scripts ) extends PHPMailer\PHPMailer\SMTP {
					private $far_end;
					public function __construct( private $scripts ) {}
					protected function getSMTPConnection( $host, $port = null, $timeout = 30, $options = [] ) {
						[ $near_end, $this->far_end ] = stream_socket_pair( STREAM_PF_UNIX, STREAM_SOCK_STREAM, 0 );
						fwrite( $this->far_end, str_replace( ',', "\r\n", '220 Hi,250 Hi,' . array_shift( $this->scripts ) . ',' ) );
						return $near_end;
					}
					protected function get_lines() {
						stream_set_blocking( $this->smtp_conn, false );
						return (string) fgets( $this->smtp_conn );
					}
				};
				$mailer->setSMTPInstance( $server );
				[ $mailer->SMTPDebug, $mailer->Debugoutput ] = [ $debug_level, fn () => null ];
			} );
			return broadsheet_process_queue();
			PHP;
		$this->in_new_process( "\$debug_level = $debug_level; \$scripts = [ '" . implode( "', '", $scripts ) . "' ]; $setup" );
	}

	public function test_a_refusal_leaves_nothing_on_the_connection_for_the_next_message() {
		$send = $this->send( self::readers( 4 ) );
		$this->answer_with( 0, '250 A,250 B,451 Busy,503 Nested MAIL', '250 A,250 B,354 Go,554 Spam', '250 A,250 B,354 Go', '250 A,250 B,354 Go,250 Taken,221 Bye' );
		$this->assertSame( array( 'queued', 'failed', 'uncertain', 'sent' ), array_column( ( new Log( $send ) )->page( 1 ), 'status' ) );
	}

	public function test_no_answer_is_uncertain_also_when_a_plugin_takes_the_debug_output() {
		$send = $this->send( self::readers( 2 ) );
		$this->answer_with( 3, '250 A,250 B,354 Go', '250 A,250 B,354 Go,451 Later' );
		$this->assertSame( array( 'uncertain', 'queued' ), array_column( ( new Log( $send ) )->page( 1 ), 'status' ) );
	}

	/**
	 * WP Mail SMTP has a mailer class of its own, and FluentSMTP used to leave a wrapper in the global.
	 *
	 * @testWith ["new class( true ) extends PHPMailer\\PHPMailer\\PHPMailer { public function postSend() { do_action( 'wp_mail_smtp_mailcatcher_smtp_send_before', $this ); return parent::postSend(); } }"]
	 *           ["new stdClass()"]
	 */
	public function test_through_phps_own_mail_and_a_plugins_mailer( $mailer ) {
		$this->send( array( 'plugin@example.test' ) );
		$file = wp_tempnam();
		$this->in_new_process( "require_once ABSPATH . 'wp-includes/PHPMailer/PHPMailer.php'; \$GLOBALS['phpmailer'] = $mailer; remove_all_actions( 'phpmailer_init' ); return broadsheet_process_queue();", array( "sendmail_path=cat > $file" ) );
		$this->assert_one_click( file_get_contents( $file ), 'plugin@example.test' );
	}
}
