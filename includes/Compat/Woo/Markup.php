<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Broadsheet\Blocks\Handover;
use Broadsheet\Json;
use Broadsheet\Resolve;

/**
 * Writes a hand-made parsed block as markup, for the compiler to render.
 */
final class Markup {
	/**
	 * @param array<mixed> $attributes The block's.
	 * @param string       $content    From html() or inner().
	 * @return string The marker to print.
	 */
	public static function hand_over( string $name, array $attributes, string $content ): string {
		// The email's sources were gathered before this block existed.
		$outline  = Resolve\Outline::read( get_comment_delimited_block_content( $name, $attributes, $content ) );
		$resolved = $outline instanceof Resolve\Outline ? array(
			'embeds' => Resolve\Embeds::local( $outline ) + Resolve\Embeds::resolve( $outline ),
			'icons'  => Resolve\Icons::resolve( $outline ),
			'images' => Resolve\Images::resolve( $outline ),
		) : array();

		$attributes['broadsheetResolved'] = array_filter( $resolved );
		return Handover::blocks( get_comment_delimited_block_content( $name, array_filter( $attributes, static fn ( mixed $value ): bool => array() !== $value ), $content ) );
	}

	/**
	 * HTML may hold the site's text, which must not start or end a block.
	 */
	public static function html( string $html ): string {
		return PersonalizationTags::convert( preg_replace( '~<!--\s+(?=/?wp:)~', '<!--', $html ) ?? '' );
	}

	/**
	 * @param array<mixed> $parsed_block It may lack any of its keys.
	 * @return string Its inner blocks, end to end.
	 */
	public static function inner( array $parsed_block ): string {
		return implode( '', array_map( static fn ( mixed $block ): string => self::block( Json::items( $block ) ), Json::items( $parsed_block, 'innerBlocks' ) ) );
	}

	/**
	 * @param array<mixed> $block A parsed block.
	 */
	private static function block( array $block ): string {
		$name   = Json::text( $block, 'blockName' );
		$marker = InnerBlocks::marker_for( $block );
		if ( $marker || ! str_starts_with( $name, 'core/' ) ) {
			return $marker ?? self::html( render_block( InnerBlocks::complete( $block ) ) );
		}
		$block   = InnerBlocks::complete( $block );
		$content = '';
		foreach ( $block['innerContent'] as $piece ) {
			$content .= is_string( $piece ) ? self::html( $piece ) : self::block( Json::items( array_shift( $block['innerBlocks'] ) ) );
		}
		return get_comment_delimited_block_content( $name, $block['attrs'], $content );
	}
}
