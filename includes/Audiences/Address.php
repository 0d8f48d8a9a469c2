<?php

declare( strict_types = 1 );

namespace Broadsheet\Audiences;

/**
 * Email addresses as people type and export them.
 */
final class Address {
	/** What may surround one. Google Contacts joins a person's addresses with colons, and Outlook quotes one or names it by itself. */
	private const WRAPPINGS = array(
		'/^[\s\x{a0}\x{200b}-\x{200f}\x{feff}]+|[\s\x{a0}\x{200b}-\x{200f}\x{feff};,]+$/uD' => '',
		'/ ::: .*$/D'                => '',
		'/^(["\']?)(\S+)\1 <\2>$/D'  => '$2',
		'/^[^<>@\r\n]*<([^<>]+)>$/D' => '$1',
		'/^\'(.+)\'$/D'              => '$1',
		'/^mailto:/i'                => '',
	);

	/**
	 * The bare address, or null when the text holds no single valid one.
	 */
	public static function clean( string $text ): ?string {
		$text = (string) preg_replace( array_keys( self::WRAPPINGS ), self::WRAPPINGS, $text );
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
