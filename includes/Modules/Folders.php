<?php

declare( strict_types = 1 );

namespace Broadsheet\Modules;

use Broadsheet\Json;

/**
 * The library's folders. A module belongs to a storage key, so a key with the user's ID in it gives each their own.
 *
 * @phpstan-type Folder array{name: string, key: string, role: string}
 */
final class Folders {
	public const USER_ID = '${UserId}';

	/** In place of a role that may write. */
	public const ANYONE  = '*';
	public const EDITORS = '';

	private const OPTION  = 'broadsheet_module_folders';
	private const VERSION = 1;

	/**
	 * @return list<Folder>
	 */
	public static function all(): array {
		$stored = json_decode( Json::text( get_option( self::OPTION ) ), true );
		$folder = static fn ( string $name, string $key, string $role ): array => compact( 'name', 'key', 'role' );
		return null === $stored
			? array( $folder( __( 'Shared', 'broadsheet' ), 'shared', self::EDITORS ), $folder( __( 'My modules', 'broadsheet' ), self::USER_ID, self::ANYONE ) )
			: array_values( array_map( static fn ( mixed $one ): array => $folder( Json::text( $one, 'name' ), Json::text( $one, 'key' ), Json::text( $one, 'role' ) ), Json::items( $stored, 'folders' ) ) );
	}

	/**
	 * @param list<Folder> $folders Modules whose key is no longer among them are kept, and come back with it.
	 */
	public static function save( array $folders ): void {
		update_option( self::OPTION, Json::encode( array( 'version' => self::VERSION ) + compact( 'folders' ) ), false );
	}

	/**
	 * @return list<array{name: string, key: string, isWritable: bool}> With the keys as they are for this user.
	 */
	public static function of( int $user_id ): array {
		$describe = static fn ( array $folder ): array => array(
			'name'       => $folder['name'],
			'key'        => str_replace( self::USER_ID, (string) $user_id, $folder['key'] ),
			'isWritable' => match ( $folder['role'] ) {
				self::ANYONE => true,
			self::EDITORS => user_can( $user_id, 'edit_others_broadsheet_emails' ),
			default => in_array( $folder['role'], get_userdata( $user_id )->roles ?? array(), true ),
			},
		);
		return array_map( $describe, self::all() );
	}

	/**
	 * @return list<string>
	 */
	public static function keys( int $user_id, bool $to_write = false ): array {
		return array_column( array_filter( self::of( $user_id ), static fn ( array $folder ): bool => $folder['isWritable'] || ! $to_write ), 'key' );
	}
}
