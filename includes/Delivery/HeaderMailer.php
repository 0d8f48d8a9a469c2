<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use PHPMailer\PHPMailer\PHPMailer;

/**
 * With PHP's mail(), PHPMailer turns any header of more than some 50 characters into encoded words,
 * and mailbox providers then ignore List-Unsubscribe. This one leaves an address in brackets as it is.
 */
final class HeaderMailer extends PHPMailer {
	public const BRACKETED = '~^<https?://[\x21-\x7e]{1,900}>$~D';

	/**
	 * @param string $str      A header's value.
	 * @param string $position Where it stands.
	 */
	public function encodeHeader( $str, $position = 'text' ): string {
		return preg_match( self::BRACKETED, (string) $str ) ? $str : parent::encodeHeader( $str, $position );
	}
}
