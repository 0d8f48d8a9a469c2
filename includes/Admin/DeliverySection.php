<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Delivery\Engine;
use Broadsheet\Delivery\Sender;
use Broadsheet\Delivery\Settings;
use WP_Error;

/**
 * The settings screen's section for sending.
 */
final class DeliverySection {
	private const SAVE = 'broadsheet_save_delivery';

	public static function add_hooks(): void {
		add_action( 'broadsheet_settings_sections', self::print( ... ), 5 );
		SettingsScreen::handle( self::SAVE, self::save( ... ) );
	}

	private static function print(): void {
		$settings = Settings::get();
		$engines  = array( '' => __( 'Broadsheet, through the site’s mail', 'broadsheet' ) ) + array_map( static fn ( Engine $engine ): string => $engine->label(), Sender::engines() ) + array( $settings->engine => $settings->engine );

		printf( '<h2>%s</h2><form method="post" action="%s"><table class="form-table" role="presentation">', esc_html__( 'Sending', 'broadsheet' ), esc_url( Screen::action_url( self::SAVE ) ) );
		printf( '<tr><th><label for="broadsheet-engine">%s</label></th><td><select id="broadsheet-engine" name="engine">', esc_html__( 'Sent by', 'broadsheet' ) );
		foreach ( $engines as $name => $label ) {
			printf( '<option value="%s"%s>%s</option>', esc_attr( (string) $name ), selected( $settings->engine, $name, false ), esc_html( $label ) );
		}
		printf(
			'</select></td></tr><tr><th><label for="broadsheet-limit">%s</label></th><td><input type="number" id="broadsheet-limit" name="hourly_limit" min="0" value="%s"><p class="description">%s</p></td></tr>',
			esc_html__( 'Messages an hour', 'broadsheet' ),
			esc_attr( (string) ( $settings->hourly_limit ?: '' ) ),
			esc_html__( 'The most that your host or provider allows. Leave it empty for no limit.', 'broadsheet' )
		);
		printf(
			'<tr><th>%s</th><td><label><input type="checkbox" name="removes_data" value="1"%s> %s</label></td></tr></table>',
			esc_html__( 'Deleting the plugin', 'broadsheet' ),
			checked( $settings->removes_data, true, false ),
			esc_html__( 'Also deletes its emails, lists, logs and the record of who unsubscribed', 'broadsheet' )
		);
		submit_button( __( 'Save sending settings', 'broadsheet' ), 'primary', '' );
		echo '</form>';
	}

	private static function save(): string|WP_Error {
		if ( ! preg_match( '/^\d{0,9}$/D', Screen::input( 'hourly_limit' ) ) ) {
			return new WP_Error( 'broadsheet_invalid_limit', __( 'The hourly limit must be a whole number.', 'broadsheet' ) );
		}
		( new Settings( (int) Screen::input( 'hourly_limit' ), Screen::input( 'engine' ), '' !== Screen::input( 'removes_data' ) ) )->save();
		return __( 'The sending settings are saved.', 'broadsheet' );
	}
}
