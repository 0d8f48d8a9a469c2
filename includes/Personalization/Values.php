<?php

declare( strict_types = 1 );

namespace Broadsheet\Personalization;

// PHP calls these faster when it need not look in this namespace first.
use function is_array;
use function is_bool;
use function is_float;
use function is_int;
use function is_object;
use function is_scalar;
use function is_string;

/**
 * Reads and converts values as liquidjs does, which is to say as JavaScript does.
 */
final class Values {
	/** What JavaScript counts as white space, for a character class. */
	public const SPACE = '\t-\r \x{A0}\x{1680}\x{2000}-\x{200A}\x{2028}\x{2029}\x{202F}\x{205F}\x{3000}\x{FEFF}';

	/**
	 * Data is plain: no property or method of an object is reached, except those of stdClass.
	 */
	public static function plain( mixed $value ): mixed {
		return match ( true ) {
			! is_object( $value ), $value instanceof Missing => $value,
			$value instanceof \stdClass => (array) $value,
			$value instanceof \DateTimeInterface => $value->format( DATE_ATOM ),
			$value instanceof \Stringable => (string) $value,
			default => Missing::Value,
		};
	}

	/**
	 * As JSON can hold it, and reading the same to a merge tag.
	 */
	public static function storable( mixed $value, int $depth = 32 ): mixed {
		$value = self::plain( $value );
		if ( is_array( $value ) ) {
			return $depth > 0 ? array_map( static fn ( mixed $item ): mixed => self::storable( $item, $depth - 1 ), $value ) : null;
		}
		return is_scalar( $value ) ? $value : null;
	}

	/**
	 * A property that the value does not hold as a key.
	 */
	public static function derived( mixed $value, string|int $key ): mixed {
		if ( null === $value ) {
			return null;
		}
		if ( 'size' === $key || ( 'length' === $key && self::has_length( $value ) ) ) {
			return is_array( $value ) || is_string( $value ) ? self::size( $value ) : Missing::Value;
		}
		if ( ! self::is_list( $value ) ) {
			return Missing::Value;
		}
		$index = match ( true ) {
			'first' === $key => 0,
			'last' === $key => count( $value ) - 1,
			is_int( $key ) && $key < 0 => count( $value ) + $key,
			default => -1,
		};
		return array_key_exists( $index, $value ) ? $value[ $index ] : Missing::Value;
	}

	/**
	 * A string's size is in UTF-16 units, so an emoji counts as two.
	 *
	 * @param array<mixed>|string $value A list, an object or a string.
	 */
	public static function size( array|string $value ): int {
		return is_array( $value ) ? count( $value ) : (int) preg_match_all( '/[^\x80-\xBF]/', $value ) + (int) preg_match_all( '/[\xF0-\xF7]/', $value );
	}

	/**
	 * @phpstan-assert-if-true list<mixed> $value
	 */
	public static function is_list( mixed $value ): bool {
		return is_array( $value ) && array_is_list( $value );
	}

	public static function has_length( mixed $value ): bool {
		return is_string( $value ) || self::is_list( $value );
	}

	public static function is_nil( mixed $value ): bool {
		return null === $value || Missing::Value === $value;
	}

	/**
	 * @param string $separator Between the items of a list: none in output, a comma where JavaScript converts it.
	 */
	public static function text( mixed $value, string $separator = '' ): string {
		$value = self::plain( $value );
		return match ( true ) {
			is_string( $value ) => $value,
			is_int( $value ) => (string) $value,
			is_float( $value ) => self::number_text( $value ),
			is_bool( $value ) => $value ? 'true' : 'false',
			self::is_list( $value ) => implode( $separator, array_map( static fn ( mixed $item ): string => self::text( $item, $separator ), $value ) ),
			is_array( $value ) => '[object Object]',
			default => '',
		};
	}

	/**
	 * NAN for what is not a number.
	 */
	public static function number( mixed $value ): float {
		if ( ! is_string( $value ) && ! is_array( $value ) ) {
			return is_scalar( $value ) || null === $value ? (float) $value : NAN;
		}
		$text = self::trim( self::text( $value, ',' ) );
		return match ( true ) {
			'' === $text => 0.0,
			(bool) preg_match( '/^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/iD', $text ) => (float) $text,
			(bool) preg_match( '/^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/iD', $text ) => (float) intval( $text, 0 ),
			'-Infinity' === $text => -INF,
			in_array( $text, array( 'Infinity', '+Infinity' ), true ) => INF,
			default => NAN,
		};
	}

	public static function trim( string $text ): string {
		return preg_replace( '/^[' . self::SPACE . ']++|(?<![' . self::SPACE . '])[' . self::SPACE . ']++$/uD', '', $text ) ?? trim( $text );
	}

	/**
	 * The fewest digits that give the number back, with an exponent only where JavaScript writes one.
	 */
	public static function number_text( float $number ): string {
		if ( ! is_finite( $number ) ) {
			return is_nan( $number ) ? 'NaN' : ( $number < 0 ? '-Infinity' : 'Infinity' );
		}
		if ( floor( $number ) === $number && abs( $number ) < 1e15 ) {
			return (string) (int) $number;
		}
		$precision = 0;
		do {
			$scientific = sprintf( '%.' . ( $precision++ ) . 'e', abs( $number ) );
		} while ( abs( $number ) !== (float) $scientific && $precision < 17 );

		list( $mantissa, $exponent ) = explode( 'e', $scientific );
		$digits                      = str_replace( '.', '', $mantissa );
		$point                       = (int) $exponent + 1;

		return ( $number < 0 ? '-' : '' ) . match ( true ) {
			$point > 21 || $point < -5 => $scientific,
			$point <= 0 => '0.' . str_repeat( '0', -$point ) . $digits,
			$point >= strlen( $digits ) => str_pad( $digits, $point, '0' ),
			default => substr( $digits, 0, $point ) . '.' . substr( $digits, $point ),
		};
	}
}
