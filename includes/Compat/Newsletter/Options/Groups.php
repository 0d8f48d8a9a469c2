<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Options;

use Broadsheet\Json;

/**
 * The controls that store several options under one name.
 */
final class Groups {
	/**
	 * @return array<mixed>
	 */
	public static function font( string $name, mixed $label, mixed $attrs ): array {
		$has = static fn ( string $part ): bool => false !== Json::pick( $attrs, $part );
		return Field::group(
			$label ?: __( 'Font', 'broadsheet' ),
			array(
				$has( 'family' ) ? Field::choice( 'select', "{$name}_family", __( 'Typeface', 'broadsheet' ), Choices::fonts() ) : false,
				$has( 'size' ) ? Field::make( 'number', "{$name}_size", __( 'Size', 'broadsheet' ), array(), array( 'min' => 1 ) ) : false,
				$has( 'weight' ) ? Field::choice( 'select', "{$name}_weight", __( 'Weight', 'broadsheet' ), Choices::weights() ) : false,
				Json::pick( $attrs, 'align' ) ? Field::choice( 'select', "{$name}_align", __( 'Alignment', 'broadsheet' ), Choices::alignments() ) : false,
				$has( 'color' ) ? Field::make( 'color', "{$name}_color", __( 'Colour', 'broadsheet' ) ) : false,
			),
			$attrs
		);
	}

	/**
	 * @return array<array<mixed>>
	 */
	public static function button( string $name, mixed $label, mixed $attrs ): array {
		$shape = array(
			Field::choice( 'select', "{$name}_border_radius", __( 'Corners', 'broadsheet' ), Choices::corners() ),
			Json::pick( $attrs, 'align' ) ? Field::choice( 'select', "{$name}_align", __( 'Alignment', 'broadsheet' ), Choices::alignments() ) : false,
			Field::make( 'color', "{$name}_background", __( 'Background', 'broadsheet' ) ),
			Field::make( 'color', "{$name}_border_color", __( 'Border', 'broadsheet' ) ),
		);
		return array_filter(
			array(
				false === Json::pick( $attrs, 'label' ) ? false : Field::make( 'text', "{$name}_label", __( 'Button text', 'broadsheet' ) ),
				false === Json::pick( $attrs, 'url' ) ? false : Field::make( 'text', "{$name}_url", __( 'Button link', 'broadsheet' ) ),
				self::font( "{$name}_font", __( 'Button font', 'broadsheet' ), array() ),
				Field::group( $label ?: __( 'Button', 'broadsheet' ), $shape, $attrs ),
			)
		);
	}

	/**
	 * @return array<mixed>
	 */
	public static function padding( string $name, mixed $label, mixed $attrs ): array {
		$sides  = array(
			'top'    => __( 'Top', 'broadsheet' ),
			'bottom' => __( 'Bottom', 'broadsheet' ),
			'left'   => __( 'Left', 'broadsheet' ),
			'right'  => __( 'Right', 'broadsheet' ),
		);
		$fields = array();
		foreach ( $sides as $side => $text ) {
			$fields[] = false === Json::pick( $attrs, "show_$side" ) ? false : Field::make( 'number', "{$name}_$side", $text, array(), array( 'min' => 0 ) );
		}
		return Field::group( $label ?: __( 'Padding', 'broadsheet' ), $fields, $attrs );
	}
}
