<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Files;

/**
 * Registers the templates that were uploaded here, and those that Mailster installed.
 */
final class Discovery {
	public static function register_themes(): void {
		$uploads = wp_get_upload_dir()['basedir'];
		// Mailster copied its templates when it was renamed, so the same name in both folders is no clash.
		$installed = Files::folders_with( "$uploads/mailster/templates", 'index.html' ) + Files::folders_with( "$uploads/myMail/templates", 'index.html' );
		array_map( 'broadsheet_register_theme', array_merge( array_values( Upload\Library::folders() ), array_values( $installed ) ) );
	}
}
