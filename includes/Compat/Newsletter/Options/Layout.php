<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Options;

use Broadsheet\Forms\Form;
use Broadsheet\Json;

/**
 * Makes a form of a page's parts: each control gets a label from the text around it, and a value.
 */
final class Layout {
	private const LONGEST_LABEL = 60;

	/**
	 * @param list<array<mixed>> $parts As Page reads them. Text of the type "after" directly follows a control.
	 * @param array<mixed>       $given The options as they stand.
	 */
	public static function form( array $parts, array $given ): Form {
		$sections  = array( self::section( '' ) );
		$hidden    = array();
		$values    = array();
		$is_hidden = static fn ( array $part ): bool => 'hidden' === $part['type'];
		$when_off  = array_column( array_filter( $parts, $is_hidden ), 'initial', 'key' );
		$shown     = array_column( array_filter( $parts, static fn ( array $part ): bool => ! $is_hidden( $part ) ), 'key', 'key' );
		// A hidden input that has a checkbox's name is its value when off. Scripts would set the others.
		foreach ( self::labelled( array_values( array_filter( $parts, static fn ( array $part ): bool => ! $is_hidden( $part ) || ! isset( $shown[ $part['key'] ] ) ) ) ) as $part ) {
			$part = 'boolean' === $part['type'] && isset( $when_off[ $part['key'] ] ) ? array( 'off' => $when_off[ $part['key'] ] ) + $part : $part;
			foreach ( Json::items( $part, 'fields' ) ?: array( $part ) as $field ) {
				$values += Json::text( $field, 'key' ) ? array( $field['key'] => self::value( $field, $given ) ) : array();
			}
			unset( $part['initial'] );
			if ( 'heading' === $part['type'] ) {
				$sections[] = self::section( $part['text'] );
			} elseif ( 'hidden' === $part['type'] ) {
				$hidden[ $part['key'] ] = array( 'type' => 'text' ) + $part;
			} else {
				$open       = array_pop( $sections );
				$sections[] = self::section( $open['title'], array( ...$open['fields'], isset( $part['text'] ) ? Field::make( 'note', '', esc_html( $part['text'] ) ) : $part ) );
			}
		}
		$sections[] = self::section( __( 'Other values', 'broadsheet' ), array_values( $hidden ) );
		return new Form( array_values( array_filter( $sections, static fn ( array $section ): bool => (bool) $section['fields'] ) ), $values );
	}

	/**
	 * @param list<array<mixed>> $parts As Page reads them.
	 * @return array<array<mixed>>
	 */
	private static function labelled( array $parts ): array {
		$done = array();
		foreach ( $parts as $index => $part ) {
			if ( ! empty( $parts[ $index ]['is_used'] ) ) {
				continue;
			}
			if ( ! isset( $part['text'] ) ) {
				$after    = 'after' === Json::text( $parts, (string) ( $index + 1 ), 'type' ) ? $parts[ $index + 1 ]['text'] : '';
				$is_bare  = '' === Json::pick( $part, 'options', '0', 'label' ) && 1 === count( $part['options'] );
				$is_named = $after && ( $is_bare || ( 'boolean' === $part['type'] && empty( $part['label'] ) ) );
				$before   = Json::text( end( $done ), 'type' );
				if ( $is_bare ) {
					$part['options'][0]['label'] = $after ?: ( 'before' === $before ? Json::text( array_pop( $done ), 'text' ) : $part['options'][0]['value'] );
				} elseif ( $is_named ) {
					$part['label'] = ( 'label' === $before ? Json::text( array_pop( $done ), 'text' ) . ': ' : '' ) . $after;
				}
				if ( $is_named ) {
					$parts[ $index + 1 ]['is_used'] = true;
				}
			}
			$done = self::add( $done, $part );
		}
		return $done;
	}

	/**
	 * @param array<array<mixed>> $done The parts so far.
	 * @param array<mixed>        $part The next.
	 * @return array<array<mixed>>
	 */
	private static function add( array $done, array $part ): array {
		$last = end( $done ) ?: array();
		// Radio buttons and checkboxes of one name are one control.
		if ( isset( $part['options'], $last['options'] ) && $part['key'] === $last['key'] ) {
			$last['options'] = array( ...$last['options'], ...$part['options'] );
			$last['initial'] = 'choices' === $part['type'] ? array( ...Json::items( $last, 'initial' ), ...Json::items( $part, 'initial' ) ) : $last['initial'] ?? $part['initial'] ?? null;
			return array( ...array_slice( $done, 0, -1 ), $last );
		}
		if ( ! isset( $part['text'] ) && empty( $part['label'] ) && 'group' !== $part['type'] ) {
			$is_label      = 'hidden' !== $part['type'] && isset( $last['text'] ) && 'heading' !== $last['type'] && ( in_array( $last['type'], array( 'label', 'before' ), true ) || mb_strlen( $last['text'] ) <= self::LONGEST_LABEL );
			$part['label'] = $is_label ? Json::text( array_pop( $done ), 'text' ) : ucfirst( trim( (string) preg_replace( '/^theme_|[\W_]+/', ' ', $part['key'] ) ) );
		}
		return array( ...$done, $part );
	}

	/**
	 * With no value, a field has what a browser would send for it.
	 *
	 * @param array<mixed> $field One with a key.
	 * @param array<mixed> $given The options as they stand.
	 */
	private static function value( array $field, array $given ): mixed {
		$value = Json::pick( $given, ...Values::path( $field['key'] ) ) ?? $field['initial'] ?? null;
		return match ( $field['type'] ) {
			'choices' => array_map( Json::scalar( ... ), array_values( Json::items( $value ) ) ),
			'media' => array( 'id' => Json::number( $value, 'id' ) ?: '' ) + array( 'url' => Json::text( $value, 'url' ) ),
			'boolean' => $value ? $field['on'] ?? '1' : ( array_key_exists( 'off', $field ) ? $field['off'] : '0' ),
			'select' => Json::scalar( $value ?? ( empty( $field['isRadio'] ) ? Json::pick( $field, 'options', '0', 'value' ) : '' ) ),
			default => Json::scalar( $value ),
		};
	}

	/**
	 * @param list<array<mixed>> $fields What it holds.
	 * @return array{title: string, fields: list<array<mixed>>}
	 */
	private static function section( string $title, array $fields = array() ): array {
		return compact( 'title', 'fields' );
	}
}
