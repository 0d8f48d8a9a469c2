<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Broadsheet\Json;

/**
 * Puts a theme's values in place of the names of its presets.
 */
final class Presets {
	/** For each kind: its group and its list in the theme's settings, and the key of its value. */
	private const KINDS = array(
		'color'       => array( 'color', 'palette', 'color' ),
		'font-family' => array( 'typography', 'fontFamilies', 'fontFamily' ),
		'font-size'   => array( 'typography', 'fontSizes', 'size' ),
		'spacing'     => array( 'spacing', 'spacingSizes', 'size' ),
	);

	/** For each attribute that names a preset: the kind, and its place in a block's "style". */
	private const ATTRIBUTES = array(
		'backgroundColor' => array( 'color', 'color', 'background' ),
		'borderColor'     => array( 'color', 'border', 'color' ),
		'fontFamily'      => array( 'font-family', 'typography', 'fontFamily' ),
		'fontSize'        => array( 'font-size', 'typography', 'fontSize' ),
		'textColor'       => array( 'color', 'color', 'text' ),
	);

	/**
	 * @param array<mixed> $settings The theme's.
	 * @return string|null Null when the theme lacks it.
	 */
	public static function value( string $kind, string $slug, array $settings ): ?string {
		if ( ! isset( self::KINDS[ $kind ] ) ) {
			return null;
		}
		list( $group, $list, $key ) = self::KINDS[ $kind ];

		$presets = array_merge( ...array_values( Json::items( $settings, $group, $list ) ) );
		return Json::text( array_column( $presets, $key, 'slug' ), $slug ) ?: null;
	}

	/**
	 * @param array<mixed> $attributes A block's.
	 * @param array<mixed> $settings   The theme's.
	 * @return array<mixed> Its "style", with the presets that its other attributes name.
	 */
	public static function style( array $attributes, array $settings ): array {
		$named = array();
		foreach ( self::ATTRIBUTES as $attribute => list( $kind, $group, $key ) ) {
			$slug = Json::text( $attributes, $attribute );
			if ( '' !== $slug ) {
				$named[ $group ][ $key ] = self::value( $kind, $slug, $settings ) ?? $slug;
			}
		}
		$style = array_replace_recursive( $named, Json::items( $attributes, 'style' ) );
		array_walk_recursive(
			$style,
			static function ( mixed &$value ) use ( $settings ): void {
				if ( preg_match( '/^var:preset\|([^|]+)\|(.+)$/', Json::text( $value ), $preset ) ) {
					$value = self::value( $preset[1], $preset[2], $settings ) ?? $value;
				}
			}
		);
		return $style;
	}
}
