<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Files;
use Broadsheet\Templates\Template;
use RuntimeException;
use WP_Error;

/**
 * One HTML file of a template.
 */
final class TemplateFile {
	/** An uploaded file ends so in place of ".html", so that no server gives it to a browser as a page. */
	public const UPLOADED_END = '-html.txt';

	private const CHARSET = '/<meta\b[^>]*charset\s*=\s*["\']?\K[\w-]+/i';

	private function __construct( public readonly string $name, private readonly string $path ) {}

	/**
	 * @return array<self> By name, the index first. None if there is no index.
	 */
	public static function all_in( string $dir ): array {
		$files = array();
		foreach ( is_dir( $dir ) ? ( scandir( $dir ) ?: array() ) : array() as $file ) {
			if ( preg_match( '/^([^.].*)(?:\.html|' . preg_quote( self::UPLOADED_END, '/' ) . ')$/uD', $file, $found ) && is_file( "$dir/$file" ) ) {
				$files[ $found[1] ] = new self( $found[1], "$dir/$file" );
			}
		}
		return isset( $files['index'] ) ? array( 'index' => $files['index'] ) + $files : array();
	}

	/**
	 * A line of its header comment. A file that cannot be read has none, and says why when it is used.
	 */
	public function header( string $name ): string {
		try {
			preg_match( '/<!--(?!\[if)(.*?)-->/s', (string) preg_replace( '/<body\b.*/is', '', $this->text() ), $comment );
		} catch ( RuntimeException ) {
			return '';
		}
		return preg_match( "/^[\\h*]*$name:(.*)$/miu", $comment[1] ?? '', $found ) ? trim( wp_strip_all_tags( $found[1] ) ) : '';
	}

	/**
	 * In the current dialect, with no comments but Outlook's.
	 *
	 * @throws RuntimeException If it is no template.
	 */
	public function html(): string {
		$html = trim( OlderDialect::update( Markup::without_comments( $this->text() ) ) );
		/* translators: %s: a file's name. */
		return preg_match( '/<[a-z]/i', $html ) && ! str_contains( $html, "\0" ) ? $html : throw new RuntimeException( sprintf( __( '%s holds no HTML.', 'broadsheet' ), "$this->name.html" ) );
	}

	private function text(): string {
		if ( filesize( $this->path ) > 2 * Template::MAX_BYTES ) {
			throw new RuntimeException( __( 'The page is over the limit of 2 MB.', 'broadsheet' ) );
		}
		$text = Files::read_text( $this->path );
		return $text instanceof WP_Error ? throw new RuntimeException( $text->get_error_message() ) : self::as_declared( $text, $this->path );
	}

	/**
	 * A file that is not Unicode is read as Windows-1252, unless it names its encoding. The text then names UTF-8.
	 */
	private static function as_declared( string $text, string $path ): string {
		if ( ! preg_match( self::CHARSET, $text, $declared ) ) {
			return $text;
		}
		$bytes     = (string) file_get_contents( $path );
		$converted = match ( true ) {
			str_contains( $bytes, "\0" ), (bool) preg_match( '//u', $bytes ), (bool) preg_match( '/^(?:iso-8859-1|windows-1252|us-ascii|utf-16)$/i', $declared[0] ) => $text,
			// Text that was pasted into it may be in another.
			! strcasecmp( 'utf-8', $declared[0] ) => Files::as_utf8( str_replace( "\u{FEFF}", '', $bytes ) ),
			// phpcs:ignore WordPress.PHP.NoSilencedErrors -- It warns of an encoding that it lacks, which is reported below.
			default => function_exists( 'iconv' ) ? @iconv( $declared[0], 'UTF-8', $bytes ) : false,
		};
		/* translators: %s: a file's path. */
		return false === $converted ? throw new RuntimeException( sprintf( __( '%s is not in UTF-8. Save it as UTF-8.', 'broadsheet' ), $path ) ) : (string) preg_replace( array( self::CHARSET, '/\r\n?/' ), array( 'utf-8', "\n" ), $converted );
	}
}
