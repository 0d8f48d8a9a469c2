<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

/**
 * Why wp_mail() did not send, and so whether trying again is of use, and is safe.
 */
final class Failure {
	/** The message had left when the connection ended, or a provider's API or Post SMTP's own client got no answer. */
	private const UNANSWERED = '/DATA END command failed: *$|cURL error (?:28: Operation|52|56)|^\S+ has timed out$|^Could not read from \S+$/i';

	private const FOR_GOOD = '/(?:RCPT TO|DATA|DATA END) command failed: 5\d\d|Invalid address/i';

	/**
	 * @param bool $is_thrown Code threw at some point of the sending.
	 */
	public function __construct( public readonly string $reason, private readonly bool $is_thrown = false ) {}

	public function status(): Status {
		return match ( true ) {
			$this->is_thrown || 1 === preg_match( self::UNANSWERED, $this->reason ) => Status::Uncertain,
			1 === preg_match( self::FOR_GOOD, $this->reason ) => Status::Failed,
			default => Status::Queued,
		};
	}
}
