<?php

declare( strict_types = 1 );

namespace Broadsheet\Resolve;

use Broadsheet\Site;

/**
 * Images that we make or copy for emails. They are never removed: sent emails go on showing them.
 */
final class Uploads {
	public static function find( string $name ): ?string {
		return is_file( self::path( $name ) ) ? Site::stable_url( wp_get_upload_dir()['baseurl'] . "/broadsheet/$name" ) : null;
	}

	/**
	 * Gives the file's address, or null when uploads cannot be written.
	 */
	public static function save( string $name, string $bytes ): ?string {
		$folder = dirname( self::path( $name ) );
		if ( wp_mkdir_p( $folder ) && wp_is_writable( $folder ) ) {
			file_put_contents( self::path( $name ), $bytes );
		}
		return self::find( $name );
	}

	public static function path( string $name ): string {
		return wp_get_upload_dir()['basedir'] . "/broadsheet/$name";
	}
}
