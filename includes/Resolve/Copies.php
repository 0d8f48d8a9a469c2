<?php

declare( strict_types = 1 );

namespace Broadsheet\Resolve;

use WP_Error;

/**
 * PNG and JPEG copies of uploads that some email apps cannot show, and of videos' thumbnails.
 */
final class Copies {
	/** Pixels in the file for each on the screen, which is sharp on a phone. */
	private const DENSITY = 2;

	/**
	 * @param int $shown The image's width in the email.
	 * @return string|null The copy's address. Null where the original must do.
	 */
	public static function of( string $url, int $shown, bool $is_video = false ): ?string {
		$file = ImageFile::at( $url );
		if ( ! $file || ! ( $is_video ? PlayButton::can_be_drawn() : in_array( $file->type, array( 'image/webp', 'image/avif' ), true ) ) ) {
			return null;
		}
		$width     = min( $file->width, $shown * self::DENSITY );
		$extension = $file->may_be_transparent() ? 'png' : 'jpg';
		// Named by its content, so a file that is replaced changes no email that was sent.
		$name = 'images/' . md5_file( $file->path ) . "-$width" . ( $is_video ? "-play-$shown" : '' ) . ".$extension";
		if ( ! Uploads::find( $name ) ) {
			self::write( $file, $width, Uploads::path( $name ), $is_video ? $width / $shown : null );
		}
		return Uploads::find( $name );
	}

	/**
	 * @param float|null $button_scale The size of its play button, if it has one.
	 */
	private static function write( ImageFile $file, int $width, string $path, ?float $button_scale ): void {
		$editor = wp_mkdir_p( dirname( $path ) ) && wp_is_writable( dirname( $path ) ) ? wp_get_image_editor( $file->path ) : null;
		if ( ! $editor || $editor instanceof WP_Error ) {
			return;
		}
		// resize() refuses a change of one pixel.
		$height = max( 1, (int) round( $file->height * $width / $file->width ) );
		if ( $width < $file->width && $editor->crop( 0, 0, $file->width, $file->height, $width, $height ) instanceof WP_Error ) {
			return;
		}

		// Under another name until it is whole, as a second request may look for it meanwhile.
		$draft = dirname( $path ) . '/' . wp_generate_uuid4() . '-' . basename( $path );
		// A site may turn every JPEG that it saves into a WebP.
		$as_asked = static fn (): array => array();
		add_filter( 'image_editor_output_format', $as_asked, PHP_INT_MAX );
		try {
			$saved = $editor->save( $draft, str_ends_with( $path, '.png' ) ? 'image/png' : 'image/jpeg' );
			if ( ! $saved instanceof WP_Error && is_file( $draft ) && ( null === $button_scale || PlayButton::draw( $draft, $button_scale ) ) ) {
				rename( $draft, $path ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- WP_Filesystem may need a password, and uploads never do.
			}
		} finally {
			remove_filter( 'image_editor_output_format', $as_asked, PHP_INT_MAX );
			if ( is_file( $draft ) ) {
				wp_delete_file( $draft );
			}
		}
	}
}
