<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo\Core;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;
use Broadsheet\Compat\Woo\AbstractRenderer;
use Broadsheet\Compat\Woo\Markup;
use Broadsheet\Json;

/**
 * Stands in for the renderer of core/embed.
 */
class Embed extends AbstractRenderer {
	/**
	 * @param array<mixed> $parsed_block With a url, unless the content has it.
	 */
	protected function render_content( string $block_content, array $parsed_block, Rendering_Context $rendering_context ): string {
		$html       = $block_content ?: Json::text( $parsed_block, 'innerHTML' );
		$attributes = Json::items( $parsed_block, 'attrs' );
		if ( preg_match( '/\bis-type-(\w+)/', $html, $type ) ) {
			$attributes['type'] ??= $type[1];
		}
		if ( preg_match( '~wp-block-embed__wrapper[^>]*>\s*([^\s<]+)~', $html, $url ) ) {
			$attributes['url'] ??= $url[1];
		}
		return Markup::hand_over( 'core/embed', $attributes, Markup::html( $html ) );
	}
}
