<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

/**
 * Emails have capabilities of their own. Unless a role states one, it follows its twin for posts.
 */
final class Capabilities {
	public const EDIT      = 'edit_broadsheet_emails';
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
			if ( is_string( $capability ) && isset( self::FOLLOWS[ $capability ] ) ) {
				$held[ $capability ] ??= ! empty( $held[ self::FOLLOWS[ $capability ] ] );
			}
		}
		return $held;
	}
}
