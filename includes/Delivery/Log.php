<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Generator;

/**
 * A send's rows, searched by address and reason.
 */
final class Log {
	public const PAGE_SIZE = 50;

	private const COLUMNS = 'id, address, status, reason, attempts, started_at, due_at';

	private readonly string $condition;

	/** @var list<int|string> */
	private readonly array $values;

	public function __construct( int $send_id, ?Status $status = null, string $search = '' ) {
		$like            = '%' . $GLOBALS['wpdb']->esc_like( Database::fit( trim( $search ), 254 ) ) . '%';
		$this->condition = 'send_id = %d' . ( $status ? ' AND status = %s' : '' ) . ( '%%' === $like ? '' : ' AND (address LIKE %s OR reason LIKE %s)' );
		$this->values    = array( $send_id, ...( $status ? array( $status->value ) : array() ), ...( '%%' === $like ? array() : array( $like, $like ) ) );
	}

	public function count(): int {
		return Database::number( "SELECT COUNT(*) FROM {queue} WHERE $this->condition", ...$this->values );
	}

	/**
	 * @return list<array<string, string>>
	 */
	public function page( int $number ): array {
		return Database::rows( 'SELECT ' . self::COLUMNS . " FROM {queue} WHERE $this->condition ORDER BY id LIMIT %d OFFSET %d", ...array( ...$this->values, self::PAGE_SIZE, ( max( 1, $number ) - 1 ) * self::PAGE_SIZE ) );
	}

	/**
	 * The lines of a CSV file that a spreadsheet opens as UTF-8.
	 *
	 * @return Generator<string>
	 */
	public function csv(): Generator {
		yield "\u{FEFF}" . self::line( array( 'email', 'status', 'reason', 'attempts', 'last_attempt' ) );
		$after = 0;
		do {
			$rows = Database::rows( 'SELECT ' . self::COLUMNS . " FROM {queue} WHERE $this->condition AND id > %d ORDER BY id LIMIT 2000", ...array( ...$this->values, $after ) );
			foreach ( $rows as $row ) {
				$after = (int) $row['id'];
				yield self::line( array( $row['address'], $row['status'], $row['reason'], $row['attempts'], $row['started_at'] ? gmdate( 'c', (int) $row['started_at'] ) : '' ) );
			}
		} while ( $rows );
	}

	/**
	 * @param list<string> $cells A spreadsheet would run one that starts as a formula does.
	 */
	private static function line( array $cells ): string {
		return implode( ',', array_map( static fn ( string $cell ): string => '"' . str_replace( '"', '""', (string) preg_replace( '/^(?=\s*[=+\-@])/', "'", $cell ) ) . '"', $cells ) ) . "\r\n";
	}
}
