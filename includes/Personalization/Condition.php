<?php

declare( strict_types = 1 );

namespace Broadsheet\Personalization;

/**
 * A checked plan's condition, read once so that each recipient only answers it.
 */
final class Condition {
	/** @var list<self>|null Null for a single test. */
	private readonly ?array $parts;

	private readonly bool $is_any;
	private readonly string $operator;
	private readonly Operand $left;
	private readonly Operand $right;

	/**
	 * @param array<string, mixed> $condition A test, or a group of conditions.
	 */
	public function __construct( array $condition ) {
		$test           = isset( $condition['symbol'] ) ? array() : $condition;
		$this->parts    = isset( $condition['symbol'] ) ? array_values( array_map( static fn ( array $part ): self => new self( $part ), $condition['groups'] ) ) : null;
		$this->is_any   = 'or' === ( $condition['symbol'] ?? '' );
		$this->operator = $test['operator'] ?? '';
		$this->left     = new Operand( $test['left'] ?? array() );
		$this->right    = new Operand( $test['right'] ?? array() );
	}

	/**
	 * @param array<mixed> $scope The data.
	 */
	public function holds( array $scope ): bool {
		if ( null === $this->parts ) {
			return Tests::holds( $this->operator, $this->left->read( $scope ), $this->right->value ?? $this->right->read( $scope ) );
		}
		foreach ( $this->parts as $part ) {
			if ( $part->holds( $scope ) === $this->is_any ) {
				return $this->is_any;
			}
		}
		return ! $this->is_any;
	}
}
