<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Permissions\Permissions;

/**
 * Emails have capabilities of their own. Unless a role states one, it follows its twin for posts.
 */
final class Capabilities {
	public const EDIT      = 'edit_broadsheet_emails';
	public const CREATE    = 'create_broadsheet_emails';
	public const SEND      = 'send_broadsheet_emails';
	public const SEND_TEST = 'send_broadsheet_tests';

	private const FOLLOWS = array(
		self::EDIT                           => 'edit_posts',
		'edit_published_broadsheet_emails'   => 'edit_posts',
		'publish_broadsheet_emails'          => 'edit_posts',
		'edit_others_broadsheet_emails'      => 'edit_others_posts',
		'edit_private_broadsheet_emails'     => 'edit_others_posts',
		'read_private_broadsheet_emails'     => 'edit_others_posts',
		'delete_broadsheet_emails'           => 'delete_posts',
		'delete_published_broadsheet_emails' => 'delete_posts',
		'delete_others_broadsheet_emails'    => 'delete_others_posts',
		'delete_private_broadsheet_emails'   => 'delete_others_posts',
		self::SEND_TEST                      => 'publish_posts',
		self::SEND                           => 'edit_others_posts',
		'edit_broadsheet_all_comments'       => 'edit_others_broadsheet_emails',
	);

	public static function add_hooks(): void {
		add_filter( 'user_has_cap', self::grant( ... ), 10, 2 );
	}

	/**
	 * @param array<string, bool> $held   The user's capabilities.
	 * @param array<mixed>        $needed Those being asked about.
	 * @return array<string, bool>
	 */
	private static function grant( array $held, array $needed ): array {
		foreach ( $needed as $capability ) {
			if ( is_string( $capability ) && self::followed( $capability ) ) {
				$held[ $capability ] = self::is_held( $held, $capability );
			}
		}
		return $held;
	}

	/**
	 * @param array<mixed> $held A user's or a role's capabilities.
	 */
	public static function is_held( array $held, string $capability ): bool {
		$followed = self::followed( $capability );
		return (bool) ( $held[ $capability ] ?? ( $followed && self::is_held( $held, $followed ) ) );
	}

	private static function followed( string $capability ): ?string {
		$is_of_group = preg_match( '/^(?:read|edit)_broadsheet_(\w+)$/D', $capability, $noun ) && in_array( $noun[1], array( 'text', ...array_values( Permissions::GROUPS ) ), true );
		return self::FOLLOWS[ $capability ] ?? ( $is_of_group ? self::EDIT : null );
	}
}
