<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

/**
 * An element of a template. It is written as it was read, until it is changed.
 */
final class Element {
	private const ATTRIBUTE = '~([^\s=/>]+)(?:\s*=\s*(?|"([^"]*)"|\'([^\']*)\'|([^\s>]*)))?~';

	/** @var list<Element|string> */
	public array $children = array();

	/** Its end tag. Without one it has no children. */
	public string $end = '';

	/** @var array<string> As HTML, by name. */
	private array $attributes = array();

	public function __construct( public readonly string $name, private string $start ) {
		preg_match_all( self::ATTRIBUTE, substr( $start, strlen( $name ) + 1 ), $found, PREG_SET_ORDER );
		foreach ( $found as $attribute ) {
			$this->attributes[ strtolower( $attribute[1] ) ] ??= str_replace( '"', '&quot;', $attribute[2] ?? '' );
		}
	}

	public function has( string $name ): bool {
		return isset( $this->attributes[ $name ] );
	}

	public function has_class( string $name ): bool {
		return in_array( $name, preg_split( '/\s+/', $this->get( 'class' ) ) ?: array(), true );
	}

	public function get( string $name ): string {
		return html_entity_decode( $this->attributes[ $name ] ?? '', ENT_QUOTES | ENT_HTML5, 'UTF-8' );
	}

	/**
	 * @param array<string, string|null> $changes Plain text by name. Null removes the attribute.
	 */
	public function set( array $changes ): void {
		$before = $this->attributes;
		foreach ( $changes as $name => $value ) {
			unset( $this->attributes[ $name ] );
			if ( null !== $value ) {
				$this->attributes[ $name ] = htmlspecialchars( $value, ENT_COMPAT );
			}
		}
		if ( $before !== $this->attributes ) {
			$pairs       = array_map( static fn ( int|string $name, string $value ): string => " $name=\"$value\"", array_keys( $this->attributes ), $this->attributes );
			$this->start = "<$this->name" . implode( '', $pairs ) . ( str_ends_with( $this->start, '/>' ) ? ' />' : '>' );
		}
	}

	/**
	 * @param array<string, string|null> $attributes As for set().
	 * @param list<Element|string>       $children   What it holds.
	 */
	public static function make( string $name, array $attributes, array $children ): self {
		$element = new self( $name, "<$name>" );
		$element->set( $attributes );
		$element->children = $children;
		$element->end      = "</$name>";
		return $element;
	}

	/**
	 * @return list<Element> Those inside it with that name, at any depth.
	 */
	public function find( string $name ): array {
		$within = static fn ( Element|string $child ): array => is_string( $child ) ? array() : array( ...( $child->name === $name ? array( $child ) : array() ), ...$child->find( $name ) );
		return array_merge( ...array_map( $within, $this->children ) );
	}

	public function start(): string {
		return $this->start;
	}

	public function inner(): string {
		return implode( '', $this->children );
	}

	public function __toString(): string {
		return $this->start . $this->inner() . $this->end;
	}
}
