<?php

declare( strict_types = 1 );

namespace Broadsheet\Permissions;

use Broadsheet\Delivery\Send;
use Broadsheet\Emails\PostType;
use Broadsheet\Emails\Settings;
use Broadsheet\Json;
use WP_Error;
use WP_Post;
use WP_REST_Request;
use WP_REST_Response;

/**
 * WordPress's own ways to an email. A change is refused here before any part of it is made, and versions are kept from those who may not see them.
 */
final class Entrances {
	private const REST_FIELDS = array(
		'title'   => 'post_title',
		'content' => 'post_content',
		'author'  => 'post_author',
	);

	public static function add_hooks(): void {
		add_filter( 'rest_dispatch_request', self::guard_rest( ... ), 10, 3 );
		add_filter( 'rest_prepare_' . PostType::NAME, self::without_version_links( ... ), 10, 2 );
		add_action( 'xmlrpc_call', self::guard_xmlrpc( ... ), 10, 2 );
		// phpcs:disable WordPress.Security.NonceVerification -- These only refuse. WordPress checks its nonce next.
		add_action( 'load-revision.php', static fn () => array_map( static fn ( string $name ) => self::guard_version( Json::number( $_REQUEST, $name ), 'revision' === $name && 'restore' === Json::text( $_REQUEST, 'action' ) ), array( 'from', 'to', 'revision' ) ) );
		add_action( 'wp_ajax_get-revision-diffs', static fn () => self::guard_version( Json::number( $_REQUEST, 'post_id' ) ), 0 );
		add_action( 'admin_post_broadsheet_send_action', static fn () => Guard::announce( self::refusal_of_send( Json::number( $_REQUEST, 'send' ) ) ), 0 );
		// phpcs:enable
		add_filter( 'show_post_locked_dialog', static fn ( mixed $is_shown, mixed $post ): mixed => $post instanceof WP_Post && self::is_reader( $post->ID ) ? false : $is_shown, 10, 2 );
		add_filter( 'heartbeat_received', static fn ( array $response, array $data ): array => self::is_reader( Json::number( $data, 'wp-refresh-post-lock', 'post_id' ) ) ? array_diff_key( $response, array( 'wp-refresh-post-lock' => true ) ) : $response, 20, 2 );
	}

	private static function is_reader( int $id ): bool {
		return $id && PostType::NAME === get_post_type( $id ) && ! Permissions::current( $id )->writes_text();
	}

	private static function guard_rest( mixed $result, WP_REST_Request $request, string $route ): mixed {
		$is_read = in_array( $request->get_method(), array( 'GET', 'HEAD' ), true );
		if ( ! $is_read && str_starts_with( $route, '/broadsheet/v1/sends/' ) ) {
			return self::refusal_of_send( Json::number( $request->get_url_params(), 'id' ) ) ?? $result;
		}
		if ( ! str_starts_with( $route, '/wp/v2/broadsheet-emails' ) ) {
			return $result;
		}
		// As WordPress's controllers read them: a parameter in the query outranks the path's.
		$id = Json::number( $request[ str_contains( $route, '<parent>' ) ? 'parent' : 'id' ] );
		if ( str_contains( $route, '/revisions' ) ) {
			return self::refusal_of_versions( $id, ! $is_read ) ?? $result;
		}
		$email = $id ? get_post( $id ) : null;
		return $is_read || 'DELETE' === $request->get_method() ? $result : self::refusal_of_request( $email instanceof WP_Post ? $email : null, $request ) ?? $result;
	}

	private static function refusal_of_request( ?WP_Post $email, WP_REST_Request $request ): ?WP_Error {
		$fields = array();
		foreach ( self::REST_FIELDS as $name => $column ) {
			$fields[ $column ] = is_array( $request[ $name ] ) ? Json::pick( $request[ $name ], 'raw' ) : $request[ $name ];
		}
		$fields += array( 'post_password' => $request['password'] ) + ( in_array( $request['status'], array( 'trash', 'auto-draft' ), true ) ? array( 'post_status' => $request['status'] ) : array() );
		$changes = new Changes( $email );
		$meta    = Json::items( $request['meta'] );
		return $changes->refusal_of_post( $fields ) ?? ( array_key_exists( Settings::META_KEY, $meta ) ? $changes->refusal_of_settings( $meta[ Settings::META_KEY ] ) : null );
	}

	/**
	 * Pausing, resuming and the like take what sending took. A send outlives its email.
	 */
	private static function refusal_of_send( int $id ): ?WP_Error {
		$send  = Send::find( $id );
		$email = $send instanceof Send ? PostType::find( $send->email_id ) : null;
		return Permissions::current( $email instanceof WP_Post ? $email->ID : 0 )->writes( 'content' ) ? null : Changes::error( __( 'You may look at this send, but not change it.', 'broadsheet' ) );
	}

	private static function without_version_links( WP_REST_Response $response, WP_Post $email ): WP_REST_Response {
		if ( self::refusal_of_versions( $email->ID ) ) {
			$response->remove_link( 'version-history' );
			$response->remove_link( 'predecessor-version' );
		}
		return $response;
	}

	private static function guard_xmlrpc( mixed $method, mixed $arguments = array() ): void {
		$fourth = Json::pick( $arguments, '3' );
		$email  = PostType::find( Json::number( $fourth ) );
		if ( 'wp.getRevisions' === $method || 'wp.restoreRevision' === $method ) {
			self::guard_version( Json::number( $fourth ), 'wp.restoreRevision' === $method );
		} elseif ( 'wp.getPost' === $method ) {
			self::guard_version( (int) wp_is_post_revision( Json::number( $fourth ) ) );
		} elseif ( 'wp.editPost' === $method && $email instanceof WP_Post ) {
			// It writes custom fields first, so a refused post would leave those behind.
			Guard::announce( ( new Changes( $email ) )->refusal_of_post( wp_array_slice_assoc( Json::items( wp_unslash( $arguments ), '4' ), array( 'post_title', 'post_content' ) ) ) );
		}
	}

	/**
	 * @param int $id Of a revision, or of the post that has them.
	 */
	private static function guard_version( int $id, bool $is_restoring = false ): void {
		$revision = $id && wp_is_post_revision( $id ) ? get_post( $id ) : null;
		$email    = $id ? PostType::find( $revision instanceof WP_Post ? $revision->post_parent : $id ) : null;
		if ( ! $email instanceof WP_Post ) {
			return;
		}
		Guard::announce( self::refusal_of_versions( $email->ID ) );
		if ( $is_restoring && $revision instanceof WP_Post ) {
			Guard::announce( ( new Changes( $email ) )->refusal_of_restoring( $revision ) );
			Guard::lift();
			add_action( 'wp_restore_post_revision', static fn () => Guard::lift( false ), PHP_INT_MAX );
		}
	}

	private static function refusal_of_versions( int $email_id, bool $is_change = false ): ?WP_Error {
		$permissions = Permissions::current( $email_id );
		return ( $is_change ? $permissions->writes( 'versionHistory' ) : $permissions->reads( 'versionHistory' ) ) ? null : Changes::error( __( 'You may not do that with this email’s versions.', 'broadsheet' ) );
	}
}
