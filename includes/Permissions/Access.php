<?php

declare( strict_types = 1 );

namespace Broadsheet\Permissions;

use Broadsheet\Emails\Capabilities;
use Broadsheet\Emails\PostType;
use Broadsheet\Emails\Settings;
use Broadsheet\Json;

/**
 * Answers WordPress's questions about an email from its permissions. To "edit" one is to open it:
 * a reviewer can, and Guard decides what anyone may then change.
 */
final class Access {
	private static bool $is_asking = false;

	public static function add_hooks(): void {
		add_filter( 'map_meta_cap', self::map( ... ), 10, 4 );
	}

	/**
	 * Whether WordPress alone would let the user edit the email: it is theirs, or they may edit others'.
	 */
	public static function reaches( int $user_id, int $email_id ): bool {
		$was             = self::$is_asking;
		self::$is_asking = true;
		try {
			return 0 === $email_id ? user_can( $user_id, Capabilities::EDIT ) : PostType::NAME === get_post_type( $email_id ) && user_can( $user_id, 'edit_post', $email_id );
		} finally {
			self::$is_asking = $was;
		}
	}

	/**
	 * @param array<mixed> $needed    What WordPress asks of the user.
	 * @param array<mixed> $arguments The post, and any meta key.
	 * @return array<mixed>
	 */
	private static function map( array $needed, mixed $capability, mixed $user_id, array $arguments ): array {
		$user_id = Json::number( $user_id );
		if ( Capabilities::CREATE === $capability ) {
			return array( Permissions::of( $user_id, 0 )->writes( 'content' ) ? Capabilities::EDIT : 'do_not_allow' );
		}
		$post  = $arguments[0] ?? null;
		$is_it = ! self::$is_asking && is_string( $capability ) && preg_match( '/^(?:(?:edit|read|delete)_(?:post|page|broadsheet_email)|(?:edit|add|delete)_post_meta)$/D', $capability );
		$email = $is_it && ( $post instanceof \WP_Post || Json::number( $post ) ) ? get_post( $post instanceof \WP_Post ? $post : Json::number( $post ) ) : null;
		if ( ! $email instanceof \WP_Post || PostType::NAME !== $email->post_type ) {
			return $needed;
		}

		$permissions = Permissions::of( $user_id, $email->ID );
		return match ( true ) {
			str_ends_with( $capability, '_meta' ) && Settings::META_KEY === ( $arguments[1] ?? '' ) => $needed,
			str_ends_with( $capability, '_meta' ), str_starts_with( $capability, 'delete_' ) => $permissions->writes( 'content' ) ? $needed : array( 'do_not_allow' ),
			default => array( $permissions->reads( 'content' ) ? 'exist' : 'do_not_allow' ),
		};
	}
}
