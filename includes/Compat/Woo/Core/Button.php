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
		$html       = Json::text( $parsed_block, 'innerHTML' );
		$attributes = Json::items( $parsed_block, 'attrs' );
		$size       = Json::pick( $attributes, 'style', 'typography', 'fontSize' );
		// Jetpack puts a preset's name or a bare number here.
		if ( is_scalar( $size ) ) {
			$attributes['style']['typography']['fontSize'] = Presets::value( 'font-size', (string) $size, $rendering_context->get_theme_settings() ) ?? ( is_numeric( $size ) ? "{$size}px" : $size );
		}
		return '' === $html ? '' : Markup::hand_over( 'core/button', $attributes, Markup::html( $html ) );
	}
}
