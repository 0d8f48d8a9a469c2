<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Json;
use RuntimeException;

// phpcs:disable WordPress.DB -- The one place that runs delivery's queries. Every value goes through prepare().

/**
 * Delivery's queries. A name in braces is one of our tables, and a failure is an exception.
 */
final class Database {
	/**
	 * @return int How many rows it changed.
	 */
	public static function run( string $sql, int|string ...$values ): int {
		global $wpdb;
		$query  = self::prepare( $sql, $values );
		$before = $wpdb->suppress_errors();
		$result = $wpdb->query( $query );
		$wpdb->suppress_errors( $before );
		/* translators: %s: the database's own error message. */
		return false === $result ? throw new RuntimeException( sprintf( __( 'The database refused a query: %s', 'broadsheet' ), $wpdb->last_error ) ) : (int) $result;
	}

	/**
	 * @return list<array<string, string>>
	 */
	public static function rows( string $sql, int|string ...$values ): array {
		global $wpdb;
		self::run( $sql, ...$values );
		return array_values( array_map( static fn ( object $row ): array => array_map( 'strval', get_object_vars( $row ) ), $wpdb->last_result ?? array() ) );
	}

	/**
	 * The first column of the first row, or 0.
	 */
	public static function number( string $sql, int|string ...$values ): int {
		return Json::number( array_values( self::rows( $sql, ...$values )[0] ?? array() ), '0' );
	}

	/**
	 * @param array<string, int|string> ...$rows All with the same columns.
	 * @return int The id of the row, when there is one.
	 */
	public static function insert( string $table, array ...$rows ): int {
		global $wpdb;
		if ( $rows ) {
			$one = '(' . self::marks( $rows[0] ) . ')';
			self::run( "INSERT INTO {{$table}} (" . implode( ',', array_keys( $rows[0] ) ) . ') VALUES ' . implode( ',', array_fill( 0, count( $rows ), $one ) ), ...array_merge( ...array_map( 'array_values', $rows ) ) );
		}
		return (int) $wpdb->insert_id;
	}

	/**
	 * @param array<int|string> $values Those of a list.
	 */
	public static function marks( array $values ): string {
		return implode( ',', array_map( static fn ( int|string $value ): string => is_int( $value ) ? '%d' : '%s', $values ) );
	}

	/**
	 * Text as a table of any character set can hold and search it.
	 */
	public static function fit( string $text, int $length ): string {
		return mb_substr( (string) preg_replace( '/[\x00-\x1f\x{10000}-\x{10FFFF}]+/u', ' ', wp_check_invalid_utf8( $text, true ) ), 0, $length );
	}

	/**
	 * @param array<int|string> $values For the query's placeholders.
	 */
	private static function prepare( string $sql, array $values ): string {
		global $wpdb;
		Schema::ensure();
		$sql = (string) preg_replace_callback( '/\{(\w+)\}/', static fn ( array $name ): string => Schema::table( $name[1] ), $sql );
		return $values ? $wpdb->prepare( $sql, $values ) : $sql;
	}
}
