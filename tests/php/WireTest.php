<?php

namespace Broadsheet\Tests;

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
}
