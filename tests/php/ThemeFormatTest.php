<?php

namespace Broadsheet\Tests;

use Broadsheet\Themes\BlockTheme;
use Broadsheet\Themes\Color;
use Broadsheet\Themes\ThemeRegistry;

final class ThemeFormatTest extends SiteTestCase {
	private function theme( $name, $files ) {
		return BlockTheme::read( $this->folder( $name, $files + array( 'theme.json' => '{}' ) ) );
	}

	private function site_styles( $styles ) {
		$this->hook( 'wp_theme_json_data_user', fn ( $data ) => $data->update_with( array( 'version' => 3 ) + array( 'styles' => $styles ) ) );
		$this->after( 'wp_clean_theme_json_cache' );
		wp_clean_theme_json_cache();
	}

	public function test_the_released_theme_keeps_its_design() {
		$json = json_decode( file_get_contents( dirname( BROADSHEET_FILE ) . '/themes/broadsheet/theme.json' ), true );
		$this->assertSame( wp_array_slice_assoc( $json, array( 'settings', 'styles' ) ), broadsheet_get_themes()['broadsheet']->design() );
		$this->assertSame( array( 'weekly', 'launch', 'invitation' ), array_keys( broadsheet_get_themes()['broadsheet']->starters() ) );
	}

	public function test_starters_need_no_listing() {
		$this->assertStringContainsString( 'links.unsubscribe', $this->theme( 'bare', array() )->starters()['basic']['content'] );

		$files = array_fill_keys( array( 'starters/z.html', 'starters/spring-sale.html', 'starters/2027.html', 'starters/._z.html' ), 'x' );
		$theme = $this->theme( 'unlisted', $files + array( 'theme.json' => '{"starters":[{"name":"z","title":"First"}]}' ) );
		$this->assertSame( array( 'First', '2027', 'Spring sale' ), array_column( $theme->starters(), 'title' ) );
	}

	public function test_the_design_holds_the_folders_other_files() {
		$files  = array_fill_keys( array( 'layout.liquid', 'partials/a.liquid', 'blocks/quote.liquid', 'blocks/acme/card.liquid' ), "\u{FEFF}x\r\n" );
		$design = $this->theme( 'full', $files + array( 'style.css' => 'a{background:url("a.png"),url(/b.png)}' ) )->design();

		$this->assertSame( 'a{background:url("' . content_url( 'add-on/full/a.png' ) . '"),url(/b.png)}', $design['css'] );
		$this->assertSame( array( 'x', array( 'partials/a.liquid' => 'x' ) ), array( $design['layout'], $design['partials'] ) );
		$this->assertSame( array( 'acme/card', 'core/quote' ), array_keys( $design['overrides'] ) );
	}

	public function test_a_faulty_file_is_named() {
		$this->assertStringContainsString( 'styles/dark.json', $this->theme( 'scheme', array( 'styles/dark.json' => '{' ) )->get_error_message() );
		$this->assertStringContainsString( 'style.css is over', $this->theme( 'large', array( 'style.css' => str_repeat( 'a', 200001 ) ) )->get_error_message() );

		$dir = $this->folder( 'linked', array( 'theme.json' => '{}' ) );
		symlink( $this->folder( 'neighbour', array( 'a.liquid' => 'x' ) ) . '/a.liquid', "$dir/a.liquid" );
		$this->assertSame( 'broadsheet_outside_theme', BlockTheme::read( $dir )->get_error_code() );
	}

	public function test_a_scheme_is_an_option() {
		$theme = broadsheet_get_themes()['broadsheet-digest'];
		$form  = $theme->form( 'roundup', array( 'scheme' => 'teal' ), array() );
		$this->assertSame( array( 'Default', 'Plum', 'Teal' ), array_column( $form->sections[0]['fields'][0]['options'], 'label' ) );
		$this->assertSame( array( 'scheme' => 'teal' ), $form->values );
		$this->assertSame( array( 'scheme' => 'teal' ), $theme->draft( 'roundup', $form->values, array() )->settings['brand'] );
		$this->assertArrayNotHasKey( 'brand', $theme->draft( 'roundup', array( 'scheme' => 'gone' ), array() )->settings );
	}

	public function test_a_layout_is_in_the_hash_and_its_blocks_are_resolved() {
		broadsheet_register_theme( $this->theme( 'framed', array( 'layout.liquid' => '<!-- wp:site-tagline /-->{{ content }}' ) )->dir );
		$id = $this->email( null, array( 'theme' => 'framed' ) );
		$this->finish( $id );
		$this->set_option( 'blogdescription', 'Another tagline' );
		$this->assertSame( 'broadsheet_stale', $this->state( $id ) );
		$this->assertSame( 'Another tagline', $this->sources( $id )['sources']['resolved']['identity']['tagline'] );
	}

	public function test_themes_are_found_in_the_sites_theme_past_a_broken_one() {
		foreach ( array( 'template', 'stylesheet' ) as $theme ) {
			$this->folder( "$theme/broadsheet/themes/both", array( 'theme.json' => "{\"title\":\"$theme\"}" ) );
			$this->hook( "{$theme}_directory", fn () => WP_CONTENT_DIR . "/add-on/$theme" );
		}
		$this->folder( 'template/broadsheet/themes/a-broken-one', array( 'theme.json' => '{' ) );
		// The site's own registry has fired its action, and must not get the packaged themes twice.
		ThemeRegistry::instance()->all();
		remove_all_actions( 'broadsheet_register_themes' );

		$registry = new ThemeRegistry();
		$this->assertSame( array( 'both' => 'stylesheet' ), wp_list_pluck( $registry->all(), 'title' ) );
		$this->assertStringContainsString( 'a-broken-one', $registry->errors()[0]->get_error_message() );
	}

	/**
	 * @testWith ["#fff", "#eee", "#ffffff"]
	 *           ["rgb(10, 20, 30)", "#222222", "#0a141e"]
	 *           ["hsl(0, 100%, 50%)", "var:preset|color|white", "#ff0000"]
	 *           ["color-mix(in srgb, red, blue)", "currentColor", "#ffffff"]
	 */
	public function test_match_my_site_is_literal_and_readable( $background, $text, $expected ) {
		$typography = array( 'fontSize' => 'clamp(1rem, 2vw, 2rem)' ) + array( 'fontFamily' => '"Fancy Face", serif' );
		$elements   = array_fill_keys( array( 'link', 'button' ), array( 'color' => compact( 'text', 'background' ) ) );
		$this->site_styles( array( 'color' => compact( 'background', 'text' ) ) + compact( 'typography', 'elements' ) );
		$design  = broadsheet_get_themes()['match-my-site']->design();
		$styles  = $design['styles'];
		$palette = array_column( $design['settings']['color']['palette'], 'color', 'slug' );

		$this->assertSame( $expected, $styles['color']['background'] );
		$this->assertSame( array( "'Fancy Face',Georgia,'Times New Roman',serif", '16px' ), array( $styles['typography']['fontFamily'], $styles['typography']['fontSize'] ) );
		$this->assertDoesNotMatchRegularExpression( '/\drem|clamp|var\(|rgb|hsl/', wp_json_encode( $design ) );
		foreach ( array( $palette['ink'], $palette['slate'], $styles['elements']['link']['color']['text'] ) as $color ) {
			$this->assertGreaterThanOrEqual( 4.5, Color::contrast( $color, $expected ) );
		}
		$this->assertGreaterThanOrEqual( 4.5, Color::contrast( ...array_values( $styles['elements']['button']['color'] ) ) );
	}

	public function test_match_my_site_has_the_logo_and_is_the_same_for_everyone() {
		$theme = broadsheet_get_themes()['match-my-site'];
		$this->assertStringStartsWith( '<!-- wp:site-title', $theme->starters()['update']['content'] );
		$this->set_option( 'site_logo', $this->attachment() );
		$this->assertStringStartsWith( '<!-- wp:site-logo', $theme->starters()['update']['content'] );

		$this->assertSame( $theme->design(), $this->in_new_process( 'wp_set_current_user( 0 ); $_SERVER["HTTPS"] = "on"; return broadsheet_get_themes()["match-my-site"]->design();' ) );
	}
}
