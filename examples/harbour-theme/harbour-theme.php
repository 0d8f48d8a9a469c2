<?php
/**
 * Plugin Name: Harbour Theme
 * Description: An email theme with a style sheet, a layout, a colour scheme and a block of its own design.
 * License:     GPL-2.0-or-later
 *
 * @package HarbourTheme
 */

add_action(
	'broadsheet_register_themes',
	static function (): void {
		broadsheet_register_theme( __DIR__ . '/harbour' );
	}
);
