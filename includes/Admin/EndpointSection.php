<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Permissions\Endpoint;
use WP_Error;

/**
 * The permissions endpoint's part of the settings screen, which takes none of its permissions.
 */
final class EndpointSection {
	private const SAVE = 'broadsheet_save_endpoint';

	public static function add_hooks(): void {
		add_action( 'broadsheet_settings_sections', self::print( ... ), 20 );
		SettingsScreen::handle( self::SAVE, self::save( ... ) );
	}

	private static function print(): void {
		$endpoint = Endpoint::get();
		printf( '<h2>%s</h2><p>%s</p>', esc_html__( 'Permissions from another system', 'broadsheet' ), esc_html__( 'It is asked about each user and email, and can narrow what their role allows. While it fails, everyone can only read.', 'broadsheet' ) );
		$endpoint->ask( get_current_user_id(), 0 );
		if ( '' !== Endpoint::failure() ) {
			/* translators: %s: an error message. */
			Screen::print_notice( sprintf( __( 'The permissions endpoint fails. %s', 'broadsheet' ), Endpoint::failure() ), 'error' );
		}
		printf( '<form method="post" action="%s"><table class="form-table" role="presentation">', esc_url( Screen::action_url( self::SAVE ) ) );
		$fields = array(
			array( 'url', 'url', __( 'Endpoint address', 'broadsheet' ), $endpoint->url, '' ),
			array( 'user', 'text', __( 'User name', 'broadsheet' ), $endpoint->user, '' ),
			array( 'password', 'password', __( 'Password', 'broadsheet' ), '', '' === $endpoint->password ? '' : __( 'Unchanged', 'broadsheet' ) ),
		);
		foreach ( $fields as list( $name, $type, $label, $value, $placeholder ) ) {
			printf( '<tr><th><label for="endpoint-%1$s">%3$s</label></th><td><input class="regular-text" id="endpoint-%1$s" name="%1$s" type="%2$s" value="%4$s" placeholder="%5$s" autocomplete="new-password"></td></tr>', esc_attr( $name ), esc_attr( $type ), esc_html( $label ), esc_textarea( $value ), esc_attr( $placeholder ) );
		}
		echo '</table>';
		submit_button( __( 'Save the endpoint', 'broadsheet' ), 'primary', '' );
		echo '</form>';
	}

	private static function save(): string|WP_Error {
		$url = trim( Screen::input( 'url' ) );
		if ( '' !== $url && ! preg_match( '~^(?:https://[^\s/@]+|http://(?:localhost|127\.0\.0\.1)(?::\d+)?)(?:/\S*)?$~iD', $url ) ) {
			return new WP_Error( 'broadsheet_invalid_endpoint', __( 'The address must start with https://, as it is sent a password.', 'broadsheet' ) );
		}
		// The stored password goes to no other address than its own.
		$kept = Endpoint::get()->url === $url ? Endpoint::get()->password : '';
		( '' === $url ? new Endpoint() : new Endpoint( $url, Screen::input( 'user' ), Screen::input( 'password' ) ?: $kept ) )->save();
		return __( 'The endpoint is saved.', 'broadsheet' );
	}
}
