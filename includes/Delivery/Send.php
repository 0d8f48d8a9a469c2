<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Emails\Capabilities;
use Broadsheet\Emails\FinishedEmail;
use Broadsheet\Emails\PostType;
use Broadsheet\Json;
use WP_Error;

/**
 * One sending of an email to an audience, and what can be done to it.
 */
final class Send {
	public const PREPARING   = 'preparing';
	public const ACTIVE      = 'active';
	public const PAUSED      = 'paused';
	public const CANCELLED   = 'cancelled';
	public const HANDED_OVER = 'handed_over';

	private const COLUMNS = 'id, email_id, status, created_at, send_at, details';

	/**
	 * @param array<mixed> $details Its title, subject, audience, user, the capabilities that its audience needs, and any engine with its count.
	 */
	private function __construct(
		public readonly int $id,
		public readonly int $email_id,
		public readonly string $status,
		public readonly int $created_at,
		public readonly int $send_at,
		public readonly array $details
	) {}

	public static function find( int $id ): self|WP_Error {
		return self::where( 'id = %d', $id )[0] ?? new WP_Error( 'broadsheet_not_found', __( 'There is no such send.', 'broadsheet' ), array( 'status' => 404 ) );
	}

	/**
	 * @param string $condition SQL, with any order and limit.
	 * @return list<self>
	 */
	public static function where( string $condition, int|string ...$values ): array {
		$read = static fn ( array $row ): self => new self( (int) $row['id'], (int) $row['email_id'], $row['status'], (int) $row['created_at'], (int) $row['send_at'], Json::items( json_decode( $row['details'], true ) ) );
		return array_map( $read, Database::rows( 'SELECT ' . self::COLUMNS . " FROM {sends} WHERE $condition", ...$values ) );
	}

	/**
	 * The email as it was when the send was made.
	 */
	public static function email( int $id ): FinishedEmail|WP_Error {
		return FinishedEmail::from_snapshot( Database::rows( 'SELECT snapshot FROM {sends} WHERE id = %d', $id )[0]['snapshot'] ?? '' );
	}

	/**
	 * Whether any of the email's sends has reached someone, or still may.
	 */
	public static function exists_for( int $email_id ): bool {
		return array() !== self::where( "email_id = %d AND (status <> 'cancelled' OR id IN (SELECT send_id FROM {queue} WHERE attempts > 0)) LIMIT 1", $email_id );
	}

	/**
	 * Its log shows its audience, so that takes what choosing the audience took.
	 */
	public function is_permitted(): bool {
		$email  = PostType::find( $this->email_id );
		$needed = array( Capabilities::SEND, ...array_map( Json::text( ... ), Json::items( $this->details, 'capabilities' ) ) );
		return array_filter( $needed, 'current_user_can' ) === $needed && ( $email instanceof WP_Error ? current_user_can( 'edit_others_broadsheet_emails' ) : current_user_can( 'edit_post', $email->ID ) );
	}

	/**
	 * @param int $row_id Limits "retry" or "resend" to one recipient.
	 * @return true|WP_Error
	 */
	public function act( string $action, int $row_id = 0 ): bool|WP_Error {
		$move   = fn ( string $to, string ...$from ): int => Database::run( 'UPDATE {sends} SET status = %s WHERE id = %d AND status IN (' . Database::marks( $from ) . ')', $to, $this->id, ...$from );
		$is_on  = in_array( $this->status, array( self::ACTIVE, self::PAUSED ), true );
		$result = match ( $action ) {
			'pause' => $move( self::PAUSED, self::ACTIVE ),
			'resume' => $move( self::ACTIVE, self::PAUSED ),
			// One that was never made gives up its key, so that the same request can make it.
			'cancel' => Database::run( 'UPDATE {sends} SET status = %s, request_key = %s WHERE id = %d AND status = %s', self::CANCELLED, wp_generate_uuid4(), $this->id, self::PREPARING ) ?: $move( self::CANCELLED, self::ACTIVE, self::PAUSED ),
			'retry' => $is_on ? Queue::again( $this->id, Status::Failed, $row_id ) : 0,
			'resend' => $is_on ? Queue::again( $this->id, Status::Uncertain, $row_id ) : 0,
			default => 0,
		};
		Queue::settle();
		Scheduler::wake();
		if ( 'cancel' === $action && $result > 0 ) {
			/**
			 * Fires when a send has been cancelled.
			 *
			 * @param int $id       The send's ID.
			 * @param int $email_id The email's.
			 */
			do_action( 'broadsheet_send_cancelled', $this->id, $this->email_id );
		}
		return $result > 0 ?: new WP_Error( 'broadsheet_no_change', __( 'That does not apply to the send as it stands now.', 'broadsheet' ), array( 'status' => 409 ) );
	}
}
