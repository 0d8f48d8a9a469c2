<?php

declare( strict_types = 1 );

namespace Broadsheet\Comments;

use Broadsheet\Json;
use WP_Comment;
use WP_Comment_Query;
use WP_Error;
use WP_REST_Request;

/**
 * Their status keeps our comments out of lists, counts and feeds, even with the plugin off. This closes the ways that ask for any status, or for one by its ID.
 */
final class Hiding {
	public static function add_hooks(): void {
		add_action( 'pre_get_comments', self::leave_out( ... ) );
		add_filter( 'map_meta_cap', static fn ( array $needed, mixed $capability, mixed $user, array $arguments ): array => 'edit_comment' === $capability && self::is_ours( $arguments[0] ?? 0 ) ? array( 'do_not_allow' ) : $needed, 10, 4 );
		add_filter( 'rest_request_before_callbacks', self::guard_rest( ... ), 10, 3 );
	}

	private static function leave_out( WP_Comment_Query $query ): void {
		$variables = $query->query_vars;
		if ( empty( $variables[ Comments::TYPE ] ) && preg_match( '/any|post-trashed|' . Comments::TYPE . '/i', Json::encode( $variables['status'] ) ) ) {
			$query->query_vars['type__not_in'] = array( ...array_values( array_filter( (array) $variables['type__not_in'] ) ), Comments::TYPE );
		}
	}

	private static function guard_rest( mixed $response, mixed $handler, WP_REST_Request $request ): mixed {
		return preg_match( '~^/wp/v2/comments/~i', $request->get_route() ) && self::is_ours( $request['id'] ) ? new WP_Error( 'rest_comment_invalid_id', __( 'There is no such comment.', 'broadsheet' ), array( 'status' => 404 ) ) : $response;
	}

	private static function is_ours( mixed $comment ): bool {
		$found = $comment instanceof WP_Comment ? $comment : ( Json::number( $comment ) ? get_comment( Json::number( $comment ) ) : null );
		return $found instanceof WP_Comment && Comments::TYPE === $found->comment_type;
	}
}
