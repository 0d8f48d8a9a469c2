<?php

declare( strict_types = 1 );

namespace Broadsheet\Embed;

use Broadsheet\Json;
use Broadsheet\Site;
use WP_Error;

// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions -- A token's format.

/**
 * A project's leave for one of its users to do some things, for an hour at most. The site keeps no copy.
 */
final class Token {
	public const SCOPES      = array( 'edit', 'view', 'export', 'template', 'upload' );
	public const MAX_SECONDS = 3600;

	private const VERSION = 'v1';

	/**
	 * @param string       $user   The host's own ID for them.
	 * @param list<string> $scopes Of SCOPES.
	 */
	public function __construct( public readonly Project $project, public readonly string $user, public readonly array $scopes, public readonly int $expires_at ) {}

	public function has( string ...$any_of ): bool {
		return array() !== array_intersect( $any_of, $this->scopes );
	}

	/**
	 * It names the site, so that the SDK needs nothing else.
	 */
	public function write(): string {
		$claims = array(
			'site'    => Site::stable_url( home_url( '/' ) ),
			'project' => $this->project->id,
			'user'    => $this->user,
			'scopes'  => $this->scopes,
			'expires' => $this->expires_at,
		);
		$body   = self::VERSION . '.' . rtrim( strtr( base64_encode( Json::encode( $claims ) ), '+/', '-_' ), '=' );
		return "$body." . $this->project->sign( $body );
	}

	public static function read( string $text ): self|WP_Error {
		$claims  = self::claims( $text );
		$project = self::claimed_project( $text );
		if ( ! $project || ! hash_equals( $project->sign( substr( $text, 0, -65 ) ), substr( $text, -64 ) ) || ! get_userdata( $project->user_id ) ) {
			return new WP_Error( 'broadsheet_invalid_token', __( 'The token is not valid. It was altered, or its project’s secret has changed.', 'broadsheet' ), array( 'status' => 401 ) );
		}
		$token = new self( $project, Json::text( $claims, 'user' ), array_values( array_map( Json::text( ... ), Json::items( $claims, 'scopes' ) ) ), Json::number( $claims, 'expires' ) );
		return $token->expires_at > time() ? $token : new WP_Error( 'broadsheet_token_expired', __( 'The token has expired.', 'broadsheet' ), array( 'status' => 401 ) );
	}

	/**
	 * Unchecked: good only for choosing whom to tell that the token is bad.
	 */
	public static function claimed_project( string $text ): ?Project {
		return Project::all()[ Json::text( self::claims( $text ), 'project' ) ] ?? null;
	}

	private static function claims( string $text ): mixed {
		return preg_match( '/^' . self::VERSION . '\.([\w-]{1,8000})\.[0-9a-f]{64}$/D', $text, $parts ) ? json_decode( (string) base64_decode( strtr( $parts[1], '-_', '+/' ), true ), true ) : null;
	}
}
