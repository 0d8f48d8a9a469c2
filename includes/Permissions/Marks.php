<?php

declare( strict_types = 1 );

namespace Broadsheet\Permissions;

use WP_HTML_Tag_Processor;

/**
 * All in a piece of HTML that is not wording: its tags, comments, styles and Liquid logic, in order.
 */
final class Marks {
	private const EMPHASIS = array( 'STRONG', 'EM', 'B', 'I', 'BR' );

	/** Emphasis can split these in two, and where they end is a matter of wording. */
	private const INLINE = array( ...self::EMPHASIS, 'A', 'SPAN', 'MARK', 'CODE', 'KBD', 'S', 'U', 'SUB', 'SUP', 'BDO', 'FONT' );

	/**
	 * @return list<string>
	 */
	public static function of_html( string $html ): array {
		$reader = new WP_HTML_Tag_Processor( $html );
		$marks  = array();
		$text   = '';
		$inline = array();
		while ( $reader->next_token() ) {
			$name = (string) $reader->get_token_name();
			if ( '#text' === $name ) {
				$text .= $reader->get_modifiable_text();
			} elseif ( ! in_array( $name, self::INLINE, true ) ) {
				array_push( $marks, ...array_values( $inline ), ...self::of_text( $text ), ...array( self::describe( $reader ) ) );
				list( $text, $inline ) = array( '', array() );
			} elseif ( self::is_chip( $reader ) ) {
				$text .= $reader->get_attribute( 'data-tag' );
			} elseif ( ! $reader->is_tag_closer() && ( ! in_array( $name, self::EMPHASIS, true ) || $reader->get_attribute_names_with_prefix( '' ) ) ) {
				$inline[ self::describe( $reader ) ] = self::describe( $reader );
			}
		}
		// An open tag would take in what follows it, so then all of it counts.
		return array( ...$marks, ...array_values( $inline ), ...self::of_text( $text ), ...( $reader->paused_at_incomplete_token() ? array( $html ) : array() ) );
	}

	/**
	 * @return list<string>
	 */
	public static function of_text( string $text ): array {
		// The compiler reads a tag through the invisible characters that an editor leaves in it.
		$plain = (string) preg_replace( array( '/[\x{200b}-\x{200d}\x{2060}\x{feff}]/u', '/[\s\x{a0}]+/u' ), array( '', ' ' ), wp_check_invalid_utf8( $text, true ) );
		return array_map( static fn ( string $rest ): string => '{%' . explode( '%}', $rest )[0], array_slice( explode( '{%', $plain ), 1 ) );
	}

	private static function is_chip( WP_HTML_Tag_Processor $reader ): bool {
		return 'SPAN' === $reader->get_tag() && 'broadsheet-tag' === $reader->get_attribute( 'class' ) && ! array_diff( $reader->get_attribute_names_with_prefix( '' ) ?? array(), array( 'class', 'data-tag', 'contenteditable' ) );
	}

	private static function describe( WP_HTML_Tag_Processor $reader ): string {
		$names = $reader->get_attribute_names_with_prefix( '' ) ?? array();
		sort( $names );
		return (string) wp_json_encode( array( $reader->get_token_name(), $reader->is_tag_closer(), $names, array_map( $reader->get_attribute( ... ), $names ), $reader->get_modifiable_text() ) );
	}
}
