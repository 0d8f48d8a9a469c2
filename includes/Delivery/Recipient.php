<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Audiences\Address;
use Broadsheet\Json;
use Broadsheet\Personalization\Values;
use Generator;

/**
 * One row of an audience, ready for the queue.
 */
final class Recipient {
	private const MAX_BYTES   = 64000;
	private const CHUNK_ROWS  = 200;
	private const CHUNK_BYTES = 500000;

	/**
	 * @param string $data As personalize() takes it, in JSON.
	 */
	private function __construct(
		public readonly string $person,
		public readonly string $address,
		public readonly string $data,
		public Status $status,
		public readonly string $reason = ''
	) {}

	/**
	 * Each address once, in lists that one query can hold. The first row for an address wins.
	 *
	 * @param iterable<mixed> $rows Fields such as "email", or whole data with the key "recipient", or bare addresses.
	 * @return Generator<int, list<self>, mixed, int> It returns the number of duplicates.
	 */
	public static function chunks( iterable $rows ): Generator {
		$seen       = array();
		$chunk      = array();
		$bytes      = 0;
		$duplicates = 0;
		foreach ( $rows as $row ) {
			$recipient = self::of( $row );
			$key       = substr( $recipient->person, 0, 23 );
			if ( isset( $seen[ $key ] ) ) {
				++$duplicates;
				continue;
			}
			$seen[ $key ] = true;
			$chunk[]      = $recipient;
			$bytes       += strlen( $recipient->data );
			if ( count( $chunk ) >= self::CHUNK_ROWS || $bytes > self::CHUNK_BYTES ) {
				yield self::marking_unsubscribed( $chunk );
				list( $chunk, $bytes ) = array( array(), 0 );
			}
		}
		if ( $chunk ) {
			yield self::marking_unsubscribed( $chunk );
		}
		return $duplicates;
	}

	/**
	 * @param iterable<mixed> $rows As for chunks().
	 * @return array{recipients: int, unsubscribed: int, invalid: int, duplicates: int}
	 */
	public static function count( iterable $rows ): array {
		$counts = array();
		$chunks = self::chunks( $rows );
		foreach ( $chunks as $chunk ) {
			foreach ( $chunk as $recipient ) {
				$counts[ $recipient->status->value ] = ( $counts[ $recipient->status->value ] ?? 0 ) + 1;
			}
		}
		return array(
			'recipients'   => $counts[ Status::Queued->value ] ?? 0,
			'unsubscribed' => $counts[ Status::Skipped->value ] ?? 0,
			'invalid'      => $counts[ Status::Failed->value ] ?? 0,
			'duplicates'   => $chunks->getReturn(),
		);
	}

	private static function of( mixed $row ): self {
		$fields  = is_string( $row ) ? array( 'email' => $row ) : Json::items( $row instanceof \stdClass ? (array) $row : $row );
		$data    = is_array( $fields['recipient'] ?? null ) ? $fields : array( 'recipient' => $fields );
		$given   = Json::scalar( $data, 'recipient', 'email' );
		$address = Address::clean( $given );

		$data['recipient']['email'] = $address ?? $given;

		$json  = Json::encode( Values::storable( $data ) );
		$fault = match ( true ) {
			null === $address => __( 'It is not an email address.', 'broadsheet' ),
			'' === $json || strlen( $json ) > self::MAX_BYTES => __( 'Its data is over the limit of 64 KB, or cannot be stored as JSON.', 'broadsheet' ),
			default => '',
		};
		return new self( Address::person( $address ?? $given ), $address ?? Database::fit( $given, 254 ), $fault ? '' : $json, $fault ? Status::Failed : Status::Queued, $fault );
	}

	/**
	 * @param list<self> $chunk Any recipients.
	 * @return list<self>
	 */
	private static function marking_unsubscribed( array $chunk ): array {
		$known = People::among( array_column( $chunk, 'person' ) );
		foreach ( $chunk as $recipient ) {
			$recipient->status = Status::Queued === $recipient->status && ( $known[ $recipient->person ]['unsubscribed_at'] ?? 0 ) ? Status::Skipped : $recipient->status;
		}
		return $chunk;
	}
}
