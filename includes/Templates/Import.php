<?php

declare( strict_types = 1 );

namespace Broadsheet\Templates;

use Broadsheet\Themes\Draft;
use Broadsheet\Themes\Drafts;
use WP_Error;
use WP_HTML_Tag_Processor;

/**
 * Makes an email of any HTML page.
 */
final class Import {
	public static function draft( string $html ): Draft|WP_Error {
		$fault = match ( true ) {
			strlen( $html ) > Template::MAX_BYTES => __( 'The page is over the limit of 2 MB.', 'broadsheet' ),
			! preg_match( '/<[a-z][a-z0-9]*[\s>\/]/i', $html ) || str_contains( $html, "\0" ) => __( 'This is not HTML. Import the email’s HTML file, or paste its source.', 'broadsheet' ),
			preg_match_all( '/\s[a-z]+=3D"/', $html ) > 2 => __( 'This is a message as it travels, in quoted-printable. Save its HTML part, and import that.', 'broadsheet' ),
			default => null,
		};
		if ( $fault ) {
			return new WP_Error( 'broadsheet_invalid_html', $fault, array( 'status' => 400 ) );
		}
		$tags     = new WP_HTML_Tag_Processor( $html );
		$title    = $tags->next_tag( array( 'tag_name' => 'TITLE' ) ) ? trim( $tags->get_modifiable_text() ) : '';
		$template = Template::of_page( trim( str_replace( array( "\u{FEFF}", "\r\n", "\r" ), array( '', "\n", "\n" ), $html ) ) );
		// A title with a tag in it stands for the subject, and is not one.
		return new Draft( $template->markup(), Drafts::within_limits( array( 'subject' => preg_match( '/[{|%]/', $title ) ? '' : $title ) ), $template );
	}
}
