<?php

declare( strict_types = 1 );

namespace Broadsheet\Pages;

use Broadsheet\Delivery\Database;
use Broadsheet\Delivery\Schema;
use Broadsheet\Json;
use Broadsheet\Site;

/**
 * The signed addresses of recipients' pages. Each names a row by its number, and is good for one page.
 */
final class Links {
	public const PARAMETER = 'broadsheet';

	/** The key for each link in an email's data, and its page's letter. */
	public const PAGES = array(
		'unsubscribe' => 'u',
		'web_version' => 'w',
		'profile'     => 'p',
		'forward'     => 'f',
	);

	/** The web version for anyone, which names a send. */
	public const SHARED = 's';

	/**
	 * @return array<string, string>
	 */
	public static function of_row( int $id, string $person ): array {
		$home = Site::stable_url( home_url( '/' ) );
		return array_map( static fn ( string $page ): string => self::url( $home, $page, $id, $person ), self::PAGES );
	}

	public static function shared( int $send_id ): string {
		return self::url( Site::stable_url( home_url( '/' ) ), self::SHARED, $send_id, '' );
	}

	/**
	 * @return array{string, array<string, string>}|null The page's letter, and its row of the queue. For the shared page, the row has a send_id alone.
	 */
	public static function read( string $token ): ?array {
		if ( ! preg_match( '/^([uwpfs])([1-9]\d{0,17})-([0-9a-f]{24})$/D', $token, $parts ) || ! Schema::exists() ) {
			return null;
		}
		list( , $page, $id, $signature ) = $parts;

		$row = self::SHARED === $page ? array( 'send_id' => $id ) : Database::rows( 'SELECT * FROM {queue} WHERE id = %d', (int) $id )[0] ?? array();
		return $row && hash_equals( self::sign( $page, (int) $id, $row['person'] ?? '' ), $signature ) ? array( $page, $row ) : null;
	}

	private static function url( string $home, string $page, int $id, string $person ): string {
		return $home . ( str_contains( $home, '?' ) ? '&' : '?' ) . self::PARAMETER . "=$page$id-" . self::sign( $page, $id, $person );
	}

	private static function sign( string $page, int $id, string $person ): string {
		return substr( hash_hmac( 'sha256', "$page $id $person", Secret::get() ), 0, 24 );
	}
}
