<?php
/**
 * Themes include this in their options.
 *
 * @package Broadsheet
 */

defined( 'ABSPATH' ) || exit;

if ( isset( $controls ) ) {
	Broadsheet\Compat\Newsletter\SharedParts::print_social_options( $controls );
}
