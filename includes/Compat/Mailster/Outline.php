<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Templates\Template;
use RuntimeException;

/**
 * A template file as its shell and its modules, both still in Mailster's markup.
 */
final class Outline {
	public readonly string $shell;

	/** @var list<Element> */
	public array $modules = array();

	/**
	 * @throws RuntimeException If the modules are not arranged as the format asks.
	 */
	public function __construct( string $html ) {
		$containers = preg_match_all( '/<modules[\s>]/i', $html );
		if ( $containers > 1 ) {
			throw new RuntimeException( __( 'A template file can have only one <modules> element.', 'broadsheet' ) );
		}
		$pieces      = explode( Template::SLOT, Markup::change( $html, fn ( Element $element ): ?string => $this->take_modules( $element, $containers ? 'modules' : 'module' ) ) );
		$this->shell = array_shift( $pieces ) . ( $pieces ? Template::SLOT : '' ) . implode( '', $pieces );
	}

	/**
	 * What stands between the modules in their container is in no email, as in Mailster.
	 *
	 * @param string $holder The element that the slot replaces. Of several, the first gives its place.
	 */
	private function take_modules( Element $element, string $holder ): ?string {
		$holds_modules = static fn (): bool => $element->find( 'module' ) || str_contains( $element->inner(), Template::SLOT );
		if ( in_array( $element->name, array( 'module', 'if', 'single', 'multi', 'buttons' ), true ) && $holds_modules() ) {
			/* translators: %s: an HTML tag. */
			throw new RuntimeException( sprintf( __( 'A module cannot be inside %s.', 'broadsheet' ), $element->start() ) );
		}
		if ( $element->name !== $holder ) {
			return null;
		}
		$this->modules = array( ...$this->modules, ...( 'module' === $holder ? array( $element ) : $element->find( 'module' ) ) );
		return Template::SLOT;
	}
}
