<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Templates\Template;
use RuntimeException;

/**
 * A template file in our own form.
 *
 * @phpstan-import-type Module from Template
 */
final class Conversion {
	public readonly string $shell;

	/** @var list<Module> */
	public array $modules = array();

	/** @var list<string> Why modules are missing. */
	public array $left_out = array();

	private readonly Tags $tags;

	/**
	 * A module that cannot be converted is left out, unless a new email starts with it.
	 *
	 * @throws RuntimeException If a new email would not be as its author meant.
	 */
	public function __construct( string $html, private readonly string $dir ) {
		$outline     = new Outline( $html );
		$this->tags  = new EmailTags();
		$this->shell = $this->convert( $outline->shell );

		$offered    = array_filter( $outline->modules, static fn ( Element $module ): bool => 'notification' !== $module->get( 'type' ) );
		$has_active = (bool) array_filter( $offered, static fn ( Element $module ): bool => $module->has( 'active' ) );
		foreach ( $offered as $place => $module ) {
			/* translators: %d: a number. */
			$label = trim( $module->get( 'label' ) ) ?: sprintf( __( 'Module %d', 'broadsheet' ), $place + 1 );
			try {
				$this->modules[] = $this->module( $module, $label );
			} catch ( Unsupported $reason ) {
				/* translators: 1: a module's name, 2: a sentence that names a tag. */
				$message          = sprintf( __( 'The module “%1$s” cannot be used: %2$s', 'broadsheet' ), $label, $reason->getMessage() );
				$this->left_out[] = $has_active && ! $module->has( 'active' ) ? $message : throw new RuntimeException( $message );
			}
		}
	}

	/**
	 * @return Module
	 */
	private function module( Element $module, string $label ): array {
		$more = array(
			'type'      => in_array( $module->get( 'type' ), array( 'header', 'footer' ), true ) ? $module->get( 'type' ) : '',
			'isActive'  => $module->has( 'active' ),
			'isAuto'    => $module->has( 'auto' ),
			'needsPost' => PostTags::needed_by( $module ),
		);
		return array( 'label' => $label ) + array( 'html' => trim( $this->convert( (string) $module ) ) ) + array_filter( $more );
	}

	/**
	 * Tags come last, as Liquid's quotes would break the attributes that they stand in.
	 */
	private function convert( string $html ): string {
		return $this->tags->translate( Regions::mark( Conditions::mark( Pictures::place( $html, $this->dir ) ) ) );
	}
}
