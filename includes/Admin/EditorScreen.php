<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Blocks\Definition;
use Broadsheet\Blocks\FormBlock;
use Broadsheet\Blocks\SiteBlocks;
use Broadsheet\Emails\Capabilities;
use Broadsheet\Emails\PostType;
use Broadsheet\Emails\Settings;

use Broadsheet\Permissions\Endpoint;
use Broadsheet\Permissions\Permissions;
use Broadsheet\Permissions\TextAttributes;
use Broadsheet\Personalization\Callbacks;
use Broadsheet\Personalization\Fields;
use Broadsheet\Personalization\Recipients;
use Broadsheet\Resolve\Identity;
use Broadsheet\Resolve\Posts;
use Broadsheet\Resolve\Presets;
use Broadsheet\Site;
use Broadsheet\Themes\TemplateTheme;
use Broadsheet\Themes\Theme;
use Broadsheet\Themes\ThemeRegistry;
use WP_Screen;

/**
 * Turns WordPress's editor into the email editor.
 */
final class EditorScreen {
	public static function add_hooks(): void {
		// Even where a plugin brings the classic editor back.
		add_filter( 'use_block_editor_for_post_type', static fn ( mixed $is_used, string $type ): mixed => PostType::NAME === $type ? true : $is_used, 1000, 2 );
		add_filter( 'use_block_editor_for_post', static fn ( mixed $is_used, mixed $post ): mixed => $post instanceof \WP_Post && PostType::NAME === $post->post_type ? true : $is_used, 1000, 2 );
		add_action( 'current_screen', self::set_up( ... ) );
	}

	private static function set_up( WP_Screen $screen ): void {
		if ( PostType::NAME !== $screen->id ) {
			return;
		}
		if ( ! Build::exists() ) {
			// Without our script, the editor would take our blocks for missing ones.
			wp_die(
				esc_html( Build::missing_message() ),
				'',
				array(
					'response'  => 503,
					'back_link' => true,
				)
			);
		}
		BlockRegistry::instance()->all();
		Canvas::add_hooks();
		add_filter( 'block_editor_settings_all', self::restrict( ... ) );
		add_filter( 'admin_body_class', static fn ( string $classes ): string => Permissions::current( (int) get_the_ID() )->writes( 'content' ) ? $classes : "$classes broadsheet-restricted" );
		add_action( 'enqueue_block_editor_assets', self::enqueue( ... ), 1 );
		add_action( 'add_meta_boxes', static fn () => remove_meta_box( 'postcustom', PostType::NAME, 'normal' ) );
		add_filter( 'enter_title_here', static fn (): string => __( 'Name this email (readers will not see it)', 'broadsheet' ) );
		// Blocks from the directory have no email form.
		remove_action( 'enqueue_block_editor_assets', 'wp_enqueue_editor_block_directory_assets' );
	}

	/**
	 * @param array<string, mixed> $settings The editor's.
	 * @return array<string, mixed>
	 */
	private static function restrict( array $settings ): array {
		$permissions = Permissions::current( (int) get_the_ID() );
		$of_content  = array( 'templateLock' => 'all' ) + array( 'canLockBlocks' => false ) + array( 'codeEditingEnabled' => false );
		return ( $permissions->writes( 'content' ) ? array() : $of_content ) + ( $permissions->writes( 'codeEditor' ) ? array() : array( 'codeEditingEnabled' => false ) ) + $settings;
	}

	private static function enqueue(): void {
		Build::enqueue( 'editor', self::config( (int) get_the_ID() ) );

		/**
		 * Fires in the email editor alone. Enqueue scripts that depend on "broadsheet-editor" here.
		 */
		do_action( 'broadsheet_enqueue_editor_assets' );
	}

	/**
	 * @return array<string, mixed>
	 */
	public static function config( int $email_id ): array {
		$permissions    = Permissions::current( $email_id );
		$describe_theme = static fn ( Theme $theme ): array => array(
			'title'      => $theme->translate( $theme->title ),
			'isTemplate' => $theme instanceof TemplateTheme,
			'design'     => $theme->design(),
			'starters'   => array_values( array_map( static fn ( array $starter ): array => array( 'picture' => $theme->picture( $starter['name'] ) ) + wp_array_slice_assoc( $starter, array( 'name', 'title', 'description' ) ), $theme->starters() ) ),
		);
		return array(
			'emailId'         => $email_id,
			'site'            => Site::describe(),
			'siteName'        => Identity::name(),
			'sitePresets'     => (object) Presets::of_site(),
			'themes'          => (object) array_map( $describe_theme, broadsheet_get_themes() ),
			'defaultTheme'    => ThemeRegistry::DEFAULT_THEME,
			'postTypes'       => (object) wp_list_pluck( Posts::post_types(), 'label' ),
			'maxPosts'        => Posts::MAX_POSTS,
			'maxLengths'      => Settings::TEXT_FIELDS,
			'definitions'     => array_values( array_map( static fn ( Definition $definition ): array => $definition->translated(), BlockRegistry::instance()->declarative() ) ),
			'siteBlocks'      => SiteBlocks::among(),
			'formBlocks'      => array_values( array_map( static fn ( FormBlock $block ): array => $block->describe(), BlockRegistry::instance()->form_blocks() ) ),
			'fields'          => array_values( Fields::all() ),
			'sampleData'      => Recipients::sample( $email_id ),
			'baseData'        => Recipients::for_test( array(), $email_id ),
			'callbackSamples' => (object) Callbacks::samples(),
			'settingsUrl'     => SettingsScreen::url(),
			'audiencesUrl'    => current_user_can( Capabilities::SEND ) && $permissions->writes( 'content' ) ? AudiencesScreen::url() : '',
			'canListUsers'    => current_user_can( 'list_users' ),
			'canSendTests'    => current_user_can( Capabilities::SEND_TEST ) && $permissions->writes_text(),
			'permissions'     => $permissions->flags,
			'textAttributes'  => (object) ( $permissions->writes( 'content' ) ? array() : TextAttributes::all() ),
			'endpointFails'   => '' !== Endpoint::failure(),

			'userEmail'       => wp_get_current_user()->user_email,
		);
	}
}
