<?php

namespace Broadsheet\Tests;

use Broadsheet\Delivery\MailBody;
use Broadsheet\Delivery\NotificationSetting;
use Broadsheet\Themes\Theme;

final class NotificationsTest extends SiteTestCase {
	private const LAYOUT = '<html><body><img src="logo.png"><h1>{headline}</h1><div>{content}</div><p>{notification} <a href="{homepage}">{company}</a></p></body></html>';

	private function theme( $files ) {
		$name = uniqid( 'letter' );
		$this->assertTrue( broadsheet_register_theme( $this->folder( $name, $files ) ) );
		return $name;
	}

	private function turn_on() {
		$name = $this->theme( array_combine( array( 'theme.json', 'notification.html', 'logo.png' ), array( '{}', self::LAYOUT, 'png' ) ) );
		$this->assertTrue( NotificationSetting::choose( $name ) );
		$this->after( fn () => delete_option( 'broadsheet_notifications' ) );
		return $name;
	}

	private function mail( $message, $headers = '', $subject = 'Subject' ) {
		$to = uniqid() . '@example.test';
		$this->assertTrue( wp_mail( $to, $subject, $message, $headers ) );
		return $this->received( $to );
	}

	private function assert_plain( $mail ) {
		$this->assertDoesNotMatchRegularExpression( '~multipart|text/html|quoted-printable~', $mail['source'] );
	}

	public function test_it_is_off_at_first_and_without_a_layout() {
		$this->assert_plain( $this->mail( 'Plain' ) );
		$this->assertSame( 'broadsheet_no_layout', NotificationSetting::choose( $this->theme( array( 'theme.json' => '{}' ) ) )->get_error_code() );

		$name = $this->turn_on();
		$this->assertSame( "{\"version\":1,\"theme\":\"$name\"}", get_option( 'broadsheet_notifications' ) );
		unlink( broadsheet_get_themes()[ $name ]->dir . '/notification.html' );
		$this->assert_plain( $this->mail( 'Plain' ) );
	}

	public function test_plain_text_stays_text_and_nothing_leaks_into_the_next_mail() {
		$this->turn_on();
		$text = "Größe 😀 <b>&amp;</b> {headline} {{ x }} \$1 \\0 \$&\r\n  See https://example.test/a_(b)?c=1&d=2.\n" . str_repeat( 'long', 400 );
		$mail = $this->mail( $text, "Reply-To: desk@example.test\r\nContent-Type: text/plain; charset=utf-8", '<i>{content}</i>' );

		$this->assertSame( str_replace( "\r", '', $text ), trim( $mail['text'] ) );
		$html = str_replace( "\r", '', quoted_printable_decode( $mail['source'] ) );
		$this->assertStringContainsString( "<h1>&lt;i&gt;{content}&lt;/i&gt;</h1><div>Größe 😀 &lt;b&gt;&amp;amp;&lt;/b&gt; {headline} {{ x }} \$1 \\0 \$&amp;<br>\n&nbsp; See <a href=\"https://example.test/a_(b)?c=1&amp;d=2\"", $html );
		$this->assertMatchesRegularExpression( '~Reply-To: desk@.*/broadsheet/assets/\w+\.png.*<p>This message was sent by [^{]+</a>~s', $html );
		$this->assertLessThanOrEqual( 998, max( array_map( 'strlen', explode( "\r\n", $mail['source'] ) ) ) );

		$this->hook( 'wp_mail_from', fn ( $from ) => did_action( 'broadsheet_test_failure' ) === 1 ? 'no address' : $from );
		do_action( 'broadsheet_test_failure' );
		$this->assertFalse( wp_mail( 'a@example.test', 'Fails', 'Secret' ) );
		do_action( 'broadsheet_test_failure' );
		NotificationSetting::choose( '' );
		$this->assert_plain( $this->mail( 'Plain' ) );
	}

	public function test_a_password_reset_link_works() {
		$this->turn_on();
		$user = $this->become( 'subscriber', 'ann lee.' );
		wp_update_user( array( 'ID' => $user->ID ) + array( 'user_email' => 'reset@example.test' ) );
		$this->assertTrue( retrieve_password( 'ann lee.' ) );

		preg_match( '/href="([^"]*wp-login[^"]*)"/', $this->received( 'reset@example.test' )['html'], $link );
		wp_parse_str( wp_parse_url( html_entity_decode( $link[1] ), PHP_URL_QUERY ), $query );
		$this->assertSame( $user->ID, check_password_reset_key( $query['key'], $query['login'] )->ID );

		foreach ( array( 'Go to <https://example.test/?key=1&login=ann.> now', "Go to\r\nhttps://example.test/?key=1&login=ann.\r\n" ) as $text ) {
			$this->assertStringContainsString( 'href="https://example.test/?key=1&amp;login=ann."', MailBody::read( $text, true )->html );
		}
	}

	public function test_an_html_fragment_is_wrapped_as_it_is() {
		$this->turn_on();
		$this->hook( 'wp_mail_content_type', fn () => 'text/html' );
		$fragment = '<p>Tea &amp; <b>cake</b></p><p><a href="https://example.test/?a=1&amp;b=2">Book</a></p>';
		$mail     = $this->mail( $fragment );
		$this->assertStringContainsString( "<div>$fragment</div>", quoted_printable_decode( $mail['source'] ) );
		$this->assertSame( "Tea & cake\n\nBook (https://example.test/?a=1&b=2)", trim( $mail['text'] ) );
	}

	public function test_finished_mail_is_left_alone() {
		$this->turn_on();
		$this->hook(
			'pre_wp_mail',
			function ( $result, $mail ) use ( &$seen ) {
				$seen = array( $mail['message'], $mail['headers'] );
				return true;
			},
			2
		);
		$alone = array(
			array( '<!DOCTYPE html><p>Page</p>', 'Content-Type: text/html' ),
			array( "<!-- Made elsewhere -->\n<html><p>Page</p></html>", '' ),
			array( "--b\r\n\r\nPart\r\n--b--", array( 'content-type: multipart/alternative; boundary="b"' ) ),
			array( 'UGxhaW4=', 'Content-Transfer-Encoding: base64' ),
			array( 'BEGIN:VCALENDAR', 'Content-Type: text/calendar' ),
			array( "Gr\xF6\xDFe", 'Content-Type: text/plain; charset=ISO-8859-1' ),
		);
		foreach ( $alone as $mail ) {
			wp_mail( 'a@example.test', 'Subject', ...$mail );
			$this->assertSame( $mail, $seen );
		}

		$id = $this->email();
		$this->finish( $id, array( 'html' => '<p>Ours</p>' ) );
		$this->rest( 'POST', "/broadsheet/v1/emails/$id/test", array( 'to' => 'a@example.test' ) );
		$this->assertSame( '<p>Ours</p>', $seen[0] );

		wp_mail( 'a@example.test', 'Subject', 'Plain', array( 'Cc: b@example.test' ) );
		$this->assertSame( array( 'Cc: b@example.test', 'Content-Type: text/html; charset=UTF-8' ), $seen[1] );
	}

	public function test_a_mailster_layout_has_no_marks_left() {
		$samples = getenv( 'BROADSHEET_SAMPLES' ) ? glob( getenv( 'BROADSHEET_SAMPLES' ) . '/mailster/*' ) : array();
		foreach ( array( dirname( BROADSHEET_FILE ) . '/examples/rowing-club/towpath', ...$samples ) as $dir ) {
			$layout = Theme::from_folder( $dir )->notification();
			$this->assertSame( 1, substr_count( $layout, '{content}' ), $dir );
			$this->assertDoesNotMatchRegularExpression( '~</?(?:module|single|multi|buttons)|data-(?:embed|broadsheet)|\[\[|--mailster|src="(?!http)|dummy\.| (?:editable|label)\b|Lorem|> - ~', $layout );
			$this->assertDoesNotMatchRegularExpression( '~\{(?!(?:content|headline|notification)\})|&#123;~', preg_replace( '~<style.*?</style>~s', '', $layout ) );
		}

		$module = '<html><head></head><body><style>p{color:var(--mailster-ink)}:root{--mailster-ink:#112233}</style><modules><module active>Story</module><module type="notification"><multi>{content}</multi></module></modules>'
			. '<if field="a" operator="is" value="b">Member<else>{firstname|Guest}</else></if><single>{webversion} or {unsub}</single></body></html>';
		$this->assertSame( '<html><head><style>p{color:#112233}</style></head><body>{content}Guest</body></html>', NotificationSetting::layout( $this->theme( array( 'index.html' => $module ) ) ) );
		$this->assertSame( 'broadsheet_theme_failed', NotificationSetting::layout( $this->theme( array( 'index.html' => '<multi>{content}' ) ) )->get_error_code() );
	}
}
