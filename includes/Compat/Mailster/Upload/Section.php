<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster\Upload;

use Broadsheet\Admin\Screen;
use Broadsheet\Admin\SettingsScreen;
use Broadsheet\Json;
use WP_Error;

// phpcs:disable WordPress.Security.NonceVerification, WordPress.Security.ValidatedSanitizedInput -- SettingsScreen checks the nonce. The name is only compared, and the file is checked as it is unpacked.

/**
 * The part of the settings screen where templates are uploaded and deleted.
 */
final class Section {
	private const UPLOAD = 'broadsheet_upload_template';
	private const DELETE = 'broadsheet_delete_template';

	public static function add_hooks(): void {
		add_action( 'broadsheet_settings_sections', self::print( ... ), 20 );
		SettingsScreen::handle( self::UPLOAD, self::upload( ... ) );
		SettingsScreen::handle( self::DELETE, self::delete( ... ) );
	}

	private static function print(): void {
		?>
		<h2><?php esc_html_e( 'Mailster templates', 'broadsheet' ); ?></h2>
		<form method="post" enctype="multipart/form-data" action="<?php echo esc_url( Screen::action_url( self::UPLOAD ) ); ?>">
			<p>
				<label for="broadsheet-template"><?php esc_html_e( 'Template as a zip', 'broadsheet' ); ?></label>
				<input id="broadsheet-template" type="file" name="template" accept=".zip,application/zip" required aria-describedby="broadsheet-template-help">
				<button class="button"><?php esc_html_e( 'Upload', 'broadsheet' ); ?></button>
			</p>
			<p id="broadsheet-template-help" class="description">
				<?php
				/* translators: %s: a size, such as 20 MB. */
				echo esc_html( sprintf( __( 'At most %s. Deleting a template changes none of the emails that were made from it.', 'broadsheet' ), size_format( self::limit() ) ) );
				?>
			</p>
		</form>
		<?php if ( Library::folders() ) : ?>
			<form method="post" action="<?php echo esc_url( Screen::action_url( self::DELETE ) ); ?>">
				<table class="widefat striped" style="max-width:40em;margin-top:1em" aria-label="<?php esc_attr_e( 'Uploaded templates', 'broadsheet' ); ?>">
					<?php array_map( self::print_row( ... ), array_keys( Library::folders() ) ); ?>
				</table>
			</form>
			<?php
		endif;
	}

	private static function print_row( string $name ): void {
		/* translators: %s: a template's folder name. */
		$label = sprintf( __( 'Delete “%s”', 'broadsheet' ), $name );
		?>
		<tr>
			<th scope="row"><?php echo esc_html( broadsheet_get_themes()[ $name ]->title ?? $name ); ?></th>
			<td><code><?php echo esc_html( $name ); ?></code></td>
			<td><button class="button-link button-link-delete" name="template" value="<?php echo esc_attr( $name ); ?>" aria-label="<?php echo esc_attr( $label ); ?>"><?php esc_html_e( 'Delete', 'broadsheet' ); ?></button></td>
		</tr>
		<?php
	}

	private static function limit(): int {
		return min( Archive::MAX_BYTES, wp_max_upload_size() );
	}

	private static function upload(): string|WP_Error {
		$file = Json::items( $_FILES, 'template' );
		// PHP drops the whole form when it is over post_max_size.
		if ( ( ! $_FILES && Json::number( $_SERVER, 'CONTENT_LENGTH' ) > self::limit() ) || UPLOAD_ERR_INI_SIZE === Json::number( $file, 'error' ) ) {
			return new WP_Error( 'broadsheet_invalid_zip', Archive::too_large( self::limit() )->getMessage() );
		}
		if ( ! is_uploaded_file( Json::text( $file, 'tmp_name' ) ) ) {
			return new WP_Error( 'broadsheet_invalid_zip', __( 'No file arrived. Choose a zip and try again.', 'broadsheet' ) );
		}
		$added = Library::add( Json::text( $file, 'tmp_name' ), Json::text( $file, 'name' ) );
		if ( $added instanceof WP_Error ) {
			return $added;
		}
		$some = implode( ', ', array_slice( $added['skipped'], 0, 10 ) ) . ( count( $added['skipped'] ) > 10 ? ', …' : '' );
		/* translators: %s: a list of files. */
		$skipped = $some ? ' ' . sprintf( __( 'Only template files, colours, pictures and fonts are kept, so these were left out: %s', 'broadsheet' ), $some ) : '';
		/* translators: %s: a template's folder name. */
		return sprintf( __( '“%s” is now among the themes.', 'broadsheet' ), $added['name'] ) . $skipped;
	}

	private static function delete(): string|WP_Error {
		$name    = Json::text( wp_unslash( $_POST ), 'template' );
		$deleted = Library::delete( $name );
		/* translators: %s: a template's folder name. */
		return $deleted instanceof WP_Error ? $deleted : sprintf( __( '“%s” was deleted.', 'broadsheet' ), $name );
	}
}
