<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use PHPMailer\PHPMailer\PHPMailer;
use PHPMailer\PHPMailer\SMTP;

// phpcs:disable WordPress.NamingConventions.ValidVariableName.UsedPropertyNotSnakeCase, WordPress.WP.GlobalVariablesOverride -- PHPMailer's names. The global is put back.

/**
 * Sets PHPMailer up for one call of wp_mail(), and hears what the server says, which PHPMailer's own errors leave out.
 */
final class Wire {
	private const SIGNED_HEADERS = array( 'List-Unsubscribe', 'List-Unsubscribe-Post' );

	/** The first command about the message that the server refused, with its answer. */
	public string $refusal = '';

	/**
	 * @param callable(): bool $send Calls wp_mail().
	 */
	public function during( callable $send ): bool {
		$usual   = $GLOBALS['phpmailer'] ?? null;
		$restore = null;
		$watch   = function ( PHPMailer $mailer ) use ( &$restore ): void {
			$saved   = array( $mailer->SMTPDebug, $mailer->Debugoutput, $mailer->DKIM_extraHeaders );
			$restore = static fn () => self::set_up( $mailer, ...$saved );
			$debug   = $mailer->SMTPDebug ? array( $mailer->SMTPDebug, $mailer->Debugoutput ) : array( SMTP::DEBUG_CLIENT, $this->hear( ... ) );
			self::set_up( $mailer, $debug[0], $debug[1], array( ...$mailer->DKIM_extraHeaders, ...self::SIGNED_HEADERS ) );
		};
		$ours    = self::in_place_of( $usual );

		$GLOBALS['phpmailer'] = $ours;
		add_action( 'phpmailer_init', $watch, PHP_INT_MAX );
		try {
			return $send();
		} finally {
			remove_action( 'phpmailer_init', $watch, PHP_INT_MAX );
			if ( $restore ) {
				$restore();
			}
			$GLOBALS['phpmailer'] = $GLOBALS['phpmailer'] === $ours ? $usual : $GLOBALS['phpmailer'];
		}
	}

	/**
	 * @param array<mixed> $signed_headers Those that DKIM covers besides the usual.
	 */
	private static function set_up( PHPMailer $mailer, mixed $level, mixed $output, array $signed_headers ): void {
		list( $mailer->SMTPDebug, $mailer->Debugoutput, $mailer->DKIM_extraHeaders ) = array( $level, $output, $signed_headers );
		// A connection that is kept alive does not read the mailer's settings again.
		if ( $mailer->SMTPKeepAlive ) {
			$mailer->getSMTPInstance()->setDebugLevel( $mailer->SMTPDebug );
			$mailer->getSMTPInstance()->setDebugOutput( $mailer->Debugoutput );
		}
	}

	private function hear( string $line ): void {
		if ( '' === $this->refusal && str_starts_with( $line, 'SMTP ERROR: ' ) && preg_match( '/^SMTP ERROR: ((?:MAIL FROM|RCPT TO|DATA|DATA END) command failed:.*)/s', $line, $found ) ) {
			$this->refusal = trim( $found[1] );
		}
	}

	/**
	 * A mailer of a plugin's own class stays.
	 */
	private static function in_place_of( mixed $usual ): mixed {
		static $ours = null;
		if ( is_object( $usual ) && ! in_array( $usual::class, array( PHPMailer::class, 'WP_PHPMailer' ), true ) ) {
			return $usual;
		}
		// As wp_mail() does, unless a plugin has brought the same classes.
		foreach ( array( 'PHPMailer', 'SMTP', 'Exception' ) as $name ) {
			if ( ! class_exists( "PHPMailer\\PHPMailer\\$name", false ) ) {
				require_once ABSPATH . "wp-includes/PHPMailer/$name.php";
			}
		}
		// One for all messages, so that a plugin's kept-alive connection serves them all.
		$ours ??= new HeaderMailer( true );
		foreach ( is_object( $usual ) ? get_object_vars( $usual ) : array() as $name => $value ) {
			$ours->$name = $value;
		}
		return $ours;
	}
}
