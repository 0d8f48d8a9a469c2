<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Templates\Template;

/**
 * A template file as the layout of the site's own mail.
 */
final class Notification {
	private const LIST_LINK = '/(?:\{!?|%7B)(?:unsub|webversion|profile|forward)(?:link)?(?:[}|]|%7D)/i';

	/**
	 * @param string $html The file, with its colours as values.
	 */
	public static function layout( string $html, string $dir ): ?string {
		$outline = new Outline( $html );
		$holds   = static fn ( Element $module ): bool => 'notification' === $module->get( 'type' ) || str_contains( $module->inner(), '{content}' );
		$body    = current( array_filter( $outline->modules, $holds ) );
		$edge    = static fn ( string $type ): string => (string) current( array_filter( $outline->modules, static fn ( Element $module ): bool => $module !== $body && $module->get( 'type' ) === $type && $module->has( 'active' ) ) );
		$page    = str_replace( Template::SLOT, $edge( 'header' ) . $body . $edge( 'footer' ), $outline->shell );
		if ( ! str_contains( $page, '{content}' ) ) {
			return null;
		}
		$page = Markup::change( Conditions::decide( $page ), self::without_list_links( ... ) );
		return self::with_styles_in_head( ( new NotificationTags() )->translate( Regions::remove( Pictures::place( $page, $dir ) ) ) );
	}

	/**
	 * The words around such a link, as in "{webversion} or {unsub}", make no sense without it.
	 */
	private static function without_list_links( Element $element ): ?string {
		$html = in_array( $element->name, array( 'single', 'a' ), true ) ? (string) $element : '';
		return preg_match( self::LIST_LINK, $html ) && ! preg_match( '/\{(?:content|headline|notification)\}/', $html ) ? '' : null;
	}

	/**
	 * Nothing inlines CSS at send time, and Gmail reads it in the head alone.
	 */
	private static function with_styles_in_head( string $page ): string {
		$page   = (string) preg_replace( '/(<style\b[^>]*?)\sdata-embed(?:="[^"]*")?/i', '$1', $page );
		$halves = preg_split( '~(?=</head\s*>)~i', $page, 2 ) ?: array();
		if ( count( $halves ) < 2 ) {
			return $page;
		}
		$styles = '';
		$take   = static function ( array $found ) use ( &$styles ): string {
			$styles .= $found['style'] ?? '';
			return isset( $found['style'] ) ? '' : $found[0];
		};
		$rest   = preg_replace_callback( '~<!--.*?-->|(?<style><style\b.*?</style\s*>)~is', $take, $halves[1] );
		return $halves[0] . $styles . $rest;
	}
}
