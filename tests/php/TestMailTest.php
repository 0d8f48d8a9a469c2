<?php

namespace Broadsheet\Tests;

final class TestMailTest extends SiteTestCase {
	private function send( $id, $to ) {
		return $this->rest( 'POST', "/broadsheet/v1/emails/$id/test", compact( 'to' ) );
	}

	public function test_arrives_as_html_and_text_and_leaves_nothing_behind() {
		$id = $this->email();
		$this->save_settings( $id, array( 'senderName' => "Größe \"&\" <Co>\nBcc: x@example.test" ) + array( 'senderEmail' => 'club@example.test' ) );
		$html = '<html><body><p>' . str_repeat( 'Größe 😀 ', 400 ) . '</p></body></html>';
		$this->finish( $id, compact( 'html' ) + array( 'subject' => 'Größe 😀' ) + array( 'text' => 'Plain 😀' ) );

		$this->assertSame( 200, $this->send( $id, 'one@example.test, two@example.test' )->get_status() );
		wp_mail( 'next@example.test', 'Reset', 'Plain reset' );

		$this->received( 'two@example.test' );
		$mail = $this->received( 'one@example.test' );
		$this->assertSame( array( 'Größe 😀', 'Plain 😀' ), array( $mail['subject'], trim( $mail['text'] ) ) );
		$this->assertSame( array( 'club@example.test', 'Größe "&" <Co> Bcc: x@example.test' ), array( $mail['from'][0]['address'], $mail['from'][0]['name'] ) );
		$this->assertStringContainsString( $html, quoted_printable_decode( $mail['source'] ) );
		$this->assertStringContainsString( 'multipart/alternative', $mail['source'] );
		$this->assertLessThanOrEqual( 998, max( array_map( 'strlen', explode( "\r\n", $mail['source'] ) ) ) );

		$next = $this->received( 'next@example.test' );
		$this->assertSame( 'WordPress', $next['from'][0]['name'] );
		$this->assertDoesNotMatchRegularExpression( '~multipart|text/html|quoted-printable~', $next['source'] );
		$this->assertNotFalse( has_filter( 'wp_mail', 'wp_staticize_emoji_for_email' ) );
	}

	public function test_a_mailer_that_replaces_wp_mail_is_told_it_is_html() {
		$this->hook(
			'pre_wp_mail',
			function ( $result, $mail ) use ( &$headers ) {
				$headers = $mail['headers'];
				return true;
			},
			2
		);
		$id = $this->email();
		$this->finish( $id );
		$this->send( $id, 'a@example.test' );
		$this->assertSame( array( 'Content-Type: text/html; charset=UTF-8' ), $headers );
	}

	public function test_nothing_is_sent_that_is_stale_or_wrongly_addressed() {
		$before = $this->inbox( 'email' );
		$id     = $this->email();
		$code   = fn ( $to ) => $this->send( $id, $to )->get_data()['code'];

		$this->assertSame( 'broadsheet_not_compiled', $code( 'a@example.test' ) );
		$this->finish( $id );
		foreach ( array( '', 'a@example.test, nope', "a@example.test\r\nBcc: b@example.test", implode( ',', array_map( fn ( $n ) => "r$n@example.test", range( 1, 6 ) ) ) ) as $to ) {
			$this->assertSame( 'broadsheet_invalid_recipient', $code( $to ) );
		}
		$this->save_settings( $id, array( 'senderEmail' => 'half@' ) );
		$this->assertSame( 'broadsheet_stale', $code( 'a@example.test' ) );
		$this->finish( $id );
		$this->assertSame( 'broadsheet_invalid_sender', $code( 'a@example.test' ) );
		$this->assertSame( $before, $this->inbox( 'email' ) );
	}

	public function test_a_failure_gives_the_mailers_reason() {
		$id = $this->email();
		$this->finish( $id );
		$this->hook( 'wp_mail_from', fn () => 'not an address' );
		$this->assertStringContainsString( 'Invalid address', $this->send( $id, 'a@example.test' )->get_data()['message'] );
	}
}
