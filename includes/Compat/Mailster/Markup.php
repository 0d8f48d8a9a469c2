<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use RuntimeException;

/**
 * Reads a template's elements without mending it. PHP's DOM would move rows out of modules and encode the tags in addresses.
 */
final class Markup {
	/** Mailster's own elements. */
	public const MARKS = 'modules|module|single|multi|buttons|if|elseif|else';

	public const INSIDE_TAG = '(?:=\s*+"[^"]*+"|=\s*+\'[^\']*+\'|[^>])*+';

	private const TOKEN     = '~<!--.*?-->|<(style|script)\b.*?</\1\s*>|<(?<end>/)?(?<name>[a-z][\w:-]*+)' . self::INSIDE_TAG . '>|[^<]++|<~is';
	private const VOID      = '/^(?:img|br|hr|meta|link|input|area|base|col|wbr)$/';
	private const MAX_DEPTH = 500;

	/**
	 * Visits each element after those inside it.
	 *
	 * @param callable(Element): (Element|string|null) $change Gives what replaces the element, if anything does.
	 * @throws RuntimeException If one of Mailster's elements is not closed.
	 */
	public static function change( string $html, callable $change ): string {
		return implode( '', self::visit( self::parse( $html ), $change ) );
	}

	/**
	 * Keeps Outlook's. An element that is commented out is no part of the template.
	 */
	public static function without_comments( string $html ): string {
		$keep = static fn ( array $found ): string => match ( true ) {
			! str_starts_with( $found[0], '<!--' ) => $found[0],
			(bool) preg_match( '/^<!--\s*(?:\[if\b|(?:<!)?\[endif\])/i', $found[0] ) => (string) preg_replace( '~</?(?:single|multi|buttons)(?=[\s>])[^>]*>~i', '', $found[0] ),
			default => '',
		};
		return preg_replace_callback( '~<style\b.*?</style\s*>|<!--.*?-->~is', $keep, $html ) ?? throw self::too_complex();
	}

	public static function too_complex(): RuntimeException {
		return new RuntimeException( __( 'Its markup is too deeply nested or too complex to read.', 'broadsheet' ) );
	}

	/**
	 * @param list<Element|string> $nodes Siblings.
	 * @return list<Element|string>
	 */
	private static function visit( array $nodes, callable $change ): array {
		foreach ( $nodes as $place => $node ) {
			if ( $node instanceof Element ) {
				$node->children  = self::visit( $node->children, $change );
				$nodes[ $place ] = $change( $node ) ?? $node;
			}
		}
		return $nodes;
	}

	/**
	 * @return list<Element|string>
	 */
	private static function parse( string $html ): array {
		if ( false === preg_match_all( self::TOKEN, $html, $tokens ) ) {
			throw self::too_complex();
		}
		$nodes = array();
		$open  = array();
		foreach ( $tokens[0] as $place => $source ) {
			$name = strtolower( $tokens['name'][ $place ] );
			if ( '' === $name ) {
				$nodes[] = $source;
			} elseif ( '' === $tokens['end'][ $place ] ) {
				$element = new Element( $name, $source );
				$nodes[] = $element;
				if ( ! preg_match( self::VOID, $name ) && ( self::is_mark( $name ) || ! str_ends_with( $source, '/>' ) ) ) {
					$open[] = $element;
				}
			} elseif ( ! self::close( $name, $source, $nodes, $open ) ) {
				$nodes[] = self::is_mark( $name ) ? throw self::unpaired( $source ) : $source;
			}
			if ( count( $open ) > self::MAX_DEPTH ) {
				throw self::too_complex();
			}
		}
		foreach ( $open as $element ) {
			if ( self::is_mark( $element->name ) ) {
				throw self::unpaired( $element->start() );
			}
		}
		return $nodes;
	}

	/**
	 * A stray end tag never closes anything outside the module or region that it is in.
	 *
	 * @param list<Element|string> $nodes All that no element holds yet.
	 * @param list<Element>        $open  Outermost first.
	 */
	private static function close( string $name, string $end, array &$nodes, array &$open ): bool {
		$place = count( $open ) - 1;
		while ( $place >= 0 && $open[ $place ]->name !== $name && ! self::is_mark( $open[ $place ]->name ) ) {
			--$place;
		}
		$element = $open[ $place ] ?? null;
		if ( $element?->name !== $name ) {
			return $element && self::is_mark( $name ) ? throw self::unpaired( $element->start() . "…$end" ) : false;
		}
		$children = array();
		while ( $nodes && end( $nodes ) !== $element ) {
			$children[] = array_pop( $nodes );
		}
		$element->children = array_reverse( $children );
		$element->end      = $end;
		$open              = array_slice( $open, 0, $place );
		return true;
	}

	private static function is_mark( string $name ): bool {
		return 1 === preg_match( '/^(?:' . self::MARKS . ')$/', $name );
	}

	private static function unpaired( string $source ): RuntimeException {
		/* translators: %s: an HTML tag. */
		return new RuntimeException( sprintf( __( 'The start and end tags do not pair up at %s.', 'broadsheet' ), $source ) );
	}
}
