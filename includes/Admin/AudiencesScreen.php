<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Audiences\Csv\Import;
use Broadsheet\Audiences\Csv\Upload;
use Broadsheet\Audiences\Lists;
use Broadsheet\Emails\Capabilities;
use Broadsheet\Json;
use WP_Error;

/**
 * Emails > Audiences: the imported lists, and the form that takes another.
 */
final class AudiencesScreen {
	private const SLUG   = 'broadsheet-audiences';
	private const UPLOAD = 'broadsheet_upload_list';
	private const DELETE = 'broadsheet_delete_list';

	public static function add_hooks(): void {
		add_action( 'admin_menu', static fn () => Screen::add( self::SLUG, __( 'Audiences', 'broadsheet' ), __( 'Audiences', 'broadsheet' ), Capabilities::SEND, self::print( ... ) ), 9 );
		Screen::handle( self::UPLOAD, Capabilities::SEND, self::upload( ... ) );
		Screen::handle( self::DELETE, Capabilities::SEND, self::delete( ... ) );
		ImportScreen::add_hooks();
	}

	public static function url( bool $is_import = false ): string {
		return Screen::url( self::SLUG, array( 'import' => (int) $is_import ) );
	}

	private static function print(): void {
		$upload = Screen::input( 'import' ) ? Upload::get() : null;
		if ( $upload ) {
			ImportScreen::print( $upload );
			return;
		}
		Screen::print_heading( __( 'Audiences', 'broadsheet' ) );
		printf(
			'<p>%s</p><form class="broadsheet-buttons" method="post" enctype="multipart/form-data" action="%s"><label>%s <input type="file" name="list" accept=".csv,.tsv,.txt,text/csv" required></label><button class="button button-primary">%s</button></form>',
			esc_html__( 'An email can go to these lists, and to the site’s users by role. Import only people who have agreed to get your emails.', 'broadsheet' ),
			esc_url( Screen::action_url( self::UPLOAD ) ),
			esc_html__( 'CSV file', 'broadsheet' ),
			esc_html__( 'Preview the import', 'broadsheet' )
		);
		$lists = Lists::all();
		$row   = static fn ( int $id, array $list ): array => array(
			'<strong>' . esc_textarea( Json::text( $list, 'name' ) ) . '</strong>',
			esc_html( number_format_i18n( Lists::size( $id ) ) ),
			esc_html( implode( ', ', array( 'email', ...array_keys( Json::items( $list, 'fields' ) ) ) ) ),
			esc_html( Screen::date( Json::number( $list, 'created_at' ) ) ),
			Screen::button( Screen::action_url( self::DELETE, compact( 'id' ) ), __( 'Delete', 'broadsheet' ), __( 'Delete this list? Sends that are under way go on, and those who unsubscribed stay so.', 'broadsheet' ), 'button-link button-link-delete' ),
		);
		Screen::print_table(
			array( __( 'Name', 'broadsheet' ), __( 'Contacts', 'broadsheet' ), __( 'Fields', 'broadsheet' ), __( 'Imported', 'broadsheet' ), __( 'Actions', 'broadsheet' ) ),
			array_map( $row, array_keys( $lists ), $lists ),
			__( 'No list has been imported yet.', 'broadsheet' )
		);
	}

	/**
	 * @return array{string|WP_Error, string}
	 */
	private static function upload(): array {
		$file = Json::items( $_FILES, 'list' ); // phpcs:ignore WordPress.Security -- Screen has checked the nonce, and the file is only read.
		$most = min( Import::MAX_BYTES, wp_max_upload_size() );
		if ( ! is_uploaded_file( Json::text( $file, 'tmp_name' ) ) || Json::number( $file, 'size' ) > $most ) {
			/* translators: %s: a size, such as 20 MB. */
			return array( new WP_Error( 'broadsheet_no_file', sprintf( __( 'No file arrived, or it is over the limit of %s.', 'broadsheet' ), size_format( $most ) ) ), self::url() );
		}
		$kept = Upload::keep( pathinfo( Json::text( $file, 'name' ), PATHINFO_FILENAME ), (string) file_get_contents( Json::text( $file, 'tmp_name' ) ) );
		return $kept ? array( '', self::url( true ) ) : array( new WP_Error( 'broadsheet_not_stored', __( 'The site could not hold the file for the preview. Split it in two.', 'broadsheet' ) ), self::url() );
	}

	/**
	 * @return array{string, string}
	 */
	private static function delete(): array {
		Lists::delete( (int) Screen::input( 'id' ) );
		return array( __( 'The list is deleted.', 'broadsheet' ), self::url() );
	}
}
