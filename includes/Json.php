<?php

declare( strict_types = 1 );

namespace Broadsheet;

/**
 * Readers for decoded JSON and block attributes, which may hold anything.
 */
final class Json {
	public static function pick( mixed $value, string ...$path ): mixed {
		foreach ( $path as $key ) {
			$value = is_array( $value ) ? $value[ $key ] ?? null : null;
		}
		return $value;
	}

	public static function text( mixed $value, string ...$path ): string {
		$value = self::pick( $value, ...$path );
		return is_string( $value ) ? $value : '';
	}

	/**
	 * Text, or a number as text.
	 */
	public static function scalar( mixed $value, string ...$path ): string {
		$value = self::pick( $value, ...$path );
		return is_scalar( $value ) ? (string) $value : '';
	}

	public static function number( mixed $value, string ...$path ): int {
		$value = self::pick( $value, ...$path );
		return is_numeric( $value ) ? (int) $value : 0;
	}

	/**
	 * @return array<mixed>
	 */
	public static function items( mixed $value, string ...$path ): array {
		$value = self::pick( $value, ...$path );
		return is_array( $value ) ? $value : array();
	}

	/**
	 * Only ASCII, so it is stored whole in a table of any character set.
	 */
	public static function encode( mixed $value ): string {
		return (string) wp_json_encode( $value, JSON_UNESCAPED_SLASHES );
	}

	/**
	 * @return array<mixed>|\WP_Error
	 */
	public static function read_file( string $path ): array|\WP_Error {
		$json = Files::read_text( $path );
		if ( $json instanceof \WP_Error ) {
			return $json;
		}
		$data = json_decode( $json, true );
		if ( is_array( $data ) ) {
			return $data;
		}
		/* translators: 1: a file's path, 2: what is wrong with it. */
		return new \WP_Error( 'broadsheet_invalid_json', sprintf( __( '%1$s is not a JSON object: %2$s', 'broadsheet' ), $path, json_last_error_msg() ) );
	}
}
