<?php
/**
 * Themes include this for their footer.
 *
 * @package Broadsheet
 */

defined( 'ABSPATH' ) || exit;

Broadsheet\Compat\Newsletter\SharedParts::print_footer( $theme_options ?? array() );
