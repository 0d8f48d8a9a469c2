<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Admin\Screen;
use Broadsheet\Permissions\Changes;

use Broadsheet\Site;
use WP_Error;
use WP_Post;

/**
 * An email's history, which is WordPress's revisions of it.
 */
final class Versions {
	public const PAGE_SIZE = 100;

	public static function add_hooks(): void {
		add_action( 'pre_post_update', self::keep_first( ... ) );
	}

	/**
	 * @return list<array<string, mixed>> The newest first.
	 */
	public static function of( WP_Post $email, int $page ): array {
		$describe = static fn ( WP_Post $revision ): array => array(
			'id'         => $revision->ID,
			'author'     => Site::user_name( (int) $revision->post_author ),
			'date'       => Screen::date( (int) get_post_timestamp( $revision, 'modified' ) ),
			'isAutosave' => (bool) wp_is_post_autosave( $revision ),
		);
		$found    = wp_get_post_revisions( $email, array( 'posts_per_page' => self::PAGE_SIZE ) + array( 'paged' => $page ) + array( 'check_enabled' => false ) );
		return array_values( array_map( $describe, array_filter( $found, static fn ( mixed $revision ): bool => $revision instanceof WP_Post ) ) );
	}

	public static function find( WP_Post $email, int $id ): WP_Post|WP_Error {
		$revision = $id > 0 ? wp_get_post_revision( $id ) : null;
		return $revision instanceof WP_Post && $revision->post_parent === $email->ID ? $revision : new WP_Error( 'broadsheet_not_found', __( 'The email has no such version.', 'broadsheet' ), array( 'status' => 404 ) );
	}

	/**
	 * @return true|WP_Error
	 */
	public static function restore( WP_Post $email, WP_Post $revision ): bool|WP_Error {
		require_once ABSPATH . 'wp-admin/includes/post.php';
		$holder  = wp_check_post_lock( $email->ID );
		$refusal = ( new Changes( $email ) )->refusal_of_restoring( $revision );
		if ( $refusal || $holder ) {
			/* translators: %s: a user's name. */
			return $refusal ?? new WP_Error( 'broadsheet_locked', sprintf( __( '%s is editing this email.', 'broadsheet' ), Site::user_name( (int) $holder ) ), array( 'status' => 409 ) );
		}
		// In one step, unlike WordPress's own, whose new revision pairs the old content with the settings of now.
		$post = wp_array_slice_assoc( $revision->to_array(), array( 'post_title', 'post_content' ) ) + array( 'ID' => $email->ID ) + array( 'meta_input' => array( Settings::META_KEY => Settings::get( $revision->ID ) ) );
		/** @var array{ID: int} $slashed */
		$slashed = wp_slash( $post );
		$saved   = wp_update_post( $slashed, true );
		return $saved instanceof WP_Error ? $saved : true;
	}

	/**
	 * WordPress makes a revision of each change, and so none of a post as it was made.
	 */
	private static function keep_first( int $id ): void {
		$email = get_post( $id );
		if ( ! $email instanceof WP_Post || PostType::NAME !== $email->post_type || PostType::STATUS !== $email->post_status || array_filter( wp_get_post_revisions( $email, array( 'posts_per_page' => 10 ) ), static fn ( WP_Post|int $revision ): bool => ! wp_is_post_autosave( $revision ) ) ) {
			return;
		}
		$as_author = static fn ( array $data ): array => array( 'post_author' => $email->post_author ) + $data;
		add_filter( 'wp_insert_post_data', $as_author );
		wp_save_post_revision( $id );
		remove_filter( 'wp_insert_post_data', $as_author );
	}
}
