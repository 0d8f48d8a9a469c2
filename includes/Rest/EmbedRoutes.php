<?php

declare( strict_types = 1 );

namespace Broadsheet\Rest;

use Broadsheet\Embed\Documents;
use Broadsheet\Embed\Images;
use Broadsheet\Embed\Project;
use Broadsheet\Embed\Session;
use Broadsheet\Embed\Token;
use Broadsheet\Emails\Settings;
use Broadsheet\Json;
use Broadsheet\Permissions\Changes;
use Broadsheet\Permissions\Permissions;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * The route that makes tokens, and those that only a token opens. Embed\Session has the scope that each takes.
 */
final class EmbedRoutes {
	public static function register(): void {
		$scopes = array( 'type' => 'array' ) + array( 'items' => array( 'type' => 'string' ) + array( 'enum' => Token::SCOPES ) ) + array( 'minItems' => 1 );
		$wish   = array(
			'userId'      => array( 'type' => array( 'string', 'integer' ) ) + array( 'required' => true ) + array( 'minLength' => 1 ) + array( 'maxLength' => 200 ),
			'scopes'      => $scopes,
			'permissions' => $scopes,
			'ttl'         => array( 'type' => 'integer' ) + array( 'minimum' => 1 ) + array( 'maximum' => Token::MAX_SECONDS ) + array( 'default' => Token::MAX_SECONDS ),
		);
		Routes::add( 'POST', '/embed/token', self::issue( ... ), $wish, static fn ( WP_REST_Request $request ): bool|WP_Error => self::project_of( $request ) ? true : new WP_Error( 'broadsheet_invalid_secret', __( 'That is no project’s secret.', 'broadsheet' ), array( 'status' => 401 ) ) );

		$is_embedded = static fn (): bool => null !== Session::token();
		$document    = array( 'content' => array( 'type' => 'string' ) + array( 'required' => true ) ) + array( 'settings' => Settings::schema() );
		$name        = array( 'type' => 'string' ) + array( 'required' => true ) + array( 'pattern' => '\S' ) + array( 'maxLength' => 200 );
		Routes::add_for_email( 'POST', '/embed-save', self::save( ... ), $document, may: static fn ( Permissions $user ): bool => $is_embedded() && $user->writes_text() );
		Routes::add_for_email( 'POST', '/embed-export', EmailActions::preview( ... ), $document, may: static fn ( Permissions $user ): bool => $is_embedded() && $user->reads( 'codeEditor' ) );
		Routes::add( 'GET', '/embed/templates', Documents::templates( ... ), array(), $is_embedded );
		Routes::add( 'GET', '/embed/templates/(?P<id>\d+)', self::template( ... ), array(), $is_embedded );
		Routes::add( 'POST', '/embed/templates', static fn ( WP_REST_Request $request ) => Documents::add_template( Json::text( $request['name'] ), Json::text( $request['content'] ), Json::items( $request['settings'] ) ), $document + compact( 'name' ), $is_embedded );
		Routes::add( 'POST', '/embed/images', static fn ( WP_REST_Request $request ) => Images::add( Json::items( $request->get_file_params(), 'file' ) ), array(), $is_embedded );
	}

	/**
	 * The secret is taken from a header or the body, and never from the address, which logs keep.
	 */
	private static function project_of( WP_REST_Request $request ): ?Project {
		$project = Project::with_secret( $request->get_header( 'es-plugin-auth' ) ?? Json::text( Json::items( $request->get_json_params() ) + $request->get_body_params(), 'secret' ) );
		return in_array( $request['projectId'], array( null, $project?->id ), true ) ? $project : null;
	}

	/**
	 * @return array<string, mixed>|WP_Error
	 */
	private static function issue( WP_REST_Request $request ): array|WP_Error {
		$project = self::project_of( $request );
		$scopes  = array_values( array_intersect( Token::SCOPES, array_map( Json::text( ... ), Json::items( $request['scopes'] ?? $request['permissions'] ) ) ) );
		if ( ! $project || ! $scopes ) {
			return new WP_Error( 'broadsheet_missing_scope', __( 'Name the token’s scopes.', 'broadsheet' ), array( 'status' => 400 ) );
		}
		$token = new Token( $project, Json::scalar( $request['userId'] ), $scopes, time() + Json::number( $request['ttl'] ) );
		return array( 'token' => $token->write() ) + array( 'expiresAt' => $token->expires_at ) + compact( 'scopes' );
	}

	private static function save( WP_Post $email, WP_REST_Request $request ): int|WP_Error {
		list( $content, $settings ) = array( Json::text( $request['content'] ), Json::items( $request['settings'] ) );
		$changes                    = new Changes( $email );
		if ( Documents::is_template( $email ) && ! Session::token()?->has( 'template' ) ) {
			return new WP_Error( 'broadsheet_missing_scope', __( 'Changing a template takes the scope “template”.', 'broadsheet' ), array( 'status' => 403 ) );
		}
		return $changes->refusal_of_post( array( 'post_content' => $content ) ) ?? $changes->refusal_of_settings( $settings ) ?? Documents::save( $email, $content, $settings );
	}

	/**
	 * @return array<string, mixed>|WP_Error
	 */
	private static function template( WP_REST_Request $request ): array|WP_Error {
		$email = Documents::open( Json::number( $request->get_url_params(), 'id' ) ?: -1 );
		return $email instanceof WP_Error ? $email : Documents::describe( $email );
	}
}
