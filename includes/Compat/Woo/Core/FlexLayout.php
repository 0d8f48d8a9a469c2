<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo\Core;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;
use Broadsheet\Compat\Woo\Markup;
use Broadsheet\Json;

/**
 * Stands in for Flex_Layout_Renderer. Inner blocks stand side by side and wrap, as buttons do.
 */
class FlexLayout {
	/**
	 * @param array<mixed> $parsed_block With its layout and inner blocks.
	 */
	public function render_inner_blocks_in_layout( array $parsed_block, Rendering_Context $rendering_context ): string { // phpcs:ignore Generic.CodeAnalysis.UnusedFunctionParameter -- The compiler knows the theme.
		$items = Markup::inner( $parsed_block );
		return '' === $items ? '' : Markup::hand_over( 'core/buttons', Json::items( $parsed_block, 'attrs' ), $items );
	}
}
