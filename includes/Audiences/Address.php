<?php

declare( strict_types = 1 );

namespace Broadsheet\Audiences;

/**
 * Email addresses as people type and export them.
 */
final class Address {
	/**
	 * The bare address, or null when the text holds no single valid one.
	 */
	public static function clean( string $text ): ?string {
		$text = (string) preg_replace( array( '/^[\s\x{a0}\x{200b}-\x{200f}\x{feff}]+|[\s\x{a0}\x{200b}-\x{200f}\x{feff};,]+$/uD', '/^[^<>@\r\n]*<([^<>]+)>$/D', '/^mailto:/i' ), array( '', '$1', '' ), $text );
		if ( preg_match( '/^(.+@)(.*[\x80-\xff].*)$/D', $text, $parts ) && function_exists( 'idn_to_ascii' ) ) {
			$text = $parts[1] . idn_to_ascii( $parts[2] );
		}
		// is_email() lets a line break at the end pass, and dots in any place.
		return strlen( $text ) <= 254 && ! preg_match( '/\s|^\.|\.\.|\.@/', $text ) && is_email( $text ) ? $text : null;
	}

	/**
	 * Stands for an address in any case, and stays the same for ever.
	 */
	public static function person( string $address ): string {
		return substr( hash( 'sha256', strtolower( self::clean( $address ) ?? $address ) ), 0, 40 );
	}
}
