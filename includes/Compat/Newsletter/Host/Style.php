<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Host;

use Broadsheet\Compat\Newsletter\Html;
use Broadsheet\Json;

/**
 * Stands in for TNP_Style.
 */
#[\AllowDynamicProperties]
class Style {
	public mixed $font_family = '';
	public mixed $font_size   = '';
	public mixed $font_weight = '';
	public mixed $font_color  = '';
	public mixed $align       = '';
	public mixed $background  = '';

	/**
	 * The block's own font options, and the email's where it has none.
	 *
	 * @param string $type  Which of the email's fonts: title, text or button.
	 * @param float  $scale Applies to the email's size alone.
	 */
	public static function read( mixed $options, string $prefix, mixed $composer, string $type, float $scale = 1.0 ): self {
		$own       = static fn ( string $key ): string => Json::scalar( $options, ltrim( "{$prefix}_$key", '_' ) );
		$inherited = static fn ( string $key ): string => Json::scalar( $composer, "{$type}_$key" );

		$style              = new self();
		$style->font_family = $own( 'font_family' ) ?: $inherited( 'font_family' );
		$style->font_size   = $own( 'font_size' ) ?: round( (float) $inherited( 'font_size' ) * $scale );
		$style->font_weight = $own( 'font_weight' ) ?: $inherited( 'font_weight' );
		$style->font_color  = $own( 'font_color' ) ?: $inherited( 'font_color' );
		$style->align       = $own( 'font_align' );
		$style->background  = 'button' === $type ? ( $own( 'background' ) ?: $inherited( 'background' ) ) : '';
		return $style;
	}

	public function css( float $scale = 1.0 ): string {
		$size = round( (float) Json::scalar( $this->font_size ) * $scale );
		return Html::css(
			array(
				'font-family' => strtr( Json::scalar( $this->font_family ), '"', "'" ),
				'font-size'   => $size ? "{$size}px" : '',
				'font-weight' => $this->font_weight,
				'color'       => $this->font_color,
				'text-align'  => $this->align,
			)
		);
	}

	public function echo_css( mixed $scale = 1.0 ): void {
		echo $this->css( (float) Json::scalar( $scale ) ); // phpcs:ignore WordPress.Security.EscapeOutput -- CSS, which the compiler cleans.
	}
}
