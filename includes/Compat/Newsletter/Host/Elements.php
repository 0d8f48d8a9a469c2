<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Host;

use Broadsheet\Compat\Newsletter\Html;
use Broadsheet\Json;

/**
 * The images, buttons and grids that blocks ask their host for.
 */
final class Elements {
	/** One of the classes that Wrapper widens on phones. */
	private const COLUMN_CLASS = 'max-width-100';

	/**
	 * @param array<mixed> $media A TNP_Media's properties.
	 * @param array<mixed> $attrs Any of style, class and inline-class, and the same with "link-" in front.
	 */
	public static function image( array $media, array $attrs ): string {
		$look = static fn ( string $prefix, string $style ): array => array( 'class' => Json::text( $attrs, "{$prefix}class" ) ) + (
			Json::text( $attrs, "{$prefix}inline-class" ) ? array( 'inline-class' => Json::text( $attrs, "{$prefix}inline-class" ) ) : array( 'style' => $attrs[ "{$prefix}style" ] ?? $style )
		);
		$size = array_filter( wp_array_slice_assoc( $media, array( 'width', 'height' ) ) );
		$own  = array(
			'src' => Json::text( $media, 'url' ),
			'alt' => wp_strip_all_tags( Json::scalar( $media, 'alt' ) ),
		);
		$html = Html::tag( 'img', $own + $size + $look( '', 'border:0;vertical-align:top' ) );
		return Json::text( $media, 'link' ) ? Html::tag( 'a', array( 'href' => $media['link'] ) + $look( 'link-', 'text-decoration:none' ), $html ) : $html;
	}

	/**
	 * @param array<mixed> $options  The block's.
	 * @param array<mixed> $composer The email's styles.
	 */
	public static function button( array $options, string $prefix, array $composer ): ?string {
		$option = static fn ( string $key ): string => Json::scalar( $options, "{$prefix}_$key" ) ?: Json::scalar( $composer, "button_$key" );
		if ( '' === $option( 'label' ) ) {
			return null;
		}
		$font       = Style::read( $options, $prefix, $composer + array( 'button_font_color' => '#ffffff' ), 'button' );
		$background = $option( 'background' ) ?: '#256f9c';
		$radius     = ( 'rounded' === $option( 'border_radius' ) ? 999 : (int) $option( 'border_radius' ) ) . 'px';
		$width      = $option( 'width' );
		$cell       = array(
			'background-color' => $background,
			'border'           => $option( 'border_color' ) ? '1px solid ' . $option( 'border_color' ) : '',
			'border-radius'    => $radius,
			'mso-padding-alt'  => '11px 24px',
		);
		$link       = array(
			'href'  => $option( 'url' ) ?: '#',
			'style' => $font->css() . 'display:block;padding:11px 24px;mso-padding-alt:0;line-height:1.2;text-decoration:none',
		);
		$button     = Html::table(
			Html::tag( 'a', $link, wp_kses_post( $option( 'label' ) ) ),
			array( 'width' => 'auto' === $width ? '' : $width ) + array( 'style' => 'display:inline-table;border-collapse:separate' ),
			array( 'align' => 'center' ) + array( 'bgcolor' => $background ) + array( 'style' => Html::css( $cell ) )
		);
		$align      = $option( 'align' ) ?: 'center';
		return Html::table( $button, array( 'width' => '100%' ), compact( 'align' ) + array( 'style' => "text-align:$align" ) );
	}

	/**
	 * Columns are inline blocks, which stack when they do not fit, and cells for Outlook.
	 *
	 * @param list<string> $items The HTML of each cell.
	 * @param array<mixed> $attrs Any of width, columns, widths, padding and responsive.
	 */
	public static function grid( array $items, array $attrs ): string {
		$count   = max( 1, Json::number( $attrs['columns'] ?? 2 ) );
		$weights = array_pad( array_filter( array_map( Json::number( ... ), Json::items( $attrs, 'widths' ) ) ), $count, 1 );
		$unit    = Json::number( $attrs['width'] ?? 600 ) / array_sum( array_slice( $weights, 0, $count ) );
		$cell    = array( 'style' => 'font-size:16px;padding:' . Json::number( $attrs['padding'] ?? 10 ) . 'px' );
		$outlook = static fn ( string $html ): string => "<!--[if mso]>$html<![endif]-->";

		$html = '';
		foreach ( array_chunk( $items, $count ) as $row ) {
			$cells = '';
			foreach ( $row as $index => $item ) {
				$width  = (int) floor( $unit * array_values( $weights )[ $index ] );
				$column = array(
					'class' => ( $attrs['responsive'] ?? true ) ? self::COLUMN_CLASS : '',
					'style' => 'display:inline-block;vertical-align:top;' . ( ( $attrs['responsive'] ?? true ) ? "width:100%;max-width:{$width}px" : 'width:' . floor( 100 * $width / max( 1, Json::number( $attrs['width'] ?? 600 ) ) ) . '%' ),
				);
				$cells .= $outlook( "<td valign=\"top\" width=\"$width\">" ) . Html::tag( 'div', $column, Html::table( $item, array( 'width' => '100%' ), $cell ) ) . $outlook( '</td>' );
			}
			$html .= Html::tag( 'div', array( 'style' => 'font-size:0' ), $outlook( '<table role="presentation" border="0" cellpadding="0" cellspacing="0"><tr>' ) . $cells . $outlook( '</tr></table>' ) );
		}
		return $html;
	}
}
