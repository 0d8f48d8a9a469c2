<?php

declare( strict_types = 1 );

namespace Broadsheet\Audiences\Csv;

use Broadsheet\Audiences\Address;
use Generator;
use RuntimeException;

/**
 * The rows of a CSV file as people save one: with any separator, perhaps a title, and perhaps no header.
 */
final class Table {
	public const MAX_COLUMNS = 100;

	private const SEPARATORS = array( ',', ';', "\t", '|' );

	/** The header, and the first address, are looked for in so many rows. */
	private const HEAD_ROWS = 200;

	public readonly string $separator;

	/** @var list<string> One for each column, empty where it has no name. */
	public readonly array $header;

	/** The column that holds the addresses. */
	public readonly int $email_column;

	/** The line after which the contacts start. */
	private readonly int $header_line;

	/**
	 * @param string $text In UTF-8, with plain line ends.
	 * @throws RuntimeException If it holds no address.
	 */
	public function __construct( private readonly string $text ) {
		$heads = array();
		foreach ( preg_match( '/^"?sep=(.)"?\n/i', $text, $stated ) ? array( $stated[1] ) : self::SEPARATORS as $separator ) {
			$heads[ $separator ] = self::head( $text, $separator );
		}
		$scores = array_map( self::score( ... ), $heads );
		$best   = max( $scores );
		if ( 0 === $best[0] ) {
			// An open quote may be why.
			iterator_count( self::records( substr( $text, 0, MB_IN_BYTES ), ',' ) );
			throw new RuntimeException( __( 'No email address was found in the first 200 rows. Save the list as CSV, with the addresses in a column of their own.', 'broadsheet' ) );
		}
		$this->separator = (string) array_search( $best, $scores, true );
		$head            = $heads[ $this->separator ];

		$hits = array();
		foreach ( $head as $cells ) {
			foreach ( array_keys( self::addresses( $cells ) ) as $column ) {
				$hits[ $column ] = ( $hits[ $column ] ?? 0 ) + 1;
			}
		}
		$this->header_line = self::find_header( $head );

		$rows  = array_filter( $head, fn ( int $line ): bool => $line >= $this->header_line, ARRAY_FILTER_USE_KEY );
		$width = max( array( 0, ...array_map( static fn ( array $cells ): int => (int) array_key_last( array_filter( $cells, static fn ( string $cell ): bool => '' !== $cell ) ) + 1, $rows ) ) );
		if ( $width > self::MAX_COLUMNS ) {
			/* translators: %d: a number of columns. */
			throw new RuntimeException( sprintf( __( 'The file has more than %d columns, which is the limit.', 'broadsheet' ), self::MAX_COLUMNS ) );
		}
		$this->header = array_slice( array_pad( $head[ $this->header_line ] ?? array(), $width, '' ), 0, $width );

		// Of several columns with addresses, the one that is called plainly so.
		$named = array_filter( $hits, fn ( int $column ): bool => 'email' === Columns::key( $this->header[ $column ] ?? '' ), ARRAY_FILTER_USE_KEY );
		arsort( $hits );
		$this->email_column = (int) array_key_first( $named ?: $hits );
	}

	/**
	 * @return Generator<int, list<string>> The contacts, by the line on which each starts.
	 */
	public function rows(): Generator {
		foreach ( self::records( $this->text, $this->separator ) as $line => $cells ) {
			if ( $line > $this->header_line ) {
				yield $line => $cells;
			}
		}
	}

	/**
	 * @return Generator<int, list<string>> Those that are not empty.
	 * @throws RuntimeException If a quote is never closed, which would swallow the rows after it.
	 */
	private static function records( string $text, string $separator ): Generator {
		$stream = new \SplTempFileObject();
		$stream->fwrite( $text );
		$stream->rewind();
		$line = 1;
		while ( ! $stream->eof() ) {
			$start = (int) $stream->ftell();
			$cells = array_map( static fn ( ?string $cell ): string => (string) preg_replace( '/^[\s\x{a0}]+|[\s\x{a0}]+$/u', '', (string) $cell ), $stream->fgetcsv( $separator, '"', '' ) ?: array() );
			$raw   = substr( $text, $start, (int) $stream->ftell() - $start );
			if ( str_contains( trim( $raw ), "\n" ) && substr_count( $raw, '@' ) > 1 && self::swallows_rows( $raw, $separator, count( $cells ) ) ) {
				/* translators: %d: a line number. */
				throw new RuntimeException( sprintf( __( 'A quotation mark on line %d is never closed. Remove it, or double it.', 'broadsheet' ), $line ) );
			}
			if ( '' !== implode( '', $cells ) && ! ( 1 === $line && preg_match( '/^"?sep=/i', $raw ) ) ) {
				yield $line => array_values( $cells );
			}
			$line += substr_count( $raw, "\n" );
		}
	}

	/**
	 * A note may have several lines with addresses in them. But its quotes are in order, and no line of it looks like a row.
	 *
	 * @param string $record One that spans lines.
	 */
	private static function swallows_rows( string $record, string $separator, int $width ): bool {
		$between = preg_quote( $separator, '/' );
		$cell    = "(?> *\"(?:[^\"]++|\"\")*+\" *|(?! *\")[^$between\\n]*+)";
		$is_row  = static fn ( string $line ): bool => substr_count( $line, $separator ) + 1 === $width && self::addresses( preg_split( "/$between/", $line ) ?: array() );
		return ! preg_match( "/^$cell(?:$between$cell)*+$/", $record ) || array_filter( array_slice( explode( "\n", $record ), 1 ), $is_row );
	}

	/**
	 * @return array<int, list<string>> By line.
	 */
	private static function head( string $text, string $separator ): array {
		$head = array();
		try {
			foreach ( self::records( substr( $text, 0, MB_IN_BYTES ), $separator ) as $line => $cells ) {
				$head[ $line ] = $cells;
				if ( count( $head ) >= self::HEAD_ROWS ) {
					break;
				}
			}
		} catch ( RuntimeException ) {
			// With another separator it may be no fault. With this one, rows() will tell.
			return $head;
		}
		return $head;
	}

	/**
	 * The right separator sets the addresses apart, and then gives the most columns.
	 *
	 * @param array<int, list<string>> $head The first rows.
	 * @return array{int, int}
	 */
	private static function score( array $head ): array {
		$widths = array_map( 'count', self::with_address( $head ) );
		return array( count( $widths ), $widths ? min( $widths ) : 0 );
	}

	/**
	 * @param array<int, list<string>> $rows Any.
	 * @return array<int, list<string>>
	 */
	private static function with_address( array $rows ): array {
		return array_filter( $rows, static fn ( array $cells ): bool => array() !== self::addresses( $cells ) );
	}

	/**
	 * An address may hold a bar, but here one is far more likely a separator.
	 *
	 * @param list<string> $cells One row's.
	 * @return array<int, string>
	 */
	private static function addresses( array $cells ): array {
		return array_filter( $cells, static fn ( string $cell ): bool => str_contains( $cell, '@' ) && ! str_contains( $cell, '|' ) && null !== Address::clean( $cell ) );
	}

	/**
	 * The row above the first address that is most like a header. Contacts with no address may come between them.
	 *
	 * @param array<int, list<string>> $head The first rows.
	 */
	private static function find_header( array $head ): int {
		$lines  = array_keys( self::with_address( $head ) );
		$scores = array();
		foreach ( $head as $line => $cells ) {
			// A title may hold one address too.
			$is_above = $line < $lines[0];
			$next     = $lines[ $is_above ? 0 : 1 ] ?? 0;
			if ( $line > $next || str_contains( implode( '', $cells ), '@' ) ) {
				continue;
			}
			$labels   = array_intersect_key( $cells, self::addresses( $head[ $next ] ) );
			$is_named = in_array( 'email', array_map( Columns::key( ... ), $is_above ? $cells : $labels ), true );
			if ( $is_named || $is_above ) {
				$scores[] = array( $is_named, (bool) array_filter( $labels ), count( array_filter( $cells ) ), (bool) preg_grep( '/mail|messagerie/i', $labels ), $is_above, $line );
			}
		}
		return $scores ? max( $scores )[5] : 0;
	}
}
