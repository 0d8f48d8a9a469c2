<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Json;
use RuntimeException;
use WP_Error;

/**
 * The colour schemes in a template's template.json and colors.json.
 */
final class Schemes {
	/**
	 * @return list<array{name: string, colors: array<string>}>
	 * @throws RuntimeException If a file holds anything else.
	 */
	public static function read( string $dir ): array {
		$schemes = array();
		foreach ( array( 'template.json', 'colors.json' ) as $file ) {
			$json = is_file( "$dir/$file" ) ? Json::read_file( "$dir/$file" ) : array();
			if ( $json instanceof WP_Error ) {
				throw new RuntimeException( $json->get_error_message() );
			}
			$is_named = 'template.json' === $file;
			foreach ( $is_named ? (array) ( $json['schemas'] ?? array() ) : $json as $scheme ) {
				$colors = array_map( static fn ( mixed $color ): string => trim( Json::text( $color ) ), $is_named ? Json::items( $scheme, 'colors' ) : Json::items( $scheme ) );
				if ( ! $colors || array_filter( $colors, Colors::is_color( ... ) ) !== $colors ) {
					/* translators: 1: a file's name, 2: part of the file. */
					throw new RuntimeException( sprintf( __( 'A scheme in %1$s is not a list of colours such as #1a2b3c: %2$s', 'broadsheet' ), $file, mb_substr( Json::encode( $scheme ), 0, 300 ) ) );
				}
				/* translators: %d: a number. */
				$schemes[] = array( 'name' => trim( Json::scalar( $scheme, 'name' ) ) ?: sprintf( __( 'Scheme %d', 'broadsheet' ), count( $schemes ) + 1 ) ) + compact( 'colors' );
			}
		}
		return $schemes;
	}
}
