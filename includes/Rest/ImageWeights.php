<?php

declare( strict_types = 1 );

namespace Broadsheet\Rest;

use Broadsheet\Json;

/**
 * The sizes of uploaded pictures, for the checks. It reads the disk, and never asks another site.
 */
final class ImageWeights {
	public const MAX_IMAGES = 500;

	/**
	 * @param array<mixed> $urls Addresses.
	 * @return list<int> Bytes, or 0 for what is not a picture in the uploads folder.
	 */
	public static function of( array $urls ): array {
		$uploads = wp_get_upload_dir();
		$base    = preg_quote( (string) preg_replace( '~^https?:~', '', $uploads['baseurl'] ), '~' );
		$weigh   = static function ( mixed $url ) use ( $uploads, $base ): int {
			$path = preg_match( "~^https?:$base(/[^?#]+\\.(?:jpe?g|png|gif|webp|avif))(?:[?#]|$)~iD", Json::text( $url ), $found ) ? rawurldecode( $found[1] ) : '..';
			return ! preg_match( '~\.\.|\x00~', $path ) && is_file( $uploads['basedir'] . $path ) ? (int) filesize( $uploads['basedir'] . $path ) : 0;
		};
		return array_values( array_map( $weigh, $urls ) );
	}
}
