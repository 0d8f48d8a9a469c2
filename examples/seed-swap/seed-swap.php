<?php
/**
 * Plugin Name: Seed Swap
 * Description: A block written for the Newsletter plugin's composer.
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
