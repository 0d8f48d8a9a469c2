<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Json;
use Broadsheet\Resolve\Outline;
use Broadsheet\Themes\ThemeRegistry;
use WP_Error;
use WP_Post;

/**
 * Makes new emails and copies.
 */
final class Creator {
	/**
	 * @param array<string, mixed> $args As for broadsheet_create_email().
	 */
	public static function create( array $args ): int|WP_Error {
		foreach ( array( 'title', 'subject', 'preheader', 'content', 'theme', 'starter' ) as $key ) {
			$value = $args[ $key ] ?? '';
			if ( ! is_string( $value ) || 1 !== preg_match( '//u', $value ) ) {
				/* translators: %s: the name of an argument. */
				return new WP_Error( 'broadsheet_invalid_argument', sprintf( __( '“%s” must be a string in UTF-8.', 'broadsheet' ), $key ) );
			}
		}

		$theme_name = Json::text( $args, 'theme' ) ?: ThemeRegistry::DEFAULT_THEME;
		$theme      = broadsheet_get_themes()[ $theme_name ] ?? null;
		if ( ! $theme ) {
			/* translators: %s: a theme's folder name. */
			return new WP_Error( 'broadsheet_unknown_theme', sprintf( __( 'There is no email theme named “%s”.', 'broadsheet' ), $theme_name ) );
		}
		$starter_name = Json::text( $args, 'starter' );
		$starter      = $starter_name ? $theme->starters()[ $starter_name ] ?? null : array();
		if ( null === $starter ) {
			/* translators: %s: a starter's name. */
			return new WP_Error( 'broadsheet_unknown_starter', sprintf( __( 'The theme has no starter named “%s”.', 'broadsheet' ), $starter_name ) );
		}

		$content  = Json::text( $args['content'] ?? $starter['content'] ?? '' );
		$defaults = '' === trim( $content ) && ! $starter ? Defaults::settings() : array();
		if ( $defaults instanceof WP_Error ) {
			return $defaults;
		}
		$settings = array( 'theme' => $theme_name ) + wp_array_slice_assoc( $args, array( 'subject', 'preheader' ) ) + ( $starter['settings'] ?? $defaults );
		foreach ( array( Outline::read( $content ), rest_validate_value_from_schema( $settings, Settings::schema(), 'settings' ) ) as $check ) {
			if ( $check instanceof WP_Error ) {
				return $check;
			}
		}
		$post = array(
			'post_title'   => Json::text( $args['title'] ?? $settings['subject'] ?? '' ),
			'post_content' => $content,
		);
		return self::insert( $post, $settings );
	}

	/**
	 * The copy has no finished email until it is compiled.
	 */
	public static function duplicate( WP_Post $original ): int|WP_Error {
		$post = array(
			/* translators: %s: the name of the email that was copied. */
			'post_title'          => trim( sprintf( __( '%s (copy)', 'broadsheet' ), $original->post_title ) ),
			'post_content'        => $original->post_content,
			ContentGuard::COPY_OF => $original->ID,
		);
		return self::insert( $post, Settings::get( $original->ID ) );
	}

	/**
	 * @param array{post_title: string, post_content: string} $post     Fields of the post.
	 * @param array<mixed>                                    $settings Its settings.
	 */
	private static function insert( array $post, array $settings ): int|WP_Error {
		$post += array(
			'post_type'   => PostType::NAME,
			'post_status' => PostType::STATUS,
			'meta_input'  => array( Settings::META_KEY => $settings ),
		);
		/** @var array{post_type: string} $slashed */
		$slashed = wp_slash( $post );
		return wp_insert_post( $slashed, true );
	}
}
