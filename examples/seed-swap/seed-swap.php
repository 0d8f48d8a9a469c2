<?php
/**
 * Plugin Name: Seed Swap
 * Description: A block and a theme written for the Newsletter plugin.
 * License:     GPL-2.0-or-later
 *
 * @package SeedSwap
 */

add_action(
	'newsletter_register_blocks',
	static function (): void {
		TNP_Composer::register_block( __DIR__ . '/swap-offer' );
	}
);

add_action(
	'newsletter_register_themes',
	static function (): void {
		tnp_register_theme( __DIR__ . '/swap-letter' );
	}
);
