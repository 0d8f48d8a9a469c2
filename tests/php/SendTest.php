<?php

namespace Broadsheet\Tests;

use Broadsheet\Audiences\Lists;
use Broadsheet\Delivery\Database;
use Broadsheet\Delivery\Settings;

final class SendTest extends SendingTestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->catch_mail();
	}

	private function post_to( $id, $route, $body ) {
		return $this->rest( 'POST', "/broadsheet/v1/emails/$id/$route", $body )->get_data();
	}

	public function test_rows_of_each_shape_reach_each_address_once() {
		$rows = function () {
			yield array( 'email' => 'a@example.test' ) + array( 'first_name' => 'Größe 😀 \\ <b> {{ x }}' );
			yield ' A@Example.test ';
			yield (object) array( 'email' => 'Bea <b@example.test>' );
			yield array( 'recipient' => array( 'email' => 'c@example.test' ) );
			yield array( 'email' => "d@example.test\r\nBcc: e@example.test" );
			yield array( 'first_name' => 'Nobody' );
		};
		$send = $this->send( $rows() );

		$this->assertSame( 3, broadsheet_process_queue() );
		$this->assertSame( 0, broadsheet_process_queue() );
		$this->assertSame( array( 'a@example.test', 'b@example.test', 'c@example.test' ), $this->reached() );
		$this->assertStringContainsString( 'Hi Größe 😀 \\ &lt;b&gt; {{ x }}', $this->mails[0]['message'] );
		$this->assertSame( array( 'sent' => 3 ) + array( 'failed' => 2 ), self::counts( $send ) );
		$this->assertSame( 'incomplete', broadsheet_get_send( $send )['state'] );
	}

	public function test_what_cannot_be_sent_is_refused_and_leaves_nothing() {
		$code = fn ( $id, $rows = array( 'a@example.test' ) ) => broadsheet_send( $id, $rows )->get_error_code();
		$id   = $this->email();
		$this->assertSame( 'broadsheet_not_compiled', $code( $id ) );
		$this->finish( $id );
		$this->assertSame( 'broadsheet_no_unsubscribe_link', $code( $id ) );
		$this->assertSame( 'broadsheet_no_subject', $code( $this->sendable( array( 'subject' => '' ) ) ) );

		$id = $this->sendable();
		$this->assertSame( 'broadsheet_no_recipients', $code( $id, array() ) );
		$this->assertSame( 'broadsheet_no_recipients', $code( $id, array( 'nope' ) ) );
		$breaking = function () {
			yield from self::readers( 450 );
			throw new \RuntimeException( 'The CRM is down' );
		};
		$this->assertStringContainsString( 'The CRM is down', broadsheet_send( $id, $breaking() )->get_error_message() );
		$this->save_settings( $id, array( 'preheader' => 'Changed' ) );
		$this->assertSame( 'broadsheet_stale', $code( $id ) );

		$this->assertSame( array( 0, 0 ), array( Database::number( 'SELECT COUNT(*) FROM {sends}' ), Database::number( 'SELECT COUNT(*) FROM {queue}' ) ) );
	}

	public function test_nothing_goes_out_while_a_send_is_being_made() {
		$rows = function () use ( &$early ) {
			yield from self::readers( 450 );
			$early = broadsheet_process_queue();
		};
		$this->send( $rows() );
		$this->assertSame( 0, $early );
	}

	public function test_a_send_that_was_interrupted_is_not_given_out_as_made() {
		$id = $this->sendable();
		$this->in_new_process( "broadsheet_send( $id, ( function () { yield 'r1@example.test'; exit( 'null' ); } )(), [ 'key' => 'click' ] );" );
		$again = fn () => broadsheet_send( $id, self::readers( 2 ), array( 'key' => 'click' ) );
		$this->assertInstanceOf( \WP_Error::class, $again() );

		$this->act( Database::number( 'SELECT id FROM {sends}' ), 'cancel' );
		$this->assertSame( $again(), $again() );
		$this->assertSame( 2, broadsheet_process_queue() );
	}

	public function test_an_unsubscribe_link_that_is_not_shown_does_not_count() {
		$with = function ( $before, $operator ) {
			$parts                 = self::sendable_parts();
			$condition             = array( 'left' => array( 'path' => array( 'recipient', 'tier' ) ) ) + compact( 'operator' ) + array( 'right' => array( 'value' => 'vip' ) );
			$link                  = array( 'body' => array_slice( $parts['plan']['html'], 3, 3 ) ) + array( 'otherwise' => array() );
			$parts['plan']['html'] = array( $before, array( 'type' => 'if' ) + array( 'block' => 'Footer' ) + compact( 'condition' ) + $link, '<!-- --></body></html>' );
			$id                    = $this->email();
			$this->assertSame( 200, $this->finish( $id, $parts )->get_status() );
			return broadsheet_send( $id, array( 'a@example.test', array( 'email' => 'vip@example.test' ) + array( 'tier' => 'vip' ) ) );
		};
		$this->assertInstanceOf( \WP_Error::class, $with( '<html><body>', '==' ) );
		$this->assertSame( 'broadsheet_no_unsubscribe_link', $with( '<html><body><!-- ', '!=' )->get_error_code() );

		$with( '<html><body>', '!=' );
		broadsheet_process_queue();
		$this->assertSame( array( 'a@example.test' ), $this->reached() );
		$this->assertStringContainsString( 'unsubscribe link', self::row( 'vip@example.test' )['reason'] );
	}

	public function test_later_edits_and_deletion_change_nothing() {
		$id = $this->sendable();
		broadsheet_send( $id, self::readers( 1 ) );
		$this->finish( $id, array( 'html' => '<html><body><p>Rewritten</p></body></html>' ) );
		wp_delete_post( $id, true );

		broadsheet_process_queue();
		$this->assertStringContainsString( '<p>Hi </p>', $this->mails[0]['message'] );
		$this->assertSame( $this->mails[0]['message'], self::open( self::links( 'r1@example.test' )['web_version'] )->html );
	}

	public function test_the_confirmation_counts_and_a_repeated_request_sends_once() {
		$this->send( array( 'gone@example.test' ) );
		self::open( self::links( 'gone@example.test' )['unsubscribe'], array() );
		$id     = $this->sendable();
		$choice = array( 'audiences' => array( 'role:administrator', 'list:' . Lists::import( 'Members', array( 'a@example.test', 'ADMIN@example.test', 'gone@example.test' ), array() ) ) );

		$check = $this->post_to( $id, 'send-check', $choice );
		$this->assertSame( array( 2, 1, 1, 'Members, Administrator' ), array( $check['recipients'], $check['duplicates'], $check['unsubscribed'], $check['audience'] ) );
		$this->assertSame( 'broadsheet_stale', $this->post_to( $id, 'send', $choice + array( 'hash' => 'another' ) )['code'] );

		$request = $choice + array( 'hash' => $check['hash'] ) + array( 'key' => 'click' );
		$this->assertSame( $this->post_to( $id, 'send', $request )['id'], $this->post_to( $id, 'send', $request )['id'] );
		$this->assertSame( 2, broadsheet_process_queue() );
	}

	public function test_an_empty_audience_is_never_everyone() {
		$id = $this->sendable();
		add_role( 'nobody', 'Nobody' );
		$this->after( fn () => remove_role( 'nobody' ) );
		$code = fn ( ...$audiences ) => $this->post_to( $id, 'send', compact( 'audiences' ) )['code'];

		$this->assertSame( 'broadsheet_no_recipients', $code( 'role:nobody' ) );
		foreach ( array( array(), array( '' ), array( 'role:' ), array( 'list:999' ), array( 'role:administrator', 'role:deleted' ) ) as $names ) {
			$this->assertSame( 'broadsheet_unknown_audience', $code( ...$names ) );
		}
	}

	public function test_users_addresses_are_for_those_who_may_list_users() {
		$id   = $this->sendable();
		$send = $this->post_to( $id, 'send', array( 'audiences' => array( 'role:administrator' ) ) )['id'];
		$this->become( 'editor' );
		$this->assertSame( 'broadsheet_unknown_audience', $this->post_to( $id, 'send', array( 'audiences' => array( 'role:administrator' ) ) )['code'] );
		$this->assertSame( 403, $this->rest( 'GET', "/broadsheet/v1/sends/$send" )->get_status() );
	}

	public function test_an_add_on_registers_an_audience() {
		$id       = $this->sendable();
		$register = fn ( $name, $recipients ) => broadsheet_register_audience( $name, compact( 'recipients' ) );
		$this->assertTrue( $register( 'shop/customers', fn () => self::readers( 2 ) ) );
		$this->assertTrue( $register( 'shop/broken', fn () => new \WP_Error( 'down', 'The shop is down' ) ) );
		$this->assertSame( 'broadsheet_invalid_audience', $register( 'shop/customers', fn () => array() )->get_error_code() );

		$this->assertSame( 2, $this->post_to( $id, 'send', array( 'audiences' => array( 'shop/customers' ) ) )['total'] );
		$this->assertStringContainsString( 'The shop is down', $this->post_to( $id, 'send-check', array( 'audiences' => array( 'shop/broken' ) ) )['message'] );
	}

	public function test_a_scheduled_send_waits_for_its_time_in_the_sites_zone() {
		$this->set_option( 'timezone_string', 'Asia/Tokyo' );
		$id   = $this->sendable();
		$make = fn ( $time ) => $this->post_to( $id, 'send', array( 'audiences' => array( 'role:administrator' ) ) + array( 'send_at' => $time ) );
		foreach ( array( '', 'soon', '2001-01-01T09:00', '2099-02-30T09:00' ) as $time ) {
			$this->assertSame( 'broadsheet_invalid_time', $make( $time )['code'] );
		}

		$send = $make( '2099-01-01T09:00' );
		$this->assertSame( array( 'scheduled', gmmktime( 0, 0, 0, 1, 1, 2099 ) ), array( $send['state'], $send['send_at'] ) );
		$this->assertSame( 0, broadsheet_process_queue() );
		self::let_pass( $send['send_at'] - time() );
		$this->assertSame( 1, broadsheet_process_queue() );
	}

	public function test_the_example_engine_takes_over() {
		require_once dirname( BROADSHEET_FILE ) . '/examples/relay/relay.php';
		file_put_contents( ABSPATH . 'relay.php', '<?php copy( "php://input", __DIR__ . "/relayed.json" );' );
		$this->send( array( 'gone@example.test' ) );
		self::open( self::links( 'gone@example.test' )['unsubscribe'], array() );
		$id   = $this->sendable();
		$rows = array( array( 'email' => 'a@example.test' ) + array( 'first_name' => 'Ann' ), 'A@example.test', 'gone@example.test', 'nope' );

		( new Settings( engine: 'absent' ) )->save();
		$this->assertSame( 'broadsheet_no_engine', broadsheet_send( $id, $rows )->get_error_code() );
		( new Settings( engine: 'relay' ) )->save();
		$this->assertSame( 'relay_refused', broadsheet_send( $id, $rows )->get_error_code() );

		$this->set_option( 'relay_url', home_url( '/relay.php' ) );
		$this->assertSame( 'handed_over', broadsheet_get_send( broadsheet_send( $id, $rows ) )['state'] );
		$this->assertSame( array( 'a@example.test' => 'Hi Ann' ), array_column( json_decode( file_get_contents( ABSPATH . 'relayed.json' ), true )['messages'], 'text', 'to' ) );
		$this->assertSame( 0, broadsheet_process_queue() );
	}
}
