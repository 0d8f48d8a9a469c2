<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

/**
 * Colours as six-digit hex.
 */
final class Color {
	public const WHITE = '#ffffff';
	public const BLACK = '#000000';

	/** What WCAG asks of body text. */
	private const READABLE = 4.5;

	/**
	 * Null for a translucent colour, and for one that only a browser can work out.
	 */
	public static function parse( string $css ): ?string {
		$css = strtolower( trim( $css ) );
		if ( preg_match( '~^#([0-9a-f]{3})f?$~', $css, $short ) ) {
			return '#' . preg_replace( '~.~', '$0$0', $short[1] );
		}
		if ( preg_match( '~^(#[0-9a-f]{6})(?:ff)?$~', $css, $long ) ) {
			return $long[1];
		}
		if ( preg_match( '~^rgba?\(\s*(\d+)[\s,]+(\d+)[\s,]+(\d+)(?:\s*[,/]\s*1)?\s*\)$~', $css, $parts ) ) {
			return self::hex( array_map( 'floatval', array_slice( $parts, 1 ) ) );
		}
		if ( preg_match( '~^hsla?\(\s*([\d.]+)(?:deg)?[\s,]+([\d.]+)%[\s,]+([\d.]+)%(?:\s*[,/]\s*1)?\s*\)$~', $css, $parts ) ) {
			$light   = (float) $parts[3] / 100;
			$reach   = (float) $parts[2] / 100 * min( $light, 1 - $light );
			$turn    = static fn ( int $offset ): float => fmod( $offset + (float) $parts[1] / 30, 12 );
			$channel = static fn ( int $offset ): float => 255 * ( $light - $reach * max( -1, min( $turn( $offset ) - 3, 9 - $turn( $offset ), 1 ) ) );
			return self::hex( array_map( $channel, array( 0, 8, 4 ) ) );
		}
		return match ( $css ) {
			'white' => self::WHITE,
			'black' => self::BLACK,
			default => null,
		};
	}

	/**
	 * @param float $share How much of the first, from 0 to 1.
	 */
	public static function mix( string $first, string $second, float $share ): string {
		return self::hex( array_map( static fn ( float $a, float $b ): float => $a * $share + $b * ( 1 - $share ), self::channels( $first ), self::channels( $second ) ) );
	}

	public static function contrast( string $first, string $second ): float {
		$both = array( self::luminance( $first ) + 0.05, self::luminance( $second ) + 0.05 );
		return max( $both ) / min( $both );
	}

	public static function black_or_white_on( string $background ): string {
		return self::contrast( $background, self::WHITE ) >= self::contrast( $background, self::BLACK ) ? self::WHITE : self::BLACK;
	}

	/**
	 * The colour, darkened or lightened no more than it takes to be read on each background.
	 */
	public static function readable( string $color, string $background, string ...$others ): string {
		$extreme = self::black_or_white_on( $background );
		for ( $step = 0; $step < 20; $step++ ) {
			$tried = self::mix( $extreme, $color, $step / 20 );
			if ( min( array_map( static fn ( string $behind ): float => self::contrast( $tried, $behind ), array( $background, ...$others ) ) ) >= self::READABLE ) {
				return $tried;
			}
		}
		return $extreme;
	}

	/**
	 * From 0 for a grey to 255.
	 */
	public static function chroma( string $color ): float {
		return max( self::channels( $color ) ) - min( self::channels( $color ) );
	}

	private static function luminance( string $color ): float {
		$linear = static fn ( float $value ): float => $value <= 10 ? $value / 3294.6 : ( ( $value / 255 + 0.055 ) / 1.055 ) ** 2.4;

		list( $red, $green, $blue ) = array_map( $linear, self::channels( $color ) );
		return 0.2126 * $red + 0.7152 * $green + 0.0722 * $blue;
	}

	/**
	 * @return non-empty-list<float>
	 */
	private static function channels( string $color ): array {
		return array_map( static fn ( int $at ): float => (float) hexdec( substr( $color, $at, 2 ) ), array( 1, 3, 5 ) );
	}

	/**
	 * @param array<float> $channels Red, green and blue.
	 */
	private static function hex( array $channels ): string {
		return vsprintf( '#%02x%02x%02x', array_map( static fn ( float $value ): int => (int) round( max( 0, min( 255, $value ) ) ), $channels ) );
	}
}
