<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Json;
use Broadsheet\Resolve\Identity;
use Broadsheet\Site;
use PHPMailer\PHPMailer\PHPMailer;

// phpcs:disable WordPress.NamingConventions.ValidVariableName.UsedPropertyNotSnakeCase -- PHPMailer's names.

/**
 * Puts the site's wp_mail() messages into a theme's notification layout.
 */
final class Notifications {
	/** @var array{html: string, text: string}|null The mail that is on its way to PHPMailer. */
	private static ?array $wrapped = null;

	/** @var (callable(): void)|null */
	private static $restore = null;

	public static function add_hooks(): void {
		// Last, so that a plugin with a layout of its own has used it.
		add_filter( 'wp_mail', self::wrap( ... ), PHP_INT_MAX );
		add_action( 'phpmailer_init', self::add_text( ... ), 1 );
		add_action( 'wp_mail_succeeded', self::forget( ... ), 0 );
		add_action( 'wp_mail_failed', self::forget( ... ), 0 );
	}

	private static function wrap( mixed $mail ): mixed {
		self::forget();
		// Before init, not every theme has been registered.
		$theme = is_array( $mail ) && did_action( 'init' ) ? NotificationSetting::theme() : '';

		/**
		 * Filters whether a mail is put into the notification layout.
		 *
		 * @param bool         $wraps True, unless another filter said otherwise.
		 * @param array<mixed> $mail  The arguments of wp_mail().
		 */
		if ( '' === $theme || ! apply_filters( 'broadsheet_wrap_mail', true, $mail ) ) {
			return $mail;
		}
		$given   = $mail['headers'] ?? array();
		$headers = is_array( $given ) ? $given : array_filter( preg_split( '/\r?\n/', Json::text( $given ) ) ?: array() );
		$body    = self::body( Json::text( $mail, 'message' ), implode( "\n", array_map( Json::text( ... ), $headers ) ) );
		$layout  = $body ? NotificationSetting::layout( $theme ) : null;
		if ( ! $body || ! is_string( $layout ) ) {
			return $mail;
		}

		self::$wrapped = array( 'html' => self::fill( $layout, Json::text( $mail, 'subject' ), $body ) ) + array( 'text' => $body->text );
		// Plugins that replace wp_mail() may read nothing but the headers.
		$headers   = array_filter( $headers, static fn ( mixed $header ): bool => ! preg_match( '/^\s*content-type\s*:/i', Json::text( $header ) ) );
		$headers[] = 'Content-Type: text/html; charset=UTF-8';
		return array_replace( $mail, array( 'message' => self::$wrapped['html'] ) + compact( 'headers' ) );
	}

	/**
	 * Null for a message that is in parts, already encoded, or in another character set.
	 */
	private static function body( string $message, string $headers ): ?MailBody {
		preg_match( '/^\s*content-type\s*:\s*([^;\s]*)(?:.*?charset=["\']?([\w-]+))?/im', $headers, $declared );
		$type     = strtolower( Json::text( apply_filters( 'wp_mail_content_type', ( $declared[1] ?? '' ) ?: 'text/plain' ) ) );
		$charset  = Json::text( apply_filters( 'wp_mail_charset', $declared[2] ?? get_bloginfo( 'charset' ) ) );
		$is_usual = preg_match( '~^text/(plain|html)\b~', $type, $kind ) && preg_match( '/^(?:utf-?8|us-ascii)$/i', $charset ) && ! preg_match( '~^\s*content-(?:type\s*:\s*multipart|transfer-encoding\s*:\s*(?:base64|quoted))~im', $headers );
		return $is_usual ? MailBody::read( $message, 'html' === $kind[1] ) : null;
	}

	/**
	 * In one pass, so that nothing in a message is read as a tag.
	 */
	private static function fill( string $layout, string $subject, MailBody $body ): string {
		$texts = array(
			'{headline}'     => $subject,
			/* translators: %s: the site's name. */
			'{notification}' => sprintf( __( 'This message was sent by %s.', 'broadsheet' ), Identity::name() ),
			'{company}'      => Identity::name(),
			'{homepage}'     => Site::describe()['url'],
		);
		return strtr( $layout, array( '{content}' => $body->html ) + array_map( 'htmlspecialchars', $texts ) );
	}

	private static function add_text( PHPMailer $mailer ): void {
		if ( self::$wrapped && self::$wrapped['html'] === $mailer->Body ) {
			$mailer->isHTML();
			self::$restore = TextPart::add( $mailer, self::$wrapped['text'] );
		}
	}

	private static function forget(): void {
		if ( self::$restore ) {
			( self::$restore )();
		}
		self::$wrapped = null;
		self::$restore = null;
	}
}
