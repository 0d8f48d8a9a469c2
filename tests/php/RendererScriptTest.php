<?php

namespace Broadsheet\Tests;

final class RendererScriptTest extends SiteTestCase {
	private function register( $name, $renderer = 'file:./render.js' ) {
		$dir = WP_CONTENT_DIR . "/add-on/$name";
		wp_mkdir_p( $dir );
		file_put_contents( "$dir/block.json", '{"name":"acme/' . $name . '","attributes":{"box":{"default":{}}},"supports":{"email":true},"emailRenderer":"' . $renderer . '"}' );
		return array( broadsheet_register_block( $dir ), "$dir/render.js" );
	}

	public function test_a_script_is_in_the_hash_of_the_emails_that_use_it_and_no_others() {
		$plain = $this->email();
		$this->finish( $plain );
		list( $result, $file ) = $this->register( 'scripted' );
		$this->assertTrue( $result );
		file_put_contents( $file, "one();\n" );
		$using = $this->email( self::block( 'core/block', array( 'ref' => $this->pattern( self::block( 'acme/scripted' ) ) ) ) );
		$this->finish( $using );

		$this->assertStringContainsString(
			'"renderers":{"acme\/scripted":{"hash":"' . hash( 'sha256', "one();\n" ) . '","attributes":{"box":{"default":{}}},"source":"one();\n"}}',
			wp_json_encode( $this->rest( 'GET', "/broadsheet/v1/emails/$using/sources" )->get_data() )
		);
		file_put_contents( $file, "\u{FEFF}one();\r\n" );
		$this->assertSame( 'ready', $this->state( $using ) );
		file_put_contents( $file, "two();\n" );
		$this->assertSame( array( 'broadsheet_stale', 'ready' ), array( $this->state( $using ), $this->state( $plain ) ) );
	}

	public function test_a_missing_script_still_counts_as_the_blocks_renderer() {
		$this->register( 'unbuilt' );
		$renderer = $this->sources( $this->email( self::block( 'acme/unbuilt' ) ) )['sources']['resolved']['renderers']['acme/unbuilt'];
		$this->assertSame( array( '', false ), array( $renderer['hash'], isset( $renderer['source'] ) ) );
	}

	public function test_only_a_script_file_can_be_named() {
		foreach ( array( 'render.js', 'file:./render.ts', 'file:../../../wp-config.php' ) as $index => $renderer ) {
			$this->assertStringContainsString( 'must name a script', $this->register( "misnamed-$index", $renderer )[0]->get_error_message() );
		}
	}
}
