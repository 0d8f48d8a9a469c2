<?php

declare( strict_types = 1 );

namespace Broadsheet\Personalization;

/**
 * A condition, a loop or a callback in a Form, with what it encloses.
 */
final class Section {
	public readonly string $type;
	public readonly ?Condition $condition;
	public readonly Operand $list;
	public readonly bool $reads_forloop;

	/**
	 * @param array<string, mixed> $step As in the plan.
	 */
	public function __construct( public readonly int $slot, public readonly array $step, public readonly Form $body, public readonly Form $otherwise ) {
		$this->type          = $step['type'];
		$this->condition     = 'if' === $this->type ? new Condition( $step['condition'] ) : null;
		$this->list          = new Operand( 'for' === $this->type ? array( 'path' => $step['list'] ) : array() );
		$this->reads_forloop = 'for' === $this->type && str_contains( (string) wp_json_encode( $step['body'] ), '"forloop"' );
	}
}
