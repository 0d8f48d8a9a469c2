<?php

declare( strict_types = 1 );

namespace Broadsheet\Personalization;

/**
 * One part of a checked plan, laid out once so that each recipient only fills its blanks.
 */
final class Form {
	/** @var list<string> The literal strings, with an empty one for each blank. */
	public readonly array $pieces;

	/** @var array<int, int> The slot of each value, by its index among the pieces. */
	public readonly array $values;

	/** @var array<int, Output> By slot. */
	public readonly array $outputs;

	/** @var array<int, Section> The other steps, by their index among the pieces. */
	public readonly array $sections;

	/** The whole of it, when it has no blanks. */
	public readonly ?string $literal;

	/**
	 * @param list<string|array<string, mixed>> $part  Literal strings and steps.
	 * @param array<string, int>                $slots Steps that ask the same of the data get the same number, in every part.
	 */
	public function __construct( array $part, array &$slots ) {
		$values   = array();
		$outputs  = array();
		$sections = array();
		foreach ( array_filter( $part, is_array( ... ) ) as $index => $step ) {
			$question = (string) wp_json_encode( array_diff_key( $step, array_flip( array( 'block', 'body', 'otherwise' ) ) ) );
			$slot     = $slots[ $question ] ?? count( $slots );

			$slots[ $question ] = $slot;
			if ( 'output' === $step['type'] ) {
				$values[ $index ] = $slot;
				$outputs[ $slot ] = new Output( $step );
			} elseif ( 'script' !== $step['type'] ) {
				$sections[ $index ] = new Section( $slot, $step, new self( $step['body'], $slots ), new self( 'call' === $step['type'] ? array() : $step['otherwise'], $slots ) );
			}
		}
		$this->pieces   = array_map( static fn ( string|array $step ): string => is_string( $step ) ? $step : '', $part );
		$this->values   = $values;
		$this->outputs  = $outputs;
		$this->sections = $sections;
		$this->literal  = $values || $sections ? null : implode( '', $this->pieces );
	}
}
