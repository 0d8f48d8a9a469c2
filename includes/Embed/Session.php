<?php

declare( strict_types = 1 );

namespace Broadsheet\Embed;

use Broadsheet\Json;
use Broadsheet\Permissions\Presets;
use Broadsheet\Resolve\Outline;
use WP_Error;
use WP_REST_Request;
use WP_User;

/**
 * A request that carries a token. It acts as its project's user, with capabilities from its scopes, on the listed routes alone.
 */
final class Session {
	private const HEADER = 'HTTP_X_BROADSHEET_TOKEN';
	private const EMAIL  = '/broadsheet/v1/emails/\d+';
	private const READS  = array( 'edit', 'view', 'export', 'template' );

	/** Any of the scopes opens the route. */
	private const ROUTES = array(
		'GET ' . self::EMAIL . '(?:/sources)?'  => self::READS,
		'POST ' . self::EMAIL . '/(?:preview|blocks|images|image-weights)' => self::READS,
		'POST ' . self::EMAIL . '/(?:form|theme-form|draft|import|finished|embed-save)' => array( 'edit' ),
		'GET /broadsheet/v1/menus'              => array( 'edit' ),
		'GET /oembed/1\.0/proxy'                => array( 'edit' ),
		'GET ' . self::EMAIL . '/finished'      => array( 'export' ),
		'POST ' . self::EMAIL . '/embed-export' => array( 'export' ),
		'(?:GET|POST) /broadsheet/v1/embed/templates(?:/\d+)?' => array( 'template' ),
		'POST /broadsheet/v1/embed/images'      => array( 'upload' ),
	);

	private static ?Token $token = null;

	public static function add_hooks(): void {
		// Before the cookie's check, as a cookie that came along must count for nothing.
		add_filter( 'rest_authentication_errors', self::authenticate( ... ), 1 );
		add_filter( 'rest_pre_dispatch', self::guard( ... ), 1, 3 );
		add_filter( 'user_has_cap', self::grant( ... ), 5, 4 );
	}

	public static function token(): ?Token {
		return self::$token;
	}

	public static function begin( Token $token ): void {
		self::$token = $token;
		wp_set_current_user( $token->project->user_id );
		// WordPress then checks no nonce, and the user stays ours.
		remove_filter( 'rest_authentication_errors', 'rest_cookie_check_errors', 100 );
		add_filter( 'broadsheet_permissions_data', static fn ( array $data ): array => array( 'projectId' => $token->project->id ) + array( 'userId' => $token->user ) + $data, 0 );
	}

	private static function authenticate( mixed $result ): mixed {
		$token = isset( $_SERVER[ self::HEADER ] ) ? Token::read( Json::text( $_SERVER, self::HEADER ) ) : null;
		if ( $token instanceof Token ) {
			self::begin( $token );
			return true;
		}
		return $token ?? $result;
	}

	private static function guard( mixed $result, mixed $server, WP_REST_Request $request ): mixed {
		if ( ! self::$token ) {
			return $result;
		}
		$is_it  = static fn ( string $pattern ): bool => 1 === preg_match( "~^$pattern$~D", $request->get_method() . ' ' . $request->get_route() );
		$scopes = current( array_filter( self::ROUTES, $is_it, ARRAY_FILTER_USE_KEY ) );
		$refuse = static fn ( string $code, string $message ): WP_Error => new WP_Error( "broadsheet_$code", $message, array( 'status' => 403 ) );
		if ( ! $scopes ) {
			return $refuse( 'forbidden', __( 'A token does not reach that.', 'broadsheet' ) );
		}
		if ( ! self::$token->has( ...$scopes ) ) {
			/* translators: %s: the name of a scope, such as export. */
			return $refuse( 'missing_scope', sprintf( __( 'The token lacks the scope “%s”.', 'broadsheet' ), $scopes[0] ) );
		}
		if ( str_starts_with( $request->get_route(), '/oembed/' ) ) {
			add_filter( 'user_has_cap', static fn ( array $held ): array => array( 'edit_posts' => true ) + $held );
		}
		return Outline::read( Json::text( $request['content'] ) )->patterns ?? array() ? $refuse( 'forbidden', __( 'The site’s synced patterns and modules cannot be used here.', 'broadsheet' ) ) : $result;
	}

	/**
	 * @param array<string, bool> $held      The user's capabilities.
	 * @param array<mixed>        $needed    Those being asked about.
	 * @param array<mixed>        $arguments Of the question.
	 * @return array<string, bool>
	 */
	private static function grant( array $held, array $needed, array $arguments, WP_User $user ): array {
		$token = self::$token;
		if ( $token?->project->user_id !== $user->ID ) {
			return $held;
		}
		$level = static fn ( string ...$readers ): string => $token->has( 'edit' ) ? 'write' : ( $token->has( ...$readers ) ? 'read' : 'none' );
		// In place of any that someone gave this user.
		return Presets::capabilities( array( 'reach' => 'own' ) + array( 'codeEditor' => $level( 'export' ) ) + array_fill_keys( array( 'content', 'appearance' ), $level( ...self::READS ) ) );
	}
}
