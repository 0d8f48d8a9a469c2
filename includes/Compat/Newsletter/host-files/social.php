<?php
/**
 * Themes include this for the social links in their own options.
 *
 * @package Broadsheet
 */

defined( 'ABSPATH' ) || exit;

Broadsheet\Compat\Newsletter\SharedParts::print_social_links( $theme_options ?? array(), 'theme_%s' );
