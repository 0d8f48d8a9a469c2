<?php

declare( strict_types = 1 );

namespace Broadsheet\Embed;

use Broadsheet\Admin\Build;
use Broadsheet\Admin\Canvas;
use Broadsheet\Admin\EditorScreen;
use Broadsheet\Admin\EditorSetup;
use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Blocks\SiteBlocks;
use Broadsheet\Json;
use WP_Block_Editor_Context;
use WP_Block_Type;
use WP_Block_Type_Registry;
use WP_Dependencies;
use WP_Error;

/**
 * The pages inside the SDK's frame. They have the block editor's scripts and email add-ons', and nothing of the site's theme.
 */
final class Frame {
	/** Where third-party cookies are blocked, merely reading these throws, and WordPress's scripts do read them. */
	private const STORAGE = 'for(const name of["localStorage","sessionStorage"])try{window[name]}catch{const kept=new Map;Object.defineProperty(window,name,{value:{getItem:key=>kept.get(key)??null,setItem:(key,value)=>kept.set(key,String(value)),removeItem:key=>kept.delete(key)}})}';

	private const STYLES = array( 'wp-components', 'wp-block-editor', 'wp-format-library', 'wp-edit-blocks' );

	/**
	 * @param array<mixed> $form As Router received it.
	 */
	public static function editor( Token $token, array $form ): string|WP_Error {
		self::switch_language( Json::text( $form, 'locale' ) );
		Session::begin( $token );
		$email = Documents::open( Json::number( $form, 'email' ) );
		if ( $email instanceof WP_Error ) {
			return $email;
		}
		BlockRegistry::instance()->all();
		Canvas::add_hooks();
		EditorSetup::add_hooks();
		require_once ABSPATH . 'wp-admin/includes/post.php';

		$types = array_filter( WP_Block_Type_Registry::get_instance()->get_all_registered(), static fn ( WP_Block_Type $type ): bool => ! empty( $type->supports['email'] ) || SiteBlocks::among( array( $type->name ) ) );
		$embed = array(
			'token'    => Json::text( $form, 'token' ),
			'origin'   => Json::text( $form, 'origin' ),
			'scopes'   => $token->scopes,
			'restUrl'  => rest_url(),
			'document' => Documents::describe( $email ),
			'types'    => array_intersect_key( get_block_editor_server_block_settings(), $types ),
			'settings' => get_block_editor_settings( array(), new WP_Block_Editor_Context( array( 'post' => $email ) ) ),
		);
		self::enqueue( EditorScreen::config( $email->ID ) + compact( 'embed' ), $types );

		ob_start();
		wp_print_inline_script_tag( self::STORAGE );
		wp_script_modules()->print_import_map();
		wp_styles()->do_items();
		echo '</head><body class="wp-core-ui"><div id="broadsheet-embed"></div>';
		wp_scripts()->do_items();
		return self::page( (string) ob_get_clean() );
	}

	public static function refusal( WP_Error $error, string $origin ): string {
		$message = array( 'broadsheet' => 'refused' ) + array( 'error' => array( 'code' => str_replace( 'broadsheet_', '', (string) $error->get_error_code() ) ) + array( 'message' => $error->get_error_message() ) );
		return self::page( '</head><body><p>' . esc_html( $error->get_error_message() ) . '</p>' . wp_get_inline_script_tag( 'parent.postMessage(' . wp_json_encode( $message, JSON_HEX_TAG ) . ',' . wp_json_encode( $origin, JSON_HEX_TAG ) . ')' ) );
	}

	/**
	 * A browser keeps a cache for each pair of page and frame, so this has to be a frame too.
	 */
	public static function preloader(): string {
		self::enqueue( array(), array() );
		$urls = array_merge( self::urls( wp_scripts() ), self::urls( wp_styles() ), array( Build::url( 'worker.js' ) ) );
		return self::page( wp_get_inline_script_tag( 'Promise.allSettled(' . wp_json_encode( $urls, JSON_HEX_TAG ) . '.map(url=>fetch(url,{mode:"no-cors"}).then(answer=>answer.blob()))).then(()=>parent.postMessage({broadsheet:"warm"},"*"))' ) . '</head><body>' );
	}

	/**
	 * @param array<string, mixed> $config The editor's.
	 * @param array<WP_Block_Type> $types  The blocks whose own scripts it needs.
	 */
	private static function enqueue( array $config, array $types ): void {
		list( wp_scripts()->queue, wp_styles()->queue ) = array( array(), array() );
		// These would log the frame in by a cookie's nonce, and keep its preferences on the site.
		foreach ( array( 'wp-api-fetch', 'wp-preferences' ) as $handle ) {
			wp_scripts()->add_data( $handle, 'after', array() );
		}
		array_map( 'wp_enqueue_style', self::STYLES );
		wp_enqueue_script( 'wp-format-library' );
		// WordPress 6.9 puts what its scripts import into the import map by this.
		wp_enqueue_script_module( '@wordpress/latex-to-mathml/loader' );
		Build::enqueue( 'embed', $config, 'broadsheet-editor' );
		Canvas::add_theme_labels();
		wp_scripts()->enqueue( array_merge( array(), ...array_column( $types, 'editor_script_handles' ) ) );
		/** This action is documented in includes/Admin/EditorScreen.php */
		do_action( 'broadsheet_enqueue_editor_assets' );
	}

	/**
	 * @return list<string> As WordPress would print them.
	 */
	private static function urls( WP_Dependencies $assets ): array {
		ob_start();
		$assets->do_items();
		preg_match_all( '/<(?:script|link)\b[^>]* (?:src|href)=["\']([^"\']+)/', (string) ob_get_clean(), $found );
		return array_map( 'html_entity_decode', $found[1] );
	}

	/**
	 * "de" and "de-DE" both find de_DE, if the site has it.
	 */
	private static function switch_language( string $wanted ): void {
		$wanted    = str_replace( '-', '_', $wanted );
		$installed = array( 'en_US', ...array_values( get_available_languages() ) );
		$found     = array( ...array_intersect( array( $wanted, $wanted . '_' . strtoupper( $wanted ) ), $installed ), ...array_filter( $installed, static fn ( string $locale ): bool => str_starts_with( "{$locale}_", explode( '_', $wanted )[0] . '_' ) ) );
		if ( $found ) {
			switch_to_locale( $found[0] );
			wp_styles()->text_direction = is_rtl() ? 'rtl' : 'ltr';
		}
	}

	private static function page( string $rest ): string {
		return sprintf( '<!doctype html><html %s><head><meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1"><title>%s</title>%s</body></html>', get_language_attributes(), esc_html__( 'Email editor', 'broadsheet' ), $rest );
	}
}
