<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

use Broadsheet\Files;
use Broadsheet\Forms\Form;
use Broadsheet\Templates\Assets;
use Broadsheet\Json;
use Broadsheet\Plugin;
use WP_Error;

/**
 * A folder that makes new emails, in any format.
 *
 * @phpstan-type Starter array{name: string, title: string, description: string, content: string, settings: array<string, mixed>}
 */
abstract class Theme {
	public readonly string $name;

	protected function __construct( public readonly string $dir, public readonly string $title, public readonly string $description = '' ) {
		$this->name = basename( $dir );
	}

	/**
	 * Tells the format from the files.
	 */
	public static function from_folder( string $dir ): self|WP_Error {
		/**
		 * Filters the theme in a folder that has no theme.json, for adapters to other plugins' formats.
		 *
		 * @param Theme|WP_Error|null $theme Null if no adapter knows the format.
		 * @param string              $dir   The folder.
		 */
		$foreign = is_file( "$dir/theme.json" ) ? null : apply_filters( 'broadsheet_load_theme', null, $dir );
		return $foreign instanceof self || $foreign instanceof WP_Error ? $foreign : BlockTheme::read( $dir );
	}

	public function is_packaged(): bool {
		return realpath( dirname( $this->dir ) ) === realpath( Plugin::path( 'themes' ) );
	}

	public function has_packaged_design(): bool {
		return $this->is_packaged();
	}

	/**
	 * @param array<mixed> $design A theme's.
	 * @return array<mixed>
	 */
	public static function without_dark_palette( array $design ): array {
		$custom = array_diff_key( Json::items( $design, 'settings', 'custom' ), array( 'dark' => true ) );
		return array_replace( $design, array( 'settings' => array_replace( Json::items( $design, 'settings' ), array( 'custom' => $custom ) ) ) );
	}

	/**
	 * What the compiler reads.
	 *
	 * @return array<mixed>
	 */
	abstract public function design(): array;

	/**
	 * @return array<string, Starter> By name.
	 */
	abstract public function starters(): array;

	/**
	 * Translates one of the theme's own labels.
	 */
	abstract public function translate( string $text ): string;

	/**
	 * The options that the gallery offers for a starter.
	 *
	 * @param array<mixed> $options  Those chosen so far.
	 * @param array<mixed> $settings The email's.
	 * @throws \Throwable With a message for the editor.
	 */
	abstract public function form( string $starter, array $options, array $settings ): Form;

	/**
	 * @param string       $starter  One of starters().
	 * @param array<mixed> $options  The form's values, as far as any were chosen.
	 * @param array<mixed> $settings The email's.
	 * @throws \Throwable With a message for the editor.
	 */
	abstract public function draft( string $starter, array $options, array $settings ): Draft;

	/**
	 * The page that the site's own mail is put into, with {content} and any of {headline}, {notification}, {company} and {homepage}.
	 *
	 * @throws \Throwable With a message for the administrator.
	 */
	public function notification(): ?string {
		$page = Files::read_text( "$this->dir/notification.html" );
		return is_string( $page ) ? Assets::keep( str_replace( '"file:./', '"', $page ), $this->dir ) : null;
	}

	/**
	 * The address of a starter's picture. With none, the gallery shows the email itself.
	 */
	public function picture( string $starter ): ?string {
		$files = array_key_first( $this->starters() ) === $starter ? array( 'screenshot.png', 'screenshot.jpg' ) : array();
		$file  = current( array_filter( $files, fn ( string $file ): bool => is_file( "$this->dir/$file" ) ) );
		return $file ? Files::folder_url( $this->dir ) . "/$file" : null;
	}
}
