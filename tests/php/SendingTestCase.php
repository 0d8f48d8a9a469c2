<?php

namespace Broadsheet\Tests;

use Broadsheet\Delivery\Database;
use Broadsheet\Pages\Links;
use Broadsheet\Pages\Router;
use WP_Error;

/**
 * For tests of the queue's own logic, a mailer that keeps each message and refuses whom it is told to.
 */
abstract class SendingTestCase extends SiteTestCase {
	protected $mails = array();

	/** The reason, or a function to run, by address. */
	protected $refused = array();

	protected function setUp(): void {
		parent::setUp();
		$this->after( self::forget_sends( ... ) );
	}

	protected function catch_mail() {
		$catch = function ( $result, $mail ) {
			$refusal = $this->refused[ $mail['to'] ] ?? null;
			$reason  = is_callable( $refusal ) ? $refusal() : $refusal;
			if ( $reason ) {
				do_action( 'wp_mail_failed', new WP_Error( 'wp_mail_failed', $reason ) );
				return false;
			}
			$this->mails[] = $mail;
			return true;
		};
		$this->hook( 'pre_wp_mail', $catch, 2 );
	}

	protected function sendable( $parts = array() ) {
		$id       = $this->email();
		$response = $this->finish( $id, array_replace_recursive( self::sendable_parts(), $parts ) );
		$this->assertSame( 200, $response->get_status(), wp_json_encode( $response->get_data() ) );
		return $id;
	}

	protected function send( $recipients, $args = array() ) {
		$send = broadsheet_send( $this->sendable(), $recipients, $args );
		$this->assertIsInt( $send, wp_json_encode( $send ) );
		return $send;
	}

	protected static function readers( $count ) {
		return array_map( fn ( $number ) => "r$number@example.test", range( 1, $count ) );
	}

	protected function reached() {
		return array_column( $this->mails, 'to' );
	}

	protected static function counts( $send ) {
		return array_filter( broadsheet_get_send( $send )['counts'] );
	}

	protected function act( $send, $action ) {
		return $this->rest( 'POST', "/broadsheet/v1/sends/$send", compact( 'action' ) )->get_status();
	}

	protected static function let_pass( $seconds ) {
		Database::run( 'UPDATE {queue} SET due_at = due_at - %d', $seconds );
		Database::run( 'UPDATE {queue} SET started_at = started_at - %d WHERE started_at > 0', $seconds );
	}

	/**
	 * The latest row for the address.
	 */
	protected static function row( $address ) {
		return Database::rows( 'SELECT * FROM {queue} WHERE address = %s ORDER BY id DESC', $address )[0];
	}

	protected static function links( $address ) {
		$row = self::row( $address );
		return Links::of_row( (int) $row['id'], $row['person'] );
	}

	protected static function open( $url, $posted = null ) {
		return Router::answer( explode( '=', $url )[1], $posted );
	}
}
