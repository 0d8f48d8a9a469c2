<?php

declare( strict_types = 1 );

namespace Broadsheet\Embed;

use Broadsheet\Json;
use WP_Error;

/**
 * An application that may embed the editor. Its emails belong to a user of its own, who has no role and cannot log in.
 */
final class Project {
	private const OPTION  = 'broadsheet_embed_projects';
	private const VERSION = 1;

	private const MAX_ORIGINS = 50;

	/**
	 * @param list<string> $origins Of the pages that may hold the editor.
	 * @param string       $hash    Of the secret.
	 * @param string       $key     Signs its tokens. It changes with the secret.
	 */
	private function __construct(
		public readonly string $id,
		public readonly string $name,
		public readonly array $origins,
		public readonly int $user_id,
		private readonly string $hash,
		private readonly string $key
	) {}

	/**
	 * @return array<string, self>
	 */
	public static function all(): array {
		$projects = array();
		foreach ( Json::items( json_decode( Json::text( get_option( self::OPTION ) ), true ), 'projects' ) as $stored ) {
			$text                      = static fn ( string $key ): string => Json::text( $stored, $key );
			$projects[ $text( 'id' ) ] = new self( $text( 'id' ), $text( 'name' ), array_values( array_map( Json::text( ... ), Json::items( $stored, 'origins' ) ) ), Json::number( $stored, 'user_id' ), $text( 'hash' ), $text( 'key' ) );
		}
		return $projects;
	}

	/**
	 * It has no secret until rotate() gives it one.
	 */
	public static function create( string $name, string $origins ): self|WP_Error {
		$list = self::read_origins( $origins );
		if ( $list instanceof WP_Error || '' === trim( $name ) ) {
			return $list instanceof WP_Error ? $list : new WP_Error( 'broadsheet_invalid_project', __( 'Give the project a name.', 'broadsheet' ) );
		}
		$id   = 'p' . bin2hex( random_bytes( 6 ) );
		$user = wp_insert_user( array( 'user_login' => "broadsheet$id" ) + array( 'user_pass' => wp_generate_password( 64 ) ) + array( 'display_name' => wp_slash( $name ) ) + array( 'role' => '' ) );
		return $user instanceof WP_Error ? $user : ( new self( $id, mb_substr( trim( $name ), 0, 100 ), $list, $user, '', '' ) )->save();
	}

	/**
	 * Ends the old secret, and every token that was made with it.
	 *
	 * @return string The new one, which is kept nowhere.
	 */
	public function rotate(): string {
		$secret = "{$this->id}_" . bin2hex( random_bytes( 24 ) );
		( new self( $this->id, $this->name, $this->origins, $this->user_id, hash( 'sha256', $secret ), bin2hex( random_bytes( 32 ) ) ) )->save();
		return $secret;
	}

	public function allow( string $origins ): self|WP_Error {
		$list = self::read_origins( $origins );
		return $list instanceof WP_Error ? $list : ( new self( $this->id, $this->name, $list, $this->user_id, $this->hash, $this->key ) )->save();
	}

	/**
	 * Its user stays, as the author of its emails.
	 */
	public function delete(): void {
		self::store( array_diff_key( self::all(), array( $this->id => true ) ) );
	}

	public static function with_secret( string $secret ): ?self {
		$project = self::all()[ explode( '_', $secret )[0] ] ?? null;
		return $project && hash_equals( $project->hash, hash( 'sha256', $secret ) ) ? $project : null;
	}

	/**
	 * WordPress's salt is in its configuration file, so a copy of the database cannot sign.
	 */
	public function sign( string $text ): string {
		return hash_hmac( 'sha256', $text, $this->key . wp_salt() );
	}

	private function save(): self {
		self::store( array_replace( self::all(), array( $this->id => $this ) ) );
		return $this;
	}

	/**
	 * @param array<string, self> $projects All of them.
	 */
	private static function store( array $projects ): void {
		update_option( self::OPTION, Json::encode( array( 'version' => self::VERSION ) + array( 'projects' => array_values( array_map( static fn ( self $project ): array => get_object_vars( $project ), $projects ) ) ) ), false );
	}

	/**
	 * @return list<string>|WP_Error As a browser writes them.
	 */
	private static function read_origins( string $text ): array|WP_Error {
		$origins = array();
		foreach ( preg_split( '/[\s,]+/', strtolower( $text ), -1, PREG_SPLIT_NO_EMPTY ) ?: array( '' ) as $given ) {
			if ( ! preg_match( '~^(https?://[a-z0-9-]+(?:\.[a-z0-9-]+)*(?::\d{1,5})?)/?$~D', $given, $origin ) || count( $origins ) >= self::MAX_ORIGINS ) {
				/* translators: %s: what was typed. */
				return new WP_Error( 'broadsheet_invalid_origin', sprintf( __( '“%s” is not an origin. Give up to 50, each like https://app.example.org, with no path or star.', 'broadsheet' ), $given ) );
			}
			$origins[] = (string) preg_replace( '~^(?:https:.*\K:443|http:.*\K:80)$~', '', $origin[1] );
		}
		return array_values( array_unique( $origins ) );
	}
}
