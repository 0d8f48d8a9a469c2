<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Audiences\Csv\Import;
use Broadsheet\Audiences\Csv\Upload;
use Broadsheet\Audiences\Lists;
use Broadsheet\Emails\Capabilities;
use Broadsheet\Json;
use LimitIterator;
use RuntimeException;
use WP_Error;

/**
 * The preview of an uploaded list: what each column becomes, and who would be left out.
 */
final class ImportScreen {
	private const IMPORT    = 'broadsheet_import_list';
	private const SAMPLES   = 3;
	private const ENCODINGS = array( 'Windows-1252', 'Windows-1250', 'ISO-8859-2', 'Windows-1251', 'KOI8-R', 'Windows-1253', 'Windows-1254', 'Windows-1255', 'Windows-1256', 'Macintosh', 'CP850', 'SJIS-win', 'GB18030', 'BIG-5', 'EUC-KR', 'UTF-8' );

	public static function add_hooks(): void {
		Screen::handle( self::IMPORT, Capabilities::SEND, self::import( ... ) );
	}

	public static function print( Upload $upload ): void {
		Screen::print_heading( __( 'Import a list', 'broadsheet' ) );
		try {
			$import = self::read( $upload );
			$fault  = $import->fault();
			$counts = $fault ? null : $import->count();
		} catch ( RuntimeException $unreadable ) {
			Screen::print_notice( $unreadable->getMessage(), 'error' );
			printf( '<p><a href="%s">%s</a></p>', esc_url( AudiencesScreen::url() ), esc_html__( 'Choose another file', 'broadsheet' ) );
			return;
		}
		$counts ? self::print_counts( $counts ) : Screen::print_notice( (string) $fault, 'error' );

		printf( '<form method="post" action="%s"><div class="broadsheet-buttons">', esc_url( AudiencesScreen::url( true ) ) );
		$name = Screen::input( 'name' ) ?: $upload->name;
		printf( '<label>%s <input type="text" name="name" required maxlength="200" value="%s"></label>', esc_html__( 'Name', 'broadsheet' ), esc_textarea( $name ) );
		if ( $import->is_guessed ) {
			printf( '<label>%s <select name="encoding">', esc_html__( 'The file does not say its encoding. Check the accents below.', 'broadsheet' ) );
			array_map( static fn ( string $name ): int => printf( '<option%s>%s</option>', selected( self::encoding(), $name, false ), esc_html( $name ) ), self::ENCODINGS );
			echo '</select></label>';
		}
		echo '</div>';
		self::print_columns( $import );
		printf(
			'<p class="description">%s</p><p class="broadsheet-buttons"><button class="button">%s</button><button class="button button-primary" formaction="%s">%s</button></p></form>',
			esc_html__( 'Each field can be a merge tag. Leave a field empty to leave its column out.', 'broadsheet' ),
			esc_html__( 'Update the preview', 'broadsheet' ),
			esc_url( Screen::action_url( self::IMPORT ) ),
			esc_html__( 'Import', 'broadsheet' )
		);
	}

	/**
	 * @param array{recipients: int, unsubscribed: int, invalid: int, duplicates: int, examples: array<int, string>} $counts Of the file's rows.
	 */
	private static function print_counts( array $counts ): void {
		$labels = array(
			'recipients'   => __( 'Will get your emails', 'broadsheet' ),
			'duplicates'   => __( 'Duplicates', 'broadsheet' ),
			'invalid'      => __( 'Invalid addresses', 'broadsheet' ),
			'unsubscribed' => __( 'Have unsubscribed', 'broadsheet' ),
		);
		echo '<dl class="broadsheet-counts">';
		foreach ( $labels as $key => $label ) {
			printf( '<div><dt>%s</dt><dd>%s</dd></div>', esc_html( $label ), esc_html( number_format_i18n( $counts[ $key ] ) ) );
		}
		echo '</dl><ul class="broadsheet-invalid">';
		foreach ( $counts['examples'] as $line => $text ) {
			/* translators: 1: a line number, 2: what it has for an address. */
			printf( '<li>%s</li>', esc_textarea( sprintf( __( 'Line %1$d is left out: “%2$s” is not an email address.', 'broadsheet' ), $line, mb_substr( $text, 0, 80 ) ) ) );
		}
		echo '</ul>';
	}

	private static function print_columns( Import $import ): void {
		$first = iterator_to_array( new LimitIterator( $import->table->rows(), 0, self::SAMPLES ) );
		$rows  = array();
		foreach ( $import->keys as $column => $key ) {
			/* translators: %d: a number. */
			$name   = $import->table->header[ $column ] ?: sprintf( __( 'Column %d', 'broadsheet' ), $column + 1 );
			$rows[] = array(
				sprintf( '<label for="field-%d">%s</label>', $column, esc_textarea( $name ) ),
				sprintf( '<code>recipient.</code><input type="text" class="code" id="field-%1$d" name="fields[%1$d]" value="%2$s">', $column, esc_attr( $key ) ),
				implode( '<br>', array_map( static fn ( array $cells ): string => esc_textarea( mb_substr( $cells[ $column ] ?? '', 0, 80 ) ), $first ) ),
			);
		}
		Screen::print_table( array( __( 'Column', 'broadsheet' ), __( 'Field', 'broadsheet' ), __( 'First values', 'broadsheet' ) ), $rows, '' );
	}

	private static function encoding(): string {
		return in_array( Screen::input( 'encoding' ), self::ENCODINGS, true ) ? Screen::input( 'encoding' ) : self::ENCODINGS[0];
	}

	private static function read( Upload $upload ): Import {
		return new Import( $upload->bytes, self::encoding(), Json::items( wp_unslash( $_POST ), 'fields' ) ); // phpcs:ignore WordPress.Security.NonceVerification -- A preview changes nothing, and Screen checks the import's.
	}

	/**
	 * @return array{string|WP_Error, string}
	 */
	private static function import(): array {
		try {
			$upload = Upload::get() ?? throw new RuntimeException( __( 'The file has been imported already, or has waited too long. Upload it again.', 'broadsheet' ) );
			$id     = self::read( $upload )->keep( mb_substr( trim( Screen::input( 'name' ) ), 0, 200 ) ?: $upload->name );
		} catch ( RuntimeException $fault ) {
			return array( new WP_Error( 'broadsheet_not_imported', $fault->getMessage() ), AudiencesScreen::url( true ) );
		}
		Upload::forget();
		/* translators: %s: a number of contacts. */
		return array( sprintf( __( 'Contacts imported: %s', 'broadsheet' ), number_format_i18n( Lists::size( $id ) ) ), AudiencesScreen::url() );
	}
}
