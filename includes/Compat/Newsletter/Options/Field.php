<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Options;

use Broadsheet\Files;
use Broadsheet\Json;
use Broadsheet\Site;

/**
 * Describes a control, and marks its place in the page that an options file prints.
 */
final class Field {
	public const ELEMENT = 'broadsheet-field';

	/**
	 * @param array<mixed> $more  Other properties of the field.
	 * @param mixed        $attrs As the options file gave them.
	 * @return array<mixed>
	 */
	public static function make( string $type, mixed $key, mixed $label = '', mixed $attrs = array(), array $more = array() ): array {
		$field = array(
			'label'       => trim( self::text( $label ) . ' ' . self::text( Json::pick( $attrs, 'label_after' ) ) ),
			'help'        => self::text( Json::pick( $attrs, 'description' ) ),
			'placeholder' => self::text( Json::pick( $attrs, 'placeholder' ) ),
			'reloads'     => Json::pick( $attrs, 'reload' ) || 'reload' === Json::text( $attrs, 'after-rendering' ),
		);
		return compact( 'type' ) + array( 'key' => Json::scalar( $key ) ) + $more + array_filter( $field );
	}

	/**
	 * @param mixed $labels By value.
	 * @return array<mixed>
	 */
	public static function choice( string $type, mixed $key, mixed $label, mixed $labels, mixed $attrs = array() ): array {
		$option = static fn ( int|string $value, mixed $text ): array => array(
			'value' => (string) $value,
			'label' => self::text( $text ),
		);
		return self::make( $type, $key, $label, $attrs, array( 'options' => array_map( $option, array_keys( Json::items( $labels ) ), Json::items( $labels ) ) ) );
	}

	/**
	 * Small fields that belong together, such as four paddings.
	 *
	 * @param array<array<mixed>|false> $fields False for one that is left out.
	 * @return array<mixed>
	 */
	public static function group( mixed $label, array $fields, mixed $attrs = array() ): array {
		return self::make( 'group', '', $label, $attrs, array( 'fields' => array_values( array_filter( $fields ) ) ) );
	}

	/**
	 * @param array<mixed> ...$fields In order.
	 */
	public static function print( array ...$fields ): void {
		foreach ( $fields as $field ) {
			printf( '<%s data-field="%s">', tag_escape( self::ELEMENT ), esc_attr( rawurlencode( Json::encode( Values::as_utf8( $field ) ) ) ) );
		}
	}

	public static function text( mixed $html ): string {
		return Site::plain_text( Files::as_utf8( Json::scalar( $html ) ) );
	}
}
