<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

use Broadsheet\Json;

/**
 * The options that each theme was last used with. Editors share theirs, and any other user's are their own.
 */
final class Options {
	private const KEY     = 'broadsheet_theme_options';
	private const VERSION = 1;

	/**
	 * @return array<mixed>
	 */
	public static function of( Theme $theme ): array {
		return self::own()[ $theme->name ] ?? self::shared()[ $theme->name ] ?? array();
	}

	/**
	 * @param array<mixed> $options A form's values.
	 */
	public static function remember( Theme $theme, array $options ): void {
		$with = static fn ( array $themes ): string => Json::encode( array( 'version' => self::VERSION ) + array( 'themes' => array( $theme->name => $options + self::of( $theme ) ) + $themes ) );
		if ( self::shares() ) {
			update_option( self::KEY, $with( self::shared() ), false );
		} else {
			update_user_option( get_current_user_id(), self::KEY, wp_slash( $with( self::own() ) ) );
		}
	}

	private static function shares(): bool {
		return current_user_can( 'edit_others_broadsheet_emails' );
	}

	/**
	 * @return array<array<mixed>>
	 */
	private static function own(): array {
		return self::shares() ? array() : self::read( get_user_option( self::KEY ) );
	}

	/**
	 * @return array<array<mixed>>
	 */
	public static function shared(): array {
		return self::read( get_option( self::KEY ) );
	}

	/**
	 * @return array<array<mixed>>
	 */
	private static function read( mixed $stored ): array {
		return array_map( Json::items( ... ), Json::items( json_decode( Json::text( $stored ), true ), 'themes' ) );
	}
}
