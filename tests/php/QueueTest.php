<?php

namespace Broadsheet\Tests;

use Broadsheet\Delivery\Log;
use Broadsheet\Delivery\Queue;
use Broadsheet\Delivery\Scheduler;
use Broadsheet\Delivery\Settings;
use Broadsheet\Delivery\Status;

final class QueueTest extends SendingTestCase {
	protected function setUp(): void {
		parent::setUp();
		$this->catch_mail();
	}

	public function test_overlapping_runs_and_a_pause_give_each_one_copy() {
		$this->hook( 'broadsheet_batch_size', fn () => 10 );
		$send = $this->send( self::readers( 50 ) );

		$this->refused['r3@example.test']  = fn () => broadsheet_process_queue() && false;
		$this->refused['r20@example.test'] = fn () => $this->act( $send, 'pause' ) && false;
		array_map( fn () => broadsheet_process_queue(), range( 1, 5 ) );
		$this->assertSame( array( 'queued' => 30 ) + array( 'sent' => 20 ), self::counts( $send ) );
		$this->assertSame( 409, $this->act( $send, 'pause' ) );

		$this->act( $send, 'resume' );
		array_map( fn () => broadsheet_process_queue(), range( 1, 5 ) );
		$this->assertEqualsCanonicalizing( self::readers( 50 ), $this->reached() );
		$this->assertSame( 'sent', broadsheet_get_send( $send )['state'] );
	}

	public function test_cancelling_stops_a_batch_and_is_final() {
		$send                             = $this->send( self::readers( 5 ) );
		$this->refused['r2@example.test'] = fn () => $this->act( $send, 'cancel' ) && false;
		broadsheet_process_queue();
		$this->assertSame( array( 409, 0 ), array( $this->act( $send, 'resume' ), broadsheet_process_queue() ) );
		$this->assertSame( array( 'sent' => 2 ) + array( 'cancelled' => 3 ), self::counts( $send ) );
	}

	public function test_a_passing_failure_backs_off_and_failures_are_retried_alone() {
		$send          = $this->send( self::readers( 3 ) );
		$this->refused = array(
			'r1@example.test' => 'RCPT TO command failed: 451 Slow down',
			'r2@example.test' => 'RCPT TO command failed: 550 No such user',
		);
		$this->assertSame( 3, broadsheet_process_queue() );
		foreach ( array( 60, 300, 1800 ) as $wait ) {
			self::let_pass( $wait - 20 );
			$this->assertSame( 0, broadsheet_process_queue() );
			self::let_pass( 20 );
			$this->assertSame( 1, broadsheet_process_queue() );
		}
		$this->assertSame( $this->refused, array_column( ( new Log( $send, Status::Failed ) )->page( 1 ), 'reason', 'address' ) );
		$this->assertSame( 'incomplete', broadsheet_get_send( $send )['state'] );

		$this->refused = array();
		$this->act( $send, 'retry' );
		broadsheet_process_queue();
		$this->assertSame( array( 'r3@example.test', 'r1@example.test', 'r2@example.test' ), $this->reached() );
	}

	public function test_what_may_have_arrived_waits_for_a_click() {
		$send = $this->send( self::readers( 4 ) );
		Queue::claim( self::row( 'r1@example.test' ) );
		$this->refused = array(
			'r2@example.test' => fn () => throw new \Error( 'A plugin broke' ),
			'r3@example.test' => 'cURL error 28: Operation timed out after 5000 milliseconds',
		);
		broadsheet_process_queue();
		$this->assertSame( 'sending', self::row( 'r1@example.test' )['status'] );

		$this->refused = array();
		self::let_pass( DAY_IN_SECONDS );
		$this->assertSame( array( 0, 409 ), array( broadsheet_process_queue(), $this->act( $send, 'retry' ) ) );
		$this->assertSame( array( 'sent' => 1 ) + array( 'uncertain' => 3 ), self::counts( $send ) );

		$this->act( $send, 'resend' );
		$this->assertSame( 3, broadsheet_process_queue() );
	}

	/**
	 * As Post SMTP words it.
	 *
	 * @testWith ["smtp.example.test has timed out"]
	 *           ["Could not read from smtp.example.test"]
	 */
	public function test_a_plugins_own_client_that_got_no_answer_is_not_retried( $reason ) {
		$send                             = $this->send( self::readers( 1 ) );
		$this->refused['r1@example.test'] = $reason;
		broadsheet_process_queue();
		$this->assertSame( array( 'uncertain' => 1 ), self::counts( $send ) );
	}

	public function test_a_slow_worker_that_was_taken_for_dead_still_reports() {
		$send = $this->send( self::readers( 1 ) );
		$this->hook( 'broadsheet_lease_seconds', '__return_zero' );
		$this->refused['r1@example.test'] = fn () => broadsheet_process_queue() && false;
		broadsheet_process_queue();
		$this->assertSame( array( 'sent' => 1 ), self::counts( $send ) );
	}

	public function test_the_hourly_limit_holds_over_all_sends() {
		( new Settings( 4 ) )->save();
		$this->send( self::readers( 3 ) );
		$this->send( self::readers( 7 ) );
		$handled = array();
		foreach ( array( 0, 3500, 101, 3601 ) as $seconds ) {
			self::let_pass( $seconds );
			$handled[] = broadsheet_process_queue();
		}
		$this->assertSame( array( 4, 0, 4, 2 ), $handled );
	}

	public function test_a_batch_stops_before_the_time_limit() {
		$this->send( self::readers( 3 ) );
		$code = 'add_filter( "pre_wp_mail", "__return_true" ); set_time_limit( 100 ); $_SERVER["REQUEST_TIME_FLOAT"] -= 90; return broadsheet_process_queue();';
		$this->assertSame( 1, $this->in_new_process( $code ) );
	}

	public function test_a_retry_and_the_web_version_show_the_same_coupon() {
		$coupons = 0;
		broadsheet_register_field(
			'recipient.voucher',
			array(
				'label' => 'Voucher',
				'value' => function () use ( &$coupons ) {
					return 'CODE' . ( ++$coupons );
				},
			)
		);
		broadsheet_send( $this->sendable( array( 'plan' => array( 'html' => array( 1 => array( 'value' => array( 'path' => array( 1 => 'voucher' ) ) ) ) ) ) ), self::readers( 1 ) );
		$web = fn () => self::open( self::links( 'r1@example.test' )['web_version'] )->html;
		$web();
		$this->assertSame( 0, $coupons );

		$this->refused['r1@example.test'] = 'Try later';
		broadsheet_process_queue();
		$this->refused = array();
		self::let_pass( 60 );
		broadsheet_process_queue();
		$this->assertStringContainsString( 'Hi CODE1', $this->mails[0]['message'] );
		$this->assertSame( array( $this->mails[0]['message'], 1 ), array( $web(), $coupons ) );
	}

	public function test_cron_runs_while_there_is_work_and_a_stall_is_noticed() {
		$this->send( self::readers( 120 ) );
		$this->assertIsInt( wp_next_scheduled( Scheduler::HOOK ) );
		$this->assertNull( Scheduler::stalled_since() );
		self::let_pass( 700 );
		$this->assertSame( 0, Scheduler::stalled_since() );

		do_action( Scheduler::HOOK );
		$this->assertSame( array( 120, false, null ), array( count( $this->mails ), wp_next_scheduled( Scheduler::HOOK ), Scheduler::stalled_since() ) );
	}

	public function test_the_log_is_searched_as_typed_and_exported_as_text() {
		$send = $this->send( array( 'a_b@example.test', 'axb@example.test', '=cmd|"x"', '+1@example.test' ) );

		$this->refused['axb@example.test'] = 'RCPT TO command failed: 552 100% full 😀';
		broadsheet_process_queue();
		$found = fn ( $search ) => array_column( ( new Log( $send, null, $search ) )->page( 1 ), 'address' );
		$this->assertSame( array( array( 'a_b@example.test' ), array( 'axb@example.test' ), array() ), array( $found( 'A_B' ), $found( '%' ), $found( "' OR 1=1 -- \\" ) ) );

		$lines = array_map( fn ( $line ) => array_slice( str_getcsv( $line, ',', '"', '' ), 0, 2 ), iterator_to_array( ( new Log( $send ) )->csv(), false ) );
		$this->assertSame( array( array( 'a_b@example.test', 'sent' ), array( 'axb@example.test', 'failed' ), array( '\'=cmd|"x"', 'failed' ), array( "'+1@example.test", 'sent' ) ), array_slice( $lines, 1 ) );
	}
}
