<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Broadsheet\Json;

/**
 * The inner blocks of the block that is being rendered. The compiler renders those, so PHP prints markers.
 */
final class InnerBlocks {
	/** Tells equal siblings apart, which may have different display conditions. */
	private const INDEX = 'broadsheet_index';

	/** @var list<array<mixed>> */
	private static array $blocks = array();

	private static int|false $post_id = false;

	/**
	 * @param array<mixed> $block The compiler's parsed block.
	 * @return list<array<mixed>> Its inner blocks, for its callback.
	 */
	public static function remember( array $block ): array {
		self::$post_id = get_the_ID();
		self::$blocks  = array();
		foreach ( array_values( Json::items( $block, 'innerBlocks' ) ) as $index => $inner ) {
			self::$blocks[] = Json::items( $inner ) + array( self::INDEX => $index );
		}
		return self::$blocks;
	}

	public static function marker( int $index ): string {
		return "<div data-broadsheet-inner=\"$index\"></div>";
	}

	/**
	 * @param array<mixed> $block A parsed block.
	 * @return string|null Null unless it is an inner block, unchanged, and not inside a loop over posts.
	 */
	public static function marker_for( array $block ): ?string {
		$index = Json::number( $block, self::INDEX );
		unset( $block['email_attrs'] );
		return ( self::$blocks[ $index ] ?? null ) === $block && get_the_ID() === self::$post_id ? self::marker( $index ) : null;
	}

	/**
	 * @param array<mixed> $block A hand-made parsed block.
	 * @return array{blockName: string, attrs: array<mixed>, innerBlocks: array<mixed>, innerHTML: string, innerContent: array<mixed>}
	 */
	public static function complete( array $block ): array {
		$html  = Json::text( $block, 'innerHTML' );
		$inner = Json::items( $block, 'innerBlocks' );
		return array(
			'blockName'    => Json::text( $block, 'blockName' ),
			'attrs'        => Json::items( $block, 'attrs' ),
			'innerBlocks'  => $inner,
			'innerHTML'    => $html,
			'innerContent' => Json::items( $block, 'innerContent' ) ?: array( $html, ...array_fill( 0, count( $inner ), null ) ),
		);
	}
}
