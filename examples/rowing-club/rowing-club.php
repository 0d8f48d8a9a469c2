<?php
/**
 * Plugin Name: Rowing Club
 * Description: A template written for Mailster.
 * License:     GPL-2.0-or-later
 *
 * @package RowingClub
 */

add_action(
	'broadsheet_register_themes',
	static function (): void {
		broadsheet_register_theme( __DIR__ . '/towpath' );
	}
);
