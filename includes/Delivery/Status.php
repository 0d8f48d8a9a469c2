<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

/**
 * Where one recipient's message stands.
 */
enum Status: string {
	case Queued    = 'queued';
	case Sending   = 'sending';
	case Sent      = 'sent';
	case Failed    = 'failed';
	case Uncertain = 'uncertain';
	case Skipped   = 'skipped';
	case Cancelled = 'cancelled';

	public function label(): string {
		return match ( $this ) {
			self::Queued => __( 'Waiting', 'broadsheet' ),
			self::Sending => __( 'Being sent', 'broadsheet' ),
			self::Sent => __( 'Sent', 'broadsheet' ),
			self::Failed => __( 'Failed', 'broadsheet' ),
			self::Uncertain => __( 'Uncertain', 'broadsheet' ),
			self::Skipped => __( 'Unsubscribed', 'broadsheet' ),
			self::Cancelled => __( 'Cancelled', 'broadsheet' ),
		};
	}
}
