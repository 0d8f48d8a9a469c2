<?php

namespace Broadsheet\Tests;

use Broadsheet\Emails\Settings;

final class DefaultsTest extends SiteTestCase {
	private function defaults( $json ) {
		$this->hook( 'broadsheet_template_defaults', fn () => json_decode( $json, true ) );
	}

	private function settings( $args ) {
		return Settings::get( broadsheet_create_email( $args ) );
	}

	public function test_template_defaults_apply_only_to_an_email_with_no_content() {
		$this->defaults( '{"width":640,"backgroundColor":"#f5f5f5","fontFamily":"Verdana","preheaderText":"News"}' );
		$blank = $this->settings( array() );
		$this->assertSame( 'News', $blank['preheader'] );
		$this->assertSame( '{"width":640,"pageColor":"#f5f5f5","bodyFont":"Verdana","headingFont":"Verdana"}', wp_json_encode( $blank['brand'] ) );
		$this->assertSame( 'Mine', $this->settings( array( 'preheader' => 'Mine' ) )['preheader'] );

		$this->assertSame( array( 'version', 'theme' ), array_keys( $this->settings( array( 'content' => self::paragraph( 'Hi' ) ) ) ) );
		$this->assertArrayNotHasKey( 'brand', $this->settings( array( 'starter' => 'weekly' ) ) );
	}

	/**
	 * @testWith ["{\"width\":2000}", "width"]
	 *           ["{\"backgroundColor\":\"#12\"}", "backgroundColor"]
	 *           ["{\"fontFamily\":[]}", "fontFamily"]
	 *           ["{\"colour\":\"#fff\"}", "colour"]
	 *           ["7", "object"]
	 */
	public function test_a_bad_default_is_named( $json, $named ) {
		$this->defaults( $json );
		$error = broadsheet_create_email( array() );
		$this->assertSame( 'broadsheet_invalid_defaults', $error->get_error_code() );
		$this->assertStringContainsString( $named, $error->get_error_message() );
	}

	public function test_the_built_in_defaults_are_valid_defaults() {
		$built_in = broadsheet_get_built_in_defaults();
		$this->defaults( wp_json_encode( $built_in['template'] ) );
		$this->assertSame( array( 600, 2 ), array( $this->settings( array() )['brand']['width'], $built_in['blocks']['title']['level'] ) );
	}
}
