<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Broadsheet\Blocks\Containment;
use Broadsheet\Json;
use WP_Block_Type_Registry;

/**
 * Calls a block's render_email_callback as WooCommerce does.
 */
final class Renderer {
	private const START = 'woocommerce_email_editor_render_start';

	private static bool $has_started = false;

	/**
	 * The callback is looked up this late because plugins also attach it after registering the block.
	 */
	public static function for_block( string $name ): ?callable {
		// Some attach it only when rendering starts.
		if ( ! self::callback( $name ) && has_action( self::START ) && ! did_action( self::START ) ) {
			Containment::run( array( self::start( ... ) ) );
		}
		// All of a batch is looked up before any of it is rendered.
		self::$has_started = false;

		$callback = self::callback( $name );
		return $callback ? static fn ( array $request, array $settings ): string => self::render( $callback, $request, $settings ) : null;
	}

	private static function callback( string $name ): ?callable {
		$type     = str_starts_with( $name, 'core/' ) ? null : WP_Block_Type_Registry::get_instance()->get_registered( $name );
		$callback = $type ? get_object_vars( $type )['render_email_callback'] ?? null : null;
		return is_callable( $callback ) ? $callback : null;
	}

	private static function start(): string {
		self::$has_started = true;
		do_action( self::START ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- WooCommerce's name.
		return '';
	}

	/**
	 * @param array<mixed> $request  The compiler's.
	 * @param array<mixed> $settings The email's.
	 */
	private static function render( callable $callback, array $request, array $settings ): string {
		if ( ! self::$has_started ) {
			self::start();
		}
		$width   = Json::number( $request, 'width' ) . 'px';
		$context = Theme::context( $settings, $width );
		// The compiler has put the space above the block, so the block must add none.
		$place = array(
			'width'        => $width,
			'layout_width' => $width,
			'margin-top'   => '0px',
			'color'        => Json::text( $request, 'color' ),
			'font-size'    => Json::number( $request, 'fontSize' ) . 'px',
		);
		$call  = static function ( callable $callback, string $content, array $block ) use ( $context, $place ): string {
			$block['attrs']       = Json::items( $block, 'attrs' );
			$block['email_attrs'] = Json::items( $block, 'email_attrs' ) + $place;

			// WooCommerce resolves this preset before a callback sees the block.
			$size = Presets::value( 'font-size', Json::text( $block, 'attrs', 'fontSize' ), $context->get_theme_settings() );
			if ( $size ) {
				$block['attrs'] = array_replace_recursive( array( 'style' => array( 'typography' => array( 'fontSize' => $size ) ) ), $block['attrs'] );
			}
			return Json::text( $callback( $content, $block, $context ) ?? $content );
		};

		$block                = Json::items( $request, 'block' );
		$block['innerBlocks'] = InnerBlocks::remember( $block );
		$content              = self::content( $block );

		$as_email = static function ( mixed $html, array $inner ) use ( $call ): mixed {
			$callback = self::callback( Json::text( $inner, 'blockName' ) );
			return $callback ? $call( $callback, Json::text( $html ), $inner ) : $html;
		};
		$html     = Surroundings::around( static fn (): string => $call( $callback, $content, $block ), $as_email );
		return Theme::with_button_styles( PersonalizationTags::convert( $html ), $context );
	}

	/**
	 * The block as the web shows it, with a marker where the compiler will put each inner block.
	 *
	 * @param array<mixed> $block A parsed block.
	 */
	private static function content( array $block ): string {
		$html  = '';
		$index = 0;
		foreach ( Json::items( $block, 'innerContent' ) as $piece ) {
			$html .= is_string( $piece ) ? $piece : InnerBlocks::marker( $index++ );
		}
		return render_block( InnerBlocks::complete( array( 'innerHTML' => $html ) + wp_array_slice_assoc( $block, array( 'blockName', 'attrs' ) ) ) );
	}
}
