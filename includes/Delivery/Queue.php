<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Json;

/**
 * The moves of a recipient's row. Each is one UPDATE that names the state it leaves, so of several workers one wins.
 * A worker holds one row at a time, so its death leaves one in doubt.
 */
final class Queue {
	/** Seconds before each further attempt. */
	private const BACK_OFF = array( 60, 300, 1800 );

	/** Twice as long as PHPMailer waits for a server. */
	private const LEASE = 600;

	private const HOUR = 3600;

	/**
	 * @return list<array<string, string>>
	 */
	public static function due( int $limit ): array {
		return Database::rows( "SELECT * FROM {queue} WHERE status = 'queued' AND due_at <= %d AND send_id IN (SELECT id FROM {sends} WHERE status = 'active') ORDER BY due_at, id LIMIT %d", time(), $limit );
	}

	/**
	 * When the next row is due, which may be long ago. Null when no send has one.
	 */
	public static function next_due(): ?int {
		return Database::number( "SELECT due_at FROM {queue} WHERE status = 'queued' AND send_id IN (SELECT id FROM {sends} WHERE status = 'active') ORDER BY due_at LIMIT 1" ) ?: null;
	}

	public static function has_work(): bool {
		return null !== self::next_due() || Database::rows( "SELECT id FROM {queue} WHERE status = 'sending' LIMIT 1" );
	}

	/**
	 * False if another worker has it, or if it was paused, cancelled or unsubscribed after it was read.
	 *
	 * @param array<string, string> $row From due().
	 */
	public static function claim( array $row ): bool {
		return 1 === Database::run(
			"UPDATE {queue} SET status = 'sending', attempts = attempts + 1, started_at = %d WHERE id = %d AND status = 'queued' AND attempts = %d
			AND EXISTS (SELECT id FROM {sends} WHERE id = %d AND status = 'active') AND NOT EXISTS (SELECT person FROM {people} WHERE person = %s AND unsubscribed_at > 0)",
			time(),
			(int) $row['id'],
			(int) $row['attempts'],
			(int) $row['send_id'],
			$row['person']
		);
	}

	/**
	 * Counted after a claim, so that workers who pass the limit together all see it.
	 */
	public static function started_this_hour(): int {
		return Database::number( 'SELECT COUNT(*) FROM {queue} WHERE started_at > %d', time() - self::HOUR );
	}

	/**
	 * @param array<string, string> $row As it was claimed.
	 */
	public static function release( array $row ): void {
		Database::run( "UPDATE {queue} SET status = 'queued', attempts = %d, started_at = %d WHERE id = %d AND status = 'sending'", (int) $row['attempts'], (int) $row['started_at'], (int) $row['id'] );
	}

	/**
	 * A worker that was taken for dead may still say how it went.
	 *
	 * @param array<string, string> $row      As it was claimed.
	 * @param Status                $status   Queued for a failure that may pass.
	 * @param array<mixed>          $computed What add-ons worked out for this message.
	 */
	public static function finish( array $row, Status $status, string $reason = '', array $computed = array() ): void {
		$wait   = self::BACK_OFF[ (int) $row['attempts'] ] ?? null;
		$status = Status::Queued === $status && null === $wait ? Status::Failed : $status;
		$due_at = Status::Queued === $status ? time() + (int) $wait : (int) $row['due_at'];
		Database::run(
			"UPDATE {queue} SET status = %s, reason = %s, computed = %s, due_at = %d WHERE id = %d AND attempts = %d AND status IN ('sending', 'uncertain') AND data <> ''",
			$status->value,
			Database::fit( $reason, 500 ),
			$computed ? Json::encode( $computed ) : '',
			$due_at,
			(int) $row['id'],
			(int) $row['attempts'] + 1
		);
	}

	public static function skip( string $person ): int {
		return Database::run( "UPDATE {queue} SET status = 'skipped', reason = '' WHERE person = %s AND status = 'queued'", $person );
	}

	/**
	 * Queues a send's rows of one status again, or one of them. A row with no data was never valid, or has been erased.
	 */
	public static function again( int $send_id, Status $status, int $row_id = 0 ): int {
		return Database::run( "UPDATE {queue} SET status = 'queued', attempts = 0, due_at = %d WHERE send_id = %d AND status = %s AND data <> '' AND %d IN (0, id)", time(), $send_id, $status->value, $row_id );
	}

	/**
	 * Closes the rows that nobody will come back to: those of dead workers and of cancelled sends.
	 */
	public static function settle(): void {
		/**
		 * Filters how long a message may take before its worker is taken for dead.
		 *
		 * @param int $seconds 600.
		 */
		$lease = Json::number( apply_filters( 'broadsheet_lease_seconds', self::LEASE ) );
		foreach ( Database::rows( "SELECT id FROM {queue} WHERE status = 'sending' AND started_at <= %d", time() - $lease ) as $row ) {
			Database::run( "UPDATE {queue} SET status = 'uncertain', reason = %s WHERE id = %d AND status = 'sending' AND started_at <= %d", __( 'PHP stopped while it was being sent, so it may have arrived.', 'broadsheet' ), (int) $row['id'], time() - $lease );
		}
		foreach ( Database::rows( "SELECT id FROM {sends} s WHERE status = 'cancelled' AND EXISTS (SELECT 1 FROM {queue} q WHERE q.send_id = s.id AND q.status = 'queued')" ) as $send ) {
			Database::run( "UPDATE {queue} SET status = 'cancelled' WHERE send_id = %d AND status = 'queued'", (int) $send['id'] );
		}
	}
}
