<?php

declare( strict_types = 1 );

namespace Broadsheet;

use WP_Error;

/**
 * Files that plugins and themes ship.
 */
final class Files {
	/**
	 * A text file as UTF-8 with plain line ends, however its author's editor saved it.
	 */
	public static function read_text( string $path ): string|WP_Error {
		$bytes = is_file( $path ) && is_readable( $path ) ? file_get_contents( $path ) : false;
		if ( false === $bytes ) {
			/* translators: %s: a file's path. */
			return new WP_Error( 'broadsheet_missing_file', sprintf( __( '%s is missing or cannot be read.', 'broadsheet' ), $path ) );
		}

		/* translators: %s: a file's path. */
		return self::decode( $bytes ) ?? new WP_Error( 'broadsheet_encoding', sprintf( __( '%s is not in UTF-8. Save it as UTF-8.', 'broadsheet' ), $path ) );
	}

	/**
	 * The encoding that the bytes themselves show, if any.
	 */
	public static function encoding_of( string $bytes ): ?string {
		return match ( true ) {
			str_starts_with( $bytes, "\xFF\xFE" ), "\0" === substr( $bytes, 1, 1 ) => 'UTF-16LE',
			str_starts_with( $bytes, "\xFE\xFF" ), "\0" === substr( $bytes, 0, 1 ) => 'UTF-16BE',
			default => 1 === preg_match( '//u', $bytes ) ? 'UTF-8' : null,
		};
	}

	/**
	 * @param string $fallback For bytes that show no encoding.
	 * @return string|null UTF-8 with plain line ends, or null if PHP here cannot convert it.
	 */
	public static function decode( string $bytes, string $fallback = 'Windows-1252' ): ?string {
		$shown    = self::encoding_of( $bytes );
		$encoding = $shown ?? $fallback;
		$text     = match ( true ) {
			'UTF-8' === $shown => $bytes,
			function_exists( 'mb_list_encodings' ) && in_array( $encoding, mb_list_encodings(), true ) => mb_convert_encoding( $bytes, 'UTF-8', $encoding ),
			default => function_exists( 'iconv' ) ? @iconv( $encoding, 'UTF-8//IGNORE', $bytes ) : false, // phpcs:ignore WordPress.PHP.NoSilencedErrors -- It gives false too.
		};
		return is_string( $text ) ? str_replace( array( "\r\n", "\r" ), "\n", str_starts_with( $text, "\u{FEFF}" ) ? substr( $text, 3 ) : $text ) : null;
	}

	/**
	 * A PHP file saved in Windows-1252 prints such bytes among WordPress's UTF-8.
	 */
	public static function as_utf8( string $text ): string {
		$convert = static fn ( array $found ): string => isset( $found[1] ) ? ( function_exists( 'mb_convert_encoding' ) ? Json::text( mb_convert_encoding( $found[1], 'UTF-8', 'Windows-1252' ) ) : '?' ) : $found[0];
		return 1 === preg_match( '//u', $text ) ? $text : (string) preg_replace_callback( '/[\xC2-\xDF][\x80-\xBF]|[\xE0-\xEF][\x80-\xBF]{2}|[\xF0-\xF4][\x80-\xBF]{3}|([\x80-\xFF])/', $convert, $text );
	}

	/**
	 * The address of a folder in a plugin, a WordPress theme or elsewhere in wp-content.
	 */
	public static function folder_url( string $dir ): string {
		$real  = wp_normalize_path( (string) realpath( $dir ) );
		$roots = array(
			get_stylesheet_directory() => get_stylesheet_directory_uri(),
			get_template_directory()   => get_template_directory_uri(),
			WP_CONTENT_DIR             => content_url(),
		);
		foreach ( $roots as $root => $url ) {
			$root = realpath( $root );
			if ( $root && str_starts_with( "$real/", wp_normalize_path( $root ) . '/' ) ) {
				return Site::stable_url( $url . substr( $real, strlen( $root ) ) );
			}
		}
		// WordPress knows where a linked plugin folder is served from.
		return Site::stable_url( plugins_url( '', "$real/file" ) );
	}

	/**
	 * @return array<string> The paths of the folders in a directory that hold such a file, by folder name. Hidden ones are left out.
	 */
	public static function folders_with( string $dir, string $file ): array {
		$folders = array();
		foreach ( is_dir( $dir ) ? ( scandir( $dir ) ?: array() ) : array() as $name ) {
			if ( '.' !== $name[0] && is_file( "$dir/$name/$file" ) ) {
				$folders[ $name ] = "$dir/$name";
			}
		}
		return $folders;
	}
}
