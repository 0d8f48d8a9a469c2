<?php

declare( strict_types = 1 );

namespace Broadsheet\Personalization;

// PHP calls these faster when it need not look in this namespace first.
use function array_key_exists;
use function is_array;
use function is_object;

/**
 * A field's path, or a fixed value.
 */
final class Operand {
	/** @var list<string>|null */
	public readonly ?array $path;

	public readonly mixed $value;

	/**
	 * @param array<string, mixed> $operand As a checked plan has it.
	 */
	public function __construct( array $operand ) {
		$this->path  = $operand['path'] ?? null;
		$this->value = $operand['value'] ?? null;
	}

	/**
	 * @param array<mixed> $scope The data.
	 */
	public function read( array $scope ): mixed {
		if ( null === $this->path ) {
			return $this->value;
		}
		$value = $scope;
		foreach ( $this->path as $key ) {
			$value = is_array( $value ) && array_key_exists( $key, $value ) ? $value[ $key ] : Values::derived( $value, $key );
			if ( is_object( $value ) ) {
				$value = Values::plain( $value );
			}
		}
		return $value;
	}
}
