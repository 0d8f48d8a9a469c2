<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo\Core;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;
use Broadsheet\Compat\Woo\AbstractRenderer;
use Broadsheet\Compat\Woo\Markup;
use Broadsheet\Json;

/**
 * Stands in for the renderer of core/social-links.
 */
class SocialLinks extends AbstractRenderer {
	/**
	 * @param array<mixed> $parsed_block With its links as inner blocks.
	 */
	protected function render_content( string $block_content, array $parsed_block, Rendering_Context $rendering_context ): string {
		$links = Markup::inner( $parsed_block );
		return '' === $links ? '' : Markup::hand_over( 'core/social-links', Json::items( $parsed_block, 'attrs' ), $links );
	}
}
