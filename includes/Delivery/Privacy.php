<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Audiences\Address;
use Broadsheet\Audiences\Lists;
use Broadsheet\Json;

/**
 * Delivery's share of WordPress's export and erasure of personal data.
 */
final class Privacy {
	private const PAGE_SIZE = 200;

	public static function add_hooks(): void {
		add_filter( 'wp_privacy_personal_data_exporters', static fn ( array $all ): array => $all + array( 'broadsheet' => array( 'exporter_friendly_name' => __( 'Emails', 'broadsheet' ) ) + array( 'callback' => self::export( ... ) ) ) );
		add_filter( 'wp_privacy_personal_data_erasers', static fn ( array $all ): array => $all + array( 'broadsheet' => array( 'eraser_friendly_name' => __( 'Emails', 'broadsheet' ) ) + array( 'callback' => self::erase( ... ) ) ) );
	}

	/**
	 * @return array{data: list<array<mixed>>, done: bool}
	 */
	private static function export( string $address, int $page = 1 ): array {
		$person = Address::person( $address );
		$rows   = Schema::exists() ? Database::rows( "SELECT * FROM {queue} WHERE person = %s AND address <> '' ORDER BY id LIMIT %d OFFSET %d", $person, self::PAGE_SIZE, ( $page - 1 ) * self::PAGE_SIZE ) : array();
		$items  = array();
		foreach ( $rows as $row ) {
			$send    = Send::find( (int) $row['send_id'] );
			$items[] = self::item(
				"message-$row[id]",
				array(
					__( 'Email', 'broadsheet' )  => $send instanceof Send ? Json::text( $send->details, 'subject' ) : '',
					__( 'Status', 'broadsheet' ) => trim( Status::from( $row['status'] )->label() . " $row[reason]" ),
					__( 'Date', 'broadsheet' )   => $row['started_at'] ? gmdate( 'c', (int) $row['started_at'] ) : '',
				) + Json::items( json_decode( $row['data'], true ), 'recipient' ) + array_diff_key( Json::items( json_decode( $row['data'], true ) ), array( 'recipient' => true ) ) + Json::items( json_decode( $row['computed'], true ) )
			);
		}
		if ( 1 === $page && Schema::exists() ) {
			foreach ( Database::rows( 'SELECT * FROM {contacts} WHERE person = %s', $person ) as $row ) {
				$items[] = self::item( "contact-$row[id]", array( __( 'Audience', 'broadsheet' ) => Json::text( Lists::all(), $row['list_id'], 'name' ) ) + Json::items( json_decode( $row['data'], true ) ) );
			}
			foreach ( People::among( array( $person ) ) as list( 'unsubscribed_at' => $time, 'profile' => $profile ) ) {
				$items[] = self::item( 'choices', array( __( 'Unsubscribed', 'broadsheet' ) => $time ? gmdate( 'c', $time ) : '' ) + $profile );
			}
		}
		return array( 'data' => $items ) + array( 'done' => count( $rows ) < self::PAGE_SIZE );
	}

	/**
	 * @param array<mixed> $values By label.
	 * @return array<mixed>
	 */
	private static function item( string $id, array $values ): array {
		$pair   = static fn ( int|string $name, mixed $value ): array => compact( 'name' ) + array( 'value' => esc_html( is_scalar( $value ) ? (string) $value : (string) wp_json_encode( $value, JSON_UNESCAPED_UNICODE ) ) );
		$values = array_filter( $values, static fn ( mixed $value ): bool => '' !== $value );
		return array(
			'group_id'    => 'broadsheet',
			'group_label' => __( 'Emails', 'broadsheet' ),
			'item_id'     => "broadsheet-$id",
			'data'        => array_map( $pair, array_keys( $values ), $values ),
		);
	}

	/**
	 * A row stays, empty, so that a send's counts add up and the unsubscribe link in the inbox still works.
	 *
	 * @return array<string, mixed>
	 */
	private static function erase( string $address ): array {
		$person  = Address::person( $address );
		$changes = array(
			"UPDATE {queue} SET status = 'cancelled' WHERE person = %s AND status = 'queued'",
			"UPDATE {queue} SET address = '', data = '', computed = '', reason = '' WHERE person = %s AND address <> ''",
			'DELETE FROM {contacts} WHERE person = %s',
			'DELETE FROM {people} WHERE person = %s AND unsubscribed_at = 0',
			"UPDATE {people} SET profile = '' WHERE person = %s AND profile <> ''",
		);
		$removed = Schema::exists() ? array_sum( array_map( static fn ( string $sql ): int => Database::run( $sql, $person ), $changes ) ) : 0;
		$is_kept = Schema::exists() && ! People::is_subscribed( $person );
		return array(
			'items_removed'  => $removed > 0,
			'items_retained' => $is_kept,
			'messages'       => $is_kept ? array( __( 'A hash of the address is kept, so that it stays unsubscribed.', 'broadsheet' ) ) : array(),
			'done'           => true,
		);
	}
}
