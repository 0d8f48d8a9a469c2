<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster\Upload;

use RuntimeException;
use ZipArchive;

/**
 * A zip that holds one template. Its whole list of entries is checked before a byte is unpacked.
 */
final class Archive {
	public const MAX_BYTES = 20 * MB_IN_BYTES;

	private const MAX_UNPACKED = 50 * MB_IN_BYTES;
	private const MAX_FILE     = 10 * MB_IN_BYTES;
	private const MAX_ENTRIES  = 2000;

	/** The template's folder in the zip, with a slash, or nothing at the top. */
	public readonly string $root;

	private readonly ZipArchive $zip;

	/** @var array<array{index: int, size: int, crc: int}> By path. */
	private array $entries = array();

	/**
	 * @throws RuntimeException With the reason why it is refused.
	 */
	public function __construct( string $file ) {
		if ( ! class_exists( ZipArchive::class ) ) {
			throw new RuntimeException( __( 'This site’s PHP has no zip extension. Copy the template’s folder to uploads/mailster/templates instead.', 'broadsheet' ) );
		}
		if ( filesize( $file ) > self::MAX_BYTES ) {
			throw self::too_large( self::MAX_BYTES );
		}
		$this->zip = new ZipArchive();
		if ( true !== $this->zip->open( $file, ZipArchive::RDONLY ) ) {
			throw new RuntimeException( __( 'The file is not a zip, or it is damaged.', 'broadsheet' ) );
		}
		if ( count( $this->zip ) > self::MAX_ENTRIES ) {
			/* translators: %s: a number. */
			throw new RuntimeException( sprintf( __( 'The zip holds more than %s files.', 'broadsheet' ), number_format_i18n( self::MAX_ENTRIES ) ) );
		}
		for ( $index = 0, $count = count( $this->zip ); $index < $count; $index++ ) {
			$this->list_entry( $index );
		}
		if ( array_sum( array_column( $this->entries, 'size' ) ) > self::MAX_UNPACKED ) {
			/* translators: %s: a size, such as 50 MB. */
			throw new RuntimeException( sprintf( __( 'Unpacked, the zip is over the limit of %s.', 'broadsheet' ), size_format( self::MAX_UNPACKED ) ) );
		}
		$this->root = $this->find_root();
	}

	public static function too_large( int $limit ): RuntimeException {
		/* translators: %s: a size, such as 20 MB. */
		return new RuntimeException( sprintf( __( 'The zip is over the limit of %s.', 'broadsheet' ), size_format( $limit ) ) );
	}

	/**
	 * @return list<string> The files that were left out.
	 * @throws RuntimeException If a file cannot be unpacked.
	 */
	public function unpack( string $dir ): array {
		$skipped = array();
		foreach ( $this->entries as $path => $entry ) {
			$path   = (string) $path;
			$stored = str_starts_with( $path, $this->root ) ? EntryName::stored( substr( $path, strlen( $this->root ) ) ) : null;
			if ( null === $stored ) {
				$skipped[] = $path;
				continue;
			}
			if ( $entry['size'] > self::MAX_FILE ) {
				/* translators: 1: a file's path, 2: a size, such as 10 MB. */
				throw new RuntimeException( sprintf( __( '%1$s is over the limit of %2$s.', 'broadsheet' ), $path, size_format( self::MAX_FILE ) ) );
			}
			// No more is read than the list declared, however much the entry holds.
			$bytes = $entry['size'] ? $this->zip->getFromIndex( $entry['index'], $entry['size'] ) : '';
			if ( false === $bytes || crc32( $bytes ) !== $entry['crc'] ) {
				/* translators: %s: a file's path. */
				throw new RuntimeException( sprintf( __( '%s is damaged or needs a password.', 'broadsheet' ), $path ) );
			}
			if ( file_exists( "$dir/$stored" ) || ! wp_mkdir_p( dirname( "$dir/$stored" ) ) || strlen( $bytes ) !== file_put_contents( "$dir/$stored", $bytes ) ) {
				/* translators: %s: a file's path. */
				throw new RuntimeException( sprintf( __( '%s cannot be written. The zip may hold that name twice, or the uploads folder may be full or read-only.', 'broadsheet' ), $path ) );
			}
		}
		return $skipped;
	}

	private function list_entry( int $index ): void {
		$entry = $this->zip->statIndex( $index ) ?: throw new RuntimeException( __( 'The file is not a zip, or it is damaged.', 'broadsheet' ) );
		$path  = EntryName::clean( $entry['name'] );
		$this->zip->getExternalAttributesIndex( $index, $system, $attributes );
		if ( null === $path || 0120000 === ( ( $attributes >> 16 ) & 0170000 ) ) {
			/* translators: %s: a file's path. */
			throw new RuntimeException( sprintf( __( 'The zip was refused: %s is a link, or is not a path inside the template’s folder.', 'broadsheet' ), $entry['name'] ) );
		}
		if ( ! preg_match( '~[/\\\\]$~D', $entry['name'] ) && ! EntryName::is_hidden( $path ) ) {
			$this->entries[ $path ] = array(
				'index' => $index,
				// A size past PHP's integers reads as negative.
				'size'  => $entry['size'] < 0 ? PHP_INT_MAX : $entry['size'],
				'crc'   => $entry['crc'],
			);
		}
	}

	private function find_root(): string {
		$by_depth = array();
		foreach ( preg_grep( '~(?:^|/)index\.html$~iD', array_keys( $this->entries ) ) ?: array() as $path ) {
			$by_depth[ substr_count( (string) $path, '/' ) ][] = substr( (string) $path, 0, -strlen( 'index.html' ) );
		}
		ksort( $by_depth );
		$roots = current( $by_depth ) ?: throw new RuntimeException( __( 'The zip holds no index.html.', 'broadsheet' ) );
		/* translators: %s: a list of folders. */
		return 1 === count( $roots ) ? $roots[0] : throw new RuntimeException( sprintf( __( 'Several folders in the zip have an index.html: %s. Zip the template’s folder alone.', 'broadsheet' ), implode( ', ', array_slice( $roots, 0, 5 ) ) ) );
	}
}
