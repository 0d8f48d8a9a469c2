<?php

declare( strict_types = 1 );

namespace Broadsheet\Templates;

use Broadsheet\Json;
use RuntimeException;

/**
 * A whole HTML email from elsewhere: a shell, and modules with editable regions. See src/compiler/template/types.ts.
 *
 * @phpstan-type Module array{label: string, html: string, type?: string, isActive?: bool, isAuto?: bool, needsPost?: string}
 */
final class Template {
	public const VERSION   = 1;
	public const MAX_BYTES = 2 * MB_IN_BYTES;

	public const START_BLOCK  = 'broadsheet/template-start';
	public const END_BLOCK    = 'broadsheet/template-end';
	public const MODULE_BLOCK = 'broadsheet/template-module';

	/** Where the shell's modules go. */
	public const SLOT = '<broadsheet-slot></broadsheet-slot>';

	/** As it is stored. */
	public readonly string $json;

	/** It follows from the content, so a stored template never changes. */
	public readonly string $id;

	/**
	 * @param list<Module>         $modules In the inserter's order.
	 * @param array<string, mixed> $more    Any of colors, schemes, width, inlinesCss, findsRegions and text.
	 * @throws RuntimeException If it is too large.
	 */
	public function __construct( private readonly string $shell, private readonly array $modules = array(), array $more = array() ) {
		$data = array( 'version' => self::VERSION ) + compact( 'shell', 'modules' ) + array_filter( $more ) + array_fill_keys( array( 'colors', 'schemes' ), array() );
		if ( strlen( $shell . implode( '', array_column( $modules, 'html' ) ) ) > self::MAX_BYTES ) {
			throw new RuntimeException( __( 'The page is over the limit of 2 MB.', 'broadsheet' ) );
		}
		$this->json = Json::encode( $data );
		$this->id   = substr( hash( 'sha256', $this->json ), 0, 32 );
	}

	/**
	 * A page that marks nothing, so that all its texts, images and links are editable.
	 *
	 * @param string $text Its text part, which serves until the page is edited.
	 */
	public static function of_page( string $html, string $text = '' ): self {
		return new self( $html, array(), array( 'findsRegions' => true ) + compact( 'text' ) );
	}

	/**
	 * A placeholder that the compiler fills: preheader, language, direction, sender, address, color and its
	 * number, or post with a pick and a field.
	 */
	public static function placeholder( string $name, string ...$details ): string {
		return '[[broadsheet:' . implode( ':', array( $name, ...$details ) ) . ']]';
	}

	/**
	 * Keeps another format's braces from being read as merge tags.
	 */
	public static function without_liquid( string $html ): string {
		return (string) preg_replace_callback( '~<style\b.*?</style>|\{(?=[{%])~is', static fn ( array $found ): string => '{' === $found[0] ? '&#123;' : $found[0], $html );
	}

	/**
	 * The blocks of a new email: with the active modules, or all when none is marked.
	 *
	 * @param array<string, mixed> $start More attributes for the first block, such as its colors.
	 */
	public function markup( array $start = array() ): string {
		$block   = fn ( string $name, array $attributes = array() ): string => get_comment_delimited_block_content( $name, array( 'template' => $this->id ) + $attributes, '' );
		$active  = array_filter( $this->modules, static fn ( array $module ): bool => ! empty( $module['isActive'] ) ) ?: $this->modules;
		$modules = array_map( static fn ( int $module ): string => $block( self::MODULE_BLOCK, compact( 'module' ) ), array_keys( $active ) );
		$end     = str_contains( $this->shell, self::SLOT ) ? array( $block( self::END_BLOCK ) ) : array();
		return implode( "\n\n", array( $block( self::START_BLOCK, $start ), ...$modules, ...$end ) );
	}
}
