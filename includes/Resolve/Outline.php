<?php

declare( strict_types = 1 );

namespace Broadsheet\Resolve;

use Broadsheet\Json;
use Broadsheet\Modules\Module;
use WP_Error;

/**
 * An email's blocks as a flat list, those of its synced patterns and modules included.
 */
final class Outline {
	public const MAX_BYTES = 2 * MB_IN_BYTES;
	public const MAX_DEPTH = 32;

	/** Past these, look-ups are left undone: they would take PHP's time or memory, and no real email needs them. */
	private const MAX_BLOCKS_OF_A_NAME = 500;
	private const MAX_ATTRIBUTE_BYTES  = 20000;

	private const DELIMITER_START = '~<!--\s+(/)?wp:((?:[a-z][a-z0-9_-]*/)?[a-z][a-z0-9_-]*)\s+(?:(/)?-->|(\{))~';

	/** @var array<int, string> Markup by ID. */
	public array $patterns = array();

	/** @var array<string, list<array{string, string}>> By name, the JSON of each block's attributes and its parent's. */
	private array $blocks = array();

	/** @var array<int, true> The IDs that have been looked up as patterns. */
	private array $references = array();

	private string $markup = '';

	/** @var array<int, string> */
	private array $pinned = array();

	/**
	 * @param array<int, string> $pinned Markup to take in place of a module's own.
	 */
	public static function read( string $content, array $pinned = array() ): self|WP_Error {
		$outline         = new self();
		$outline->pinned = $pinned;
		return $outline->add( $content, 0 ) ?? $outline;
	}

	/**
	 * @return list<int> Those that the markup itself names.
	 */
	public static function modules_named( string $markup ): array {
		$ids = array();
		foreach ( self::delimiters( $markup ) as list( $name, , $attributes ) ) {
			$ids[ Module::BLOCK === $name ? Json::number( self::decode( $attributes ), 'ref' ) : 0 ] = true;
		}
		return array_slice( array_values( array_filter( array_keys( $ids ) ) ), 0, self::MAX_BLOCKS_OF_A_NAME );
	}

	/**
	 * The content and its patterns, end to end.
	 */
	public function markup(): string {
		return $this->markup;
	}

	/**
	 * @return list<array{name: string, attributes: array<mixed>, parent: array<mixed>}> With the attributes of each block's parent.
	 */
	public function blocks( string ...$names ): array {
		$found = array();
		foreach ( $names as $name ) {
			foreach ( $this->blocks[ $name ] ?? array() as list( $attributes, $parent ) ) {
				$found[] = array(
					'name'       => $name,
					'attributes' => self::decode( $attributes ),
					'parent'     => self::decode( $parent ),
				);
			}
		}
		return $found;
	}

	/**
	 * For blocks whose attributes hold their content, and so are large.
	 *
	 * @return list<array<mixed>>
	 */
	public function whole_attributes( string $name ): array {
		return array_map( static fn ( array $block ): array => Json::items( json_decode( $block[0], true, 16 ) ), $this->blocks[ $name ] ?? array() );
	}

	/**
	 * @return array<mixed>
	 */
	private static function decode( string $json ): array {
		return strlen( $json ) > self::MAX_ATTRIBUTE_BYTES ? array() : Json::items( json_decode( $json, true, 8 ) );
	}

	/**
	 * @return list<string>
	 */
	public function block_names(): array {
		return array_keys( $this->blocks );
	}

	/**
	 * Reads the block comments alone. parse_blocks() would build the whole tree
	 * before its depth could be refused.
	 */
	private function add( string $markup, int $depth ): ?WP_Error {
		$this->markup .= $markup;
		if ( strlen( $this->markup ) > self::MAX_BYTES ) {
			return new WP_Error( 'broadsheet_too_large', __( 'The email is over the limit of 2 MB of markup, synced patterns included.', 'broadsheet' ), array( 'status' => 413 ) );
		}

		$open = array();
		foreach ( self::delimiters( $markup ) as list( $name, $kind, $attributes ) ) {
			if ( 'closer' === $kind ) {
				$opener = array_search( $name, array_reverse( array_column( $open, 0 ), true ), true );
				$open   = false === $opener ? $open : array_slice( $open, 0, $opener );
				continue;
			}
			$level = $depth + count( $open ) + 1;
			if ( $level > self::MAX_DEPTH ) {
				/* translators: %d: a number of levels. */
				return new WP_Error( 'broadsheet_too_deep', sprintf( __( 'Blocks are nested more than %d deep, which is the limit.', 'broadsheet' ), self::MAX_DEPTH ), array( 'status' => 400 ) );
			}
			if ( ! isset( $this->blocks[ $name ][ self::MAX_BLOCKS_OF_A_NAME ] ) ) {
				$this->blocks[ $name ][] = array( $attributes, $open ? end( $open )[1] : '' );
			}
			if ( 'opener' === $kind ) {
				$open[] = array( $name, $attributes );
			}
			$error = 'core/block' === $name || Module::BLOCK === $name ? $this->add_pattern( Json::number( self::decode( $attributes ), 'ref' ), Module::BLOCK === $name, $level ) : null;
			if ( $error ) {
				return $error;
			}
		}
		return null;
	}

	/**
	 * Each pattern is read once, which also ends a cycle. The compiler reports those that are left out.
	 */
	private function add_pattern( int $id, bool $is_module, int $depth ): ?WP_Error {
		$is_new  = $id > 0 && ! isset( $this->references[ $id ] ) && count( $this->references ) < self::MAX_BLOCKS_OF_A_NAME;
		$pattern = $is_new ? get_post( $id ) : null;

		$this->references[ $id ] = true;
		if ( ! $pattern instanceof \WP_Post || ! ( $is_module ? Module::POST_TYPE === $pattern->post_type : 'wp_block' === $pattern->post_type && 'publish' === $pattern->post_status && '' === $pattern->post_password ) ) {
			return null;
		}
		$this->patterns[ $id ] = $this->pinned[ $id ] ?? $pattern->post_content;
		return $this->add( $this->patterns[ $id ], $depth );
	}

	/**
	 * @return \Generator<array{string, 'opener'|'closer'|'void', string}>
	 */
	private static function delimiters( string $markup ): \Generator {
		$flags  = PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL;
		$offset = 0;
		while ( preg_match( self::DELIMITER_START, $markup, $start, $flags, $offset ) ) {
			$offset     = $start[0][1] + strlen( (string) $start[0][0] );
			$is_void    = null !== $start[3][0];
			$attributes = '';
			if ( null !== $start[4][0] ) {
				if ( ! preg_match( '~\}\s+(/)?-->~', $markup, $end, $flags, $offset ) ) {
					return;
				}
				$attributes = substr( $markup, $offset - 1, $end[0][1] - $offset + 2 );
				$is_void    = null !== $end[1][0];
				$offset     = $end[0][1] + strlen( (string) $end[0][0] );
			}
			$name = (string) $start[2][0];
			$kind = null === $start[1][0] ? 'opener' : 'closer';
			yield array( str_contains( $name, '/' ) ? $name : "core/$name", $is_void ? 'void' : $kind, $attributes );
		}
	}
}
