<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

use Broadsheet\Emails\PostType;
use Broadsheet\Json;

/**
 * Gives our classes and functions Newsletter's names, where it is not active. PHP cannot take a name
 * back, and Newsletter may be activated in this very request, so each is declared as late as can be.
 */
final class StandIns {
	private const CLASSES = array(
		'Newsletter'      => Host\Plugin::class,
		'NewsletterAddon' => Host\Addon::class,
		'TNP_Media'       => Host\Media::class,
		'TNP_Style'       => Host\Style::class,
	);

	public static function is_host_active(): bool {
		return defined( 'NEWSLETTER_VERSION' ) && defined( 'NEWSLETTER_DIR' );
	}

	/**
	 * Whether this is our screen or route, where no plugin is activated. It is asked before WordPress knows.
	 */
	public static function is_our_request(): bool {
		// phpcs:disable WordPress.Security -- Only compared.
		$address = rawurldecode( Json::text( $_SERVER, 'REQUEST_URI' ) );
		$post_id = 'post.php' === ( $GLOBALS['pagenow'] ?? '' ) ? Json::number( $_GET, 'post' ) : 0;
		// phpcs:enable
		return str_contains( $address, '/broadsheet/v1/' ) || ( is_admin() && ( str_contains( $address, 'post_type=' . PostType::NAME ) || ( $post_id && PostType::NAME === get_post_type( $post_id ) ) ) );
	}

	/**
	 * What an extension looks for before it registers its folders.
	 */
	public static function offer_registration(): void {
		if ( ! self::is_host_active() ) {
			self::alias( Host\Composer::class, 'TNP_Composer' );
			require_once __DIR__ . '/registration.php';
		}
	}

	/**
	 * What an extension's files use as they run.
	 */
	public static function offer_all(): void {
		if ( self::is_host_active() ) {
			self::load_host_file( 'helper.php' );
			return;
		}
		self::offer_registration();
		require_once __DIR__ . '/helpers.php';
		array_map( self::alias( ... ), self::CLASSES, array_keys( self::CLASSES ) );
		defined( 'NEWSLETTER_DEBUG' ) || define( 'NEWSLETTER_DEBUG', false );
		defined( 'NEWSLETTER_INCLUDES_DIR' ) || define( 'NEWSLETTER_INCLUDES_DIR', __DIR__ . '/host-files' );
	}

	/**
	 * An active Newsletter loads some of its files only on its own screens.
	 */
	public static function load_host_file( string $name ): void {
		$file = self::is_host_active() ? Json::text( constant( 'NEWSLETTER_DIR' ) ) . "/includes/$name" : '';
		if ( is_file( $file ) ) {
			require_once $file;
		}
	}

	private static function alias( string $ours, string $name ): void {
		if ( ! class_exists( $name, false ) ) {
			class_alias( $ours, $name );
		}
	}
}
