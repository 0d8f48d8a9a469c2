<?php
/**
 * Runs blocks and themes written for the Newsletter plugin.
 *
 * @package Broadsheet
 */

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

add_action( 'plugins_loaded', static fn () => StandIns::is_our_request() ? StandIns::offer_registration() : null, PHP_INT_MIN );

// Last, so that a folder name as plain as "list" goes to a block of our own format.
add_action( 'broadsheet_register_blocks', static fn () => Discovery::register_blocks(), 1000 );
add_action( 'broadsheet_register_themes', static fn () => Discovery::register_themes(), 1000 );
add_filter( 'broadsheet_load_theme', static fn ( mixed $theme, string $dir ): mixed => $theme ?? Theme::in_folder( $dir ), 5, 2 );
add_filter( 'broadsheet_load_block', static fn ( mixed $block, string $dir ): mixed => $block ?? Block::in_folder( $dir ), 10, 2 );
add_filter( 'broadsheet_site_renderer', static fn ( mixed $renderer, string $name ): mixed => str_starts_with( $name, 'broadsheet-newsletter/' ) ? Block::renderer( $name ) : $renderer, 10, 2 );
