<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

use Broadsheet\Json;
use Broadsheet\Resolve\Presets;

/**
 * The site's global styles, as literal values that an email can use.
 */
final class SiteStyles {
	private const FALLBACKS = array(
		'sans-serif' => 'Arial,Helvetica,sans-serif',
		'serif'      => "Georgia,'Times New Roman',serif",
		'monospace'  => "'Courier New',monospace",
	);

	/** For a stack that names no generic family. */
	private const SERIF_NAMES = '~baskerville|cardo|caslon|crimson|garamond|georgia|literata|lora|merriweather$|playfair|slab|times|vollkorn~i';

	/** @var array<mixed> */
	private readonly array $styles;

	/** @var array<string, string> */
	private readonly array $presets;

	public function __construct() {
		$this->styles  = Json::items( wp_get_global_styles() );
		$this->presets = Presets::of_site() + Presets::of_wordpress();
	}

	public function color( string ...$path ): ?string {
		return Color::parse( $this->value( ...$path ) );
	}

	/**
	 * A classic theme has its background in the Customizer.
	 */
	public function background(): string {
		$chosen = wp_is_block_theme() ? '' : Json::text( get_theme_mod( 'background_color', Json::pick( get_theme_support( 'custom-background' ), '0', 'default-color' ) ) );
		return $this->color( 'color', 'background' ) ?? Color::parse( '#' . ltrim( $chosen, '#' ) ) ?? Color::WHITE;
	}

	/**
	 * The colour that the site names as its own, or else its most vivid.
	 */
	public function accent(): ?string {
		$palette = array();
		foreach ( Presets::of_site() as $key => $value ) {
			$palette[ $key ] = str_starts_with( $key, 'color|' ) ? Color::parse( $value ) : null;
		}
		$vivid = array_filter( $palette, static fn ( ?string $color ): bool => $color && Color::chroma( $color ) > 40 );
		$named = $palette['color|primary'] ?? $palette['color|accent'] ?? null;
		// One that needs no darkening looks most like the site.
		usort( $vivid, fn ( ?string $a, ?string $b ): int => $this->strength( (string) $b ) <=> $this->strength( (string) $a ) );
		return $named ?? $vivid[0] ?? null;
	}

	/**
	 * The site's first font, for readers who have it, before fonts that every reader has.
	 */
	public function font( string ...$path ): ?string {
		$stack = $this->value( ...array( ...$path, 'typography', 'fontFamily' ) );
		$first = trim( (string) preg_replace( '~[^\p{L}\p{N} _-]~u', '', explode( ',', $stack )[0] ) );
		if ( '' === $first || 'inherit' === $first || str_contains( $stack, '(' ) ) {
			return null;
		}
		$guess    = preg_match( self::SERIF_NAMES, $first ) ? 'serif' : 'sans-serif';
		$fallback = self::FALLBACKS[ preg_match( '~(?:sans-)?serif|monospace~i', $stack, $generic ) ? strtolower( $generic[0] ) : $guess ];
		return false === stripos( $fallback, $first ) ? "'$first',$fallback" : $fallback;
	}

	/**
	 * A fluid size counts as its smallest.
	 */
	public function pixels( int $least, int $most, string ...$path ): ?string {
		if ( ! preg_match( '~^(?:clamp\(\s*)?([\d.]+)(px|r?em|$)~', $this->value( ...$path ), $length ) ) {
			return null;
		}
		return max( $least, min( $most, (int) round( (float) $length[1] * ( str_ends_with( $length[2], 'em' ) ? 16 : 1 ) ) ) ) . 'px';
	}

	public function weight( string ...$path ): ?string {
		$weight = $this->value( ...array( ...$path, 'typography', 'fontWeight' ) );
		return preg_match( '~^(?:[1-9]00|bold|normal)$~', $weight ) ? $weight : null;
	}

	private function strength( string $color ): float {
		return Color::chroma( $color ) * min( 4.5, Color::contrast( $color, $this->background() ) );
	}

	private function value( string ...$path ): string {
		$value = Json::pick( $this->styles, ...$path );
		$ref   = Json::text( $value, 'ref' );
		$value = Json::scalar( $ref ? Json::pick( array( 'styles' => $this->styles ), ...explode( '.', $ref ) ) : $value );
		if ( preg_match( '~^var(?::preset\||\(\s*--wp--preset--)([a-z-]+?)(?:\||--)([\w-]+)~', $value, $preset ) ) {
			return $this->presets[ "$preset[1]|$preset[2]" ] ?? '';
		}
		return preg_match( '~^var\(\s*--wp--custom--([\w-]+)~', $value, $custom ) ? Json::scalar( wp_get_global_settings(), 'custom', ...explode( '--', $custom[1] ) ) : $value;
	}
}
