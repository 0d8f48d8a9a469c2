<?php

declare( strict_types = 1 );

namespace Broadsheet\Blocks;

/**
 * What a PHP renderer leaves to the compiler. It prints a marker, and the answer lists what each stands for.
 */
final class Handover {
	/** @var array{tags?: list<string>, blocks?: list<string>} */
	private static array $pending = array();

	/**
	 * Any other braces in a renderer's HTML are literal, as they may come from a post.
	 *
	 * @param string $liquid A merge tag, such as {{ recipient.email }}.
	 * @return string A word that passes through any escaping.
	 */
	public static function tag( string $liquid ): string {
		self::$pending['tags'][] = $liquid;
		return 'bsxtout' . ( count( self::$pending['tags'] ) - 1 ) . 'x';
	}

	/**
	 * @param string $markup Block markup, which the compiler renders where the marker stands.
	 */
	public static function blocks( string $markup ): string {
		self::$pending['blocks'][] = $markup;
		return '<div data-broadsheet-blocks="' . ( count( self::$pending['blocks'] ) - 1 ) . '"></div>';
	}

	/**
	 * @param callable(): string $render Gives one block's HTML.
	 * @return array{html: string, tags?: list<string>, blocks?: list<string>}
	 */
	public static function answer( callable $render ): array {
		self::$pending = array();
		return array( 'html' => $render() ) + self::$pending;
	}
}
