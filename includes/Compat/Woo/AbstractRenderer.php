<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Block_Renderer;
use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;
use Broadsheet\Json;
use WP_Style_Engine;

/**
 * Stands in for Abstract_Block_Renderer. A subclass overrides render_content() or render().
 * Types go by their real names, so that a subclass fits whichever class has that name.
 */
abstract class AbstractRenderer implements Block_Renderer {
	/**
	 * @param array<mixed> $parsed_block With its email_attrs.
	 */
	public function render( string $block_content, array $parsed_block, Rendering_Context $rendering_context ): string {
		return $this->add_spacer( $this->render_content( $block_content, $parsed_block, $rendering_context ), Json::items( $parsed_block, 'email_attrs' ) );
	}

	/**
	 * @param array<mixed> $parsed_block With its email_attrs.
	 */
	protected function render_content( string $block_content, array $parsed_block, Rendering_Context $rendering_context ): string { // phpcs:ignore Generic.CodeAnalysis.UnusedFunctionParameter -- For subclasses.
		return $block_content;
	}

	/**
	 * @param array<mixed> $email_attrs Their "margin-top" is the space.
	 */
	protected function add_spacer( string $content, array $email_attrs ): string {
		$space = Json::text( $email_attrs, 'margin-top' );
		// Outlook pads cells alone.
		return Styles::parse_value( $space ) > 0 ? Tables::render_table_wrapper( $content, array( 'width' => '100%' ), array( 'style' => "padding-top:$space" ) ) : $content;
	}

	/**
	 * @param array<mixed> $email_attrs As for add_spacer().
	 */
	protected function add_spacer_with_context( string $content, array $email_attrs, ?Rendering_Context $rendering_context = null ): string { // phpcs:ignore Generic.CodeAnalysis.UnusedFunctionParameter -- Our spacer has no side.
		return $this->add_spacer( $content, $email_attrs );
	}

	/**
	 * What the first element of that name holds, or all the content if there is none.
	 */
	protected function get_inner_content( string $block_content, string $tag_name = 'div' ): string {
		preg_match_all( '~<!--.*?-->|<(/?)' . preg_quote( $tag_name, '~' ) . '(?=[\s/>])(?:[^>"\']++|"[^"]*+"|\'[^\']*+\')*+>~is', $block_content, $tags, PREG_SET_ORDER | PREG_OFFSET_CAPTURE );
		$start = null;
		$depth = 0;
		foreach ( $tags as $tag ) {
			if ( ! isset( $tag[1] ) ) {
				continue;
			}
			if ( '' === $tag[1][0] ) {
				$start ??= $tag[0][1] + strlen( $tag[0][0] );
				++$depth;
			} elseif ( null !== $start && 0 === --$depth ) {
				return substr( $block_content, $start, $tag[0][1] - $start );
			}
		}
		return substr( $block_content, $start ?? 0 );
	}

	/**
	 * @param array<string, string> ...$declarations Later ones win.
	 */
	protected function compile_css( array ...$declarations ): string {
		return WP_Style_Engine::compile_css( array_merge( ...$declarations ), '' );
	}

	/**
	 * @param array<mixed> $block_styles As in a block's "style".
	 * @return array<string, mixed>
	 */
	protected function get_styles_from_block( array $block_styles, bool $skip_convert_vars = false ): array {
		return Styles::get_styles_from_block( $block_styles, $skip_convert_vars );
	}
}
