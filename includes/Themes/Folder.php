<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

use Broadsheet\Files;
use Broadsheet\Json;
use WP_Error;

/**
 * Reads a theme of our format into memory, so that a fault shows when it is registered.
 */
final class Folder {
	private const MAX_FILE_BYTES = 200000;
	private const MAX_DEPTH      = 2;
	private const OTHER_FOLDERS  = array( 'node_modules', 'vendor' );

	/** An address in a style sheet that is relative to it. */
	private const RELATIVE_URL = '~url\(\s*([\'"]?)(?![a-z][a-z0-9+.-]*:|[/#\'"\s])(?:\./)?~i';

	/** @var array<string, string> By path in the folder. */
	private array $texts = array();

	/** @var array<string, array<mixed>> By name. */
	private array $schemes = array();

	/**
	 * @param array<mixed> $json The decoded theme.json.
	 */
	private function __construct( public readonly string $dir, public readonly array $json ) {}

	public static function read( string $dir ): self|WP_Error {
		$json = Json::read_file( "$dir/theme.json" );
		if ( $json instanceof WP_Error ) {
			return $json;
		}
		$folder = new self( $dir, $json );
		foreach ( $folder->paths( '', 0 ) as $path ) {
			$error = $folder->add( $path );
			if ( $error ) {
				return $error;
			}
		}
		return $folder;
	}

	/**
	 * Only what the theme has, so that an email's hash covers no more than that.
	 *
	 * @return array<string, mixed>
	 */
	public function extras(): array {
		$overrides = array();
		foreach ( $this->matching( '~^blocks/(.+)\.liquid$~' ) as $name => $template ) {
			$overrides[ str_contains( $name, '/' ) ? $name : 'core/' . preg_replace( '~^core-~', '', $name ) ] = $template;
		}
		$css = $this->matching( '~^(style)\.css$~' )['style'] ?? '';
		return array_filter(
			array(
				'css'       => preg_replace_callback( self::RELATIVE_URL, fn ( array $found ): string => "url($found[1]" . $this->url(), $css ),
				'layout'    => $this->matching( '~^(layout)\.liquid$~' )['layout'] ?? '',
				'partials'  => $this->matching( '~^(?!blocks/|layout\.liquid$)(.+\.liquid|partials/.+\.html)$~' ),
				'overrides' => $overrides,
				'schemes'   => $this->schemes,
			)
		);
	}

	/**
	 * @return array<string, string> Markup by name.
	 */
	public function starters(): array {
		return $this->matching( '~^starters/([^/]+)\.html$~' );
	}

	/**
	 * A title for a file that gives none.
	 */
	public static function title( string $name ): string {
		return ucfirst( strtr( $name, '-_', '  ' ) );
	}

	/**
	 * @return array<string, string> Texts, by what the pattern captures of their paths.
	 */
	private function matching( string $pattern ): array {
		$found = array();
		foreach ( $this->texts as $path => $text ) {
			if ( preg_match( $pattern, $path, $parts ) ) {
				$found[ $parts[1] ] = (string) preg_replace_callback( '~(?<=["\'(])file:\./~', $this->url( ... ), $text );
			}
		}
		return $found;
	}

	private function url(): string {
		return esc_url_raw( Files::folder_url( $this->dir ) ) . '/';
	}

	/**
	 * @return list<string> In the order of their bytes, which no locale changes.
	 */
	private function paths( string $prefix, int $depth ): array {
		$names = is_readable( "$this->dir/$prefix" ) ? ( scandir( "$this->dir/$prefix" ) ?: array() ) : array();
		sort( $names, SORT_STRING );
		$paths = array();
		foreach ( $names as $name ) {
			if ( '.' === $name[0] || in_array( $name, self::OTHER_FOLDERS, true ) ) {
				continue;
			}
			if ( ! is_dir( "$this->dir/$prefix$name" ) ) {
				$paths[] = $prefix . $name;
			} elseif ( $depth < self::MAX_DEPTH ) {
				array_push( $paths, ...$this->paths( "$prefix$name/", $depth + 1 ) );
			}
		}
		return array_values( preg_grep( '~^(?:style\.css|styles/.+\.json|(?:starters|partials)/.+\.html|.+\.liquid)$~u', $paths ) ?: array() );
	}

	private function add( string $path ): ?WP_Error {
		$file = "$this->dir/$path";
		if ( ! str_starts_with( (string) realpath( $file ), realpath( $this->dir ) . DIRECTORY_SEPARATOR ) ) {
			/* translators: %s: a file's path. */
			return new WP_Error( 'broadsheet_outside_theme', sprintf( __( '%s links to a file outside the theme’s folder.', 'broadsheet' ), $file ) );
		}
		if ( ! str_starts_with( $path, 'starters/' ) && filesize( $file ) > self::MAX_FILE_BYTES ) {
			/* translators: %s: a file's path. */
			return new WP_Error( 'broadsheet_too_large', sprintf( __( '%s is over the limit of 200 KB.', 'broadsheet' ), $file ) );
		}
		$read = str_ends_with( $path, '.json' ) ? Json::read_file( $file ) : Files::read_text( $file );
		if ( $read instanceof WP_Error ) {
			return $read;
		}
		if ( is_string( $read ) ) {
			$this->texts[ $path ] = trim( $read );
		} elseif ( ! isset( $read['blockTypes'] ) ) {
			// With that key, WordPress takes the file for a block's style and not a theme's.
			$name                   = basename( $path, '.json' );
			$this->schemes[ $name ] = array( 'title' => Json::text( $read, 'title' ) ?: self::title( $name ) ) + wp_array_slice_assoc( $read, array( 'settings', 'styles' ) );
		}
		return null;
	}
}
