<?php

declare( strict_types = 1 );

namespace Broadsheet\Resolve;

use Broadsheet\Json;

/**
 * The site theme's colours, sizes and fonts, for patterns and pasted blocks that name them.
 */
final class Presets {
	private const KINDS = array(
		'color'       => array( 'color', 'palette', 'color' ),
		'gradient'    => array( 'color', 'gradients', 'gradient' ),
		'font-size'   => array( 'typography', 'fontSizes', 'size' ),
		'font-family' => array( 'typography', 'fontFamilies', 'fontFamily' ),
		'spacing'     => array( 'spacing', 'spacingSizes', 'size' ),
	);

	/**
	 * Those that the markup uses and the email theme lacks, so that no other email goes stale with them.
	 *
	 * @param array<mixed> $theme The email theme.
	 * @return array<string, string> By "kind|slug".
	 */
	public static function resolve( Outline $outline, array $theme ): array {
		$is_used = static function ( string $key ) use ( $outline ): bool {
			list( $kind, $slug ) = explode( '|', $key, 2 );
			$suffix              = 'color' === $kind ? '(?:background-|border-)?color' : $kind;
			$slug                = preg_quote( $slug, '~' );
			return 1 === preg_match( "~has-$slug-$suffix|$kind(?:\\||--)$slug(?![\\w-])~", $outline->markup() );
		};

		$site = array_diff_key( self::of_site(), self::flatten( Json::items( $theme, 'settings' ) ) );
		return array_filter( $site, $is_used, ARRAY_FILTER_USE_KEY );
	}

	/**
	 * @return array<string, string> By "kind|slug".
	 */
	public static function of_site(): array {
		$settings = Json::items( wp_get_global_settings() );
		return self::flatten( $settings, 'custom' ) + self::flatten( $settings, 'theme' );
	}

	/**
	 * @return array<string, string> WordPress's own, by "kind|slug".
	 */
	public static function of_wordpress(): array {
		return self::flatten( Json::items( wp_get_global_settings() ), 'default' );
	}

	/**
	 * @param array<mixed> $settings The settings of a theme.json.
	 * @return array<string, string>
	 */
	private static function flatten( array $settings, string ...$origin ): array {
		$values = array();
		foreach ( self::KINDS as $kind => list( $group, $list, $key ) ) {
			foreach ( Json::items( $settings, $group, $list, ...$origin ) as $preset ) {
				$value = Json::pick( $preset, $key );

				$values[ $kind . '|' . Json::text( $preset, 'slug' ) ] = is_numeric( $value ) ? "{$value}px" : Json::text( $value );
			}
		}
		return array_filter( $values );
	}
}
