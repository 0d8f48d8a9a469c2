<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Json;

/**
 * How far a send has come, counted from its rows, so that it cannot claim more than happened.
 */
final class Progress {
	/** @var array<string, int> By status. */
	public readonly array $counts;

	public readonly int $total;
	public readonly int $done;

	/** One of preparing, scheduled, sending, paused, cancelled, handed_over, sent and incomplete. */
	public readonly string $state;

	public function __construct( public readonly Send $send ) {
		$found        = array_column( Database::rows( 'SELECT status, COUNT(*) AS amount FROM {queue} WHERE send_id = %d GROUP BY status', $send->id ), 'amount', 'status' );
		$statuses     = array_column( Status::cases(), 'value' );
		$this->counts = array_combine( $statuses, array_map( static fn ( string $status ): int => (int) ( $found[ $status ] ?? 0 ), $statuses ) );
		$this->total  = array_sum( $this->counts );
		$this->done   = $this->total - $this->counts['queued'] - $this->counts['sending'];
		$this->state  = match ( true ) {
			Send::ACTIVE !== $send->status => $send->status,
			$this->done < $this->total => $send->send_at > time() ? 'scheduled' : 'sending',
			default => $this->counts['failed'] + $this->counts['uncertain'] > 0 ? 'incomplete' : 'sent',
		};
	}

	public function label(): string {
		return match ( $this->state ) {
			Send::PREPARING => __( 'Being prepared. If it stays so, it was interrupted, and nothing was sent.', 'broadsheet' ),
			'scheduled' => __( 'Scheduled', 'broadsheet' ),
			'sending' => __( 'Sending', 'broadsheet' ),
			Send::PAUSED => __( 'Paused', 'broadsheet' ),
			Send::CANCELLED => __( 'Cancelled', 'broadsheet' ),
			/* translators: 1: the name of a delivery engine, 2: a number of recipients. */
			Send::HANDED_OVER => sprintf( __( 'Handed to %1$s, with recipients: %2$s', 'broadsheet' ), Json::text( $this->send->details, 'engine' ), number_format_i18n( Json::number( $this->send->details, 'count' ) ) ),
			'incomplete' => __( 'Finished, but not sent to all', 'broadsheet' ),
			default => __( 'Sent', 'broadsheet' ),
		};
	}

	public function summary(): string {
		/* translators: 1: a status, such as Sent, 2: a number of recipients. */
		$part = fn ( string $status ): string => sprintf( _x( '%1$s: %2$s', 'a count', 'broadsheet' ), Status::from( $status )->label(), number_format_i18n( $this->counts[ $status ] ) );
		return implode( ' · ', array_map( $part, array_keys( array_filter( $this->counts ) ) ) );
	}

	/**
	 * @return array<string, mixed>
	 */
	public function describe(): array {
		return array(
			'id'       => $this->send->id,
			'email_id' => $this->send->email_id,
			'send_at'  => $this->send->send_at,
			'state'    => $this->state,
			'label'    => $this->label(),
			'summary'  => $this->summary(),
			'counts'   => $this->counts,
			'done'     => $this->done,
			'total'    => $this->total,
		);
	}
}
