<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use PHPMailer\PHPMailer\PHPMailer;
use PHPMailer\PHPMailer\SMTP;
use ReflectionProperty;

// phpcs:disable WordPress.NamingConventions.ValidVariableName.UsedPropertyNotSnakeCase, WordPress.WP.GlobalVariablesOverride -- PHPMailer's names. The global is put back.

/**
 * Sets PHPMailer up for one call of wp_mail(), and hears what the server says, which PHPMailer's own errors leave out.
 */
final class Wire {
	private const SIGNED_HEADERS = array( 'List-Unsubscribe', 'List-Unsubscribe-Post' );

	/** WP Mail SMTP fires one of these between building a message and sending it. */
	private const BUILT_HOOKS = array( 'wp_mail_smtp_mailcatcher_smtp_send_before', 'wp_mail_smtp_mailcatcher_send_before' );

	/** The first command about the message that the server refused, with its answer. */
	public string $refusal = '';

	/** Null if wp_mail() has been replaced by one that does without. */
	private ?PHPMailer $mailer = null;

	/**
	 * @param callable(): bool $send Calls wp_mail().
	 */
	public function during( callable $send ): bool {
		$usual   = $GLOBALS['phpmailer'] ?? null;
		$restore = null;
		$watch   = function ( PHPMailer $mailer ) use ( &$restore ): void {
			$this->mailer      = $mailer;
			$mailer->ErrorInfo = '';

			$saved   = array( $mailer->SMTPDebug, $mailer->Debugoutput, $mailer->DKIM_extraHeaders );
			$restore = static fn () => self::set_up( $mailer, ...$saved );
			$debug   = $mailer->SMTPDebug ? array( $mailer->SMTPDebug, $mailer->Debugoutput ) : array( SMTP::DEBUG_CLIENT, $this->hear( ... ) );
			self::set_up( $mailer, $debug[0], $debug[1], array( ...$mailer->DKIM_extraHeaders, ...self::SIGNED_HEADERS ) );
		};
		$ours    = self::in_place_of( $usual );
		$hooks   = array( 'phpmailer_init' => $watch ) + array_fill_keys( self::BUILT_HOOKS, $this->decode_headers( ... ) );
		$is_sent = false;

		$GLOBALS['phpmailer'] = $ours;
		foreach ( $hooks as $hook => $callback ) {
			add_action( $hook, $callback, PHP_INT_MAX );
		}
		try {
			$is_sent = $send();
			return $is_sent;
		} finally {
			foreach ( $hooks as $hook => $callback ) {
				remove_action( $hook, $callback, PHP_INT_MAX );
			}
			if ( ! $is_sent ) {
				$this->end_failure();
			}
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
		// A connection that is still open does not read the mailer's settings again.
		if ( $mailer->SMTPKeepAlive || 'smtp' === $mailer->Mailer ) {
			$mailer->getSMTPInstance()->setDebugLevel( $mailer->SMTPDebug );
			$mailer->getSMTPInstance()->setDebugOutput( $mailer->Debugoutput );
		}
	}

	private function end_failure(): void {
		if ( 'smtp' !== $this->mailer?->Mailer ) {
			return;
		}
		// Nothing was heard if a plugin took the debug output.
		if ( '' === $this->refusal && str_ends_with( $this->mailer->ErrorInfo, 'DATA END command failed' ) ) {
			$this->refusal = 'DATA END command failed:';
		}
		// PHPMailer tidies up after a refused recipient alone. The next message would meet an open transaction, or a late answer.
		if ( ! str_starts_with( $this->refusal, 'RCPT TO' ) ) {
			$this->mailer->getSMTPInstance()->close();
		}
	}

	/**
	 * What HeaderMailer does, for a mailer that cannot be swapped for it. A signed message must stay as it is.
	 */
	private function decode_headers(): void {
		if ( ! $this->mailer || $this->mailer->DKIM_domain ) {
			return;
		}
		$built = new ReflectionProperty( PHPMailer::class, 'MIMEHeader' );
		foreach ( $this->mailer->getCustomHeaders() as list( $name, $value ) ) {
			if ( preg_match( HeaderMailer::BRACKETED, trim( $value ) ) ) {
				$built->setValue( $this->mailer, str_replace( "$name: " . $this->mailer->encodeHeader( trim( $value ) ), "$name: " . trim( $value ), $built->getValue( $this->mailer ) ) );
			}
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
		// As wp_mail() does, unless a plugin has brought the same classes.
		foreach ( array( 'PHPMailer', 'SMTP', 'Exception' ) as $name ) {
			if ( ! class_exists( "PHPMailer\\PHPMailer\\$name", false ) ) {
				require_once ABSPATH . "wp-includes/PHPMailer/$name.php";
			}
		}
		if ( $usual instanceof PHPMailer && ! in_array( $usual::class, array( PHPMailer::class, 'WP_PHPMailer' ), true ) ) {
			return $usual;
		}
		// One for all messages, so that a plugin's kept-alive connection serves them all.
		$ours ??= new HeaderMailer( true );
		foreach ( $usual instanceof PHPMailer ? get_object_vars( $usual ) : array() as $name => $value ) {
			$ours->$name = $value;
		}
		return $ours;
	}
}
