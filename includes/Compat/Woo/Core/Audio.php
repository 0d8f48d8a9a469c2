<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo\Core;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;
use Broadsheet\Compat\Woo\AbstractRenderer;
use Broadsheet\Compat\Woo\Markup;
use Broadsheet\Json;

/**
 * Stands in for the renderer of core/audio. No email app plays sound, so it is a button that leads to it.
 */
class Audio extends AbstractRenderer {
	/**
	 * @param array<mixed> $parsed_block With an attachment's id or a src, and perhaps a label.
	 */
	protected function render_content( string $block_content, array $parsed_block, Rendering_Context $rendering_context ): string {
		$player = new \WP_HTML_Tag_Processor( $block_content );
		$player->next_tag( array( 'tag_name' => 'AUDIO' ) );
		$id  = Json::number( $parsed_block, 'attrs', 'id' );
		$url = ( $id ? wp_get_attachment_url( $id ) : '' ) ?: Json::text( $player->get_attribute( 'src' ) ) ?: Json::text( $parsed_block, 'attrs', 'src' );
		if ( '' === $url ) {
			return '';
		}
		$label = Json::text( $parsed_block, 'attrs', 'label' ) ?: __( 'Listen', 'broadsheet' );
		$html  = sprintf( '<div class="is-style-outline"><a href="%s">►&nbsp;%s</a></div>', esc_url( $url ), esc_html( $label ) );
		return Markup::hand_over( 'core/button', array(), Markup::html( $html ) );
	}
}
