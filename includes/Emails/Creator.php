<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Json;
use Broadsheet\Permissions\Guard;
use Broadsheet\Resolve\Outline;
use Broadsheet\Themes\Draft;
use Broadsheet\Themes\Drafts;
use Broadsheet\Themes\TemplateTheme;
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

		$draft = self::draft( $args );
		if ( $draft instanceof WP_Error ) {
			return $draft;
		}
		$content  = Json::text( $draft->template && '' === trim( Json::text( $args, 'content' ) ) ? $draft->content : $args['content'] ?? $draft->content );
		$settings = wp_array_slice_assoc( $args, array( 'subject', 'preheader' ) ) + $draft->settings;
		foreach ( array( Outline::read( $content ), rest_validate_value_from_schema( $settings, Settings::schema(), 'settings' ) ) as $check ) {
			if ( $check instanceof WP_Error ) {
				return $check;
			}
		}
		$post = array(
			'post_title'   => Json::text( $args['title'] ?? $settings['subject'] ?? '' ),
			'post_content' => $content,
		);
		$kept = Drafts::keep( $draft );
		return $kept instanceof WP_Error ? $kept : self::insert( $post, $settings );
	}

	/**
	 * @param array<string, mixed> $args As for broadsheet_create_email().
	 */
	private static function draft( array $args ): Draft|WP_Error {
		$starter = Json::text( $args, 'starter' );
		$theme   = Drafts::find_theme( Json::text( $args, 'theme' ) ?: ThemeRegistry::DEFAULT_THEME, $starter );
		if ( $theme instanceof WP_Error ) {
			return $theme;
		}
		$is_blank = '' === trim( Json::text( $args, 'content' ) );
		// Such a theme is nothing but the page that it makes.
		if ( $starter || ( $is_blank && $theme instanceof TemplateTheme ) ) {
			return Drafts::make( $theme, $starter ?: (string) array_key_first( $theme->starters() ), Json::items( $args, 'options' ), array() );
		}
		$defaults = $is_blank ? Defaults::settings() : array();
		return $defaults instanceof WP_Error ? $defaults : new Draft( '', array( 'theme' => $theme->name ) + $defaults );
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
	public static function insert( array $post, array $settings ): int|WP_Error {
		$post += array(
			'post_type'   => PostType::NAME,
			'post_status' => PostType::STATUS,
			'meta_input'  => array( Settings::META_KEY => $settings ),
		);
		/** @var array{post_type: string} $slashed */
		$slashed = wp_slash( $post );
		// These are a theme's, an email's or the calling code's, and not the user's own.
		Guard::lift();
		try {
			return wp_insert_post( $slashed, true );
		} finally {
			Guard::lift( false );
		}
	}
}
