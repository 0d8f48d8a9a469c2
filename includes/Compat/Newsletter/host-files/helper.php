<?php
/**
 * Extensions require this file for Newsletter's helpers.
 *
 * @package Broadsheet
 */

declare( strict_types = 1 );

require_once dirname( __DIR__ ) . '/helpers.php';
