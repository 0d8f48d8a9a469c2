<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Options;

use Broadsheet\Files;
use Broadsheet\Personalization\Recipients;

/**
 * A form's values as PHP would read them from a browser.
 */
final class Values {
	/**
	 * A box that is not ticked is absent, and a key such as "link[url]" is nested.
	 *
	 * @param array<mixed> $values By the key of each field.
	 * @return array<mixed>
	 */
	public static function submitted( array $values ): array {
		$options = array();
		foreach ( $values as $key => $value ) {
			$options = null === $value ? $options : Recipients::with( $options, self::path( (string) $key ), $value );
		}
		return $options;
	}

	/**
	 * @param array<mixed> $values Some may be written in a file that is not UTF-8.
	 * @return array<mixed>
	 */
	public static function as_utf8( array $values ): array {
		return (array) map_deep( $values, static fn ( mixed $value ): mixed => is_string( $value ) ? Files::as_utf8( $value ) : $value );
	}

	/**
	 * @return list<string>
	 */
	public static function path( string $key ): array {
		return explode( '[', str_replace( ']', '', $key ) );
	}
}
