<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Json;
use Broadsheet\Plugin;
use Broadsheet\Resolve\Images;
use Broadsheet\Resolve\Uploads;
use Broadsheet\Templates\Assets;
use RuntimeException;

/**
 * Gives every picture an address on this site: the logo, placeholders, social icons and the template's own files.
 */
final class Pictures {
	private const DUMMY    = '~(?:https?:)?//dummy\.(?:mailster\.co|newsletter-plugin\.com)/(\d+)(?:x(\d+))?[^\s"\'()<>&]*~i';
	private const MAX_SIDE = 4000;

	public static function place( string $html, string $dir ): string {
		$html = Markup::change( $html, self::fill( ... ) );
		$grey = static fn ( array $found ): string => self::placeholder( (int) $found[1], (int) ( $found[2] ?? $found[1] ) );
		return Assets::keep( preg_replace_callback( self::DUMMY, $grey, $html ) ?? $html, $dir );
	}

	public static function icon( string $service ): ?string {
		$file = "assets/social/circle/$service.png";
		return preg_match( '/^[a-z]+$/D', $service ) && is_file( Plugin::path( $file ) ) ? Plugin::url( $file ) : null;
	}

	private static function fill( Element $element ): Element {
		if ( 'img' === $element->name && ( in_array( strtolower( $element->get( 'label' ) ), array( 'logo', 'your logo' ), true ) || 'Logo' === $element->get( 'alt' ) ) ) {
			self::show_logo( $element );
		}
		// Mailster's editor writes a post's picture as a call to itself.
		foreach ( array( 'src', 'background' ) as $name ) {
			if ( str_contains( $element->get( $name ), 'action=mailster_image_placeholder' ) ) {
				wp_parse_str( (string) wp_parse_url( $element->get( $name ), PHP_URL_QUERY ), $query );
				$tag = trim( Json::text( $query, 'tag' ), '{} ' );
				$element->set( array( $name => $tag ? '{' . $tag . '}' : self::placeholder( Json::number( $query, 'w' ), Json::number( $query, 'h' ) ) ) );
			}
		}
		// A template leaves its social icons for the host to supply.
		foreach ( 'a' === $element->name ? $element->find( 'img' ) : array() as $image ) {
			$service = array_slice( explode( '.', (string) wp_parse_url( $element->get( 'href' ), PHP_URL_HOST ) ), -2 )[0];
			if ( '' === $image->get( 'src' ) && self::icon( $service ) ) {
				$image->set(
					array(
						'src'   => self::icon( $service ),
						'alt'   => $image->get( 'alt' ) ?: ucfirst( $service ),
						// The file is larger, and a phone's rule may show pictures at their own size.
						'style' => sprintf( 'width:%dpx!important;%s', Json::number( $image->get( 'width' ) ) ?: 32, $image->get( 'style' ) ),
					)
				);
			}
		}
		return $element;
	}

	/**
	 * The site's logo fits into the box of the template's.
	 */
	private static function show_logo( Element $image ): void {
		$logo = Images::picture( Json::number( get_theme_mod( 'custom_logo' ) ) );
		if ( ! $logo || ! $logo['width'] || ! $logo['height'] ) {
			return;
		}
		$scale = min( array_filter( array( Json::number( $image->get( 'width' ) ) / $logo['width'], Json::number( $image->get( 'height' ) ) / $logo['height'] ) ) ?: array( min( 1, 200 / $logo['width'] ) ) );
		$image->set(
			array(
				'src'    => $logo['url'],
				'alt'    => str_replace( array( '{', '}' ), '', $logo['alt'] ) ?: '{company}',
				'width'  => (string) max( 1, round( $logo['width'] * $scale ) ),
				'height' => (string) max( 1, round( $logo['height'] * $scale ) ),
			)
		);
	}

	/**
	 * A PNG of one grey, written by hand so that it needs no image library.
	 *
	 * @throws RuntimeException If it cannot be saved.
	 */
	private static function placeholder( int $width, int $height ): string {
		list( $width, $height ) = wp_constrain_dimensions( $width ?: 600, $height ?: $width ?: 600, self::MAX_SIDE, self::MAX_SIDE );

		$name  = "placeholders/{$width}x$height.png";
		$chunk = static fn ( string $type, string $data ): string => pack( 'N', strlen( $data ) ) . $type . $data . pack( 'N', crc32( $type . $data ) );
		$png   = static fn (): string => "\x89PNG\r\n\x1A\n"
			. $chunk( 'IHDR', pack( 'NNC5', $width, $height, 1, 3, 0, 0, 0 ) )
			. $chunk( 'PLTE', "\xDD\xDD\xDD" )
			. $chunk( 'IDAT', (string) gzcompress( str_repeat( "\0", ( intdiv( $width + 7, 8 ) + 1 ) * $height ) ) )
			. $chunk( 'IEND', '' );
		return Uploads::find( $name ) ?? Uploads::save( $name, $png() ) ?? throw new RuntimeException( __( 'The uploads folder cannot be written.', 'broadsheet' ) );
	}
}
