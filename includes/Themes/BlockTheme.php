<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

use Broadsheet\Emails\Settings;
use Broadsheet\Forms\Form;
use Broadsheet\Json;
use WP_Error;

/**
 * Our own format: a folder with a theme.json, and starters as block markup.
 */
class BlockTheme extends Theme {
	final protected function __construct( private readonly Folder $folder ) {
		parent::__construct( $folder->dir, Json::text( $folder->json, 'title' ) ?: basename( $folder->dir ), Json::text( $folder->json, 'description' ) );
	}

	public static function read( string $dir ): static|WP_Error {
		$folder = Folder::read( $dir );
		if ( $folder instanceof WP_Error ) {
			return $folder;
		}
		$theme   = new static( $folder );
		$missing = $theme->listed() ? array_key_first( array_diff_key( $theme->listed(), $folder->starters() ) ) : null;
		/* translators: %s: a file's path. */
		return null === $missing ? $theme : new WP_Error( 'broadsheet_missing_file', sprintf( __( 'The starter %s is missing.', 'broadsheet' ), "$dir/starters/$missing.html" ) );
	}

	public function design(): array {
		return array(
			'settings' => Json::items( $this->folder->json, 'settings' ),
			'styles'   => Json::items( $this->folder->json, 'styles' ),
		) + $this->folder->extras();
	}

	public function starters(): array {
		$files    = $this->folder->starters() ?: array( 'basic' => $this->basic_starter() );
		$starters = array();
		foreach ( $this->listed() + array_fill_keys( array_keys( $files ), array() ) as $key => $starter ) {
			$name = (string) $key;

			$starters[ $name ] = array(
				'name'        => $name,
				'title'       => $this->translate( Json::text( $starter, 'title' ) ?: Folder::title( $name ) ),
				'description' => $this->translate( Json::text( $starter, 'description' ) ),
				'content'     => $files[ $name ],
				'settings'    => Settings::sanitize( array( 'theme' => $this->name ) + $starter ),
			);
		}
		return $starters;
	}

	public function form( string $starter, array $options, array $settings ): Form {
		$choices = array();
		foreach ( $this->schemes() as $name => $title ) {
			$choices[] = array(
				'label' => $title,
				'value' => (string) $name,
			);
		}
		$field   = array(
			'key'     => 'scheme',
			'type'    => 'select',
			'label'   => __( 'Colour scheme', 'broadsheet' ),
			'options' => $choices,
		);
		$section = array(
			'title'  => __( 'Colours', 'broadsheet' ),
			'fields' => array( $field ),
		);
		return count( $choices ) > 1 ? new Form( array( $section ), array( 'scheme' => $this->scheme( $starter, $options ) ) ) : new Form();
	}

	public function draft( string $starter, array $options, array $settings ): Draft {
		$chosen = $this->starters()[ $starter ] ?? array();
		$brand  = array( 'scheme' => $this->scheme( $starter, $options ) ) + Json::items( $chosen, 'settings', 'brand' );
		return new Draft( $chosen['content'] ?? '', Settings::sanitize( array( 'brand' => $brand ) + ( $chosen['settings'] ?? array() ) ) );
	}

	public function translate( string $text ): string {
		$domain = Json::text( $this->folder->json, 'textdomain' );
		// phpcs:ignore WordPress.WP.I18n -- The strings are extracted from theme.json.
		return $domain && $text ? translate( $text, $domain ) : $text;
	}

	/**
	 * @return array<string, string> Titles by name. The theme's own colours have the empty name.
	 */
	private function schemes(): array {
		$title = fn ( mixed $scheme ): string => $this->translate( Json::text( $scheme, 'title' ) );
		return array( '' => __( 'Default', 'broadsheet' ) ) + array_map( $title, Json::items( $this->folder->extras(), 'schemes' ) );
	}

	/**
	 * A remembered scheme may since have left the theme.
	 *
	 * @param array<mixed> $options The form's values.
	 */
	private function scheme( string $starter, array $options ): string {
		$name = Json::scalar( $options['scheme'] ?? Json::pick( $this->listed(), $starter, 'brand', 'scheme' ) );
		return isset( $this->schemes()[ $name ] ) ? $name : '';
	}

	/**
	 * @return array<string, array<mixed>> What theme.json says of starters, by name.
	 */
	private function listed(): array {
		$listed = array();
		foreach ( Json::items( $this->folder->json, 'starters' ) as $key => $starter ) {
			$name = Json::text( $starter, 'name' ) ?: ( is_string( $key ) ? $key : Json::text( $starter ) );

			$listed[ basename( $name, '.html' ) ] = Json::items( $starter );
		}
		return $listed;
	}

	/**
	 * For a theme that has no starter. A layout brings its own header and footer.
	 */
	private function basic_starter(): string {
		$block = get_comment_delimited_block_content( ... );
		$words = $block( 'core/heading', array( 'level' => 1 ), '<h1 class="wp-block-heading">' . esc_html__( 'Your headline', 'broadsheet' ) . '</h1>' )
			. $block( 'core/paragraph', array(), '<p>' . esc_html__( 'Write your news here.', 'broadsheet' ) . '</p>' );
		$note  = '<a href="{{ links.unsubscribe }}">' . esc_html__( 'Unsubscribe', 'broadsheet' ) . '</a>';
		return isset( $this->folder->extras()['layout'] ) ? $words : $block( 'core/site-title', array( 'level' => 0 ), '' ) . $words . $block( 'broadsheet/footer', array( 'note' => $note ), '' );
	}
}
