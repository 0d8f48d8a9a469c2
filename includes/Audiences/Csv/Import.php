<?php

declare( strict_types = 1 );

namespace Broadsheet\Audiences\Csv;

use Broadsheet\Audiences\Address;
use Broadsheet\Audiences\Lists;
use Broadsheet\Delivery\Recipient;
use Broadsheet\Files;
use Broadsheet\Json;
use Generator;
use RuntimeException;

/**
 * A CSV file with a mapping of its columns, to be looked at and then kept as a list.
 */
final class Import {
	public const MAX_BYTES = 20 * MB_IN_BYTES;

	private const INVALID_TO_NAME = 10;

	public readonly Table $table;

	/** Whether the file is in an encoding that it cannot state. */
	public readonly bool $is_guessed;

	/** @var list<string> The field of each column, or nothing to leave it out. */
	public readonly array $keys;

	/**
	 * @param string       $encoding For a file that is neither UTF-8 nor UTF-16.
	 * @param array<mixed> $chosen   Field names by column, in place of those that the header suggests.
	 * @throws RuntimeException With the cause, if it is no list.
	 */
	public function __construct( string $bytes, string $encoding = 'Windows-1252', array $chosen = array() ) {
		$fault = match ( true ) {
			strlen( $bytes ) > self::MAX_BYTES => __( 'The file is over the limit of 20 MB.', 'broadsheet' ),
			str_starts_with( $bytes, "PK\x03\x04" ), str_starts_with( $bytes, "\xD0\xCF\x11\xE0" ) => __( 'This is a spreadsheet or an archive. Save it as CSV, and import that.', 'broadsheet' ),
			default => null,
		};
		$text = $fault ? null : Files::decode( $bytes, $encoding );
		if ( null === $text ) {
			throw new RuntimeException( $fault ?? __( 'The file could not be read in that encoding. Save it as UTF-8.', 'broadsheet' ) );
		}
		$this->is_guessed = null === Files::encoding_of( $bytes );
		$this->table      = new Table( rtrim( $text, "\x1a" ) );

		$guessed    = Columns::guess( $this->table );
		$this->keys = array_map( static fn ( int $column ): string => isset( $chosen[ $column ] ) ? Columns::key( Json::text( $chosen[ $column ] ) ) : $guessed[ $column ], array_keys( $guessed ) );
	}

	/**
	 * What is wrong with the mapping, if anything.
	 */
	public function fault(): ?string {
		$twice = array_search( true, array_map( static fn ( int $uses ): bool => $uses > 1, array_count_values( array_filter( $this->keys ) ) ), true );
		return match ( true ) {
			! in_array( 'email', $this->keys, true ) => __( 'One column must have the field “email”.', 'broadsheet' ),
			/* translators: %s: the name of a field. */
			false !== $twice => sprintf( __( 'Two columns have the field “%s”.', 'broadsheet' ), $twice ),
			default => null,
		};
	}

	/**
	 * @return array{recipients: int, unsubscribed: int, invalid: int, duplicates: int, examples: array<int, string>} With the first invalid addresses, by line.
	 */
	public function count(): array {
		$examples = array();
		$invalid  = 0;
		$valid    = function () use ( &$examples, &$invalid ): Generator {
			foreach ( $this->contacts() as $line => $contact ) {
				if ( null !== Address::clean( $contact['email'] ?? '' ) ) {
					yield $contact;
				} elseif ( ++$invalid <= self::INVALID_TO_NAME ) {
					$examples[ $line ] = $contact['email'] ?? '';
				}
			}
		};
		$counts   = Recipient::count( $valid() );
		return array( 'invalid' => $invalid + $counts['invalid'] ) + compact( 'examples' ) + $counts;
	}

	/**
	 * @return int The list's id.
	 * @throws RuntimeException If the mapping is faulty.
	 */
	public function keep( string $name ): int {
		$fault = $this->fault();
		if ( $fault ) {
			throw new RuntimeException( $fault );
		}
		$fields = array();
		foreach ( array_diff( array_filter( $this->keys ), array( 'email' ) ) as $column => $key ) {
			$fields[ $key ] = mb_substr( $this->table->header[ $column ], 0, 100 ) ?: $key;
		}
		return Lists::import( $name, $this->contacts(), $fields );
	}

	/**
	 * @return Generator<int, array<string, string>> By line.
	 */
	public function contacts(): Generator {
		$keys = array_filter( $this->keys );
		foreach ( $this->table->rows() as $line => $cells ) {
			yield $line => array_combine( $keys, array_map( static fn ( int $column ): string => $cells[ $column ] ?? '', array_keys( $keys ) ) );
		}
	}
}
