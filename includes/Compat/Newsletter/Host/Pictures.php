<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Host;

use Broadsheet\Json;
use Broadsheet\Resolve\Uploads;
use Broadsheet\Site;
use WP_Error;

/**
 * Images from the media library, in the sizes that extensions ask for.
 */
final class Pictures {
	/**
	 * @param mixed $size The name of one of WordPress's sizes, or a width and a height.
	 */
	public static function existing( int $id, mixed $size ): ?Media {
		$image = $id ? wp_get_attachment_image_src( $id, is_array( $size ) ? array( Json::number( $size, '0' ), Json::number( $size, '1' ) ) : Json::text( $size ) ) : false;
		if ( ! $image ) {
			return null;
		}
		$media      = Media::of( Site::stable_url( $image[0] ), (int) $image[1], (int) $image[2] );
		$media->id  = $id;
		$media->alt = Json::text( get_post_meta( $id, '_wp_attachment_image_alt', true ) );
		return $media;
	}

	/**
	 * @param mixed $size    A width, a height (0 for any) and whether to crop. Or a size's name.
	 * @param int   $density How many of the file's pixels go to one in the email.
	 */
	public static function resized( int $id, mixed $size, int $density = 1 ): ?Media {
		$media = self::existing( $id, is_array( $size ) ? 'full' : $size );
		if ( ! $media || ! is_array( $size ) ) {
			return $media;
		}
		$asked = array( Json::number( $size, '0' ) * $density, Json::number( $size, '1' ) * $density, ! empty( $size[2] ) );
		$fit   = image_resize_dimensions( Json::number( $media->width ), Json::number( $media->height ), ...$asked );
		$file  = (string) get_attached_file( $id );
		// Resizing would stop an animation.
		if ( $fit && is_file( $file ) && 'image/gif' !== get_post_mime_type( $id ) ) {
			$name = "images/$id-$fit[4]x$fit[5]-" . filemtime( $file ) . '.' . pathinfo( $file, PATHINFO_EXTENSION );
			$url  = Uploads::find( $name ) ?? self::save( $file, $name, $asked );
			if ( $url ) {
				list( $media->url, $media->width, $media->height ) = array( $url, $fit[4], $fit[5] );
			}
		}
		$media->set_width( Json::number( $size, '0' ) );
		return $media;
	}

	/**
	 * @param array{int, int, bool} $size As for WP_Image_Editor::resize().
	 */
	private static function save( string $file, string $name, array $size ): ?string {
		$editor = wp_get_image_editor( $file );
		if ( ! $editor instanceof WP_Error && true === $editor->resize( ...$size ) ) {
			$editor->save( Uploads::path( $name ) );
		}
		return Uploads::find( $name );
	}
}
