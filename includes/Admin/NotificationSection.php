<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Delivery\NotificationSetting;
use Broadsheet\Json;
use Broadsheet\Themes\Theme;
use WP_Error;

/**
 * The part of the settings screen that chooses a layout for the site's own mail.
 */
final class NotificationSection {
	private const SAVE = 'broadsheet_save_notifications';

	public static function add_hooks(): void {
		add_action( 'broadsheet_settings_sections', self::print( ... ) );
		SettingsScreen::handle( self::SAVE, self::save( ... ) );
	}

	private static function print(): void {
		$chosen  = NotificationSetting::theme();
		$layouts = array_map( static fn ( Theme $theme ): string|WP_Error => NotificationSetting::layout( $theme->name ), broadsheet_get_themes() );
		$current = '' === $chosen ? '' : NotificationSetting::layout( $chosen );
		?>
		<h2><?php esc_html_e( 'Notifications', 'broadsheet' ); ?></h2>
		<?php
		if ( $current instanceof WP_Error ) {
			wp_admin_notice( esc_html( $current->get_error_message() . ' ' . __( 'The site’s mail goes out as it is.', 'broadsheet' ) ), array( 'type' => 'warning' ) + array( 'additional_classes' => array( 'inline' ) ) );
		}
		?>
		<form method="post" action="<?php echo esc_url( Screen::action_url( self::SAVE ) ); ?>">
			<table class="form-table" role="presentation">
				<tr>
					<th scope="row"><label for="broadsheet-notifications"><?php esc_html_e( 'Layout for the site’s mail', 'broadsheet' ); ?></label></th>
					<td>
						<select id="broadsheet-notifications" name="theme" aria-describedby="broadsheet-notifications-help">
							<option value=""><?php esc_html_e( 'None: send it as it is', 'broadsheet' ); ?></option>
							<?php foreach ( array_intersect_key( broadsheet_get_themes(), array_filter( $layouts, 'is_string' ) ) as $theme ) : ?>
								<option value="<?php echo esc_attr( $theme->name ); ?>" <?php selected( $theme->name, $chosen ); ?>><?php echo esc_html( "$theme->title ($theme->name)" ); ?></option>
							<?php endforeach; ?>
						</select>
						<p id="broadsheet-notifications-help" class="description"><?php esc_html_e( 'Password resets, comment notices and other plugins’ messages are put into this theme’s notification layout. Mail that has a design of its own is left alone.', 'broadsheet' ); ?></p>
					</td>
				</tr>
			</table>
			<p><button class="button button-primary"><?php esc_html_e( 'Save', 'broadsheet' ); ?></button></p>
		</form>
		<?php
	}

	private static function save(): string|WP_Error {
		// phpcs:ignore WordPress.Security.NonceVerification -- SettingsScreen checks it.
		$saved = NotificationSetting::choose( Json::text( wp_unslash( $_POST ), 'theme' ) );
		return $saved instanceof WP_Error ? $saved : __( 'Saved.', 'broadsheet' );
	}
}
