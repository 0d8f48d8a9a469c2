<?php

declare( strict_types = 1 );

namespace Broadsheet\Blocks;

use Broadsheet\Json;
use WP_Block_Type_Registry;
use WP_Post;

/**
 * The blocks whose email HTML comes from PHP on this site.
 */
final class SiteBlocks {
	public const MAX_BLOCKS = 200;

	/**
	 * @param list<string>|null $names Block names, or null for all that are registered.
	 * @return list<string> Those that PHP renders.
	 */
	public static function among( ?array $names = null ): array {
		$names ??= array_keys( WP_Block_Type_Registry::get_instance()->get_all_registered() );
		return array_values( array_filter( $names, static fn ( string $name ): bool => null !== self::renderer( $name ) ) );
	}

	/**
	 * @param array<mixed>         $requests What the compiler asks for: each a block, with its width, colour and font size.
	 * @param array<string, mixed> $settings The email's.
	 * @return list<array<mixed>> Each has "html" or "error".
	 */
	public static function render( WP_Post $email, array $requests, array $settings ): array {
		$jobs = array();
		foreach ( $requests as $request ) {
			$renderer = self::renderer( Json::text( $request, 'block', 'blockName' ) );
			$jobs[]   = static function () use ( $renderer, $request, $email, $settings ): array {
				$GLOBALS['post'] = $email; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- Blocks call get_the_ID(). It is put back below.
				// And this is where wp_reset_postdata() finds it.
				$GLOBALS['wp_query']->post = $email; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- Likewise.
				return $renderer ? Handover::answer( static fn (): string => Json::text( $renderer( Json::items( $request ), $settings ) ) ) : throw new \RuntimeException( __( 'It is no longer registered.', 'broadsheet' ) );
			};
		}

		$before = array( $GLOBALS['post'] ?? null, $GLOBALS['wp_query']->post );
		try {
			return Containment::run( $jobs );
		} finally {
			list( $GLOBALS['post'], $GLOBALS['wp_query']->post ) = $before; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- See above.
		}
	}

	private static function renderer( string $name ): ?callable {
		// The compiler renders these, whatever another plugin attaches to them.
		if ( preg_match( '~^(?:core|broadsheet|broadsheet-custom)/~', $name ) ) {
			return null;
		}

		/**
		 * Filters the PHP renderer of a block, for adapters to other plugins' formats.
		 *
		 * @param callable|null $renderer Given the compiler's request and the email's settings. Gives HTML.
		 * @param string        $name     The block's name.
		 */
		$renderer = apply_filters( 'broadsheet_site_renderer', null, $name );
		return is_callable( $renderer ) ? $renderer : null;
	}
}
