<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Json;
use Broadsheet\Themes\Drafts;
use Throwable;
use WP_Error;

/**
 * Which theme's layout the site's own mail gets. At first, none.
 */
final class NotificationSetting {
	private const KEY     = 'broadsheet_notifications';
	private const VERSION = 1;

	public static function theme(): string {
		$stored = json_decode( Json::text( get_option( self::KEY ) ), true );
		return self::VERSION === Json::number( $stored, 'version' ) ? Json::text( $stored, 'theme' ) : '';
	}

	/**
	 * @param string $theme Its folder name, or nothing to turn the layout off.
	 * @return true|WP_Error
	 */
	public static function choose( string $theme ): bool|WP_Error {
		$layout = '' === $theme ? '' : self::layout( $theme );
		if ( $layout instanceof WP_Error ) {
			return $layout;
		}
		update_option( self::KEY, Json::encode( array( 'version' => self::VERSION ) + compact( 'theme' ) ), false );
		return true;
	}

	/**
	 * A theme's fault must never stop a password reset, so it is only an error.
	 */
	public static function layout( string $name ): string|WP_Error {
		try {
			$theme  = Drafts::find_theme( $name, '' );
			$layout = $theme instanceof WP_Error ? $theme : (string) $theme->notification();
		} catch ( Throwable $fault ) {
			/* translators: 1: a theme's name, 2: an error message. */
			return new WP_Error( 'broadsheet_theme_failed', sprintf( __( 'The theme “%1$s” failed: %2$s', 'broadsheet' ), $name, $fault->getMessage() ) );
		}
		/* translators: %s: a theme's folder name. */
		return $layout instanceof WP_Error || str_contains( $layout, '{content}' ) ? $layout : new WP_Error( 'broadsheet_no_layout', sprintf( __( 'The theme “%s” has no notification layout with {content} in it.', 'broadsheet' ), $name ) );
	}
}
