<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Emails\Settings;
use Broadsheet\Json;
use Broadsheet\Themes\Theme;
use Broadsheet\Themes\ThemeRegistry;
use WP_Block_Editor_Context;
use WP_Block_Styles_Registry;
use WP_REST_Response;

/**
 * Takes the site theme out of the editor, and offers the email theme's choices in its place.
 */
final class Canvas {
	private const THEME_STYLE_HANDLES = array( 'wp-block-library-theme', 'classic-theme-styles', 'global-styles', 'global-styles-css-custom-properties' );

	/** Lets the editor's script style each frame that shows blocks. */
	private const ANNOUNCE_FRAME = 'window.parent !== window && window.parent.dispatchEvent( new CustomEvent( "broadsheet-canvas", { detail: document } ) );';

	public static function add_hooks(): void {
		add_filter( 'block_editor_settings_all', self::editor_settings( ... ), PHP_INT_MAX, 2 );
		add_filter( 'rest_prepare_theme', self::as_classic_theme( ... ) );
		add_filter( 'print_styles_array', self::without_theme_styles( ... ) );
		add_action( 'enqueue_block_assets', self::enqueue_frame_script( ... ) );
		add_action( 'enqueue_block_editor_assets', self::forget_block_styles( ... ), 0 );
		add_action( 'enqueue_block_editor_assets', self::add_theme_labels( ... ) );
	}

	/**
	 * @param array<string, mixed> $settings The editor's settings.
	 * @return array<string, mixed>
	 */
	private static function editor_settings( array $settings, WP_Block_Editor_Context $context ): array {
		$theme = $context->post ? ThemeRegistry::instance()->get_or_default( Json::text( Settings::get( $context->post->ID ), 'theme' ) ) : null;
		if ( ! $theme ) {
			return $settings;
		}
		$dropped = array( 'postContentAttributes', 'colors', 'gradients', 'fontSizes', 'spacingSizes', 'enableCustomUnits', 'enableCustomFields' );
		return array(
			// The script styles the canvas, and replaces this for previews of HTML blocks.
			'styles'                    => array( array( 'css' => ':where(html){font-family:Arial,Helvetica,sans-serif}' ) ),
			'defaultEditorStyles'       => array(),
			'__experimentalFeatures'    => self::features( $theme ),
			'supportsLayout'            => true,
			'disableLayoutStyles'       => false,
			'supportsTemplateMode'      => false,
			'availableTemplates'        => array(),
			'canEditCSS'                => false,
			'responsiveEditingEnabled'  => false,
			'blockStatesEditingEnabled' => false,
			'canUpdateBlockBindings'    => false,
		) + array_diff_key( $settings, array_flip( $dropped ) );
	}

	/**
	 * The design tools that have an effect in an email, as theme.json settings.
	 *
	 * @return array<string, mixed>
	 */
	private static function features( Theme $theme ): array {
		$presets = static function ( string $group, string $list ) use ( $theme ): array {
			$translate = static fn ( mixed $preset ): array => array( 'name' => $theme->translate( Json::text( $preset, 'name' ) ) ) + Json::items( $preset );
			return array( $list => array( 'theme' => array_map( $translate, Json::items( $theme->design(), 'settings', $group, $list ) ) ) );
		};
		$on      = static fn ( string ...$names ): array => array_fill_keys( $names, true );
		$off     = static fn ( string ...$names ): array => array_fill_keys( $names, false );
		$layout  = $off( 'allowCustomContentAndWideSize' );

		return array(
			'background' => $on( 'backgroundImage' ) + $off( 'backgroundSize' ),
			'border'     => $on( 'color', 'radius', 'style', 'width' ),
			'color'      => $presets( 'color', 'palette' ) + $on( 'background', 'button', 'custom', 'heading', 'link', 'text' ) + $off( 'caption', 'customDuotone', 'customGradient', 'defaultDuotone', 'defaultGradients', 'defaultPalette' ),
			'dimensions' => $on( 'minHeight' ) + $off( 'aspectRatio', 'height', 'width', 'minWidth' ) + wp_array_slice_assoc( Json::items( wp_get_global_settings(), 'dimensions' ), array( 'aspectRatios', 'defaultAspectRatios' ) ),
			'layout'     => array( 'contentSize' => '100%' ) + $layout,
			'lightbox'   => $off( 'allowEditing', 'enabled' ),
			'position'   => $off( 'fixed', 'sticky' ),
			'shadow'     => $off( 'defaultPresets' ),
			'spacing'    => $presets( 'spacing', 'spacingSizes' ) + $on( 'blockGap', 'customSpacingSize', 'margin', 'padding' ) + $off( 'defaultSpacingSizes' ) + array( 'units' => array( 'px', '%' ) ),
			'typography' => $presets( 'typography', 'fontSizes' ) + $presets( 'typography', 'fontFamilies' ) + $on( 'customFontSize', 'fontStyle', 'fontWeight', 'letterSpacing', 'lineHeight', 'textAlign', 'textDecoration', 'textTransform' ) + $off( 'defaultFontSizes', 'dropCap', 'fluid', 'textColumns', 'textIndent', 'writingMode' ),
			// With no content size, a group or cover offers its children no full width.
			'blocks'     => array_fill_keys( array( 'core/group', 'core/cover', 'core/column', 'core/quote', 'broadsheet/repeat' ), array( 'layout' => $layout ) ) + array( 'core/button' => array( 'dimensions' => $on( 'width' ) + Json::items( wp_get_global_settings(), 'blocks', 'core/button', 'dimensions' ) ) ),
		);
	}

	/**
	 * Told of a block theme, the editor would put its global styles in place of our settings.
	 * This reaches only the answers that are preloaded for this screen.
	 */
	private static function as_classic_theme( WP_REST_Response $response ): WP_REST_Response {
		$response->set_data( array( 'is_block_theme' => false ) + Json::items( $response->get_data() ) );
		return $response;
	}

	/**
	 * @param list<string> $handles The styles about to be printed.
	 * @return list<string>
	 */
	private static function without_theme_styles( array $handles ): array {
		$is_from_theme = static function ( string $handle ): bool {
			$source = Json::text( ( wp_styles()->registered[ $handle ] ?? null )?->src );
			return in_array( $handle, self::THEME_STYLE_HANDLES, true ) || str_starts_with( $source, get_theme_root_uri( get_stylesheet() ) . '/' );
		};
		return array_values( array_filter( $handles, static fn ( string $handle ): bool => ! $is_from_theme( $handle ) ) );
	}

	private static function enqueue_frame_script(): void {
		// phpcs:ignore WordPress.WP.EnqueuedResourceParameters.MissingVersion -- It has no file.
		wp_register_script( 'broadsheet-canvas', false, array(), null, false );
		wp_add_inline_script( 'broadsheet-canvas', self::ANNOUNCE_FRAME );
		wp_enqueue_script( 'broadsheet-canvas' );
	}

	/**
	 * The script names the presets and schemes of whichever theme the email switches to.
	 */
	public static function add_theme_labels(): void {
		$labels_of = static function ( Theme $theme ): object {
			$labels = array();
			$design = $theme->design();
			array_walk_recursive(
				$design,
				static function ( mixed $text, int|string $key ) use ( $theme, &$labels ): void {
					if ( is_string( $text ) && in_array( $key, array( 'name', 'title' ), true ) && $theme->translate( $text ) !== $text ) {
						$labels[ $text ] = $theme->translate( $text );
					}
				}
			);
			return (object) $labels;
		};
		wp_add_inline_script( 'broadsheet-editor', 'window.broadsheetThemeLabels = ' . wp_json_encode( (object) array_map( $labels_of, broadsheet_get_themes() ), JSON_HEX_TAG ) . ';', 'before' );
	}

	/**
	 * Styles that the site theme adds to core blocks are CSS that the email does not have.
	 */
	private static function forget_block_styles(): void {
		$registry = WP_Block_Styles_Registry::get_instance();
		foreach ( $registry->get_all_registered() as $block => $styles ) {
			foreach ( str_starts_with( (string) $block, 'core/' ) ? array_keys( $styles ) : array() as $style ) {
				$registry->unregister( (string) $block, (string) $style );
			}
		}
	}
}
