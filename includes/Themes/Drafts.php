<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

use Broadsheet\Blocks\Containment;
use Broadsheet\Emails\Settings;
use Broadsheet\Json;
use Broadsheet\Templates\Store;
use WP_Error;

/**
 * Runs a theme's code with its remembered options, so that its failure is an error and nothing more.
 */
final class Drafts {
	public static function find_theme( string $name, string $starter ): Theme|WP_Error {
		$theme = broadsheet_get_themes()[ $name ] ?? null;
		if ( ! $theme ) {
			/* translators: %s: a theme's folder name. */
			return new WP_Error( 'broadsheet_unknown_theme', sprintf( __( 'There is no email theme named “%s”.', 'broadsheet' ), $name ), array( 'status' => 404 ) );
		}
		/* translators: %s: a starter's name. */
		return '' === $starter || isset( $theme->starters()[ $starter ] ) ? $theme : new WP_Error( 'broadsheet_unknown_starter', sprintf( __( 'The theme has no starter named “%s”.', 'broadsheet' ), $starter ), array( 'status' => 404 ) );
	}

	/**
	 * @param array<mixed> $options  Laid over the remembered ones.
	 * @param array<mixed> $settings The email's.
	 * @return array<mixed>|WP_Error
	 */
	public static function form( Theme $theme, string $starter, array $options, array $settings ): array|WP_Error {
		return self::contain( $theme, static fn (): array => $theme->form( $starter, $options + Options::of( $theme ), $settings )->describe() );
	}

	/**
	 * @param array<mixed> $options  Laid over the remembered ones.
	 * @param array<mixed> $settings The email's.
	 */
	public static function make( Theme $theme, string $starter, array $options, array $settings ): Draft|WP_Error {
		$made  = self::contain( $theme, static fn (): array => array( $theme->draft( $starter, $options + Options::of( $theme ), $settings ) ) );
		$draft = $made instanceof WP_Error ? $made : $made[0];
		return $draft instanceof Draft ? new Draft( $draft->content, self::within_limits( array( 'theme' => $theme->name ) + $draft->settings ), $draft->template ) : $draft;
	}

	/**
	 * @return true|WP_Error
	 */
	public static function keep( Draft $draft ): bool|WP_Error {
		return $draft->template ? Store::keep( $draft->template ) : true;
	}

	/**
	 * @param array<mixed> $given What a theme or a page sets.
	 * @return array<string, mixed>
	 */
	public static function within_limits( array $given ): array {
		$settings = Settings::sanitize( $given );
		foreach ( array_intersect_key( Settings::TEXT_FIELDS, $settings ) as $field => $length ) {
			$settings[ $field ] = mb_substr( Json::text( $settings, $field ), 0, $length );
		}
		return $settings;
	}

	/**
	 * @param callable(): array<mixed> $job The theme's.
	 * @return array<mixed>|WP_Error
	 */
	private static function contain( Theme $theme, callable $job ): array|WP_Error {
		/* translators: 1: a theme's name, 2: an error message. */
		$failure = static fn ( string $reason ): WP_Error => new WP_Error( 'broadsheet_theme_failed', sprintf( __( 'The theme “%1$s” failed: %2$s', 'broadsheet' ), $theme->title, $reason ), array( 'status' => 500 ) );
		return Containment::run_alone( $job, $failure );
	}
}
