<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

use Broadsheet\Json;

/**
 * Writes the markup that goes around and into an extension's own.
 */
final class Html {
	/**
	 * @param array<mixed> $attributes Empty ones are left out.
	 * @param string|null  $content    Null for an element that has none.
	 */
	public static function tag( string $name, array $attributes, ?string $content = null ): string {
		$html = "<$name";
		foreach ( array_map( Json::scalar( ... ), $attributes ) as $key => $value ) {
			$html .= '' === $value ? '' : " $key=\"" . esc_attr( $value ) . '"';
		}
		return null === $content ? "$html>" : "$html>$content</$name>";
	}

	/**
	 * A layout table of one cell.
	 *
	 * @param array<mixed> $table The table's attributes.
	 * @param array<mixed> $cell  The cell's.
	 */
	public static function table( string $content, array $table, array $cell ): string {
		$plain = array( 'role' => 'presentation' ) + array_fill_keys( array( 'border', 'cellpadding', 'cellspacing' ), '0' );
		return self::tag( 'table', $plain + $table, '<tr>' . self::tag( 'td', $cell, $content ) . '</tr>' );
	}

	/**
	 * @param array<string, mixed> $declarations Empty ones are left out.
	 */
	public static function css( array $declarations ): string {
		$css = '';
		foreach ( array_map( Json::scalar( ... ), $declarations ) as $property => $value ) {
			$css .= '' === $value ? '' : "$property:$value;";
		}
		return $css;
	}
}
