<?php
/**
 * Newsletter's functions for registering folders.
 *
 * @package Broadsheet
 */

declare( strict_types = 1 );

use Broadsheet\Compat\Newsletter\Discovery;

if ( ! function_exists( 'tnp_register_block' ) ) {
	function tnp_register_block( mixed $dir ): bool|WP_Error {
		return Discovery::register_block( $dir );
	}
}

if ( ! function_exists( 'tnp_register_theme' ) ) {
	function tnp_register_theme( mixed $dir ): bool|WP_Error {
		return Discovery::register_theme( $dir );
	}
}
