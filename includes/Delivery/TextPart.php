<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Closure;
use PHPMailer\PHPMailer\PHPMailer;

// phpcs:disable WordPress.NamingConventions.ValidVariableName.UsedPropertyNotSnakeCase -- PHPMailer's names.

/**
 * What wp_mail() has no argument for.
 */
final class TextPart {
	/**
	 * @return Closure(): void Undoes it, as WordPress uses the same mailer for the next mail.
	 */
	public static function add( PHPMailer $mailer, string $text ): Closure {
		$encoding = $mailer->Encoding;

		$mailer->AltBody = $text;
		// No line on the wire passes SMTP's limit, however long it is in the email.
		$mailer->Encoding = PHPMailer::ENCODING_QUOTED_PRINTABLE;

		return static function () use ( $mailer, $encoding ): void {
			$mailer->AltBody  = '';
			$mailer->Encoding = $encoding;
		};
	}
}
