<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Json;

/**
 * Delivery's tables, made or upgraded on first use. Times are Unix times, and JSON is ASCII.
 */
final class Schema {
	public const OPTION  = 'broadsheet_db_version';
	public const VERSION = 1;

	public const TABLES = array(
		'sends'    => array(
			'id bigint(20) unsigned NOT NULL AUTO_INCREMENT',
			'email_id bigint(20) unsigned NOT NULL',
			'request_key varchar(64) NOT NULL',
			'status varchar(20) NOT NULL',
			'created_at bigint(20) NOT NULL',
			'send_at bigint(20) NOT NULL',
			'details text NOT NULL',
			'snapshot longtext NOT NULL',
			'PRIMARY KEY  (id)',
			'UNIQUE KEY request_key (request_key)',
		),
		'queue'    => array(
			'id bigint(20) unsigned NOT NULL AUTO_INCREMENT',
			'send_id bigint(20) unsigned NOT NULL',
			'person char(40) NOT NULL',
			'address varchar(254) NOT NULL',
			'data mediumtext NOT NULL',
			'computed mediumtext NOT NULL',
			'status varchar(12) NOT NULL',
			'reason varchar(500) NOT NULL',
			'attempts int(11) NOT NULL DEFAULT 0',
			'due_at bigint(20) NOT NULL',
			'started_at bigint(20) NOT NULL DEFAULT 0',
			'PRIMARY KEY  (id)',
			'UNIQUE KEY once (person,send_id)',
			'KEY due (status,due_at)',
			'KEY progress (send_id,status)',
			'KEY started (started_at)',
		),
		'people'   => array(
			'person char(40) NOT NULL',
			'unsubscribed_at bigint(20) NOT NULL',
			'profile text NOT NULL',
			'PRIMARY KEY  (person)',
		),
		'lists'    => array(
			'id bigint(20) unsigned NOT NULL AUTO_INCREMENT',
			'created_at bigint(20) NOT NULL',
			'details text NOT NULL',
			'PRIMARY KEY  (id)',
		),
		'contacts' => array(
			'id bigint(20) unsigned NOT NULL AUTO_INCREMENT',
			'list_id bigint(20) unsigned NOT NULL',
			'person char(40) NOT NULL',
			'data mediumtext NOT NULL',
			'PRIMARY KEY  (id)',
			'KEY list_id (list_id)',
			'KEY person (person)',
		),
	);

	public static function table( string $name ): string {
		return $GLOBALS['wpdb']->prefix . "broadsheet_$name";
	}

	/**
	 * False on a site that has never sent or imported, which then needs no query.
	 */
	public static function exists(): bool {
		return Json::number( get_option( self::OPTION ) ) > 0;
	}

	public static function ensure(): void {
		global $wpdb;
		if ( Json::number( get_option( self::OPTION ) ) >= self::VERSION ) {
			return;
		}
		require_once ABSPATH . 'wp-admin/includes/upgrade.php';
		foreach ( self::TABLES as $name => $lines ) {
			dbDelta( 'CREATE TABLE ' . self::table( $name ) . " (\n" . implode( ",\n", $lines ) . "\n) " . $wpdb->get_charset_collate() );
			// phpcs:ignore WordPress.DB -- A table's name. If it could not be made, the next request tries again.
			if ( false === $wpdb->query( 'SELECT 1 FROM ' . self::table( $name ) . ' LIMIT 1' ) ) {
				return;
			}
		}
		update_option( self::OPTION, self::VERSION );
	}
}
