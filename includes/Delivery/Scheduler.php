<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Json;

/**
 * Runs the queue each minute while it has work: through Action Scheduler where the site has it, and else WP-Cron.
 * The next run is booked before this one starts, so a run that dies does not end the chain.
 */
final class Scheduler {
	public const HOOK = 'broadsheet_run_queue';

	private const SCHEDULE      = 'broadsheet_minute';
	private const INTERVAL      = 60;
	private const RUN_SECONDS   = 40;
	private const STALL_SECONDS = 600;

	public static function add_hooks(): void {
		add_action( self::HOOK, self::run( ... ) );
		// phpcs:ignore WordPress.WP.CronInterval -- It is scheduled only while mail is waiting.
		add_filter( 'cron_schedules', static fn ( array $schedules ): array => $schedules + array( self::SCHEDULE => array( 'interval' => self::INTERVAL ) + array( 'display' => did_action( 'init' ) ? __( 'Every minute, while emails are waiting', 'broadsheet' ) : self::SCHEDULE ) ) );
		register_activation_hook( BROADSHEET_FILE, static fn () => self::wake() );
		register_deactivation_hook( BROADSHEET_FILE, self::stop( ... ) );
	}

	/**
	 * @param int $delay In seconds.
	 */
	public static function wake( int $delay = 0 ): void {
		if ( ! Schema::exists() || ! Queue::has_work() ) {
			return;
		}
		if ( ! self::has_action_scheduler() ) {
			wp_next_scheduled( self::HOOK ) || wp_schedule_event( time() + $delay, self::SCHEDULE, self::HOOK );
		} elseif ( ! as_get_scheduled_actions( array( 'hook' => self::HOOK ) + array( 'status' => 'pending' ), 'ids' ) ) {
			// A recurring action cannot end itself.
			as_schedule_single_action( time() + $delay, self::HOOK, array(), 'broadsheet' );
		}
	}

	/**
	 * When the queue last ran, if mail has been due for long and it has not. 0 means never.
	 */
	public static function stalled_since(): ?int {
		$due      = Schema::exists() ? Queue::next_due() : null;
		$last_run = Json::number( get_option( Worker::LAST_RUN ) );
		return null !== $due && max( $due, $last_run ) < time() - self::STALL_SECONDS ? $last_run : null;
	}

	private static function run(): void {
		self::wake( self::INTERVAL );
		$deadline = Worker::deadline( self::RUN_SECONDS );
		while ( Worker::run_batch() > 0 && microtime( true ) < $deadline ) {
			continue;
		}
		if ( ! Schema::exists() || ! Queue::has_work() ) {
			self::stop();
			// A send may have been made in between.
			self::wake();
		}
	}

	private static function stop(): void {
		wp_clear_scheduled_hook( self::HOOK );
		if ( self::has_action_scheduler() ) {
			as_unschedule_all_actions( self::HOOK );
		}
	}

	private static function has_action_scheduler(): bool {
		return function_exists( 'as_schedule_single_action' ) && did_action( 'action_scheduler_init' ) > 0;
	}
}
