<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo\Core;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;
use Broadsheet\Compat\Woo\AbstractRenderer;
use Broadsheet\Compat\Woo\Markup;
use Broadsheet\Compat\Woo\Presets;
use Broadsheet\Json;

/**
 * Stands in for the renderer of core/button.
 */
class Button extends AbstractRenderer {
	/**
	 * @param array<mixed> $parsed_block With the link in its innerHTML.
	 */
	protected function render_content( string $block_content, array $parsed_block, Rendering_Context $rendering_context ): string {
		$html = Json::text( $parsed_block, 'innerHTML' );
		return '' === $html ? '' : Markup::hand_over( 'core/button', self::with_font_size( Json::items( $parsed_block, 'attrs' ), $rendering_context ), Markup::html( $html ) );
	}

	/**
	 * Jetpack gives a preset's name or a bare number where a length belongs.
	 *
	 * @param array<mixed> $attributes The block's.
	 * @return array<mixed>
	 */
	private static function with_font_size( array $attributes, Rendering_Context $context ): array {
		$size = Json::pick( $attributes, 'style', 'typography', 'fontSize' );
		if ( is_scalar( $size ) ) {
			$attributes['style']['typography']['fontSize'] = Presets::value( 'font-size', (string) $size, $context->get_theme_settings() ) ?? ( is_numeric( $size ) ? "{$size}px" : $size );
		}
		return $attributes;
	}
}
