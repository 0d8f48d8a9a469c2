<?php

declare( strict_types = 1 );

namespace Broadsheet\Audiences;

use Broadsheet\Json;
use Broadsheet\Personalization\Recipients;
use Generator;
use WP_Error;
use WP_User;

/**
 * Whom an email can be sent to: each role's users, each imported list, and what add-ons register.
 *
 * @phpstan-type Audience array{label: string, group: string, recipients: callable, capability: string}
 */
final class Audiences {
	private const USERS_A_PAGE = 500;

	/** @var array<string, Audience>|null */
	private static ?array $added = null;

	/**
	 * @param array<string, mixed> $args As for broadsheet_register_audience().
	 * @return true|WP_Error
	 */
	public static function register( string $name, array $args ): bool|WP_Error {
		if ( ! preg_match( '~^[\w/-]+$~D', $name ) || isset( self::added()[ $name ] ) || ! is_callable( $args['recipients'] ?? null ) ) {
			/* translators: %s: the name of an audience. */
			return new WP_Error( 'broadsheet_invalid_audience', sprintf( __( 'The audience “%s” needs a name of its own, of letters, digits, hyphens and slashes, and a callback for its recipients.', 'broadsheet' ), $name ) );
		}
		self::$added[ $name ] = self::audience( Json::text( $args, 'label' ) ?: $name, 'other', $args['recipients'], Json::text( $args, 'capability' ) );
		return true;
	}

	/**
	 * @return array<string, Audience> Those that the current user may choose, by name.
	 */
	public static function permitted(): array {
		$all = array();
		foreach ( Lists::all() as $id => $list ) {
			$all[ "list:$id" ] = self::audience( Json::text( $list, 'name' ), 'list', static fn (): Generator => Lists::contacts( $id ) );
		}
		foreach ( wp_roles()->get_names() as $role => $label ) {
			$all[ "role:$role" ] = self::audience( translate_user_role( $label ), 'role', static fn (): Generator => self::users( (string) $role ), 'list_users' );
		}
		return array_filter( $all + self::added(), static fn ( array $audience ): bool => '' === $audience['capability'] || current_user_can( $audience['capability'] ) );
	}

	/**
	 * None, or one that is gone, is an error and never everyone.
	 *
	 * @param array<mixed> $names Of audiences.
	 * @return array{rows: Generator<mixed>, audience: string, capabilities: list<string>}|WP_Error
	 */
	public static function choose( array $names ): array|WP_Error {
		$names  = array_unique( array_map( Json::text( ... ), $names ) );
		$chosen = array_intersect_key( self::permitted(), array_flip( $names ) );
		if ( ! $chosen || count( $chosen ) !== count( $names ) ) {
			return new WP_Error( 'broadsheet_unknown_audience', $names ? __( 'One of those audiences is gone, or is not yours to use.', 'broadsheet' ) : __( 'Choose an audience.', 'broadsheet' ), array( 'status' => 400 ) );
		}
		$rows = static function () use ( $chosen ): Generator {
			foreach ( $chosen as $audience ) {
				$given = $audience['recipients']();
				/* translators: %s: the name of an audience. */
				yield from is_iterable( $given ) ? $given : throw new \RuntimeException( $given instanceof WP_Error ? $given->get_error_message() : sprintf( __( 'The audience “%s” gave no list.', 'broadsheet' ), $audience['label'] ) );
			}
		};
		return array(
			'rows'         => $rows(),
			'audience'     => implode( ', ', array_column( $chosen, 'label' ) ),
			'capabilities' => array_values( array_unique( array_filter( array_column( $chosen, 'capability' ) ) ) ),
		);
	}

	/**
	 * @return Audience
	 */
	private static function audience( string $label, string $group, callable $recipients, string $capability = '' ): array {
		return compact( 'label', 'group', 'recipients', 'capability' );
	}

	/**
	 * @return array<string, Audience>
	 */
	private static function added(): array {
		if ( null === self::$added ) {
			self::$added = array();

			/**
			 * Fires when audiences are first needed. Call broadsheet_register_audience() here.
			 */
			do_action( 'broadsheet_register_audiences' );
		}
		return self::$added;
	}

	/**
	 * The ids are read first, so that a user who is deleted meanwhile shifts no other out.
	 *
	 * @return Generator<array<mixed>>
	 */
	private static function users( string $role ): Generator {
		foreach ( array_chunk( get_users( compact( 'role' ) + array( 'fields' => 'ID' ) ), self::USERS_A_PAGE ) as $ids ) {
			cache_users( $ids );
			foreach ( array_map( 'get_userdata', $ids ) as $user ) {
				if ( $user instanceof WP_User && empty( $user->spam ) && empty( $user->deleted ) ) {
					yield Recipients::of_user( $user );
				}
			}
			if ( wp_cache_supports( 'flush_runtime' ) ) {
				wp_cache_flush_runtime();
			}
		}
	}
}
