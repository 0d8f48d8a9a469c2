<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

use Broadsheet\Compat\Newsletter\Php\Script;
use Broadsheet\Files;
use Broadsheet\Forms\Form;
use Broadsheet\Json;

use Broadsheet\Templates\Assets;
use Broadsheet\Templates\Template;
use Broadsheet\Themes\Draft;
use Broadsheet\Themes\TemplateTheme;
use RuntimeException;

/**
 * A folder with a theme.php, which prints a whole email.
 */
final class Theme extends TemplateTheme {
	/** Themes loop over posts in these. */
	private const GLOBALS = array( 'post', 'id', 'authordata', 'currentday', 'currentmonth', 'page', 'pages', 'multipage', 'more', 'numpages', 'newsletter' );

	public static function in_folder( string $dir ): ?self {
		if ( ! is_file( "$dir/theme.php" ) ) {
			return null;
		}
		$header = array_map( Files::as_utf8( ... ), get_file_data( "$dir/theme.php", array_combine( array( 'name', 'description' ), array( 'Name', 'Description' ) ) ) );
		return new self( $dir, $header['name'] ?: basename( $dir ), $header['description'] );
	}

	public function form( string $starter, array $options, array $settings ): Form {
		return self::keeping_globals( fn (): Form => $this->read_form( $this->controls( $options ), $settings ) );
	}

	/**
	 * PHP's warnings are no failure here: themes read options that were never set, and the editor sees the page before using it.
	 */
	public function draft( string $starter, array $options, array $settings ): Draft {
		list( $page, $text ) = self::keeping_globals( fn (): array => $this->run( $this->options( $options, $settings ), $settings ) );
		if ( '' === trim( $page->output ) ) {
			throw new RuntimeException( __( 'It printed nothing.', 'broadsheet' ) );
		}

		$info     = Company::info( $settings );
		$tagged   = static fn ( string $html ): string => MergeTags::translate( Template::without_liquid( $html ), $info, 'strval' );
		$plain    = static fn ( string $line ): string => html_entity_decode( str_replace( '&#123;', '{% raw %}{{% endraw %}', $tagged( $line ) ), ENT_QUOTES | ENT_HTML5 );
		$template = Template::of_page( Assets::keep( $tagged( trim( $page->output ) ), $this->dir ), $plain( trim( $text->output ?? '' ) ) );
		return new Draft( $template->markup(), array( 'subject' => $plain( Files::as_utf8( Json::scalar( ( $text ?? $page )->variables, 'theme_subject' ) ) ) ), $template );
	}

	/**
	 * @param array<mixed> $options  The theme's own.
	 * @param array<mixed> $settings The email's.
	 * @return array{Script, Script|null} The page, and its text.
	 */
	private function run( array $options, array $settings ): array {
		try {
			$page = Script::run( "$this->dir/theme.php", $this->scope( $options, $settings ) );

		} catch ( \TypeError $error ) {
			// Before PHP 8, a list that was never set could be counted and searched.
			$line = preg_match( '/array, null given/', $error->getMessage() ) ? ( file( $error->getFile() ) ?: array() )[ $error->getLine() - 1 ] ?? '' : '';
			preg_match_all( '/\$theme_options\[\s*[\'"](theme_\w+)/', $line, $keys );
			$lists = array_diff_key( array_fill_keys( $keys[1], array() ), $options );
			return $lists ? $this->run( $options + $lists, $settings ) : throw $error;
		}
		try {
			return array( $page, Script::run( "$this->dir/theme-text.php", $page->variables ) );
		} catch ( \Throwable ) {
			// The text is then made from the page.
			return array( $page, null );
		}
	}

	/**
	 * As Newsletter has them once the theme's form has been sent: some themes keep their defaults there.
	 *
	 * @param array<mixed> $chosen   The editor's.
	 * @param array<mixed> $settings The email's.
	 * @return array<mixed>
	 */
	private function options( array $chosen, array $settings ): array {
		$controls = $this->controls( $chosen );
		try {
			$shown = Options\Values::submitted( $this->read_form( $controls, $settings )->values );
		} catch ( \Throwable ) {
			// The gallery shows why, in place of the options.
			$shown = array();
		}
		return array_diff_key( $controls->data + $shown, array_filter( $chosen, 'is_null' ) );
	}

	/**
	 * @param array<mixed> $chosen The editor's options, of which a box that is not ticked is null.
	 */
	private function controls( array $chosen ): Options\Controls {
		StandIns::offer_all();
		$defaults = Json::items( Script::run( "$this->dir/theme-defaults.php", array() )->variables, 'theme_defaults' );
		$saved    = Json::items( get_option( "newsletter_emails_theme_$this->name" ) );
		$is_own   = static fn ( int|string $key ): bool => str_starts_with( (string) $key, 'theme_' );
		$given    = array_filter( Options\Values::submitted( $chosen ) + $saved, $is_own, ARRAY_FILTER_USE_KEY );
		return new Options\Controls( array_diff_key( $given + $defaults, array_filter( $chosen, 'is_null' ) ) );
	}

	/**
	 * @param array<mixed> $settings The email's.
	 */
	private function read_form( Options\Controls $controls, array $settings ): Form {
		$page = Script::run( "$this->dir/theme-options.php", compact( 'controls' ) + $this->scope( $controls->data, $settings ) );
		return Options\Page::read( $page->output, $controls->data );
	}

	/**
	 * @param array<mixed> $options  The theme's own.
	 * @param array<mixed> $settings The email's.
	 * @return array<string, mixed>
	 */
	private function scope( array $options, array $settings ): array {
		foreach ( Company::info( $settings ) as $key => $value ) {
			$options[ "main_$key" ] = is_string( $value ) ? Host\Posts::literal( esc_html( $value ) ) : $value;
		}
		$GLOBALS['newsletter'] ??= Host\Plugin::instance();
		return array(
			'theme_options' => $options,
			'theme_url'     => Files::folder_url( $this->dir ),
			'theme_subject' => '',
			'newsletter'    => $GLOBALS['newsletter'],
			'is_test'       => false,
		);
	}

	/**
	 * @template T
	 * @param callable(): T $job Runs the theme's files.
	 * @return T
	 */
	private static function keeping_globals( callable $job ): mixed {
		$before = array_map( static fn ( string $name ): mixed => $GLOBALS[ $name ] ?? null, self::GLOBALS );
		try {
			return $job();
		} finally {
			foreach ( self::GLOBALS as $index => $name ) {
				$GLOBALS[ $name ] = $before[ $index ]; // phpcs:ignore WordPress.WP.GlobalVariablesOverride -- It puts them back.
			}
		}
	}
}
