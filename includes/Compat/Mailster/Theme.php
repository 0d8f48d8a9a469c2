<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Forms\Form;
use Broadsheet\Json;
use Broadsheet\Templates\Template;
use Broadsheet\Themes\Draft;
use Broadsheet\Themes\Options;
use Broadsheet\Themes\TemplateTheme;
use RuntimeException;
use WP_Error;

/**
 * A Mailster template's folder. Each of its files but notification.html is a starter.
 */
final class Theme extends TemplateTheme {
	/**
	 * @param array<TemplateFile> $files By name.
	 */
	private function __construct( string $dir, private readonly array $files ) {
		parent::__construct( $dir, $files['index']->header( 'Template Name' ) ?: basename( $dir ), $files['index']->header( 'Description' ) );
	}

	/**
	 * Only what is cheap to find is checked here, as every theme loads whenever one is needed.
	 */
	public static function in_folder( string $dir ): self|WP_Error|null {
		$files = TemplateFile::all_in( $dir );
		try {
			return $files && $files['index']->html() ? new self( $dir, $files ) : null;
		} catch ( RuntimeException $reason ) {
			/* translators: 1: a folder's path, 2: what is wrong with it. */
			return new WP_Error( 'broadsheet_invalid_theme', sprintf( __( '%1$s was skipped: %2$s', 'broadsheet' ), $dir, $reason->getMessage() ) );
		}
	}

	public function starters(): array {
		$starters = array();
		foreach ( array_diff_key( $this->files, array( 'notification' => true ) ) as $file ) {
			$starters[ $file->name ] = $this->starter( $file->name, $file->header( 'Name' ) ?: ( 'index' === $file->name ? $this->title : $file->name ), $file->header( 'Description' ) );
		}
		return $starters;
	}

	public function form( string $starter, array $options, array $settings ): Form {
		$schemes = Schemes::read( $this->dir );
		$choice  = static fn ( int|string $value, string $label ): array => array( 'value' => (string) $value ) + compact( 'label' );
		$select  = array(
			'type'    => 'select',
			'key'     => 'scheme',
			'label'   => __( 'Colour scheme', 'broadsheet' ),
			'options' => array( $choice( '', __( 'As in the template', 'broadsheet' ) ), ...array_map( $choice, array_keys( $schemes ), array_column( $schemes, 'name' ) ) ),
		);
		$note    = static fn ( string $label ): array => array( 'type' => 'note' ) + array( 'key' => '' ) + compact( 'label' );
		$fields  = array( ...( $schemes ? array( $select ) : array() ), ...array_map( $note, ( new Conversion( $this->files[ $starter ?: 'index' ]->html(), $this->dir ) )->left_out ) );
		$chosen  = Json::scalar( $options, 'scheme' );
		return new Form( $fields ? array( array( 'title' => '' ) + compact( 'fields' ) ) : array(), $schemes ? array( 'scheme' => isset( $schemes[ $chosen ] ) ? $chosen : '' ) : array() );
	}

	public function draft( string $starter, array $options, array $settings ): Draft {
		$html      = $this->files[ $starter ?: 'index' ]->html();
		$colors    = new Colors( $this->files['index']->html(), $html );
		$schemes   = array_map( static fn ( array $scheme ): array => array( 'name' => $scheme['name'] ) + array( 'values' => $colors->values( $scheme['colors'] ) ), Schemes::read( $this->dir ) );
		$converted = new Conversion( $colors->replace( $html, static fn ( int $place ): string => Template::placeholder( 'color', (string) $place ) ), $this->dir );
		$template  = new Template(
			$converted->shell,
			$converted->modules,
			array(
				'colors'     => $colors->describe(),
				'schemes'    => $schemes,
				'width'      => (int) $this->files[ $starter ?: 'index' ]->header( 'Width' ),
				'inlinesCss' => true,
			)
		);
		return new Draft( $template->markup( array_filter( array( 'colors' => Json::items( $schemes, Json::scalar( $options, 'scheme' ), 'values' ) ) ) ), array(), $template );
	}

	/**
	 * In the colour scheme that the site's editors last chose.
	 */
	public function notification(): ?string {
		$html   = ( $this->files['notification'] ?? $this->files['index'] )->html();
		$colors = new Colors( $this->files['index']->html(), $html );
		$values = $colors->values( Json::items( Schemes::read( $this->dir ), Json::scalar( Options::shared(), $this->name, 'scheme' ), 'colors' ) );
		return Notification::layout( $colors->replace( $html, static fn ( int $place ): string => $values[ $place ] ), $this->dir );
	}
}
