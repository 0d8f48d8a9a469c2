<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Options;

use Broadsheet\Json;
use WP_HTML_Tag_Processor;

/**
 * Reads the form elements that an options file writes by hand.
 */
final class Inputs {
	private const TYPES = array(
		'number' => 'number',
		'range'  => 'number',
		'color'  => 'color',
		'hidden' => 'hidden',
	);

	/**
	 * The field for the element at the processor, with the value that it shows as "initial". A select is read to its end.
	 *
	 * @return array<mixed>|null Null when it is no option.
	 */
	public static function read( WP_HTML_Tag_Processor $html ): ?array {
		$attribute = static fn ( string $name ): string => Json::text( $html->get_attribute( $name ) );
		$type      = strtolower( 'INPUT' === $html->get_tag() ? $attribute( 'type' ) : (string) $html->get_tag() );
		$is_option = preg_match( '/^options\[([^\]]+)\]((?:\[[^\]]*\])*)$/', str_replace( array( '"', "'" ), '', $attribute( 'name' ) ), $name );
		$choices   = 'select' === $type ? array( 'is_multiple' => $html->get_attribute( 'multiple' ) ) + self::choices( $html ) : null;
		if ( ! $is_option || in_array( $type, array( 'submit', 'button', 'reset', 'file', 'image' ), true ) ) {
			return null;
		}
		$is_list = str_ends_with( $name[2], '[]' ) && ( 'checkbox' === $type || null !== ( $choices['is_multiple'] ?? null ) );
		$key     = $name[1] . ( $is_list ? substr( $name[2], 0, -2 ) : $name[2] );

		if ( $choices ) {
			return Field::choice( $is_list ? 'choices' : 'select', $key, '', $choices['labels'] ) + array( 'initial' => $is_list ? $choices['selected'] : $choices['selected'][0] ?? null );
		}
		$value      = 'textarea' === $type ? $html->get_modifiable_text() : $attribute( 'value' );
		$is_checked = null !== $html->get_attribute( 'checked' );
		return match ( true ) {
			'radio' === $type => Field::choice( 'select', $key, '', array( $value => '' ) ) + array( 'initial' => $is_checked ? $value : null ) + array( 'isRadio' => true ),
			'checkbox' === $type && $is_list => Field::choice( 'choices', $key, '', array( $value => '' ) ) + array( 'initial' => $is_checked ? array( $value ) : null ),
			'checkbox' === $type => Field::make( 'boolean', $key ) + array_combine( array( 'on', 'off', 'initial' ), array( $value ?: 'on', null, $is_checked ? ( $value ?: 'on' ) : null ) ),
			default => Field::make( 'textarea' === $type ? $type : self::TYPES[ $type ] ?? 'text', $key, $attribute( 'aria-label' ), array( 'placeholder' => $attribute( 'placeholder' ) ) ) + array( 'initial' => $value ),
		};
	}

	/**
	 * @return array{labels: array<string>, selected: list<string>}
	 */
	private static function choices( WP_HTML_Tag_Processor $html ): array {
		$options = array();
		$texts   = array();
		while ( $html->next_token() && 'SELECT' !== $html->get_token_name() ) {
			if ( 'OPTION' === $html->get_token_name() && ! $html->is_tag_closer() ) {
				$options[] = array( $html->get_attribute( 'value' ), null !== $html->get_attribute( 'selected' ) );
			} elseif ( '#text' === $html->get_token_name() ) {
				$texts[ count( $options ) - 1 ][] = $html->get_modifiable_text();
			}
		}
		$labels   = array();
		$selected = array();
		foreach ( $options as $index => list( $given, $is_selected ) ) {
			$label            = implode( '', $texts[ $index ] ?? array() );
			$value            = null === $given ? trim( $label ) : Json::text( $given );
			$labels[ $value ] = esc_html( $label );
			$selected         = $is_selected ? array( ...$selected, $value ) : $selected;
		}
		return compact( 'labels', 'selected' );
	}
}
