<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Site;

/**
 * The message of one of the site's mails, as HTML for a layout and as text.
 */
final class MailBody {
	private const ADDRESS = '~^\h*\Khttps?://[^\s<>"]+(?=\h*$)|(?<=<)https?://[^\s<>"]+(?=>)|https?://(?:\([^\s<>"()]*\)|[^\s<>"()])+(?<![.,;:!?\'\]])~imu';

	private function __construct( public readonly string $html, public readonly string $text ) {}

	/**
	 * Null for a message that must be left alone.
	 */
	public static function read( string $message, bool $is_html ): ?self {
		$is_page = preg_match( $is_html ? '/<(?:!doctype|html|body)[\s>]/i' : '/^(?:\s|<!--.*?-->)*+<(?:!doctype|html)[\s>]/is', $message );
		if ( 0 !== $is_page || '' === trim( $message ) || 1 !== preg_match( '//u', $message ) ) {
			return null;
		}
		// Some sites declare all their mail to be HTML, WordPress's plain messages too.
		return $is_html && preg_match( '~</?[a-z][a-z0-9]*[\s/>]|&#?\w+;~i', $message ) ? new self( $message, self::as_text( $message ) ) : new self( self::as_html( $message ), $message );
	}

	/**
	 * An address on its own line or in angle brackets is taken whole, as a user name at its end may end in a dot.
	 */
	private static function as_html( string $text ): string {
		$text = rtrim( str_replace( array( "\r\n", "\r" ), "\n", $text ) );
		preg_match_all( self::ADDRESS, $text, $found, PREG_OFFSET_CAPTURE );
		$html = '';
		$done = 0;
		foreach ( $found[0] as list( $url, $start ) ) {
			$html .= htmlspecialchars( substr( $text, $done, $start - $done ) ) . sprintf( '<a href="%1$s" style="word-break:break-all">%1$s</a>', htmlspecialchars( $url ) );
			$done  = $start + strlen( $url );
		}
		$html .= htmlspecialchars( substr( $text, $done ) );
		return nl2br( (string) preg_replace( '/^ | (?= )/m', '&nbsp;', str_replace( "\t", '    ', $html ) ), false );
	}

	private static function as_text( string $html ): string {
		$changes = array(
			'~<(style|script)\b.*?</\1>|<!--.*?-->|\s+~isu' => ' ',
			'~<a\s[^>]*?href=(["\'])([^#].*?)\1[^>]*>(.*?)</a>~i' => '$3 ($2)',
			'~<br\b[^>]*>|</(?:li|tr|div)>~i'        => "\n",
			'~</(?:p|h\d|table|[ou]l|blockquote)>~i' => "\n\n",
		);
		$lines   = explode( "\n", preg_replace( array_keys( $changes ), $changes, $html ) ?? $html );
		return trim( (string) preg_replace( '/\n{3,}/', "\n\n", implode( "\n", array_map( Site::plain_text( ... ), $lines ) ) ) );
	}
}
