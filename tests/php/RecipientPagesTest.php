<?php

namespace Broadsheet\Tests;

use Broadsheet\Audiences\Lists;
use Broadsheet\Delivery\Database;
use Broadsheet\Delivery\People;
use Broadsheet\Delivery\Schema;

final class RecipientPagesTest extends SendingTestCase {
	private const ANN = array(
		'email'      => 'ann@example.test',
		'first_name' => 'Ann',
	);

	protected function setUp(): void {
		parent::setUp();
		$this->catch_mail();
	}

	private static function request( $url, $method = 'GET', $body = null ) {
		return wp_remote_request( $url, compact( 'method', 'body' ) + array( 'timeout' => 30 ) + array( 'redirection' => 0 ) );
	}

	private static function is_subscribed() {
		return People::is_subscribed( self::row( self::ANN['email'] )['person'] );
	}

	public function test_only_a_post_unsubscribes_and_it_can_be_repeated() {
		$this->send( array( self::ANN ) );
		$links = self::links( self::ANN['email'] );
		foreach ( $links as $url ) {
			$this->assertStringNotContainsString( 'ann', $url );
			self::request( $url, 'HEAD' );
			$response = self::request( "$url&List-Unsubscribe=One-Click&saved=1" );
			$this->assertSame( 200, $response['response']['code'] );
			$this->assertStringContainsString( "script-src 'none'", $response['headers']['content-security-policy'] );
		}
		$this->assertTrue( self::is_subscribed() );

		foreach ( range( 1, 2 ) as $time ) {
			$response = self::request( $links['unsubscribe'], 'POST', 'List-Unsubscribe=One-Click' );
			$this->assertSame( array( 200, false ), array( $response['response']['code'], self::is_subscribed() ), "POST $time" );
		}
	}

	public function test_a_link_is_good_for_its_own_page_and_row_alone() {
		$this->send( array( self::ANN, 'bob@example.test' ) );
		$links = self::links( self::ANN['email'] );
		$id    = (int) self::row( self::ANN['email'] )['id'];
		foreach ( array( str_replace( '=w', '=u', $links['web_version'] ), str_replace( "=u$id-", '=u' . ( $id + 1 ) . '-', $links['unsubscribe'] ), substr( $links['unsubscribe'], 0, -1 ), '=' ) as $url ) {
			$this->assertSame( 404, self::open( $url, array() )->status, $url );
		}
		$this->assertSame( 2, broadsheet_process_queue() );
	}

	public function test_unsubscribing_holds_for_queued_mail_later_imports_and_other_audiences() {
		$changes = array();
		$this->hook(
			'broadsheet_subscription_changed',
			function ( ...$change ) use ( &$changes ) {
				$changes[] = $change;
			},
			2
		);
		$this->send( array( 'first@example.test', self::ANN ) );
		$link   = self::links( self::ANN['email'] )['unsubscribe'];
		$queued = $this->send( array( 'ANN@example.test' ) );

		// The batch has read her row by then.
		$this->refused['first@example.test'] = fn () => self::open( $link, array() ) && self::open( $link, array() ) && false;
		broadsheet_process_queue();
		$this->send( Lists::contacts( Lists::import( 'Later', array( 'Ann@Example.test', 'last@example.test' ), array() ) ) );
		broadsheet_process_queue();

		$this->assertSame( array( 'first@example.test', 'last@example.test' ), $this->reached() );
		$this->assertSame( array( 'skipped' => 1 ), self::counts( $queued ) );
		$this->assertSame( array( array( self::ANN['email'], false ) ), $changes );
	}

	public function test_the_profile_changes_a_name_and_subscribes_again() {
		$this->send( array( self::ANN ) );
		$links = self::links( self::ANN['email'] );
		self::open( $links['unsubscribe'], array() );
		$page = self::request( $links['profile'], 'POST', 'saved=1&subscribed=1&email=other@example.test&first_name=' . rawurlencode( 'A"<b>\\😀' ) );
		$this->assertStringContainsString( 'value="A&quot;&lt;b&gt;\\😀"', $page['body'] );

		$this->send( array( self::ANN ) );
		broadsheet_process_queue();
		$this->assertSame( array( self::ANN['email'] ), $this->reached() );
		$this->assertStringContainsString( '&lt;b&gt;\\😀</p>', $this->mails[0]['message'] );
	}

	public function test_forwarding_shares_nothing_personal_and_sends_nothing() {
		$this->send( array( self::ANN ) );
		$links = self::links( self::ANN['email'] );
		$this->assertStringContainsString( 'Hi Ann', self::open( $links['web_version'] )->html );

		preg_match( '/readonly value="([^"]+)"/', self::open( $links['forward'], array( 'to' => 'friend@example.test' ) )->html, $shared );
		$html = self::open( $shared[1] )->html;
		$this->assertStringContainsString( '<p>Hi </p>', $html );
		$this->assertDoesNotMatchRegularExpression( '/broadsheet=[uwpf]\d/', $html );
		$this->assertSame( array(), $this->mails );
	}

	public function test_personal_data_is_exported_and_erased() {
		Lists::import( 'Members', array( self::ANN + array( 'city' => 'Oslo' ) ), array( 'city' => 'City' ) );
		$sent = $this->send( array( self::ANN, 'bob@example.test' ) );
		broadsheet_process_queue();
		$links = self::links( self::ANN['email'] );
		self::open( $links['profile'], array( 'saved' => '1' ) + array( 'subscribed' => '1' ) + array( 'last_name' => 'Lindqvist' ) );
		$this->send( array( self::ANN ) );
		$run = fn ( $kind ) => apply_filters( "wp_privacy_personal_data_$kind", array() )['broadsheet']['callback']( 'Ann@example.test', 1 );

		$values = array_column( array_merge( ...array_column( $run( 'exporters' )['data'], 'data' ) ), 'value' );
		$this->assertSame( array(), array_diff( array( 'Ann', 'Oslo', 'Lindqvist', 'Members', 'Sent' ), $values ) );
		$this->assertNotContains( 'bob@example.test', $values );

		$this->assertTrue( $run( 'erasers' )['items_removed'] );
		$everything = wp_json_encode( array_map( fn ( $table ) => Database::rows( "SELECT * FROM {{$table}}" ), array_keys( Schema::TABLES ) ) );
		$this->assertDoesNotMatchRegularExpression( '/ann@|Ann|Oslo|Lindqvist/', $everything );
		$this->assertSame( array( 0, array( 'sent' => 2 ), array() ), array( broadsheet_process_queue(), self::counts( $sent ), $run( 'exporters' )['data'] ) );

		self::open( $links['unsubscribe'], array() );
		$this->assertTrue( $run( 'erasers' )['items_retained'] );
		$this->assertSame( 'broadsheet_no_recipients', broadsheet_send( $this->sendable(), array( self::ANN ) )->get_error_code() );
	}
}
