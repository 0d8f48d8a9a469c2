<?php

namespace Broadsheet\Tests;

use Broadsheet\Emails\Settings;
use Broadsheet\Json;

final class InboxSettingsTest extends SiteTestCase {
	public function test_link_tracking_and_font_addresses_are_stored_only_when_they_are_set() {
		$id    = $this->email();
		$added = array(
			'brand' => array( 'bodyFontUrl' => 'https://example.test/font.css' ),
			'utm'   => array( 'campaign' => '0' ),
		);
		$this->assertSame( array( 'version' => 1 ) + $added, $this->save_settings( $id, $added ) );
		$this->assertSame( array( 'version' => 1 ), Settings::sanitize( array( 'utm' => array( 'source' => '' ) + array( 'other' => 'x' ) ) ) );
	}

	public function test_a_packaged_themes_dark_palette_reaches_the_compiler_and_not_the_hash() {
		list( 'hash' => $hash, 'sources' => $sources ) = $this->rest( 'GET', "/broadsheet/v1/emails/{$this->email()}/sources" )->get_data();
		$this->assertArrayHasKey( 'dark', $sources['theme']['settings']['custom'] );

		unset( $sources['theme']['settings']['custom']['dark'], $sources['resolved'] );
		$this->assertSame( hash( 'sha256', Json::encode( array( $sources + array( 'resolved' => array() ), array() ) ) ), $hash );
	}
}
