<?php
/**
 * Plugin Name: Workshops
 * Description: An example add-on for Broadsheet: a structure, a container and a block, each with a typed renderer.
 * Requires Plugins: broadsheet
 * License: GPL-2.0-or-later
 *
 * @package Workshops
 */

declare( strict_types = 1 );

add_action(
	'broadsheet_register_blocks',
	static function (): void {
		foreach ( array( 'workshop-programme', 'workshop', 'workshop-timetable' ) as $folder ) {
			broadsheet_register_block( __DIR__ . "/blocks/$folder" );
		}
	}
);

add_action(
	'broadsheet_enqueue_editor_assets',
	static function (): void {
		wp_enqueue_script( 'workshops-edit', plugins_url( 'edit.js', __FILE__ ), array( 'broadsheet-editor', 'wp-blocks', 'wp-block-editor', 'wp-components', 'wp-element' ), '1.0.0', true );
		wp_enqueue_script( 'workshops-behaviour', plugins_url( 'behaviour.js', __FILE__ ), array( 'broadsheet-editor' ), '1.0.0', true );
	}
);
