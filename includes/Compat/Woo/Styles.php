<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;
use Broadsheet\Json;
use WP_Style_Engine;

/**
 * Stands in for Styles_Helper.
 */
class Styles {
	/** Where the styles of each name that get_block_styles() takes are, in a block's "style". */
	private const PATHS = array(
		'spacing'          => array( 'spacing' ),
		'padding'          => array( 'spacing', 'padding' ),
		'margin'           => array( 'spacing', 'margin' ),
		'border'           => array( 'border' ),
		'border-color'     => array( 'border', 'color' ),
		'border-radius'    => array( 'border', 'radius' ),
		'border-style'     => array( 'border', 'style' ),
		'border-width'     => array( 'border', 'width' ),
		'background'       => array( 'background' ),
		'background-color' => array( 'color', 'background' ),
		'color'            => array( 'color', 'text' ),
		'typography'       => array( 'typography' ),
		'font-family'      => array( 'typography', 'fontFamily' ),
		'font-size'        => array( 'typography', 'fontSize' ),
		'font-weight'      => array( 'typography', 'fontWeight' ),
	);

	public static function parse_value( mixed $value ): float {
		return is_scalar( $value ) ? (float) $value : 0.0;
	}

	/**
	 * @param array<mixed> $block_attributes A block's.
	 * @param list<string> $properties       The kinds of style wanted.
	 * @return array<string, mixed> With css, declarations and classnames.
	 */
	public static function get_block_styles( array $block_attributes, Rendering_Context $rendering_context, array $properties ): array {
		$style = Presets::style( $block_attributes, $rendering_context->get_theme_settings() );
		// On the web, WordPress's own stylesheet makes a border solid.
		if ( Json::pick( $style, 'border', 'width' ) ) {
			$style['border']['style'] ??= 'solid';
		}
		$wanted = array();
		foreach ( array_intersect_key( self::PATHS, array_flip( $properties ) ) as $path ) {
			$value  = Json::pick( $style, ...$path );
			$wanted = array_replace_recursive( $wanted, array( $path[0] => isset( $path[1] ) ? array( $path[1] => $value ) : (array) $value ) );
		}
		$align = in_array( 'text-align', $properties, true ) ? Json::text( $block_attributes, 'textAlign' ) : '';
		return self::extend_block_styles( self::get_styles_from_block( $wanted ), array_filter( array( 'text-align' => $align ) ) );
	}

	/**
	 * Margins are left out, as the compiler has applied them around the block.
	 *
	 * @param array<mixed> $block_styles As in a block's "style".
	 * @return array<string, mixed> With css, declarations and classnames.
	 */
	public static function get_styles_from_block( array $block_styles, bool $skip_convert_vars = false ): array {
		$block_styles['spacing'] = array( 'margin' => null ) + Json::items( $block_styles, 'spacing' );
		return wp_style_engine_get_styles( $block_styles, array( 'convert_vars_to_classnames' => $skip_convert_vars ) ) + array_fill_keys( array( 'css', 'classnames' ), '' ) + array( 'declarations' => array() );
	}

	/**
	 * @param array<string, mixed>  $block_styles     From get_block_styles().
	 * @param array<string, string> $css_declarations These win.
	 * @return array<string, mixed> With css, declarations and classnames.
	 */
	public static function extend_block_styles( array $block_styles, array $css_declarations ): array {
		$declarations = array_merge( Json::items( $block_styles, 'declarations' ), $css_declarations );
		return array(
			'css'          => WP_Style_Engine::compile_css( $declarations, '' ),
			'declarations' => $declarations,
			'classnames'   => Json::text( $block_styles, 'classnames' ),
		);
	}
}
