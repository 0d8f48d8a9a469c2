<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Emails\FinishedEmail;
use Broadsheet\Json;
use WP_Error;

/**
 * Sends one batch. Any number can run at once.
 */
final class Worker {
	public const LAST_RUN = 'broadsheet_last_run';

	private const BATCH_SIZE    = 100;
	private const BATCH_SECONDS = 20;

	/** @var array<int, FinishedEmail|WP_Error> By send. */
	private array $emails = array();

	/**
	 * @return int How many recipients it handled, whatever became of them.
	 */
	public static function run_batch(): int {
		if ( ! Schema::exists() ) {
			return 0;
		}
		update_option( self::LAST_RUN, time(), false );
		Queue::settle();

		/**
		 * Filters how many messages one batch may handle.
		 *
		 * @param int $size 100.
		 */
		$size     = max( 1, Json::number( apply_filters( 'broadsheet_batch_size', self::BATCH_SIZE ) ) );
		$deadline = self::deadline( self::BATCH_SECONDS );
		$worker   = new self();
		$handled  = 0;
		do {
			// Other workers may take a whole page first.
			$rows    = Queue::due( $size );
			$is_free = $worker->handle_all( $rows, $deadline, $handled );
		} while ( $rows && $is_free && 0 === $handled );
		return $handled;
	}

	/**
	 * A time at which to start no more, early enough for PHP's limit.
	 */
	public static function deadline( int $seconds ): float {
		$limit = (int) ini_get( 'max_execution_time' );
		$end   = microtime( true ) + $seconds;
		return $limit > 0 ? min( $end, (float) Json::scalar( $_SERVER, 'REQUEST_TIME_FLOAT' ) + $limit * 0.7 ) : $end;
	}

	/**
	 * @param list<array<string, string>> $rows Those that are due.
	 * @return bool False when the time or the hour's limit is used up.
	 */
	private function handle_all( array $rows, float $deadline, int &$handled ): bool {
		$limit  = Settings::get()->hourly_limit;
		$people = People::among( array_column( $rows, 'person' ) );
		foreach ( $rows as $index => $row ) {
			// The first is always tried, so that a short limit slows the queue and does not stop it.
			if ( $index > 0 && microtime( true ) > $deadline ) {
				return false;
			}
			if ( $people[ $row['person'] ]['unsubscribed_at'] ?? 0 ) {
				$handled += Queue::skip( $row['person'] );
			} elseif ( Queue::claim( $row ) ) {
				if ( $limit && Queue::started_this_hour() > $limit ) {
					Queue::release( $row );
					return false;
				}
				$this->handle( $row, $people[ $row['person'] ]['profile'] ?? array() );
				++$handled;
			}
		}
		return microtime( true ) <= $deadline;
	}

	/**
	 * @param array<string, string> $row     One that this worker has claimed.
	 * @param array<mixed>          $profile What the recipient has changed.
	 */
	private function handle( array $row, array $profile ): void {
		$email   = $this->emails[ (int) $row['send_id'] ] ??= Send::email( (int) $row['send_id'] );
		$letter  = new Letter( $row, $profile );
		$message = $email instanceof WP_Error ? $email : $letter->write( $email );
		if ( $email instanceof WP_Error || $message instanceof WP_Error ) {
			Queue::finish( $row, Status::Failed, $message instanceof WP_Error ? $message->get_error_message() : '', $letter->computed );
			return;
		}
		// By its signature, since HTML may escape the rest.
		if ( ! str_contains( $message->html, (string) strrchr( $letter->links['unsubscribe'], '-' ) ) ) {
			Queue::finish( $row, Status::Failed, __( 'A condition hides the unsubscribe link from this recipient.', 'broadsheet' ), $letter->computed );
			return;
		}
		$failure = Mailer::attempt( $email, $message, $row['address'], array( "List-Unsubscribe: <{$letter->links['unsubscribe']}>", 'List-Unsubscribe-Post: List-Unsubscribe=One-Click' ) );
		Queue::finish( $row, $failure?->status() ?? Status::Sent, $failure->reason ?? '', $letter->computed );
	}
}
