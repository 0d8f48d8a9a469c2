<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

/**
 * Stands in for Table_Wrapper_Helper.
 */
class Tables {
	private const DEFAULTS = array(
		'border'      => '0',
		'cellpadding' => '0',
		'cellspacing' => '0',
		'role'        => 'presentation',
	);

	/**
	 * @param array<string, scalar|null> $table_attrs The table's attributes.
	 * @param array<string, scalar|null> $cell_attrs  The cell's.
	 * @param array<string, scalar|null> $row_attrs   The row's.
	 */
	public static function render_table_wrapper( string $content, array $table_attrs = array(), array $cell_attrs = array(), array $row_attrs = array(), bool $render_cell = true ): string {
		$cells = $render_cell ? self::render_table_cell( $content, $cell_attrs ) : $content;
		return self::open( 'table', array_merge( self::DEFAULTS, $table_attrs ) ) . '<tbody>' . self::open( 'tr', $row_attrs ) . "$cells</tr></tbody></table>";
	}

	/**
	 * @param array<string, scalar|null> $cell_attrs Its attributes.
	 */
	public static function render_table_cell( string $content, array $cell_attrs = array() ): string {
		return self::open( 'td', $cell_attrs ) . "$content</td>";
	}

	/**
	 * @param array<string, scalar|null> $table_attrs As for render_table_wrapper().
	 * @param array<string, scalar|null> $cell_attrs  Likewise.
	 * @param array<string, scalar|null> $row_attrs   Likewise.
	 */
	public static function render_outlook_table_wrapper( string $content, array $table_attrs = array(), array $cell_attrs = array(), array $row_attrs = array(), bool $render_cell = true ): string {
		return self::for_outlook( self::render_table_wrapper( "\0", $table_attrs, $cell_attrs, $row_attrs, $render_cell ), $content );
	}

	/**
	 * @param array<string, scalar|null> $cell_attrs Its attributes.
	 */
	public static function render_outlook_table_cell( string $content, array $cell_attrs = array() ): string {
		return self::for_outlook( self::render_table_cell( "\0", $cell_attrs ), $content );
	}

	/**
	 * @param string $wrapper What Outlook alone sees, with a null byte where the content goes.
	 */
	private static function for_outlook( string $wrapper, string $content ): string {
		return implode( $content, array_map( static fn ( string $half ): string => "<!--[if mso | IE]>$half<![endif]-->", explode( "\0", $wrapper, 2 ) ) );
	}

	/**
	 * @param array<string, scalar|null> $attributes Empty ones are left out.
	 */
	private static function open( string $name, array $attributes ): string {
		$html = "<$name";
		foreach ( $attributes as $key => $value ) {
			$html .= '' === (string) $value ? '' : sprintf( ' %s="%s"', sanitize_key( $key ), esc_attr( (string) $value ) );
		}
		return "$html>";
	}
}
