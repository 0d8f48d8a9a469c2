<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo\Core;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;
use Broadsheet\Compat\Woo\AbstractRenderer;
use Broadsheet\Compat\Woo\Markup;
use Broadsheet\Json;

/**
 * Stands in for the renderer of core/gallery.
 */
class Gallery extends AbstractRenderer {
	/**
	 * @param array<mixed> $parsed_block With its images as inner blocks.
	 */
	protected function render_content( string $block_content, array $parsed_block, Rendering_Context $rendering_context ): string {
		preg_match( '~<figcaption[^>]*\bblocks-gallery-caption\b.*?</figcaption>~s', $block_content, $caption );
		$images = Markup::inner( $parsed_block );
		return '' === $images ? '' : Markup::hand_over( 'core/gallery', Json::items( $parsed_block, 'attrs' ), "<figure>$images" . Markup::html( $caption[0] ?? '' ) . '</figure>' );
	}
}
