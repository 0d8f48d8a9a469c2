<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Json;

/**
 * What recipients have chosen, by the hash of their address. It holds across audiences, imports and erasure.
 */
final class People {
	public const PROFILE_FIELDS = array( 'first_name', 'last_name' );

	/**
	 * @param list<string> $people Hashes of addresses.
	 * @return array<string, array{unsubscribed_at: int, profile: array<mixed>}> Those who have chosen anything.
	 */
	public static function among( array $people ): array {
		$found = array();
		foreach ( $people ? Database::rows( 'SELECT * FROM {people} WHERE person IN (' . Database::marks( $people ) . ')', ...$people ) : array() as $row ) {
			$found[ $row['person'] ] = array(
				'unsubscribed_at' => (int) $row['unsubscribed_at'],
				'profile'         => Json::items( json_decode( $row['profile'], true ) ),
			);
		}
		return $found;
	}

	public static function is_subscribed( string $person ): bool {
		return ! ( self::among( array( $person ) )[ $person ]['unsubscribed_at'] ?? 0 );
	}

	/**
	 * @param string $address For add-ons. Empty once it has been erased.
	 */
	public static function set_subscribed( string $person, bool $is_subscribed, string $address ): void {
		self::add( $person );
		$is_change = Database::run( 'UPDATE {people} SET unsubscribed_at = %d WHERE person = %s AND unsubscribed_at ' . ( $is_subscribed ? '> 0' : '= 0' ), $is_subscribed ? 0 : time(), $person );
		if ( ! $is_subscribed ) {
			Queue::skip( $person );
		}
		if ( $is_change ) {
			/**
			 * Fires when a recipient unsubscribes, or subscribes again.
			 *
			 * @param string $address       Empty if it has been erased.
			 * @param bool   $is_subscribed What they chose.
			 */
			do_action( 'broadsheet_subscription_changed', $address, $is_subscribed );
		}
	}

	/**
	 * @param array<string, string> $profile Fields that outrank any audience's.
	 */
	public static function set_profile( string $person, array $profile ): void {
		self::add( $person );
		Database::run( 'UPDATE {people} SET profile = %s WHERE person = %s', Json::encode( $profile ), $person );
	}

	private static function add( string $person ): void {
		Database::run( "INSERT IGNORE INTO {people} (person, unsubscribed_at, profile) VALUES (%s, 0, '')", $person );
	}
}
