<?php

declare( strict_types = 1 );

namespace Broadsheet;

/**
 * Adds the plugin's hooks. None of them queries or enqueues anything on a public page.
 */
final class Plugin {
	public static function boot(): void {
		add_action( 'init', self::load_translations( ... ), 0 );
		add_action( 'broadsheet_register_themes', self::register_packaged_themes( ... ), 0 );
		add_action( 'broadsheet_register_blocks', self::register_packaged_blocks( ... ), 0 );

		Blocks\CoreBlocks::add_hooks();
		Emails\PostType::add_hooks();
		Emails\Capabilities::add_hooks();
		Emails\Settings::add_hooks();
		Templates\Store::add_hooks();
		Emails\ContentGuard::add_hooks();
		Emails\Versions::add_hooks();
		Permissions\Access::add_hooks();
		Permissions\Guard::add_hooks();
		Permissions\Entrances::add_hooks();
		Modules\Module::add_hooks();
		Modules\Rules::add_hooks();
		Modules\Pins::add_hooks();
		Comments\Hiding::add_hooks();
		Delivery\Notifications::add_hooks();
		Delivery\Scheduler::add_hooks();
		Delivery\Privacy::add_hooks();
		Pages\Router::add_hooks();
		Embed\Router::add_hooks();
		Embed\Session::add_hooks();
		add_action( 'broadsheet_register_fields', static fn () => Audiences\Lists::register_fields(), 0 );
		add_action( 'rest_api_init', static fn () => Rest\Routes::register() );
		add_action( 'cli_init', static fn () => \WP_CLI::add_command( 'broadsheet queue', Delivery\Command::class ) );

		// Each folder adapts another plugin's formats, and can be deleted.
		foreach ( Files::folders_with( __DIR__ . '/Compat', 'hooks.php' ) as $adapter ) {
			require "$adapter/hooks.php";
		}

		if ( is_admin() ) {
			Admin\Build::add_hooks();
			Admin\ListScreen::add_hooks();
			Admin\SendsScreen::add_hooks();
			Admin\AudiencesScreen::add_hooks();
			Admin\RolesScreen::add_hooks();
			Admin\EmbedScreen::add_hooks();
			Admin\ProfileSection::add_hooks();
			Admin\SettingsScreen::add_hooks();
			Admin\EditorScreen::add_hooks();
			Admin\EditorSetup::add_hooks();
		}
	}

	public static function path( string $relative ): string {
		return dirname( BROADSHEET_FILE ) . '/' . $relative;
	}

	public static function url( string $relative ): string {
		return Site::stable_url( plugins_url( $relative, BROADSHEET_FILE ) );
	}

	private static function load_translations(): void {
		load_plugin_textdomain( 'broadsheet', false, dirname( plugin_basename( BROADSHEET_FILE ) ) . '/languages' );
	}

	private static function register_packaged_themes(): void {
		foreach ( array( Themes\ThemeRegistry::DEFAULT_THEME, 'broadsheet-digest', 'broadsheet-shop', 'broadsheet-letter', Themes\SiteTheme::NAME ) as $name ) {
			broadsheet_register_theme( self::path( "themes/$name" ) );
		}
	}

	private static function register_packaged_blocks(): void {
		foreach ( array( 'posts', 'menu', 'footer', 'repeat', 'broadsheet-product', 'broadsheet-event', 'broadsheet-testimonial' ) as $name ) {
			broadsheet_register_block( self::path( "blocks/$name" ) );
		}
	}
}
