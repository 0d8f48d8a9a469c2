<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

use Broadsheet\Emails\Settings;
use Broadsheet\Files;
use Broadsheet\Forms\Form;
use Broadsheet\Json;
use WP_Error;

/**
 * Our own format: a folder with a theme.json, and starters as block markup.
 */
final class BlockTheme extends Theme {
	/**
	 * @param array<mixed> $json The decoded theme.json.
	 */
	private function __construct( string $dir, private readonly array $json ) {
		parent::__construct( $dir, Json::text( $json, 'title' ) ?: basename( $dir ), Json::text( $json, 'description' ) );
	}

	public static function read( string $dir ): self|WP_Error {
		$json = Json::read_file( "$dir/theme.json" );
		if ( $json instanceof WP_Error ) {
			return $json;
		}
		$theme = new self( $dir, $json );
		foreach ( Json::items( $json, 'starters' ) as $starter ) {
			if ( ! is_file( $theme->starter_path( $starter ) ) ) {
				/* translators: %s: a file's path. */
				return new WP_Error( 'broadsheet_missing_file', sprintf( __( 'The starter %s is missing.', 'broadsheet' ), $theme->starter_path( $starter ) ) );
			}
		}
		return $theme;
	}

	public function design(): array {
		return array(
			'settings' => Json::items( $this->json, 'settings' ),
			'styles'   => Json::items( $this->json, 'styles' ),
		);
	}

	public function starters(): array {
		$url      = Files::folder_url( $this->dir );
		$starters = array();
		foreach ( Json::items( $this->json, 'starters' ) as $starter ) {
			$name   = Json::text( $starter, 'name' );
			$markup = Files::read_text( $this->starter_path( $starter ) );

			$starters[ $name ] = array(
				'name'        => $name,
				'title'       => $this->translate( Json::text( $starter, 'title' ) ?: $name ),
				'description' => $this->translate( Json::text( $starter, 'description' ) ),
				'content'     => str_replace( '"file:./', '"' . esc_url_raw( $url ) . '/', trim( Json::text( $markup ) ) ),
				'settings'    => Settings::sanitize( array( 'theme' => $this->name ) + Json::items( $starter ) ),
			);
		}
		return $starters;
	}

	public function form( string $starter, array $options, array $settings ): Form {
		return new Form();
	}

	public function draft( string $starter, array $options, array $settings ): Draft {
		$chosen = $this->starters()[ $starter ] ?? array();
		return new Draft( $chosen['content'] ?? '', $chosen['settings'] ?? array() );
	}

	public function translate( string $text ): string {
		$domain = Json::text( $this->json, 'textdomain' );
		// phpcs:ignore WordPress.WP.I18n -- The strings are extracted from theme.json.
		return $domain && $text ? translate( $text, $domain ) : $text;
	}

	private function starter_path( mixed $starter ): string {
		return "$this->dir/starters/" . basename( Json::text( $starter, 'name' ) ) . '.html';
	}
}
