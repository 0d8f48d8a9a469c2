<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Json;
use Broadsheet\Modules\Library;
use Broadsheet\Modules\Module;
use Broadsheet\Modules\Pins;
use Broadsheet\Resolve\Outline;
use WP_HTML_Tag_Processor;

/**
 * Keeps an email's markup whole on its way into the database.
 */
final class ContentGuard {
	/** A key for wp_insert_post(): the email that the content is copied from. */
	public const COPY_OF = 'broadsheet_copy_of';

	/** A block comment as the editor writes it. Any other form is treated as HTML. */
	private const DELIMITER = '~(<!-- /?wp:[a-z][a-z0-9_/-]*+ (?:\{[^<>]*\} )?/?-->)~';

	/** Keeps the loose HTML at the ends of two posts apart. */
	private const BOUNDARY = '<!-- /wp:html -->';

	/** What kses would destroy in an HTML block: Outlook's comments and style elements. */
	private const SCAFFOLDING = '~(<!--\[if .*?-->|<!--\s*<!\[endif\]-->|<style\b[^>]*>[^<]*</style>)~is';

	/** An address that starts with a merge tag, where kses would take a filter's colon for a scheme's. */
	private const TAG_ADDRESS = '~(?<= href="| src=")\{[{%][^"<>]*~';

	public static function add_hooks(): void {
		add_filter( 'wp_insert_post_data', self::guard( ... ), 5, 3 );
	}

	/**
	 * @param array<string, mixed> $data      What will be stored, slashed.
	 * @param array<string, mixed> $sanitized The caller's fields after kses.
	 * @param array<string, mixed> $given     The caller's fields as given, slashed.
	 * @return array<string, mixed>
	 */
	private static function guard( array $data, array $sanitized, array $given ): array {
		$is_revision = 'revision' === $data['post_type'];
		$email_id    = $is_revision ? Json::number( $data, 'post_parent' ) : Json::number( $given, 'ID' );
		if ( ! in_array( $is_revision ? get_post_type( $email_id ) : $data['post_type'], array( PostType::NAME, Module::POST_TYPE ), true ) ) {
			return $data;
		}

		$priority = has_filter( 'content_save_pre', 'wp_filter_post_kses' );
		if ( is_int( $priority ) && isset( $given['post_content'] ) ) {
			$content = self::filter( stripslashes( Json::text( $given, 'post_content' ) ), $email_id, Json::number( $given, self::COPY_OF ) );

			remove_filter( 'content_save_pre', 'wp_filter_post_kses', $priority );
			try {
				$data['post_content'] = sanitize_post_field( 'post_content', wp_slash( $content ), $email_id, 'db' );
			} finally {
				add_filter( 'content_save_pre', 'wp_filter_post_kses', $priority );
			}
		}

		foreach ( array( 'post_title', 'post_content' ) as $column ) {
			$data[ $column ] = self::fit_character_set( Json::text( $data, $column ), $column );
		}
		return $data;
	}

	/**
	 * Trusted is what the post, or the one it copies, holds. If that is not enough, so are its versions and the user's modules.
	 */
	private static function filter( string $content, int $id, int $copied_id ): string {
		$ids      = array_filter( array( $id, $copied_id && current_user_can( 'edit_post', $copied_id ) ? $copied_id : 0 ) );
		$stored   = array_map( static fn ( int $source ): string => Json::text( get_post_field( 'post_content', $source, 'raw' ) ), $ids );
		$filtered = self::filter_changes( $content, implode( self::BOUNDARY, $stored ) );
		if ( $filtered === $content || ( $id && in_array( $content, array_column( wp_get_post_revisions( $id ), 'post_content' ), true ) ) ) {
			return $content;
		}
		$modules = array_merge( Library::contents(), ...array_map( static fn ( string $markup ): array => array_values( Outline::read( $markup, Pins::of( $id ) )->patterns ?? array() ), $stored ) );
		return $modules ? self::filter_changes( $content, implode( self::BOUNDARY, array( ...$stored, ...$modules ) ) ) : $filtered;
	}

	/**
	 * Runs kses on what this user changed. On the rest it would strip Outlook's comments
	 * and the styles that a more trusted user wrote, and leave blocks invalid.
	 */
	private static function filter_changes( string $content, string $stored ): string {
		$known  = array_flip( array_map( trim( ... ), array_merge( self::split( $stored ), self::split( $stored, self::SCAFFOLDING ) ) ) );
		$values = array();
		foreach ( array_filter( array_keys( $known ), static fn ( int|string $piece ): bool => str_starts_with( (string) $piece, '<!-- wp:' ) ) as $delimiter ) {
			$values += self::known_values( (string) $delimiter );
		}
		$pieces = self::split( $content );
		foreach ( $pieces as $index => $piece ) {
			if ( 1 === $index % 2 ) {
				$pieces[ $index ] = isset( $known[ $piece ] ) ? $piece : self::filter_delimiter( $piece, $values );
			} elseif ( ! isset( $known[ trim( $piece ) ] ) || self::is_unfinished( $piece ) ) {
				$parts = self::split( $piece, self::SCAFFOLDING );
				foreach ( $parts as $position => $part ) {
					$parts[ $position ] = 1 === $position % 2 && isset( $known[ $part ] ) && ! self::is_unfinished( $part ) ? $part : self::kses( $part );
				}
				$pieces[ $index ] = implode( '', $parts );
			}
		}
		return implode( '', $pieces );
	}

	private static function kses( string $html ): string {
		$colon  = "\u{FDEF}";
		$hidden = preg_replace_callback( self::TAG_ADDRESS, static fn ( array $address ): string => str_replace( ':', $colon, $address[0] ), str_replace( $colon, '', $html ) );
		$clean  = str_replace( $colon, ':', wp_kses_post( (string) $hidden ) );
		return null === $hidden || FinishedCheck::find_script( $clean ) ? wp_kses_post( $html ) : $clean;
	}

	/**
	 * @return list<string> What lies between the pattern's matches, and those matches, in turn.
	 */
	private static function split( string $content, string $pattern = self::DELIMITER ): array {
		return preg_split( $pattern, $content, -1, PREG_SPLIT_DELIM_CAPTURE ) ?: array( $content );
	}

	/**
	 * Trusted HTML that ends inside a tag or a script would make code of whatever is put after it.
	 */
	private static function is_unfinished( string $html ): bool {
		$processor = new WP_HTML_Tag_Processor( $html );
		while ( $processor->next_token() ) {
			continue;
		}
		return $processor->paused_at_incomplete_token();
	}

	/**
	 * @return array<string, true> Each text among a block's attributes, after the block's name and its path.
	 */
	private static function known_values( string $delimiter ): array {
		$known = array();
		$note  = static function ( string $text, string $path ) use ( &$known ): string {
			$known[ "$path $text" ] = true;
			return $text;
		};
		$json  = substr( $delimiter, (int) strpos( $delimiter, '{' ), (int) strrpos( $delimiter, '}' ) - (int) strpos( $delimiter, '{' ) + 1 );
		self::map_texts( Json::items( json_decode( $json, true ) ), explode( ' ', $delimiter )[1], $note );
		return $known;
	}

	/**
	 * @param array<string, true> $known The values that are stored already.
	 */
	private static function filter_delimiter( string $delimiter, array $known ): string {
		$start = strpos( $delimiter, '{' );
		if ( false === $start ) {
			return $delimiter;
		}
		$json       = substr( $delimiter, $start, (int) strrpos( $delimiter, '}' ) - $start + 1 );
		$attributes = json_decode( $json, true );
		// A browser may read JSON that PHP cannot, and so cannot check.
		if ( ! is_array( $attributes ) ) {
			return substr_replace( $delimiter, '', $start, strlen( $json ) + 1 );
		}
		// Text with no tag in it stays as it is; kses would take "<12" for one, and turn "&" into "&amp;".
		$filter   = static fn ( string $text, string $path ): string => isset( $known[ "$path $text" ] ) || ! preg_match( '~<(?:[a-z/!?]|$)~iD', $text ) ? $text : self::kses( (string) preg_replace( '~<(?![a-z/!?])~i', '&lt;', $text ) );
		$filtered = self::map_texts( $attributes, explode( ' ', $delimiter )[1], $filter );
		// A condition is never shown as HTML, and may well compare with "<".
		if ( is_array( Json::pick( $attributes, 'metadata', 'broadsheet' ) ) ) {
			$filtered = array_replace_recursive( $filtered, array( 'metadata' => array( 'broadsheet' => Json::pick( $attributes, 'metadata', 'broadsheet' ) ) ) );
		}
		return $filtered === $attributes ? $delimiter : substr_replace( $delimiter, serialize_block_attributes( $filtered ), $start, strlen( $json ) );
	}

	/**
	 * @param array<mixed>                     $values Block attributes.
	 * @param callable(string, string): string $map    Is given each key and each text, and its path.
	 * @return array<mixed>
	 */
	private static function map_texts( array $values, string $path, callable $map ): array {
		$mapped = array();
		foreach ( $values as $key => $value ) {
			$mapped[ is_string( $key ) ? $map( $key, $path ) : $key ] = match ( true ) {
				is_array( $value ) => self::map_texts( $value, "$path." . rawurlencode( (string) $key ), $map ),
				is_string( $value ) => $map( $value, "$path." . rawurlencode( (string) $key ) ),
				default => $value,
			};
		}
		return $mapped;
	}

	/**
	 * A three-byte table refuses any four-byte character, and WordPress encodes only some emoji.
	 */
	private static function fit_character_set( string $html, string $column ): string {
		global $wpdb;

		$wide = '/[\x{10000}-\x{10FFFF}]/u';
		if ( ! preg_match( $wide, $html ) || ! in_array( $wpdb->get_col_charset( $wpdb->posts, $column ), array( 'utf8', 'utf8mb3' ), true ) ) {
			return $html;
		}
		$to_entity = static function ( array $character ): string {
			list( $a, $b, $c, $d ) = array_map( ord( ... ), str_split( $character[0] ) );
			return sprintf( '&#x%x;', ( $a & 0x07 ) << 18 | ( $b & 0x3F ) << 12 | ( $c & 0x3F ) << 6 | $d & 0x3F );
		};
		return preg_replace_callback( $wide, $to_entity, $html ) ?? $html;
	}
}
