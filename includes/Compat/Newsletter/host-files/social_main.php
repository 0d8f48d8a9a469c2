<?php
/**
 * Themes include this for the company's social links.
 *
 * @package Broadsheet
 */

defined( 'ABSPATH' ) || exit;

Broadsheet\Compat\Newsletter\SharedParts::print_social_links( $theme_options ?? array(), 'main_%s_url' );
