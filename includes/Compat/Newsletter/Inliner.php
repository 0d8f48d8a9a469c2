<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

use WP_HTML_Tag_Processor;

/**
 * Applies a block's plain style elements to its inline-class attributes.
 */
final class Inliner {
	private const PLAIN_STYLE = '~<style>(.*?)</style>~is';

	public static function inline( string $html ): string {
		preg_match_all( self::PLAIN_STYLE, $html, $sheets );
		preg_match_all( '/(?<=^|[}\s])\.([\w-]+)\s*\{([^{}]*)\}/', self::top_level( implode( "\n", $sheets[1] ) ), $rules, PREG_SET_ORDER );
		$styles = array();
		foreach ( $rules as list( , $name, $declarations ) ) {
			$styles[ $name ] ??= trim( (string) preg_replace( '/\s+/', ' ', html_entity_decode( $declarations, ENT_QUOTES ) ), '; ' );
		}

		$tags = new WP_HTML_Tag_Processor( (string) preg_replace( self::PLAIN_STYLE, '', $html ) );
		while ( $tags->next_tag() ) {
			$name = $tags->get_attribute( 'inline-class' );
			if ( is_string( $name ) && isset( $styles[ $name ] ) ) {
				$tags->set_attribute( 'style', rtrim( $styles[ $name ] . ';' . $tags->get_attribute( 'style' ), ';' ) );
				$tags->remove_attribute( 'inline-class' );
			}
		}
		return $tags->get_updated_html();
	}

	/**
	 * Without comments, media queries, and rules whose selector is more than one class.
	 */
	private static function top_level( string $css ): string {
		$css = (string) preg_replace( array( '~/\*.*?\*/~s', '/@media[^{}]*+\{(?:[^{}]*+\{[^{}]*+\})*+[^{}]*+\}/' ), '', $css );
		return (string) preg_replace_callback( '/([^{}]*+)\{[^{}]*+\}/', static fn ( array $rule ): string => preg_match( '/^\s*\.[\w-]+\s*$/', $rule[1] ) ? $rule[0] : '', $css );
	}
}
