<?php

declare( strict_types = 1 );

namespace Broadsheet\Personalization;

/**
 * A checked plan's "output" step, read once.
 */
final class Output {
	public readonly Operand $value;

	/** @var array<int, array{string, list<Operand>}> Each filter's name and arguments. */
	public readonly array $filters;

	/** Null in text, which is escaped with the rest of its part. */
	public readonly ?string $place;

	/** @var list<string> The field's path, if it is shown as it is. */
	public readonly array $plain_path;

	/**
	 * @param array<string, mixed> $step As the plan has it.
	 */
	public function __construct( array $step ) {
		$operand          = static fn ( array $one ): Operand => new Operand( $one );
		$this->value      = $operand( $step['value'] );
		$this->filters    = array_map( static fn ( array $filter ): array => array( $filter['name'], array_values( array_map( $operand, $filter['args'] ) ) ), $step['filters'] );
		$this->place      = 'text' === $step['place'] ? null : $step['place'];
		$this->plain_path = $this->place || $this->filters ? array() : $this->value->path ?? array();
	}
}
