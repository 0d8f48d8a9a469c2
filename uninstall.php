<?php
/**
 * Removes the plugin's data from each site whose settings ask for that. Pictures stay, as sent emails show them.
 *
 * @package Broadsheet
 */

declare( strict_types = 1 );

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

// phpcs:disable WordPress.DB -- Our own tables and keys, by their prefix.
$broadsheet_remove_data = static function (): void {
	global $wpdb;
	$settings = get_option( 'broadsheet_delivery' );
	if ( ! is_array( $settings ) || empty( $settings['removes_data'] ) ) {
		return;
	}
	foreach ( $wpdb->get_col( "SELECT ID FROM $wpdb->posts WHERE post_type IN ('broadsheet_email', 'broadsheet_template', 'broadsheet_module')" ) as $id ) {
		wp_delete_post( (int) $id, true );
	}
	register_taxonomy( 'broadsheet_module_category', array() );
	foreach ( $wpdb->get_col( "SELECT term_id FROM $wpdb->term_taxonomy WHERE taxonomy = 'broadsheet_module_category'" ) as $id ) {
		wp_delete_term( (int) $id, 'broadsheet_module_category' );
	}
	foreach ( wp_roles()->role_objects as $role ) {
		array_map( $role->remove_cap( ... ), preg_grep( '/_broadsheet_/', array_keys( $role->capabilities ) ) ?: array() );
	}
	delete_metadata( 'user', 0, $wpdb->prefix . 'broadsheet_module_options', '', true );
	foreach ( array( 'sends', 'queue', 'people', 'lists', 'contacts' ) as $table ) {
		$wpdb->query( "DROP TABLE IF EXISTS {$wpdb->prefix}broadsheet_$table" );
	}
	$names = $wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE '%broadsheet%'" );
	array_map( 'delete_option', preg_grep( '/^(?:_transient_(?:timeout_)?)?broadsheet_/', $names ) ?: array() );
	delete_metadata( 'user', 0, $wpdb->prefix . 'broadsheet_theme_options', '', true );
};

if ( is_multisite() ) {
	foreach ( get_sites( array( 'fields' => 'ids' ) + array( 'number' => 0 ) ) as $broadsheet_site ) {
		switch_to_blog( (int) $broadsheet_site );
		$broadsheet_remove_data();
		restore_current_blog();
	}
} else {
	$broadsheet_remove_data();
}
