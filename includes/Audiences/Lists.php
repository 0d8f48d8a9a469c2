<?php

declare( strict_types = 1 );

namespace Broadsheet\Audiences;

use Broadsheet\Delivery\Database;
use Broadsheet\Delivery\Recipient;
use Broadsheet\Delivery\Schema;
use Broadsheet\Delivery\Status;
use Broadsheet\Json;
use Generator;

/**
 * Audiences that were imported.
 */
final class Lists {
	/** Beside the tables, as the editor and every sender ask for it. */
	private const FIELDS_OPTION = 'broadsheet_list_fields';

	/**
	 * A list with no date is still being imported.
	 *
	 * @return array<int, array<mixed>> By id, each with its name, fields and created_at.
	 */
	public static function all(): array {
		$lists = array();
		foreach ( Schema::exists() ? Database::rows( 'SELECT * FROM {lists} WHERE created_at > 0 ORDER BY id DESC' ) : array() as $row ) {
			$lists[ (int) $row['id'] ] = array( 'created_at' => (int) $row['created_at'] ) + Json::items( json_decode( $row['details'], true ) );
		}
		return $lists;
	}

	public static function size( int $id ): int {
		return Database::number( 'SELECT COUNT(*) FROM {contacts} WHERE list_id = %d', $id );
	}

	/**
	 * Those who have unsubscribed are kept, and are left out of each send.
	 *
	 * @param iterable<array<string, string>> $rows   Each with "email".
	 * @param array<string, string>           $fields The label of each other field.
	 */
	public static function import( string $name, iterable $rows, array $fields ): int {
		$list_id = Database::insert( 'lists', array( 'created_at' => 0 ) + array( 'details' => Json::encode( compact( 'name', 'fields' ) ) ) );
		$contact = static fn ( Recipient $recipient ): array => array( 'list_id' => $list_id ) + array( 'person' => $recipient->person ) + array( 'data' => Json::encode( Json::items( json_decode( $recipient->data, true ), 'recipient' ) ) );
		try {
			foreach ( Recipient::chunks( $rows ) as $chunk ) {
				Database::insert( 'contacts', ...array_map( $contact, array_values( array_filter( $chunk, static fn ( Recipient $recipient ): bool => Status::Failed !== $recipient->status ) ) ) );
			}
		} catch ( \Throwable $thrown ) {
			self::delete( $list_id );
			throw $thrown;
		}
		Database::run( 'UPDATE {lists} SET created_at = %d WHERE id = %d', time(), $list_id );
		self::note_fields();
		return $list_id;
	}

	/**
	 * Sends that are queued have their own copy of each recipient.
	 */
	public static function delete( int $id ): void {
		Database::run( 'DELETE FROM {lists} WHERE id = %d', $id );
		Database::run( 'DELETE FROM {contacts} WHERE list_id = %d', $id );
		self::note_fields();
	}

	/**
	 * @return Generator<array<mixed>>
	 */
	public static function contacts( int $id ): Generator {
		$after = 0;
		do {
			$rows = Database::rows( 'SELECT id, data FROM {contacts} WHERE list_id = %d AND id > %d ORDER BY id LIMIT 1000', $id, $after );
			foreach ( $rows as $row ) {
				$after = (int) $row['id'];
				yield array( 'recipient' => Json::items( json_decode( $row['data'], true ) ) );
			}
		} while ( $rows );
	}

	/**
	 * Offers the lists' columns as merge tags.
	 */
	public static function register_fields(): void {
		foreach ( array_diff_key( Json::items( json_decode( Json::text( get_option( self::FIELDS_OPTION ) ), true ) ), array_flip( array( 'first_name', 'last_name' ) ) ) as $key => $label ) {
			broadsheet_register_field( "recipient.$key", compact( 'label' ) + array( 'sample' => $label ) );
		}
	}

	private static function note_fields(): void {
		update_option( self::FIELDS_OPTION, Json::encode( array_replace( array(), ...array_column( self::all(), 'fields' ) ) ), false );
	}
}
