<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Json;
use Broadsheet\Modules\Library;
use Broadsheet\Modules\UserOptions;
use WP_User;

/**
 * A user's options for the module library, on their profile. An administrator sets them.
 */
final class ProfileSection {
	private const FIELD = 'broadsheet_modules';

	public static function add_hooks(): void {
		foreach ( array( 'edit_user_profile', 'show_user_profile' ) as $hook ) {
			add_action( $hook, self::print( ... ) );
		}
		foreach ( array( 'edit_user_profile_update', 'personal_options_update' ) as $hook ) {
			add_action( $hook, self::save( ... ) );
		}
	}

	private static function print( WP_User $user ): void {
		if ( ! current_user_can( 'manage_options' ) ) {
			return;
		}
		$options  = UserOptions::of( $user->ID );
		$checkbox = static fn ( string $name, int $value, bool $is_on, string $label ): int => printf( '<label><input type="checkbox" name="%s" value="%d"%s> %s</label><br>', esc_attr( self::FIELD . $name ), (int) $value, checked( $is_on, true, false ), esc_html( $label ) );
		printf( '<h2>%1$s</h2><table class="form-table" role="presentation"><tr><th>%2$s</th><td><fieldset aria-label="%2$s"><input type="hidden" name="%3$s[shown]">', esc_html__( 'Emails', 'broadsheet' ), esc_html__( 'Module library', 'broadsheet' ), esc_attr( self::FIELD ) );
		$checkbox( '[disabled]', 1, $options->is_disabled, __( 'Hide the library', 'broadsheet' ) );
		foreach ( Library::categories() as $term ) {
			/* translators: %s: the name of a category. */
			$checkbox( '[excluded][]', $term->term_id, in_array( $term->term_id, $options->excluded_categories, true ), sprintf( __( 'Hide the category “%s”', 'broadsheet' ), $term->name ) );
		}
		echo '</fieldset></td></tr></table>';
	}

	private static function save( int $user_id ): void {
		$given = Json::items( $_POST, self::FIELD ); // phpcs:ignore WordPress.Security -- WordPress has checked the form's nonce, and only numbers are read.
		if ( $given && current_user_can( 'manage_options' ) ) {
			( new UserOptions( isset( $given['disabled'] ), array_values( array_map( Json::number( ... ), Json::items( $given, 'excluded' ) ) ) ) )->save( $user_id );
		}
	}
}
