<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster\Upload;

use Broadsheet\Compat\Mailster\Outline;
use Broadsheet\Compat\Mailster\Schemes;
use Broadsheet\Compat\Mailster\TemplateFile;
use Broadsheet\Files;
use Broadsheet\Resolve\Uploads;
use RuntimeException;
use WP_Error;

/**
 * The templates that were uploaded.
 */
final class Library {
	/**
	 * @return array<string> Paths by name.
	 */
	public static function folders(): array {
		return Files::folders_with( Uploads::path( 'templates' ), 'index' . TemplateFile::UPLOADED_END );
	}

	/**
	 * @param string $file_name The zip's own, which names a template that is in no folder.
	 * @return array{name: string, skipped: list<string>}|WP_Error
	 */
	public static function add( string $zip, string $file_name ): array|WP_Error {
		// It gets its name only when it is whole. Until then the dot hides it.
		$unpacked = Uploads::path( 'templates/.' . wp_generate_uuid4() );
		try {
			$archive = new Archive( $zip );
			$name    = self::free_name( wp_basename( $archive->root ) ?: (string) preg_replace( '/\.zip$/iD', '', $file_name ) );
			$skipped = $archive->unpack( $unpacked );
			foreach ( TemplateFile::all_in( $unpacked ) as $file ) {
				new Outline( $file->html() );
			}
			Schemes::read( $unpacked );
			return rename( $unpacked, Uploads::path( "templates/$name" ) ) ? compact( 'name', 'skipped' ) : throw new RuntimeException( __( 'The uploads folder cannot be written.', 'broadsheet' ) );
		} catch ( RuntimeException $reason ) {
			return new WP_Error( 'broadsheet_invalid_zip', str_replace( "$unpacked/", '', $reason->getMessage() ) );
		} finally {
			self::remove( $unpacked );
		}
	}

	/**
	 * @return true|WP_Error
	 */
	public static function delete( string $name ): bool|WP_Error {
		$dir = self::folders()[ $name ] ?? null;
		/* translators: %s: a template's folder name. */
		return ( $dir && self::remove( $dir ) ) ?: new WP_Error( 'broadsheet_not_deleted', sprintf( __( '“%s” is not an uploaded template, or its files cannot be deleted.', 'broadsheet' ), $name ) );
	}

	private static function free_name( string $given ): string {
		$name = trim( substr( (string) preg_replace( '/[^a-z0-9_]+/', '-', strtolower( remove_accents( $given ) ) ), 0, 60 ), '-' );
		// PHP would turn a name of digits into a number wherever it is a key.
		$name = preg_match( '/[a-z]/', $name ) ? $name : 'template-' . substr( md5( $given ), 0, 6 );
		if ( isset( broadsheet_get_themes()[ $name ] ) || file_exists( Uploads::path( "templates/$name" ) ) ) {
			/* translators: %s: a theme's folder name. */
			throw new RuntimeException( sprintf( __( 'There is already a theme named “%s”. Delete it first, or rename the folder in the zip.', 'broadsheet' ), $name ) );
		}
		return $name;
	}

	private static function remove( string $path ): bool {
		if ( is_link( $path ) || ! is_dir( $path ) ) {
			return ( is_link( $path ) || is_file( $path ) ) && unlink( $path );
		}
		foreach ( array_diff( scandir( $path ) ?: array(), array( '.', '..' ) ) as $name ) {
			self::remove( "$path/$name" );
		}
		return rmdir( $path );
	}
}
