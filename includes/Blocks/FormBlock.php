<?php

declare( strict_types = 1 );

namespace Broadsheet\Blocks;

use Broadsheet\Forms\Form;
use WP_Block_Type;

/**
 * A block with no script. PHP gives its HTML and its form, and its attribute "options" holds the values.
 */
abstract class FormBlock extends WP_Block_Type {
	/** The heading that it has in the inserter. */
	protected string $section = '';

	/**
	 * The form may depend on the values.
	 *
	 * @param array<mixed> $request  The compiler's, which holds the block.
	 * @param array<mixed> $settings The email's.
	 */
	abstract public function form( array $request, array $settings ): Form;

	/**
	 * @return array<string, string|null> What the editor registers.
	 */
	public function describe(): array {
		return array(
			'name'        => $this->name,
			'title'       => $this->title,
			'description' => $this->description,
			'icon'        => $this->icon,
			'section'     => $this->section,
		);
	}
}
