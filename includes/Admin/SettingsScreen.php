<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use WP_Error;

/**
 * Emails > Settings. Each section prints its own forms, and names what handles them.
 */
final class SettingsScreen {
	private const SLUG       = 'broadsheet-settings';
	private const CAPABILITY = 'manage_options';

	public static function add_hooks(): void {
		add_action( 'admin_menu', static fn () => Screen::add( self::SLUG, __( 'Email settings', 'broadsheet' ), __( 'Settings', 'broadsheet' ), self::CAPABILITY, self::print( ... ) ) );
		DeliverySection::add_hooks();
		NotificationSection::add_hooks();
		LibrarySection::add_hooks();
		EndpointSection::add_hooks();
	}

	/**
	 * Empty for a user who cannot open it.
	 */
	public static function url(): string {
		return current_user_can( self::CAPABILITY ) ? Screen::url( self::SLUG ) : '';
	}

	/**
	 * @param callable(): (string|WP_Error) $job Runs once the user and the nonce are checked. Gives the text to show.
	 */
	public static function handle( string $action, callable $job ): void {
		Screen::handle( $action, self::CAPABILITY, static fn (): array => array( $job(), self::url() ) );
	}

	private static function print(): void {
		Screen::print_heading( get_admin_page_title() );

		/**
		 * Fires where the settings screen's sections go. Print a heading and a form.
		 */
		do_action( 'broadsheet_settings_sections' );
	}
}
