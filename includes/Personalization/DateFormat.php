<?php

declare( strict_types = 1 );

namespace Broadsheet\Personalization;

/**
 * PHP's date formats as Liquid's.
 */
final class DateFormat {
	/** Letters with no equal, such as the "S" of "1st", are left out. */
	private const LETTERS = array(
		'd' => '%d',
		'j' => '%-d',
		'D' => '%a',
		'l' => '%A',
		'm' => '%m',
		'n' => '%-m',
		'M' => '%b',
		'F' => '%B',
		'y' => '%y',
		'Y' => '%Y',
		'a' => '%P',
		'A' => '%p',
		'g' => '%-I',
		'h' => '%I',
		'G' => '%-H',
		'H' => '%H',
		'i' => '%M',
		's' => '%S',
		'%' => '%%',
	);

	/**
	 * The merge tag for the moment of sending.
	 */
	public static function today( string $php_format ): string {
		$liquid = preg_replace_callback( '/\\\\(.)|[a-z%"\'{}]/isu', static fn ( array $found ): string => isset( $found[1] ) ? trim( $found[1], '"\'\\{}%' ) : self::LETTERS[ $found[0] ] ?? '', $php_format );
		return "{{ 'now' | date: '$liquid' }}";
	}
}
