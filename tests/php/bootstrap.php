<?php
/**
 * Loads the real site that "npm test -- php" has installed and is serving.
 *
 * @package Broadsheet
 */

$broadsheet_site = getenv( 'BROADSHEET_SITE' );
if ( ! $broadsheet_site ) {
	exit( "Run these with \"npm test -- php\", which installs a site for them.\n" );
}

require "$broadsheet_site/wp-load.php";
require_once ABSPATH . 'wp-admin/includes/admin.php';
// Or else one autosave would mark the whole process as autosaving, and stop revisions.
define( 'WP_RUN_CORE_TESTS', true );
require __DIR__ . '/SiteTestCase.php';
require __DIR__ . '/SendingTestCase.php';
