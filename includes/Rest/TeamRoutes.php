<?php

declare( strict_types = 1 );

namespace Broadsheet\Rest;

use Broadsheet\Comments\Comments;
use Broadsheet\Emails\Settings;
use Broadsheet\Emails\Sources;
use Broadsheet\Emails\Versions;
use Broadsheet\Json;
use Broadsheet\Modules\Library;
use Broadsheet\Modules\Pins;
use Broadsheet\Modules\Usage;
use Broadsheet\Permissions\Permissions;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * The routes for comments, versions and the module library, and who may call each.
 */
final class TeamRoutes {
	public static function register(): void {
		self::register_comments();
		self::register_versions();

		$reads = static fn (): bool => Permissions::current( 0 )->reads( 'modules' );
		$id    = static fn ( WP_REST_Request $request ): int => Json::number( $request->get_url_params(), 'id' );
		Routes::add( 'GET', '/library', Library::describe( ... ), array(), $reads );
		Routes::add( 'GET', '/modules/(?P<id>\d+)/usage', static fn ( WP_REST_Request $request ): array => Usage::describe( $id( $request ) ), array(), static fn ( WP_REST_Request $request ): bool => Library::is_readable( $id( $request ) ) );
		Routes::add_for_email( 'POST', '/release-modules', static fn ( WP_Post $email ): bool => Pins::release( $email->ID ), may: static fn ( Permissions $user ): bool => $user->writes( 'content' ) );
	}

	private static function register_comments(): void {
		$text   = array( 'type' => 'string' ) + array( 'pattern' => '\S' ) + array( 'maxLength' => Comments::MAX_LENGTH );
		$anchor = array(
			'type'                 => array( 'object', 'null' ),
			'additionalProperties' => false,
			'properties'           => array_fill_keys( array( 'name', 'path', 'text', 'digest' ), array( 'type' => 'string' ) + array( 'maxLength' => 300 ) ),
		);
		// Each answers with all the threads, so that the caller also learns what others wrote.
		$then = static fn ( callable $change ): callable => static function ( WP_Post $email, WP_REST_Request $request ) use ( $change ): array|WP_Error {
			$comments = new Comments( $email );
			$result   = $change( $comments, $request, Json::number( $request->get_url_params(), 'comment' ) );
			return $result instanceof WP_Error ? $result : $comments->threads();
		};
		$add  = static fn ( Comments $comments, WP_REST_Request $request ) => $comments->add( Json::text( $request['text'] ), Json::number( $request['thread'] ), Json::items( $request['anchor'] ) ?: null );
		$edit = static fn ( Comments $comments, WP_REST_Request $request, int $id ) => $comments->change( $id, Json::text( $request['text'] ) ?: ( '0' === $request['text'] ? '0' : null ), is_bool( $request['isResolved'] ) ? $request['isResolved'] : null );
		$one  = '/comments/(?P<comment>\d+)';

		Routes::add_for_email( 'GET', '/comments', $then( '__return_true' ), may: Comments::are_read( ... ) );
		Routes::add_for_email( 'POST', '/comments', $then( $add ), compact( 'anchor' ) + array( 'text' => $text + array( 'required' => true ) ) + array( 'thread' => array( 'type' => 'integer' ) ), may: Comments::are_written( ... ) );
		Routes::add_for_email( 'POST', $one, $then( $edit ), compact( 'text' ) + array( 'isResolved' => array( 'type' => 'boolean' ) ), may: Comments::are_written( ... ) );
		Routes::add_for_email( 'DELETE', $one, $then( static fn ( Comments $comments, WP_REST_Request $request, int $id ) => $comments->delete( $id ) ), may: Comments::are_written( ... ) );
		Routes::add_for_email(
			'POST',
			'/anchors',
			$then( static fn ( Comments $comments, WP_REST_Request $request ) => $comments->move( Json::items( $request['anchors'] ) ) ),
			array( 'anchors' => array( 'type' => 'object' ) + array( 'additionalProperties' => $anchor ) ),
			may: static fn ( Permissions $user ): bool => $user->writes_text() && Comments::are_read( $user )
		);
	}

	private static function register_versions(): void {
		$reads = static fn ( Permissions $user ): bool => $user->reads( 'versionHistory' );
		$on    = static fn ( callable $action ): callable => static function ( WP_Post $email, WP_REST_Request $request ) use ( $action ): mixed {
			$revision = Versions::find( $email, Json::number( $request->get_url_params(), 'version' ) );
			return $revision instanceof WP_Error ? $revision : $action( $email, $revision );
		};
		$show  = static function ( WP_Post $email, WP_Post $revision ): array|WP_Error {
			$sources = Sources::from( $revision->post_content, Settings::get( $revision->ID ), Pins::of( $email->ID ) );
			return $sources instanceof WP_Error ? $sources : $sources->for_compiler();
		};
		Routes::add_for_email( 'GET', '/versions', static fn ( WP_Post $email, WP_REST_Request $request ): array => Versions::of( $email, max( 1, Json::number( $request['page'] ) ) ), may: $reads );
		Routes::add_for_email( 'GET', '/versions/(?P<version>\d+)', $on( $show ), may: $reads );
		Routes::add_for_email( 'POST', '/versions/(?P<version>\d+)/restore', $on( Versions::restore( ... ) ), may: static fn ( Permissions $user ): bool => $user->writes( 'versionHistory' ) );
	}
}
