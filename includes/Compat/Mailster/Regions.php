<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

/**
 * Turns Mailster's marks for what can be edited into ours.
 */
final class Regions {
	private const ELEMENTS   = array(
		'single'  => 'broadsheet-text',
		'multi'   => 'broadsheet-text',
		'buttons' => 'broadsheet-buttons',
	);
	private const ATTRIBUTES = array( 'editable', 'label', 'expect', 'area', 'repeatable', 'data-crop', 'data-id' );

	public static function mark( string $html ): string {
		return Markup::change( $html, static fn ( Element $element ): Element|string => self::marked( $element ) );
	}

	public static function remove( string $html ): string {
		$remove = static function ( Element $element ): Element|string {
			$element->set( array_fill_keys( self::ATTRIBUTES, null ) );
			return self::is_wrapper( $element ) ? self::with_look( $element, $element->inner() ) : $element;
		};
		return Markup::change( $html, $remove );
	}

	private static function marked( Element $element ): Element|string {
		$name        = self::ELEMENTS[ $element->name ] ?? null;
		$is_editable = $element->has( 'background' ) || ( $element->has( 'editable' ) && in_array( $element->name, array( 'img', 'a' ), true ) );
		// A label is no place for a tag.
		$label = str_replace( array( '{', '}' ), '', $element->get( 'label' ) );
		$marks = array(
			'data-broadsheet-editable' => $is_editable ? '' : null,
			'data-broadsheet-label'    => '' === $label ? null : $label,
			'data-broadsheet-expect'   => '' === $element->get( 'expect' ) ? null : PostTags::field( $element->get( 'expect' ) ) ?? throw new Unsupported( 'expect="' . $element->get( 'expect' ) . '"' ),
			'data-broadsheet-area'     => $element->has( 'area' ) ? '' : null,
		);
		if ( $name ) {
			return self::with_look( $element, (string) Element::make( $name, array( 'lines' => 'multi' === $element->name ? '' : null ) + $marks, $element->children ) );
		}
		// The editor takes the picture of an image button for the region.
		$picture = 'a' === $element->name && $is_editable ? $element->find( 'img' )[0] ?? null : null;
		$picture?->set( array_filter( array( 'data-broadsheet-label' => $picture->get( 'data-broadsheet-label' ) ?: $label ) ) );

		$element->set( array_fill_keys( self::ATTRIBUTES, null ) + $marks );
		return self::is_wrapper( $element ) ? $element->inner() : $element;
	}

	/**
	 * A module that is left here stands outside the container, and so is part of the shell.
	 */
	private static function is_wrapper( Element $element ): bool {
		return isset( self::ELEMENTS[ $element->name ] ) || 'module' === $element->name;
	}

	private static function with_look( Element $region, string $html ): string {
		$look = array_filter( array( 'class' => $region->get( 'class' ) ) + array( 'style' => $region->get( 'style' ) ) );
		return $look ? (string) Element::make( 'multi' === $region->name ? 'div' : 'span', $look, array( $html ) ) : $html;
	}
}
