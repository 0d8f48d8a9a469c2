<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

use Broadsheet\Json;

/**
 * The cell around a block, from its block_* options.
 */
final class Wrapper {
	/** The classes that blocks expect of their host. */
	private const PHONE_CLASSES = '/\bclass=["\'][^"\']*\b(?:responsive|max-width-100|fluid|p-0|p[tb]-1|m-d-none|m-d-block|m-pb-1)\b/';
	private const PHONE_CSS     = '@media (max-width:525px){.responsive{width:100%!important;max-width:100%!important;float:none!important}td.responsive{display:block;padding-left:0!important;padding-right:0!important}.max-width-100,.fluid{max-width:100%!important}.p-0{padding:0!important}.pt-1{padding-top:15px!important}.pb-1,.m-pb-1{padding-bottom:15px!important}.m-d-none{display:none!important}.m-d-block{display:block!important}}';

	/**
	 * @param array<mixed> $options As the block left them.
	 * @param string       $css     Its style.css, which the compiler inlines.
	 * @param string       $behind  The colour around it.
	 */
	public static function around( string $content, array $options, string $css, string $behind ): string {
		$number = static fn ( string $key ): int => (int) Json::scalar( $options, "block_$key" );
		$color  = static fn ( string $key ): string => (string) sanitize_hex_color( Json::text( $options, "block_$key" ) );
		$align  = Json::text( $options, 'block_align' ) ?: 'center';
		$angle  = '' === Json::scalar( $options, 'block_background_angle' ) ? 180 : $number( 'background_angle' );
		$style  = array(
			'padding'          => implode( ' ', array_map( static fn ( string $side ): string => max( 0, $number( "padding_$side" ) ) . 'px', array( 'top', 'right', 'bottom', 'left' ) ) ),
			'text-align'       => $align,
			'line-height'      => 'normal',
			'background-color' => $color( 'background' ),
			'background-image' => $color( 'background_2' ) ? sprintf( 'linear-gradient(%ddeg,%s,%s)', $angle, $color( 'background' ) ?: $behind, $color( 'background_2' ) ) : '',
			'border'           => $color( 'border_color' ) ? '1px solid ' . $color( 'border_color' ) : '',
			'border-radius'    => $number( 'border_radius' ) ? $number( 'border_radius' ) . 'px' : '',
		);
		$cell   = array(
			'align'   => $align,
			'bgcolor' => $color( 'background' ),
			'class'   => Json::text( $options, 'block_class' ),
			'style'   => Html::css( $style ),
		);
		$html   = Html::table( $content, array( 'width' => '100%' ) + array( 'style' => 'border-collapse:separate' ), $cell );

		$css = str_replace( '<', '', $css ) . ( preg_match( self::PHONE_CLASSES, $html ) ? self::PHONE_CSS : '' );
		return ( $css ? "<style>$css</style>" : '' ) . $html;
	}
}
