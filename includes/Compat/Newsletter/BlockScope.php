<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

use Broadsheet\Json;

/**
 * The variables that block.php finds.
 */
final class BlockScope {
	private const FONT_KEYS = array(
		'font_family' => 'fontFamily',
		'font_size'   => 'fontSize',
		'font_weight' => 'fontWeight',
		'font_color'  => 'color',
	);

	/** Newsletter's own styles, for a request that names none. */
	private const FALLBACKS = array(
		'title'  => array( 'Verdana,Geneva,sans-serif', 32, 'normal', '#222222' ),
		'text'   => array( 'Verdana,Geneva,sans-serif', 16, 'normal', '#222222' ),
		'button' => array( 'Verdana,Geneva,sans-serif', 16, 'normal', '#ffffff' ),
	);

	/**
	 * @param array<mixed> $options  From defaults.php and the editor.
	 * @param array<mixed> $request  The compiler's, with the block's width and the email's styles.
	 * @param array<mixed> $settings The email's.
	 * @return array<string, mixed>
	 */
	public static function variables( array $options, array $request, array $settings ): array {
		$width = Json::number( $request, 'width' ) ?: 600;
		// No other block_* option has a default here, which would outrank the one in block.php.
		$options += array( 'block_width' => $width );
		$composer = self::styles( Json::items( $request, 'styles' ) ) + array(
			'width'         => $width,
			'content_width' => $width - (int) Json::scalar( $options, 'block_padding_left' ) - (int) Json::scalar( $options, 'block_padding_right' ),
		);
		$is_rtl   = 'rtl' === Json::text( $request, 'styles', 'direction' );

		return array_combine( array_map( static fn ( string $key ): string => "global_$key", array_keys( $composer ) ), $composer ) + array(
			'options'     => self::filtered( $options ),
			'composer'    => $composer,
			'info'        => Company::info( $settings ),
			'context'     => array( 'type' => '' ) + array( 'last_run' => 0 ),
			'out'         => array( 'subject' => '' ) + array_fill_keys( array( 'skip', 'stop', 'return_empty_message' ), false ),
			'dir'         => $is_rtl ? 'rtl' : 'ltr',
			'align_left'  => $is_rtl ? 'right' : 'left',
			'align_right' => $is_rtl ? 'left' : 'right',
			'font_family' => 'Helvetica, Arial, sans-serif',
			'width'       => $width,
			'logger'      => Host\Plugin::instance()->logger,
		);
	}

	/**
	 * @param array<mixed> $styles The email's, at the block's place.
	 * @return array<string, mixed>
	 */
	private static function styles( array $styles ): array {
		$composer = array();
		foreach ( self::FALLBACKS as $kind => $fallbacks ) {
			foreach ( array_keys( self::FONT_KEYS ) as $index => $key ) {
				$composer[ "{$kind}_$key" ] = Json::scalar( $styles, 'title' === $kind ? 'heading' : $kind, self::FONT_KEYS[ $key ] ) ?: $fallbacks[ $index ];
			}
		}
		$button = Json::text( $styles, 'button', 'background' ) ?: '#256f9c';
		return $composer + array(
			'button_background'       => $button,
			'button_background_color' => $button,
			// Newsletter's own helper takes an empty one for black.
			'button_border_color'     => 'transparent',
			'button_border_radius'    => Json::number( $styles, 'button', 'radius' ),
			'background'              => Json::text( $styles, 'page' ) ?: '#ffffff',
			'block_background'        => Json::text( $styles, 'background' ) ?: '#ffffff',
		);
	}

	/**
	 * Blocks print their options unescaped, as they count on this.
	 *
	 * @param array<mixed> $options As saved.
	 */
	private static function filtered( array $options ): mixed {
		$allow = static fn ( array $properties ): array => array( ...$properties, 'display', 'mso-padding-alt', 'mso-line-height-rule', 'mso-hide', 'mso-table-lspace', 'mso-table-rspace' );
		add_filter( 'safe_style_css', $allow );
		try {
			return map_deep( $options, static fn ( mixed $value ): mixed => is_string( $value ) ? wp_kses_post( $value ) : $value );
		} finally {
			remove_filter( 'safe_style_css', $allow );
		}
	}
}
