<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Files;
use Broadsheet\FolderRegistry;
use Broadsheet\Json;
use Broadsheet\Themes\ThemeRegistry;
use WP_Error;

/**
 * Finds extensions' folders in all the ways that Newsletter does.
 */
final class Discovery {
	/** The release whose interface we follow. Add-ons compare it with the one they need. */
	private const HOST_VERSION = '9.3.5';

	private static bool $are_addons_started = false;

	public static function register_blocks(): void {
		$registry = BlockRegistry::instance();
		if ( StandIns::is_host_active() ) {
			// Extensions then register with the real one, which also has blocks of its own.
			self::contain( static fn () => array_map( self::register_block( ... ), self::host_block_folders() ), $registry );
			return;
		}
		self::start_addons( $registry );
		foreach ( array( WP_CONTENT_DIR . '/extensions/newsletter/blocks', ...Json::items( self::contain( static fn () => apply_filters( 'newsletter_blocks_dir', array() ), $registry ) ) ) as $parent ) {
			array_map( self::register_block( ... ), Files::folders_with( Json::text( $parent ), 'block.php' ) );
		}
		self::fire( 'newsletter_register_blocks', $registry );
	}

	/**
	 * @return true|WP_Error
	 */
	public static function register_block( mixed $dir ): bool|WP_Error {
		$registry = BlockRegistry::instance();
		$dir      = untrailingslashit( Json::text( $dir ) );
		$block    = Block::in_folder( $dir );
		if ( ! $block ) {
			/* translators: %s: a file's path. */
			return $registry->report( new WP_Error( 'broadsheet_missing_file', sprintf( __( '%s is missing or cannot be read.', 'broadsheet' ), "$dir/block.php" ) ) );
		}
		if ( Block::named( $block->name )?->dir === $block->dir ) {
			return true;
		}
		// Newsletter's "posts" and "footer" have the folder names of blocks of ours.
		$holder = $registry->all()[ basename( $dir ) ] ?? $block;
		return $registry->register( $dir, $holder instanceof Block ? null : 'newsletter-' . basename( $dir ) );
	}

	public static function register_themes(): void {
		$registry = ThemeRegistry::instance();
		$parents  = array_map( static fn ( string $path ): string => WP_CONTENT_DIR . "/extensions/$path/themes", array( 'newsletter/emails', 'newsletter-automated', 'newsletter-autoresponder' ) );
		if ( StandIns::is_host_active() ) {
			array_unshift( $parents, Json::text( constant( 'NEWSLETTER_DIR' ) ) . '/emails/themes' );
		}
		foreach ( $parents as $parent ) {
			array_map( self::register_theme( ... ), Files::folders_with( $parent, 'theme.php' ) );
		}
		StandIns::load_host_file( 'themes.php' );
		self::fire( 'newsletter_register_themes', $registry );
		// The real tnp_register_theme() only notes the folder.
		array_map( self::register_theme( ... ), Json::items( class_exists( 'NewsletterThemes', false ) ? get_class_vars( 'NewsletterThemes' ) : null, 'registered_theme_dirs' ) );
	}

	/**
	 * @return true|WP_Error
	 */
	public static function register_theme( mixed $dir ): bool|WP_Error {
		$dir   = untrailingslashit( Json::text( $dir ) );
		$known = broadsheet_get_themes()[ basename( $dir ) ] ?? null;
		return ( $known && realpath( $known->dir ) === realpath( $dir ) ) ?: broadsheet_register_theme( $dir );
	}

	/**
	 * @return array<mixed>
	 */
	private static function host_block_folders(): array {
		$host = array( class_exists( 'NewsletterComposer' ) ? 'NewsletterComposer' : 'NewsletterEmails', 'instance' );
		return is_callable( $host ) ? array_reverse( array_column( Json::items( $host()->get_blocks() ), 'dir' ) ) : array();
	}

	/**
	 * The vendor's add-ons add their hooks only once Newsletter says that it has loaded.
	 *
	 * @param FolderRegistry<covariant object> $registry Is told of failures.
	 */
	private static function start_addons( FolderRegistry $registry ): void {
		if ( ! self::$are_addons_started && has_action( 'newsletter_loaded' ) ) {
			self::$are_addons_started = true;
			StandIns::offer_all();
			self::fire( 'newsletter_loaded', $registry, self::HOST_VERSION );
			self::fire( 'newsletter_init', $registry );
		}
	}

	/**
	 * As do_action(), but one callback's failure leaves the others to run.
	 *
	 * @param FolderRegistry<covariant object> $registry Is told of failures.
	 */
	private static function fire( string $action, FolderRegistry $registry, string $argument = '' ): void {
		foreach ( array_merge( ...array_values( $GLOBALS['wp_filter'][ $action ]->callbacks ?? array() ) ) as $hook ) {
			StandIns::offer_registration();
			self::contain( static fn () => call_user_func( $hook['function'], $argument ), $registry );
		}
	}

	/**
	 * @param FolderRegistry<covariant object> $registry Is told of a failure.
	 */
	private static function contain( callable $foreign, FolderRegistry $registry ): mixed {
		try {
			return $foreign();
		} catch ( \Throwable $thrown ) {
			/* translators: 1: a file's path, 2: an error message. */
			$registry->report( new WP_Error( 'broadsheet_extension_failed', sprintf( __( '%1$s was skipped: %2$s', 'broadsheet' ), $thrown->getFile(), $thrown->getMessage() ) ) );
			return null;
		}
	}
}
