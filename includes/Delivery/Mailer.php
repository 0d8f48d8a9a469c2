<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Emails\FinishedEmail;
use Broadsheet\Personalization\Message;
use PHPMailer\PHPMailer\PHPMailer;
use WP_Error;

/**
 * Sends one message through wp_mail(), as HTML and text, and leaves nothing behind for the next.
 */
final class Mailer {
	/**
	 * @return true|WP_Error
	 */
	public static function send( FinishedEmail $email, Message $message, string $to ): bool|WP_Error {
		$refusal = self::refusal( $email );
		$failure = $refusal ? null : self::attempt( $email, $message, $to );
		/* translators: 1: an email address, 2: the mailer's own error message. */
		return $refusal ?? ( $failure ? new WP_Error( 'broadsheet_mail_failed', sprintf( __( 'WordPress could not send to %1$s. Check the site’s mail settings. %2$s', 'broadsheet' ), $to, $failure->reason ), array( 'status' => 500 ) ) : true );
	}

	public static function refusal( FinishedEmail $email ): ?WP_Error {
		/* translators: %s: an email address. */
		return '' === $email->sender_email || is_email( $email->sender_email ) ? null : new WP_Error( 'broadsheet_invalid_sender', sprintf( __( 'The sender’s address “%s” is not an email address.', 'broadsheet' ), $email->sender_email ), array( 'status' => 400 ) );
	}

	/**
	 * @param list<string> $headers More of them.
	 * @return Failure|null Null when it was sent.
	 */
	public static function attempt( FinishedEmail $email, Message $message, string $to, array $headers = array() ): ?Failure {
		$reason  = '';
		$wire    = new Wire();
		$restore = null;
		$hooks   = array(
			'broadsheet_wrap_mail' => '__return_false',
			'wp_mail_from_name'    => static fn ( mixed $name ): mixed => $email->sender_name ?: $name,
			'wp_mail_failed'       => static function ( WP_Error $error ) use ( &$reason ): void {
				$reason = $error->get_error_message();
			},
			'phpmailer_init'       => static function ( PHPMailer $mailer ) use ( $message, &$restore ): void {
				$restore = TextPart::add( $mailer, $message->text );
			},
		);

		foreach ( $hooks as $hook => $callback ) {
			add_filter( $hook, $callback, 1 );
		}
		// It would swap emoji for images from a third party.
		$had_emoji_filter = remove_filter( 'wp_mail', 'wp_staticize_emoji_for_email' );
		try {
			$is_sent = $wire->during( static fn (): bool => (bool) wp_mail( $to, $message->subject, $message->html, array( ...self::headers( $email ), ...$headers ) ) );
			return $is_sent ? null : new Failure( $wire->refusal ?: $reason ?: __( 'The site’s mailer gave no reason.', 'broadsheet' ) );
		} catch ( \Throwable $thrown ) {
			return new Failure( $thrown->getMessage(), true );
		} finally {
			foreach ( $hooks as $hook => $callback ) {
				remove_filter( $hook, $callback, 1 );
			}
			if ( $had_emoji_filter ) {
				add_filter( 'wp_mail', 'wp_staticize_emoji_for_email' );
			}
			if ( $restore ) {
				$restore();
			}
		}
	}

	/**
	 * Plugins that replace wp_mail() may read nothing but these.
	 *
	 * @return list<string>
	 */
	private static function headers( FinishedEmail $email ): array {
		$headers = array( 'Content-Type: text/html; charset=UTF-8' );
		if ( '' !== $email->sender_email ) {
			$name      = str_replace( array( '<', '>', '"', '\\' ), '', $email->sender_name );
			$headers[] = '' === $name ? "From: $email->sender_email" : "From: \"$name\" <$email->sender_email>";
		}
		return $headers;
	}
}
