<?php

declare( strict_types = 1 );

namespace Broadsheet\Pages;

use Broadsheet\Json;

/**
 * Signs recipients' links. It is not one of WordPress's salts: those get changed, and links in inboxes must go on working.
 */
final class Secret {
	public const OPTION = 'broadsheet_link_secret';

	public static function get(): string {
		global $wpdb;
		$secret = Json::text( get_option( self::OPTION ) );
		if ( '' !== $secret ) {
			return $secret;
		}
		// phpcs:disable WordPress.DB.DirectDatabaseQuery -- Of two that come at once, add_option() would let the second overwrite the first.
		$wpdb->query( $wpdb->prepare( "INSERT IGNORE INTO $wpdb->options (option_name, option_value, autoload) VALUES (%s, %s, 'no')", self::OPTION, bin2hex( random_bytes( 32 ) ) ) );
		wp_cache_delete( 'notoptions', 'options' );
		return Json::text( get_option( self::OPTION ) ) ?: throw new \RuntimeException( __( 'The key that signs links could not be stored.', 'broadsheet' ) );
	}
}
