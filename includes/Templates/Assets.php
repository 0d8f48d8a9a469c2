<?php

declare( strict_types = 1 );

namespace Broadsheet\Templates;

use Broadsheet\Files;
use Broadsheet\Resolve\Uploads;
use Broadsheet\Site;

/**
 * Copies the pictures and fonts that a page takes from its theme's folder, so that emails outlive the theme.
 */
final class Assets {
	private const MAX_BYTES = 10 * MB_IN_BYTES;
	private const KINDS     = '/\.(?:png|jpe?g|gif|webp|avif|woff2?|ttf|otf)$/iD';
	private const ADDRESS   = '~(?<start>(?:\s(?:src|background)\s*=|url\()\s*+(?<quote>["\']|&quot;)?+)(?<address>(?(quote)(?:(?!\k<quote>)[^<>\r\n])++|[^\s"\'()<>]++))~i';

	/**
	 * A relative address is taken as in the folder.
	 */
	public static function keep( string $html, string $dir ): string {
		$folder  = Files::folder_url( $dir ) . '/';
		$replace = static function ( array $found ) use ( $dir, $folder ): string {
			$address  = Site::stable_url( trim( $found['address'] ) );
			$is_local = ! preg_match( '~^(?:[a-z][a-z0-9+.-]*:|[/#{\[]|&#123;|$)~i', $address );
			if ( ! $is_local && ! str_starts_with( $address, $folder ) ) {
				return $found[0];
			}
			$path = $is_local ? $address : substr( $address, strlen( $folder ) );
			return $found['start'] . ( self::copy( $dir, rawurldecode( (string) preg_replace( '/[?#].*/s', '', html_entity_decode( $path ) ) ) ) ?? $folder . $path );
		};
		return preg_replace_callback( self::ADDRESS, $replace, $html ) ?? $html;
	}

	private static function copy( string $dir, string $path ): ?string {
		$file = str_contains( $path, "\0" ) ? false : realpath( "$dir/$path" );
		if ( ! $file || ! str_starts_with( $file, realpath( $dir ) . DIRECTORY_SEPARATOR ) || ! is_file( $file ) || ! preg_match( self::KINDS, $file, $kind ) || filesize( $file ) > self::MAX_BYTES ) {
			return null;
		}
		$name = 'assets/' . substr( (string) hash_file( 'sha256', $file ), 0, 16 ) . strtolower( $kind[0] );
		return Uploads::find( $name ) ?? Uploads::save( $name, (string) file_get_contents( $file ) );
	}
}
