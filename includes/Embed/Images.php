<?php

declare( strict_types = 1 );

namespace Broadsheet\Embed;

use Broadsheet\Json;
use Broadsheet\Site;
use WP_Error;

/**
 * Takes a picture from the embedded editor into the media library.
 */
final class Images {
	private const MAX_BYTES = 10 * MB_IN_BYTES;

	private const TYPES = array(
		'jpg|jpeg' => 'image/jpeg',
		'png'      => 'image/png',
		'gif'      => 'image/gif',
		'webp'     => 'image/webp',
	);

	/**
	 * @param array<mixed> $file As PHP received it.
	 * @return array{id: int, url: string}|WP_Error
	 */
	public static function add( array $file ): array|WP_Error {
		$path = Json::text( $file, 'tmp_name' );
		$most = min( self::MAX_BYTES, wp_max_upload_size() );
		if ( ! is_uploaded_file( $path ) || filesize( $path ) > $most || ! in_array( wp_get_image_mime( $path ), self::TYPES, true ) ) {
			/* translators: %s: a size, such as 10 MB. */
			return new WP_Error( 'broadsheet_invalid_image', sprintf( __( 'Choose a JPEG, PNG, GIF or WebP picture of up to %s.', 'broadsheet' ), size_format( $most ) ), array( 'status' => 400 ) );
		}
		foreach ( array( 'file', 'image', 'media' ) as $name ) {
			require_once ABSPATH . "wp-admin/includes/$name.php";
		}
		$id = media_handle_upload( 'file', 0, array(), array( 'test_form' => false ) + array( 'mimes' => self::TYPES ) );
		return $id instanceof WP_Error ? new WP_Error( 'broadsheet_invalid_image', $id->get_error_message(), array( 'status' => 400 ) ) : compact( 'id' ) + array( 'url' => Site::stable_url( (string) wp_get_attachment_image_url( $id, 'large' ) ) );
	}
}
