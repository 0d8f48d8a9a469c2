<?php

declare( strict_types = 1 );

namespace Broadsheet\Forms;

/**
 * An options panel. Its fields are those of a block's definition, with the additions in src/editor/forms/schema.ts.
 */
final class Form {
	/**
	 * @param list<array{title: string, fields: list<array<mixed>>}> $sections In order.
	 * @param array<mixed>                                           $values   One for the key of each field.
	 */
	public function __construct( public readonly array $sections = array(), public readonly array $values = array() ) {}

	/**
	 * @return array<string, mixed>
	 */
	public function describe(): array {
		return array(
			'sections' => $this->sections,
			'values'   => (object) $this->values,
		);
	}
}
