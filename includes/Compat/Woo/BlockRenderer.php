<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;

/**
 * Stands in for Block_Renderer.
 */
interface BlockRenderer {
	/**
	 * @param array<mixed> $parsed_block With its email_attrs.
	 */
	public function render( string $block_content, array $parsed_block, Rendering_Context $rendering_context ): string;
}
