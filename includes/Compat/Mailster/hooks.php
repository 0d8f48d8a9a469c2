<?php
/**
 * Reads templates written for Mailster.
 *
 * @package Broadsheet
 */

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

add_action( 'broadsheet_register_themes', static fn () => Discovery::register_themes(), 1000 );
// Late, as a folder in any format may have an index.html that only hides its listing.
add_filter( 'broadsheet_load_theme', static fn ( mixed $theme, string $dir ): mixed => $theme ?? Theme::in_folder( $dir ), 20, 2 );

if ( is_admin() ) {
	Upload\Section::add_hooks();
}
