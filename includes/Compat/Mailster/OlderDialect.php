<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

/**
 * Rewrites the first templates, which marked their parts with classes and data attributes.
 */
final class OlderDialect {
	public static function update( string $html ): string {
		if ( preg_match( '/<single[\s>]/i', $html ) || ! preg_match( '/data-(?:editable|module)|modulecontainer/i', $html ) ) {
			return $html;
		}
		$has_groups = 1 === preg_match( '/<buttons[\s>]/i', $html );
		return Markup::change( $html, static fn ( Element $element ): Element => self::element( $element, $has_groups ) );
	}

	private static function element( Element $element, bool $has_groups ): Element {
		$is_div = 'div' === $element->name;
		if ( $is_div && $element->has_class( 'modulecontainer' ) ) {
			return Element::make( 'modules', array(), $element->children );
		}
		if ( $is_div && $element->has_class( 'module' ) ) {
			$attributes = array(
				'label'  => $element->get( 'data-module' ),
				'auto'   => $element->has( 'data-auto' ) ? '' : null,
				'active' => $element->has( 'active' ) ? '' : null,
			);
			return Element::make( 'module', $attributes, $element->children );
		}

		$label = array( 'label' => $element->get( 'data-editable' ) ?: null );
		if ( $is_div && $element->has_class( 'btn' ) && ! $has_groups ) {
			$element->children = array( Element::make( 'buttons', $label, $element->children ) );
		} elseif ( $element->has( 'data-editable' ) && in_array( $element->name, array( 'img', 'a' ), true ) ) {
			$element->set( array( 'editable' => '' ) + array_filter( $label ) );
		} elseif ( $element->has( 'data-editable' ) ) {
			$element->children = array( Element::make( $element->has( 'data-multi' ) ? 'multi' : 'single', $label, $element->children ) );
		}
		$element->set( array_fill_keys( array( 'data-editable', 'data-multi', 'data-repeatable' ), null ) );
		return $element;
	}
}
