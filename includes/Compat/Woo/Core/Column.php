<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo\Core;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;
use Broadsheet\Compat\Woo\AbstractRenderer;
use Broadsheet\Compat\Woo\Markup;
use Broadsheet\Compat\Woo\Tables;
use Broadsheet\Json;

/**
 * Stands in for the renderer of core/column. It gives a cell, for the caller to put in a row.
 */
class Column extends AbstractRenderer {
	private const VALIGN = array(
		'center' => 'middle',
		'bottom' => 'bottom',
	);

	/**
	 * @param array<mixed> $parsed_block With its width in email_attrs.
	 */
	protected function render_content( string $block_content, array $parsed_block, Rendering_Context $rendering_context ): string {
		$attributes = Json::items( $parsed_block, 'attrs' );
		$width      = Json::text( $parsed_block, 'email_attrs', 'width' ) ?: Json::text( $attributes, 'width' );
		return Tables::render_table_cell(
			Markup::hand_over( 'core/column', $attributes, Markup::html( $this->get_inner_content( $block_content ) ) ),
			array(
				'width'  => str_replace( 'px', '', $width ),
				'valign' => self::VALIGN[ Json::text( $attributes, 'verticalAlignment' ) ] ?? 'top',
			)
		);
	}

	/**
	 * Nothing may stand between a row and its cell.
	 *
	 * @param array<mixed> $email_attrs Unused.
	 */
	protected function add_spacer( string $content, array $email_attrs ): string {
		return $content;
	}
}
