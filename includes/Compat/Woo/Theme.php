<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;
use Broadsheet\Json;
use Broadsheet\Site;
use Broadsheet\Themes\ThemeRegistry;
use WP_Theme_JSON;

/**
 * The email's theme and brand styles, in the forms that WooCommerce's renderers expect.
 */
final class Theme {
	/** What the compiler gives a button where the theme is silent. */
	private const BUTTON = array(
		'border'     => array( 'radius' => '4px' ),
		'color'      => array(
			'background' => '#1f2430',
			'text'       => '#ffffff',
		),
		'spacing'    => array( 'padding' => '12px 24px' ),
		'typography' => array( 'fontWeight' => '700' ),
	);

	/**
	 * Its layout is as wide as the block, so that a block that asks the context fits its column too.
	 *
	 * @param array<mixed> $settings The email's.
	 */
	public static function context( array $settings, string $width ): Rendering_Context {
		$brand   = static fn ( string $key ): string => Json::text( $settings, 'brand', $key );
		$changes = array(
			'version'  => 3,
			'settings' => array( 'layout' => array_fill_keys( array( 'contentSize', 'wideSize' ), $width ) ),
			'styles'   => array(
				'spacing'    => array( 'padding' => array_fill_keys( array( 'left', 'right' ), '0px' ) ),
				'color'      => array_filter( array_combine( array( 'text', 'background' ), array_map( $brand, array( 'textColor', 'contentColor' ) ) ) ),
				'typography' => array_filter( array( 'fontFamily' => $brand( 'bodyFont' ) ) ),
				'elements'   => array(
					'link'   => array( 'color' => array_filter( array( 'text' => $brand( 'linkColor' ) ) ) ),
					'button' => array( 'color' => array_filter( array_combine( array( 'text', 'background' ), array_map( $brand, array( 'buttonTextColor', 'buttonColor' ) ) ) ) ),
				),
			),
		);
		$design  = ThemeRegistry::instance()->get_or_default( Json::text( $settings, 'theme' ) )?->design() ?? array();
		$scheme  = wp_array_slice_assoc( Json::items( $design, 'schemes', Json::text( $settings, 'brand', 'scheme' ) ), array( 'settings', 'styles' ) );
		$theme   = WP_Theme_JSON::resolve_variables( new WP_Theme_JSON( array_replace_recursive( $design, $scheme, $changes ) ) );

		$direction = Json::text( $settings, 'direction' );
		return new Rendering_Context( $theme, $direction ? array( 'is_rtl' => 'rtl' === $direction ) : array(), Json::text( $settings, 'language' ) ?: Json::text( Site::describe(), 'language' ) );
	}

	/**
	 * WooCommerce's own Button class writes only the block's styles, and leaves the theme's to a stylesheet.
	 */
	public static function with_button_styles( string $html, Rendering_Context $context ): string {
		if ( ! str_contains( $html, '<a class="button-link' ) ) {
			return $html;
		}
		$button = array_replace_recursive( self::BUTTON, Json::items( $context->get_theme_styles(), 'elements', 'button' ) );
		$css    = static fn ( string ...$kinds ): string => Json::text( Styles::get_block_styles( array( 'style' => $button ), $context, array_values( $kinds ) ), 'css' );
		return sprintf(
			'<style>td.wp-block-button{%s}a.button-link{text-decoration:none;%s}</style>%s',
			$css( 'background-color', 'border', 'padding' ),
			$css( 'color', 'typography' ),
			$html
		);
	}
}
