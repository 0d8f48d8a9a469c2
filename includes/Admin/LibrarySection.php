<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Json;
use Broadsheet\Modules\Folders;
use Broadsheet\Modules\Module;
use WP_Error;

/**
 * The module library's part of the settings screen.
 */
final class LibrarySection {
	private const SAVE = 'broadsheet_save_folders';

	public static function add_hooks(): void {
		add_action( 'broadsheet_settings_sections', self::print( ... ), 15 );
		SettingsScreen::handle( self::SAVE, self::save( ... ) );
	}

	private static function print(): void {
		/* translators: %s: a variable, ${UserId}. */
		$help    = sprintf( __( 'Modules are stored under their folder’s key. A key with %s in it gives each user a folder of their own. Empty a name to remove its folder; its modules come back with the key.', 'broadsheet' ), Folders::USER_ID );
		$writers = array( Folders::EDITORS => __( 'Those who can edit others’ emails', 'broadsheet' ) ) + array( Folders::ANYONE => __( 'Anyone who can save modules', 'broadsheet' ) ) + array_map( 'translate_user_role', wp_roles()->get_names() );
		$labels  = array( __( 'Folder', 'broadsheet' ), __( 'Storage key', 'broadsheet' ), __( 'Who may write', 'broadsheet' ) );
		$rows    = array();
		foreach ( array( ...Folders::all(), array_fill_keys( array( 'name', 'key', 'role' ), '' ) ) as $index => $folder ) {
			$input  = static fn ( string $name, string $label ): string => sprintf( '<input type="text" name="folders[%d][%s]" aria-label="%s" maxlength="100" value="%s">', $index, $name, esc_attr( $label ), esc_textarea( $folder[ $name ] ) );
			$rows[] = array( $input( 'name', $labels[0] ), $input( 'key', $labels[1] ), Screen::select( "folders[$index][role]", $labels[2], $writers + array( $folder['role'] => $folder['role'] ), $folder['role'] ) );
		}
		printf( '<h2>%s</h2><p>%s <a href="%s">%s</a></p>', esc_html__( 'Module library', 'broadsheet' ), esc_html( $help ), esc_url( admin_url( 'edit-tags.php?taxonomy=' . Module::TAXONOMY ) ), esc_html__( 'Edit the categories', 'broadsheet' ) );
		printf( '<form method="post" action="%s">', esc_url( Screen::action_url( self::SAVE ) ) );
		Screen::print_table( $labels, $rows, '' );
		submit_button( __( 'Save the folders', 'broadsheet' ), 'primary', '' );
		echo '</form>';
	}

	private static function save(): string|WP_Error {
		$folders = array();
		foreach ( Json::items( wp_unslash( $_POST ), 'folders' ) as $given ) { // phpcs:ignore WordPress.Security.NonceVerification -- Screen has checked it.
			list( $name, $role ) = array( trim( Json::text( $given, 'name' ) ), Json::text( $given, 'role' ) );
			$key                 = trim( Json::text( $given, 'key' ) ) ?: substr( sanitize_key( sanitize_title( $name ) ), 0, 60 );
			if ( '' === $name ) {
				continue;
			}
			if ( ! preg_match( '~^[\w./-]{1,100}$~D', str_replace( Folders::USER_ID, '0', $key ) ) || in_array( $key, array_column( $folders, 'key' ), true ) ) {
				/* translators: 1: a folder's name, 2: a variable, ${UserId}. */
				return new WP_Error( 'broadsheet_invalid_folder', sprintf( __( 'The folder “%1$s” needs a key of its own, made of letters, digits, hyphens and %2$s.', 'broadsheet' ), $name, Folders::USER_ID ) );
			}
			$folders[] = compact( 'name', 'key', 'role' );
		}
		Folders::save( $folders );
		return __( 'The folders are saved.', 'broadsheet' );
	}
}
