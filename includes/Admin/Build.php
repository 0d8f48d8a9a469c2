<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Json;
use Broadsheet\Plugin;

/**
 * The scripts and styles in build/, which a fresh clone lacks.
 */
final class Build {
	public static function add_hooks(): void {
		add_action( 'admin_notices', self::warn_if_missing( ... ) );
	}

	public static function exists(): bool {
		foreach ( array( 'editor.asset.json', 'emails.asset.json', 'screens.asset.json', 'worker.js', 'support.js' ) as $file ) {
			if ( ! is_file( Plugin::path( "build/$file" ) ) ) {
				return false;
			}
		}
		return true;
	}

	public static function missing_message(): string {
		return __( 'Broadsheet’s build folder is missing, so emails cannot be edited or compiled. Run “npm ci” in the plugin’s folder, or install the packaged zip.', 'broadsheet' );
	}

	/**
	 * Enqueues a screen's script as "broadsheet-$name", with its style sheet.
	 *
	 * @param array<string, mixed> $config Given to the script as window.broadsheetConfig.
	 */
	public static function enqueue( string $name, array $config = array() ): void {
		if ( ! self::exists() ) {
			return;
		}
		$asset   = Json::read_file( Plugin::path( "build/$name.asset.json" ) );
		$version = static fn ( string $file ): string => (string) filemtime( Plugin::path( "build/$file" ) );
		$url     = static fn ( string $file ): string => plugins_url( "build/$file", BROADSHEET_FILE );
		$config += array_map( static fn ( string $file ): string => add_query_arg( 'ver', $version( $file ), $url( $file ) ), array( 'workerUrl' => 'worker.js' ) + array( 'supportUrl' => 'support.js' ) );

		wp_enqueue_script( "broadsheet-$name", $url( "$name.js" ), array_filter( array_map( Json::text( ... ), Json::items( $asset, 'dependencies' ) ) ), Json::text( $asset, 'version' ), true );
		wp_add_inline_script( "broadsheet-$name", 'window.broadsheetConfig = ' . wp_json_encode( $config, JSON_HEX_TAG ) . ';', 'before' );
		wp_set_script_translations( "broadsheet-$name", 'broadsheet', Plugin::path( 'languages' ) );
		wp_enqueue_style( "broadsheet-$name", $url( "$name.css" ), array(), $version( "$name.css" ) );
	}

	private static function warn_if_missing(): void {
		if ( ! self::exists() && current_user_can( 'edit_posts' ) ) {
			wp_admin_notice( esc_html( self::missing_message() ), array( 'type' => 'error' ) );
		}
	}
}
