<?php

declare( strict_types = 1 );

namespace Broadsheet\Permissions;

use Broadsheet\Json;

/**
 * Another system's say in who may do what. While it fails, users can read and no more.
 */
final class Endpoint {
	private const OPTION  = 'broadsheet_permissions_endpoint';
	private const FAILURE = 'broadsheet_endpoint_failure';
	private const VERSION = 1;

	private const TIMEOUT_SECONDS = 2;
	private const CACHE_SECONDS   = 60;
	private const REST_SECONDS    = 30;
	private const MAX_BYTES       = 65536;

	public function __construct( public readonly string $url = '', public readonly string $user = '', public readonly string $password = '' ) {}

	public static function get(): self {
		$stored = json_decode( Json::text( get_option( self::OPTION ) ), true );
		return new self( Json::text( $stored, 'url' ), Json::text( $stored, 'user' ), Json::text( $stored, 'password' ) );
	}

	public function save(): void {
		update_option( self::OPTION, Json::encode( array( 'version' => self::VERSION ) + get_object_vars( $this ) ), false );
		delete_transient( self::FAILURE );
	}

	/**
	 * Why it failed just now, or nothing.
	 */
	public static function failure(): string {
		return Json::text( json_decode( Json::text( get_transient( self::FAILURE ) ), true ), '0' );
	}

	/**
	 * @return array<mixed>|null The most that the user may do. Null when there is no endpoint.
	 */
	public function ask( int $user_id, int $email_id ): ?array {
		if ( '' === $this->url ) {
			return null;
		}
		$key    = 'broadsheet_permitted_' . md5( Json::encode( array( $this, $user_id, $email_id ) ) );
		$answer = json_decode( Json::text( get_transient( $key ) ), true );
		// After a failure it is left alone for a while, or a list of emails would wait for it once for each.
		if ( ! is_array( $answer ) && '' === self::failure() ) {
			$answer = $this->request( $user_id, $email_id );
			is_array( $answer ) ? set_transient( $key, Json::encode( $answer ), self::CACHE_SECONDS ) : set_transient( self::FAILURE, Json::encode( array( $answer ) ), self::REST_SECONDS );
		}
		return is_array( $answer ) ? $answer : array_fill_keys( array_keys( Permissions::GROUPS ), array( 'read' => true ) );
	}

	/**
	 * @return array<mixed>|string The answer, or what went wrong.
	 */
	private function request( int $user_id, int $email_id ): array|string {
		$data = array(
			'emailId'   => (string) $email_id,
			'projectId' => (string) get_current_blog_id(),
			'userId'    => (string) $user_id,
			'username'  => ( get_userdata( $user_id ) ?: null )?->user_login,
		);

		/**
		 * Filters what the permissions endpoint is told, in the header ES-PLUGIN-UI-DATA.
		 *
		 * @param array $data     Its emailId, projectId, userId and username.
		 * @param int   $user_id  The user.
		 * @param int   $email_id The email, or 0.
		 */
		$data     = apply_filters( 'broadsheet_permissions_data', $data, $user_id, $email_id );
		$response = wp_remote_get(
			$this->url,
			array(
				'timeout'             => self::TIMEOUT_SECONDS,
				// A redirect would take the password along.
				'redirection'         => 0,
				'limit_response_size' => self::MAX_BYTES,
				// On a network, a site's administrator is not trusted with the server's own neighbours.
				'reject_unsafe_urls'  => is_multisite(),
				'headers'             => array(
					'Authorization'     => 'Basic ' . base64_encode( "$this->user:$this->password" ), // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- The header's format.
					'ES-PLUGIN-UI-DATA' => rawurlencode( Json::encode( $data ) ),
					'Accept'            => 'application/json',
				),
			)
		);
		$status   = wp_remote_retrieve_response_code( $response );
		$answer   = json_decode( wp_remote_retrieve_body( $response ), true );
		return match ( true ) {
			$response instanceof \WP_Error => $response->get_error_message() ?: $response->get_error_code() . '.',
			/* translators: %s: an HTTP status code. */
			200 !== $status => sprintf( __( 'It answered with HTTP %s.', 'broadsheet' ), $status ),
			! is_array( Json::pick( $answer, 'content' ) ) => __( 'Its answer is not JSON with the group “content”.', 'broadsheet' ),
			default => Json::items( $answer ),
		};
	}
}
