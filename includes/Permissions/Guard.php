<?php

declare( strict_types = 1 );

namespace Broadsheet\Permissions;

use Broadsheet\Emails\PostType;
use Broadsheet\Emails\Settings;
use Broadsheet\Json;
use WP_Error;
use WP_Post;

/**
 * Stands just before the database, so that a way in that nobody thought of is guarded too.
 */
final class Guard {
	private static bool $is_lifted = false;

	/** @var array<int, true> The emails that are being saved for the first time. Their settings are written after them. */
	private static array $new = array();

	public static function add_hooks(): void {
		add_filter( 'wp_insert_post_data', self::guard_post( ... ), PHP_INT_MAX, 2 );
		add_filter( 'add_post_metadata', static fn ( mixed $result, mixed $id, mixed $key, mixed $value ): mixed => self::guard_meta( $result, $id, $key, $value ), 10, 4 );
		add_filter( 'update_post_metadata', static fn ( mixed $result, mixed $id, mixed $key, mixed $value ): mixed => self::guard_meta( $result, $id, $key, $value ), 10, 4 );
		add_filter( 'delete_post_metadata', static fn ( mixed $result, mixed $id, mixed $key ): mixed => self::guard_meta( $result, $id, $key, null ), 10, 3 );
		add_filter( 'update_post_metadata_by_mid', self::guard_meta_row( ... ), 10, 4 );
		add_filter( 'delete_post_metadata_by_mid', self::guard_meta_row( ... ), 10, 2 );
		add_action( 'transition_post_status', self::note_new( ... ), 10, 3 );
		add_action( 'wp_after_insert_post', self::forget_new( ... ) );
	}

	/**
	 * For a change that was checked whole, and that WordPress makes in steps which would not pass alone.
	 */
	public static function lift( bool $is_lifted = true ): void {
		self::$is_lifted = $is_lifted;
	}

	public static function was_new( WP_Post $email ): bool {
		return 'auto-draft' === $email->post_status || isset( self::$new[ $email->ID ] );
	}

	/**
	 * Ends the request where a person or a client waits for an answer. WordPress gives filters no other way to refuse.
	 */
	public static function announce( ?WP_Error $refusal ): void {
		if ( $refusal && ( is_admin() || defined( 'XMLRPC_REQUEST' ) ) ) {
			wp_die( esc_html( $refusal->get_error_message() ), 403 );
		}
	}

	private static function note_new( mixed $status, mixed $old_status, WP_Post $post ): void {
		if ( in_array( $old_status, array( 'auto-draft', 'new' ), true ) && PostType::NAME === $post->post_type ) {
			self::$new[ $post->ID ] = true;
		}
	}

	private static function forget_new( int $id ): void {
		unset( self::$new[ $id ] );
	}

	/**
	 * @param array<string, mixed> $data  What will be stored, slashed.
	 * @param array<string, mixed> $given With the ID.
	 * @return array<mixed>
	 */
	private static function guard_post( array $data, array $given ): array {
		$is_revision = 'revision' === $data['post_type'];
		$email       = self::email( $is_revision ? Json::number( $data, 'post_parent' ) : Json::number( $given, 'ID' ) );
		$changes     = $email ? new Changes( $email ) : null;
		if ( ! $email || ! $changes?->is_guarded() ) {
			return $data;
		}
		$fields  = Json::items( wp_unslash( $is_revision ? wp_array_slice_assoc( $data, array( 'post_title', 'post_content' ) ) : $data ) );
		$refusal = $changes->refusal_of_post( $fields );
		self::announce( $refusal );
		return $refusal ? Json::items( wp_slash( array_intersect_key( $email->to_array(), $fields ) ) ) + $data : $data;
	}

	/**
	 * A reader takes no lock on the email, so writers are not kept out.
	 */
	private static function guard_meta( mixed $result, mixed $id, mixed $key, mixed $value ): mixed {
		$email = in_array( $key, array( Settings::META_KEY, '_edit_lock' ), true ) ? self::email( Json::number( $id ) ) : null;
		if ( ! $email || ! Permissions::current( $email->ID )->reads( 'content' ) ) {
			return $result;
		}
		if ( '_edit_lock' === $key ) {
			return Permissions::current( $email->ID )->writes_text() ? $result : false;
		}
		$refusal = ( new Changes( $email ) )->refusal_of_settings( $value );
		self::announce( $refusal );
		return $refusal ? false : $result;
	}

	/**
	 * XML-RPC names a row by its number, and can rename it.
	 */
	private static function guard_meta_row( mixed $result, mixed $row_id, mixed $value = null, mixed $new_key = false ): mixed {
		$row = (array) get_metadata_by_mid( 'post', Json::number( $row_id ) );
		$key = $new_key ?: $row['meta_key'] ?? '';
		// Deleting an email deletes its rows, and was allowed as a whole.
		if ( did_action( 'before_delete_post' ) > did_action( 'after_delete_post' ) || ! in_array( Settings::META_KEY, array( $key, $row['meta_key'] ?? '' ), true ) ) {
			return $result;
		}
		return self::guard_meta( $result, $row['post_id'] ?? 0, Settings::META_KEY, Settings::META_KEY === $key ? $value : null );
	}

	private static function email( int $id ): ?WP_Post {
		$post = $id && ! self::$is_lifted && is_user_logged_in() ? get_post( $id ) : null;
		return $post instanceof WP_Post && PostType::NAME === $post->post_type ? $post : null;
	}
}
