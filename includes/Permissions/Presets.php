<?php

declare( strict_types = 1 );

namespace Broadsheet\Permissions;

use Broadsheet\Emails\Capabilities;
use WP_Role;

/**
 * A role's share of the permissions, as a level for each group, and the usual sets of levels.
 */
final class Presets {
	/** Besides the groups: whose emails the role reaches, and what it may send. */
	private const MORE = array(
		'reach' => array(
			'own' => array( Capabilities::EDIT, 'edit_published_broadsheet_emails', 'publish_broadsheet_emails' ),
			'all' => array( 'edit_others_broadsheet_emails', 'edit_private_broadsheet_emails', 'read_private_broadsheet_emails' ),
		),
		'send'  => array(
			'tests' => array( Capabilities::SEND_TEST ),
			'all'   => array( Capabilities::SEND ),
		),
	);

	/** In the order of ladders(). */
	private const LEVELS = array(
		'designer'   => array( 'write', 'write', 'write', 'write', 'write', 'write', 'write', 'all', 'tests' ),
		'copywriter' => array( 'text', 'read', 'none', 'read', 'read', 'write', 'read', 'all', 'tests' ),
		'reviewer'   => array( 'read', 'none', 'none', 'none', 'read', 'write', 'read', 'all', 'none' ),
		'none'       => array( 'none', 'none', 'none', 'none', 'none', 'none', 'none', 'none', 'none' ),
	);

	/**
	 * @return array<string, array<string, list<string>>> For each subject, the capabilities that each level adds to the one before.
	 */
	public static function ladders(): array {
		$ladder = static fn ( string $noun ): array => array( 'read' => array( "read_broadsheet_$noun" ) ) + ( 'content' === $noun ? array( 'text' => array( Permissions::TEXT_CAPABILITY ) ) : array() ) + array( 'write' => array( "edit_broadsheet_$noun" ) );
		return array_map( static fn ( array $steps ): array => array( 'none' => array() ) + $steps, array_map( $ladder, Permissions::GROUPS ) + self::MORE );
	}

	/**
	 * @return array<string, array<string, string>> Each preset's levels.
	 */
	public static function all(): array {
		return array_map( static fn ( array $levels ): array => array_combine( array_keys( self::ladders() ), $levels ), self::LEVELS );
	}

	/**
	 * @return array<string, string>
	 */
	public static function levels_of( WP_Role $role ): array {
		$is_held = static fn ( array $capabilities ): bool => ! $capabilities || Capabilities::is_held( $role->capabilities, $capabilities[0] );
		return array_map( static fn ( array $ladder ): string => (string) array_key_last( array_filter( $ladder, $is_held ) ), self::ladders() );
	}

	/**
	 * Empty for a role that follows its capabilities for posts, and "custom" for levels that no preset has.
	 */
	public static function name_of( WP_Role $role ): string {
		$is_stated = array() !== array_intersect_key( $role->capabilities, self::capabilities( array() ) );
		return $is_stated ? ( array_search( self::levels_of( $role ), self::all(), true ) ?: 'custom' ) : '';
	}

	/**
	 * @param array<mixed>|null $levels Null to follow the role's capabilities for posts again.
	 */
	public static function apply( WP_Role $role, ?array $levels ): void {
		foreach ( self::capabilities( $levels ?? array() ) as $capability => $is_granted ) {
			null === $levels ? $role->remove_cap( $capability ) : $role->add_cap( $capability, $is_granted );
		}
	}

	/**
	 * @param array<mixed> $levels One that is missing or unknown grants nothing.
	 * @return array<string, bool>
	 */
	public static function capabilities( array $levels ): array {
		$all = array();
		foreach ( self::ladders() as $subject => $ladder ) {
			$height = (int) array_search( $levels[ $subject ] ?? '', array_keys( $ladder ), true );
			foreach ( array_values( $ladder ) as $step => $capabilities ) {
				$all += array_fill_keys( $capabilities, $step <= $height );
			}
		}
		return $all;
	}
}
