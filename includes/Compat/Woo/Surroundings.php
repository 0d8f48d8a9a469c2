<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Broadsheet\Blocks\Handover;
use Broadsheet\Json;
use WP_Post;

/**
 * The filters that hold while a callback runs, and at no other time.
 */
final class Surroundings {
	/**
	 * @param callable(): string $render   Runs the callback.
	 * @param callable           $as_email Filters what render_block() gives the callback.
	 */
	public static function around( callable $render, callable $as_email ): string {
		$email_id = get_the_ID();
		// Most run last, as some of WooCommerce's own discard what they are given.
		$filters = array(
			array( 'pre_render_block', PHP_INT_MAX, static fn ( mixed $html, array $block ): mixed => InnerBlocks::marker_for( $block ) ?? $html ),
			array( 'render_block', PHP_INT_MAX, $as_email ),
			array( 'post_type_link', PHP_INT_MAX, static fn ( mixed $url, WP_Post $post ): mixed => $post->ID === $email_id ? self::permalink( $post ) : $url ),
			// An email's title is a name for editors alone.
			array( 'the_title', PHP_INT_MAX, static fn ( mixed $title, mixed $id = null ): mixed => $id === $email_id ? Handover::tag( '{{ email.subject }}' ) : $title ),
			array( 'woocommerce_coupon_code_block_auto_generate', PHP_INT_MIN, self::refuse_coupon( ... ) ),
		);
		foreach ( $filters as list( $hook, $priority, $filter ) ) {
			add_filter( $hook, $filter, $priority, 2 );
		}
		try {
			return $render();
		} finally {
			foreach ( $filters as list( $hook, $priority, $filter ) ) {
				remove_filter( $hook, $filter, $priority );
			}
		}
	}

	/**
	 * An email has no page of its own, so its address would show readers an error.
	 */
	private static function permalink( WP_Post $email ): string {
		/**
		 * Filters where a block's link to "this post" leads.
		 *
		 * @param string  $url   The site's front page.
		 * @param WP_Post $email The email.
		 */
		return Json::text( apply_filters( 'broadsheet_woo_permalink', home_url( '/' ), $email ) );
	}

	/**
	 * @throws \RuntimeException Always. Each preview and save would make a real coupon, and all readers would share the last.
	 */
	private static function refuse_coupon(): never {
		throw new \RuntimeException( __( 'It cannot make a coupon for each reader. Choose an existing coupon.', 'broadsheet' ) );
	}
}
