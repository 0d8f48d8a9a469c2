<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

/**
 * The colours that an editor can change: a template's --mailster variables or, where it has none, its six-digit colours.
 */
final class Colors {
	private const DECLARATION = '~--mailster-([\w-]+)\s*:\s*((?:[^;}<>"]|"[^"<>=;]*")*+);?~';
	private const USE         = '~var\(\s*--mailster-([\w-]+)\s*(?:,\s*((?:[^()]++|\((?2)\))*+))?\)~';

	/** Where a colour can be: in CSS, and in the attributes of HTML and VML. */
	private const PLACE = '~<style\b.*?</style\s*>|\s(?:style|[a-z]*color2?|[av]?link|text)\s*=\s*(?:"[^"]*"|\'[^\']*\'|#\w+)~is';

	/** An ID in a selector may look like one, but a brace follows it. */
	private const HEX = '~(?<!&)(#[0-9a-f]{6})(?![\w-])(?![^{};]*+\{)(?:\s*/\*(.*?)\*/)?~i';

	/** @var array<array{label: string, value: string}> By the variable's name or the colour. */
	private array $colors = array();

	/** @var array<string> */
	private array $variables = array();

	/**
	 * @param string ...$files The index file first, as schemes list colours in its order.
	 */
	public function __construct( string ...$files ) {
		$html = implode( '', $files );
		// A later declaration for dark mode must not replace the first.
		foreach ( array_reverse( $files ) as $file ) {
			preg_match_all( self::DECLARATION, $file, $declared, PREG_SET_ORDER );
			foreach ( $declared as list( , $name, $value ) ) {
				$this->variables[ $name ] ??= trim( (string) preg_replace( '~/\*.*?\*/~s', '', $value ) );
			}
		}
		foreach ( array_filter( $this->variables, self::is_color( ... ) ) as $name => $value ) {
			$this->colors[ $name ] = array( 'label' => ucfirst( strtr( (string) $name, '-_', '  ' ) ) ) + compact( 'value' );
		}

		preg_match_all( self::PLACE, $this->variables ? '' : $html, $places );
		preg_match_all( self::HEX, implode( ';', $places[0] ), $found, PREG_SET_ORDER );
		foreach ( $found as $color ) {
			$key                  = strtolower( $color[1] );
			$this->colors[ $key ] = array( 'label' => ( $this->colors[ $key ]['label'] ?? '' ) ?: trim( $color[2] ?? '' ) ) + array( 'value' => $key );
		}
	}

	public static function is_color( mixed $value ): bool {
		return is_string( $value ) && 1 === preg_match( '/^#(?:[0-9a-f]{3}){1,2}$/iD', $value );
	}

	/**
	 * @return list<array{label: string, value: string}>
	 */
	public function describe(): array {
		return array_map( static fn ( array $color ): array => array_filter( $color ) + array( 'label' => $color['value'] ) + $color, array_values( $this->colors ) );
	}

	/**
	 * @param array<string> $scheme Colours by name, or in order. Those that it lacks stay as they are.
	 * @return list<string>
	 */
	public function values( array $scheme ): array {
		$value = fn ( int|string $key, int $place ): string => $scheme[ array_is_list( $scheme ) ? $place : $key ] ?? $this->colors[ $key ]['value'];
		return array_map( $value, array_keys( $this->colors ), array_keys( array_values( $this->colors ) ) );
	}

	/**
	 * @param callable(int): string $write Gives what stands for the colour at that place.
	 */
	public function replace( string $html, callable $write ): string {
		$places = array_flip( array_keys( $this->colors ) );
		if ( ! $this->variables ) {
			$color = static fn ( array $found ): string => isset( $places[ strtolower( $found[1] ) ] ) ? $write( $places[ strtolower( $found[1] ) ] ) : $found[0];
			return preg_replace_callback( self::PLACE, static fn ( array $place ): string => (string) preg_replace_callback( self::HEX, $color, $place[0] ), $html ) ?? $html;
		}

		$html  = (string) preg_replace( array( self::DECLARATION, '/:root\s*\{\s*\}/' ), '', $html );
		$value = fn ( array $found ): string => isset( $places[ $found[1] ] ) ? $write( $places[ $found[1] ] ) : strtr( $this->variables[ $found[1] ] ?? $found[2] ?? 'unset', '"', "'" );
		// A variable's value may name another. One that is not declared is unset, as in a browser.
		for ( $round = 0; $round < 4; $round++ ) {
			$html = (string) preg_replace_callback( self::USE, $value, $html );
		}
		return preg_match( self::USE, $html, $left ) ? throw new Unsupported( $left[0] ) : $html;
	}
}
