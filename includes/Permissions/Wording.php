<?php

declare( strict_types = 1 );

namespace Broadsheet\Permissions;

use Broadsheet\Json;
use Broadsheet\Resolve\Outline;
use Broadsheet\Templates\Store;
use WP_Error;

/**
 * Tells whether two versions of an email's content differ in wording alone.
 */
final class Wording {
	/** Their text is an address or code. */
	private const WITHOUT_WORDING = array( 'core/embed', 'core/shortcode' );

	/** A block leaves these tags out while they are empty, so they come and go with their words. */
	private const CAPTION = '~<(?:cite|figcaption(?: class="(?:blocks-gallery-caption )?wp-element-caption")?)>(.*)</(?:cite|figcaption)>(?=(?:</blockquote>|</figure>)+\s*$)~s';

	/** @var array<string, list<string>> */
	private readonly array $paths;

	private function __construct() {
		$this->paths = TextAttributes::all();
	}

	/**
	 * @return string|null The name of the first block in which more has changed, or nothing for a change of the blocks themselves. Null when all is well.
	 */
	public static function overstep( string $before, string $after ): ?string {
		return Outline::read( $after ) instanceof WP_Error ? '' : ( new self() )->in_blocks( parse_blocks( $before ), parse_blocks( $after ) );
	}

	/**
	 * @param array<mixed> $before Parsed blocks.
	 * @param array<mixed> $after  The same, changed.
	 */
	private function in_blocks( array $before, array $after ): ?string {
		$real                   = static fn ( array $blocks ): array => array_values( array_filter( $blocks, static fn ( mixed $block ): bool => '' !== Json::text( $block, 'blockName' ) . trim( Json::text( $block, 'innerHTML' ) ) ) );
		list( $before, $after ) = array( $real( $before ), $real( $after ) );
		if ( array_column( $before, 'blockName' ) !== array_column( $after, 'blockName' ) ) {
			return '';
		}
		foreach ( $before as $index => $block ) {
			$fault = $this->is_alike( $block, $after[ $index ] ) ? $this->in_blocks( Json::items( $block, 'innerBlocks' ), Json::items( $after[ $index ], 'innerBlocks' ) ) : Json::text( $block, 'blockName' );
			if ( null !== $fault ) {
				return $fault;
			}
		}
		return null;
	}

	private function is_alike( mixed $before, mixed $after ): bool {
		$name  = Json::text( $before, 'blockName' );
		$html  = static fn ( mixed $block ): string => implode( '', array_map( static fn ( mixed $piece ): string => is_string( $piece ) ? $piece : '<!--block-->', Json::items( $block, 'innerContent' ) ) );
		$marks = static fn ( mixed $block ): array => array(
			Marks::of_html( (string) preg_replace( self::CAPTION, '$1', $html( $block ) ) ),
			in_array( $name, self::WITHOUT_WORDING, true ) ? trim( (string) preg_replace( self::CAPTION, '', $html( $block ) ) ) : '',
		);
		if ( $marks( $before ) !== $marks( $after ) ) {
			return false;
		}

		list( $old, $new ) = array( Json::items( $before, 'attrs' ), Json::items( $after, 'attrs' ) );
		list( $old, $new ) = array( self::leaves( ButtonGroups::spelled_out( $name, $old, $new ) ), self::leaves( $new ) );
		// A template's regions are named by number, so the first few read as a list.
		$unlisted = str_starts_with( $name, 'broadsheet/template-' ) ? array( 'values%length' ) : array();
		foreach ( array_diff( array_keys( $old + $new ), $unlisted ) as $path ) {
			list( $from, $to ) = array( $old[ $path ] ?? null, $new[ $path ] ?? null );
			if ( $from !== $to && ! ( $this->is_text( $name, (string) $path ) && self::keeps_marks( $from, $to ?? '', Json::text( $before, 'attrs', 'template' ) ) ) ) {
				return false;
			}
		}
		return true;
	}

	private function is_text( string $block, string $path ): bool {
		$matches = static fn ( string $pattern ): bool => 1 === preg_match( '/^' . str_replace( '\*', '[^.]+', preg_quote( $pattern, '/' ) ) . '$/D', $path );
		return array() !== array_filter( $this->paths[ $block ] ?? array(), $matches );
	}

	/**
	 * A template's region that nobody has edited is stored nowhere by itself, so it may have any marks that the template has.
	 */
	private static function keeps_marks( mixed $from, mixed $to, string $template_id ): bool {
		if ( ! is_string( $to ) ) {
			return false;
		}
		$template = null === $from ? Store::get( $template_id ) : null;
		$source   = Json::text( $template, 'shell' ) . implode( '', array_map( static fn ( mixed $module ): string => Json::text( $module, 'html' ), Json::items( $template, 'modules' ) ) );
		return $template ? ! array_diff( Marks::of_html( $to ), Marks::of_html( "$source<p></p>" ) ) : Marks::of_html( Json::text( $from ) ) === Marks::of_html( $to );
	}

	/**
	 * @param array<mixed> $values Attributes.
	 * @return array<mixed> Each value by its path.
	 */
	private static function leaves( array $values, string $prefix = '' ): array {
		$leaves = array();
		foreach ( $values as $key => $value ) {
			$path    = $prefix . str_replace( array( '%', '.' ), array( '%25', '%2E' ), (string) $key );
			$leaves += is_array( $value ) ? self::leaves( $value, "$path." ) : array( $path => $value );
			// An item that holds nothing but wording is still an item.
			if ( is_array( $value ) && array_is_list( $value ) && $value ) {
				$leaves[ "$path%length" ] = count( $value );
			}
		}
		return $leaves;
	}
}
