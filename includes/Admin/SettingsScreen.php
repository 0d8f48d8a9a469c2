<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Emails\PostType;
use Broadsheet\Json;
use WP_Error;

/**
 * Emails > Settings. Each section prints its own forms, and names what handles them.
 */
final class SettingsScreen {
	private const SLUG       = 'broadsheet-settings';
	private const PARENT     = 'edit.php?post_type=' . PostType::NAME;
	private const CAPABILITY = 'manage_options';

	public static function add_hooks(): void {
		add_action( 'admin_menu', static fn () => add_submenu_page( self::PARENT, __( 'Email settings', 'broadsheet' ), __( 'Settings', 'broadsheet' ), self::CAPABILITY, self::SLUG, self::print( ... ) ) );
		NotificationSection::add_hooks();
	}

	/**
	 * The nonce is in the address, so it arrives even when PHP drops a form that is too large.
	 */
	public static function action_url( string $action ): string {
		return add_query_arg( compact( 'action' ) + array( '_wpnonce' => wp_create_nonce( $action ) ), admin_url( 'admin-post.php' ) );
	}

	/**
	 * @param callable(): (string|WP_Error) $job Runs once the user and the nonce are checked. Gives the text to show.
	 */
	public static function handle( string $action, callable $job ): void {
		$run = static function () use ( $action, $job ): void {
			if ( ! current_user_can( self::CAPABILITY ) ) {
				wp_die( esc_html__( 'Sorry, you are not allowed to do that.', 'broadsheet' ), 403 );
			}
			check_admin_referer( $action );
			$result = $job();
			set_transient( self::notice_key(), Json::encode( $result instanceof WP_Error ? array( 'error', $result->get_error_message() ) : array( 'success', $result ) ), MINUTE_IN_SECONDS );
			wp_safe_redirect( admin_url( self::PARENT . '&page=' . self::SLUG ) );
			exit;
		};
		add_action( "admin_post_$action", $run );
	}

	private static function notice_key(): string {
		return 'broadsheet_settings_notice_' . get_current_user_id();
	}

	private static function print(): void {
		printf( '<div class="wrap"><h1>%s</h1>', esc_html( get_admin_page_title() ) );
		$notice = json_decode( Json::text( get_transient( self::notice_key() ) ), true );
		if ( $notice ) {
			delete_transient( self::notice_key() );
			wp_admin_notice( esc_html( Json::text( $notice, '1' ) ), array( 'type' => Json::text( $notice, '0' ) ) + array( 'attributes' => array( 'role' => 'alert' ) ) );
		}

		/**
		 * Fires where the settings screen's sections go. Print a heading and a form.
		 */
		do_action( 'broadsheet_settings_sections' );
		echo '</div>';
	}
}
