<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Json;
use RuntimeException;

/**
 * Rewrites <if> elements and condition attributes.
 *
 * @phpstan-type Branch array{Condition|null, string}
 */
final class Conditions {
	public static function mark( string $html ): string {
		return self::rewrite( $html, self::chain( ... ) );
	}

	/**
	 * Keeps what Mailster shows to someone who is no subscriber.
	 */
	public static function decide( string $html ): string {
		$holds = static fn ( array $branch ): bool => $branch[0]?->holds_with_no_subscriber() ?? true;
		return self::rewrite( $html, static fn ( array $branches ): string => array_values( array_filter( $branches, $holds ) )[0][1] ?? '' );
	}

	/**
	 * @param callable(list<Branch>): string $write Is given each condition's branches, in order.
	 * @throws RuntimeException If part of a condition is where it cannot work.
	 */
	private static function rewrite( string $html, callable $write ): string {
		$change = static function ( Element $element ) use ( $write ): ?string {
			// An end tag with no start would close the condition with it.
			if ( in_array( $element->name, array( 'if', 'elseif', 'else' ), true ) && preg_grep( '~^</~', array_filter( $element->children, 'is_string' ) ) ) {
				/* translators: %s: an HTML tag. */
				throw new RuntimeException( sprintf( __( '%s must hold whole elements, but it has an end tag with no start.', 'broadsheet' ), $element->start() ) );
			}
			if ( 'if' === $element->name ) {
				return $write( self::branches( $element ) );
			}
			$condition = in_array( $element->name, array( 'module', 'single', 'multi' ), true ) ? $element->get( 'condition' ) : '';
			return '' === $condition ? null : $write( array( array( Condition::of_attribute( $condition ), (string) $element ) ) );
		};
		$html   = Markup::change( $html, $change );
		if ( preg_match( '/<(?:if|elseif|else)(?:\s[^>]*)?>/i', $html, $stray ) ) {
			/* translators: %s: an HTML tag. */
			throw new RuntimeException( sprintf( __( '%s is out of place. An <if> cannot be in an attribute, a style or a comment, and <elseif> and <else> must be its children.', 'broadsheet' ), $stray[0] ) );
		}
		return $html;
	}

	/**
	 * @return list<Branch>
	 */
	private static function branches( Element $element ): array {
		$own    = '';
		$others = array();
		$last   = array();
		foreach ( $element->children as $child ) {
			if ( $child instanceof Element && 'elseif' === $child->name ) {
				$others[] = array( Condition::of_element( $child ), $child->inner() );
			} elseif ( $child instanceof Element && 'else' === $child->name && ! $last ) {
				$last[] = array( null, $child->inner() );
			} else {
				$own .= $child;
			}
		}
		return array( array( Condition::of_element( $element ), $own ), ...$others, ...$last );
	}

	/**
	 * @param list<Branch> $branches Those not yet written.
	 */
	private static function chain( array $branches, bool $otherwise = false ): string {
		list( $condition, $html ) = array_shift( $branches ) ?? array( null, '' );
		if ( ! $condition ) {
			return $otherwise && '' !== $html ? self::span( compact( 'otherwise' ), $html ) : $html;
		}
		$display = array( 'rules' => $condition->rules() ) + array_filter( compact( 'otherwise' ) );
		return $condition->is_negated()
			? self::span( $display, self::chain( $branches ) ) . self::chain( array( array( null, $html ) ), true )
			: self::span( $display, $html ) . self::chain( $branches, true );
	}

	/**
	 * @param array<mixed> $display As a block's metadata.broadsheet.
	 */
	private static function span( array $display, string $html ): string {
		// No value in it may be read as a tag.
		$json = str_replace( array( '{', '[' ), array( '&#123;', '&#91;' ), htmlspecialchars( Json::encode( $display ), ENT_QUOTES ) );
		return "<span data-broadsheet-display='$json'>$html</span>";
	}
}
