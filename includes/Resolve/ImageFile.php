<?php

declare( strict_types = 1 );

namespace Broadsheet\Resolve;

use Broadsheet\Json;

/**
 * A still image in the site's uploads, and what its header says of it.
 */
final class ImageFile {
	/** The media library's folders and our own. Other plugins keep files in theirs that are not for the public. */
	private const PUBLIC_PATH = '~^(?:\d{4}/\d\d/|broadsheet/(?:[\w-]+/)+)?[^/\\\\\x00]+\.(?:webp|avif|jpe?g|png|gif)$~iD';

	/** Decoding takes four bytes for each. */
	private const MAX_PIXELS   = 40_000_000;
	private const HEADER_BYTES = 8192;

	private function __construct( public readonly string $path, public readonly int $width, public readonly int $height, public readonly string $type, private readonly string $header ) {}

	public static function at( string $url ): ?self {
		$uploads = wp_get_upload_dir();
		$bare    = static fn ( string $address ): string => (string) preg_replace( '~^https?:|[?#].*~is', '', $address );
		$base    = $bare( $uploads['baseurl'] ) . '/';
		$name    = str_starts_with( $bare( $url ), $base ) ? rawurldecode( substr( $bare( $url ), strlen( $base ) ) ) : '';
		$path    = "{$uploads['basedir']}/$name";
		// PHP warns about a file too short to be an image.
		if ( ! preg_match( self::PUBLIC_PATH, $name ) || ! is_file( $path ) || ! is_readable( $path ) || filesize( $path ) < 24 ) {
			return null;
		}
		$size = wp_getimagesize( $path );
		$file = new self( $path, Json::number( $size[0] ?? 0 ), Json::number( $size[1] ?? 0 ), Json::text( $size, 'mime' ), (string) file_get_contents( $path, false, null, 0, self::HEADER_BYTES ) );
		$area = $file->width * $file->height;
		return $area > 0 && $area <= self::MAX_PIXELS && ! $file->is_animated() ? $file : null;
	}

	public function may_be_transparent(): bool {
		return match ( $this->type ) {
			'image/webp' => $this->has_flag( 'VP8X', 20, 0x10 ) || $this->has_flag( 'VP8L', 24, 0x10 ),
			'image/avif' => str_contains( $this->header, 'auxiliary:alpha' ),
			default => 'image/jpeg' !== $this->type,
		};
	}

	/**
	 * GD cannot read an animated WebP, and a still of one would not say what its author meant.
	 */
	private function is_animated(): bool {
		return $this->has_flag( 'VP8X', 20, 0x02 ) || 'ftypavis' === substr( $this->header, 4, 8 );
	}

	/**
	 * Of a WebP file whose first chunk is of this kind.
	 */
	private function has_flag( string $chunk, int $offset, int $flag ): bool {
		return substr( $this->header, 12, 4 ) === $chunk && 0 !== ( ord( $this->header[ $offset ] ?? "\0" ) & $flag );
	}
}
