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
		foreach ( array( 'editor.asset.json', 'emails.asset.json', 'screens.asset.json', 'embed.asset.json', 'sdk.js', 'worker.js', 'support.js' ) as $file ) {
			if ( ! is_file( Plugin::path( "build/$file" ) ) ) {
				return false;
			}
		}
		return true;
	}

	public static function missing_message(): string {
		return __( 'Broadsheet’s build folder is missing, so emails cannot be edited or compiled. Run “npm ci” in the plugin’s folder, or install the packaged zip.', 'broadsheet' );
	}

	public static function url( string $file ): string {
		return add_query_arg( 'ver', filemtime( Plugin::path( "build/$file" ) ), plugins_url( "build/$file", BROADSHEET_FILE ) );
	}

	/**
	 * Enqueues a screen's script, as "broadsheet-$name" unless a handle is given, with its style sheet.
	 *
	 * @param array<string, mixed> $config Given to the script as window.broadsheetConfig.
	 */
	public static function enqueue( string $name, array $config = array(), string $handle = '' ): void {
		if ( ! self::exists() ) {
			return;
		}
		$asset   = Json::read_file( Plugin::path( "build/$name.asset.json" ) );
		$handle  = $handle ?: "broadsheet-$name";
		$config += array_map( self::url( ... ), array( 'workerUrl' => 'worker.js' ) + array( 'supportUrl' => 'support.js' ) );

		wp_enqueue_script( $handle, plugins_url( "build/$name.js", BROADSHEET_FILE ), array_filter( array_map( Json::text( ... ), Json::items( $asset, 'dependencies' ) ) ), Json::text( $asset, 'version' ), true );
		wp_add_inline_script( $handle, 'window.broadsheetConfig = ' . wp_json_encode( $config, JSON_HEX_TAG ) . ';', 'before' );
		wp_set_script_translations( $handle, 'broadsheet', Plugin::path( 'languages' ) );
		wp_enqueue_style( $handle, plugins_url( "build/$name.css", BROADSHEET_FILE ), array(), (string) filemtime( Plugin::path( "build/$name.css" ) ) );
	}

	private static function warn_if_missing(): void {
		if ( ! self::exists() && current_user_can( 'edit_posts' ) ) {
			wp_admin_notice( esc_html( self::missing_message() ), array( 'type' => 'error' ) );
		}
	}
}
