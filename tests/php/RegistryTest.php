<?php

namespace Broadsheet\Tests;

use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Json;
use Broadsheet\Resolve\Outline;
use WP_Block_Type_Registry;

final class RegistryTest extends SiteTestCase {
	public function test_packaged_things_are_listed_by_folder_name() {
		$this->assertSame( 'Broadsheet', broadsheet_get_themes()['broadsheet']->title );
		$this->assertSame( array( 'posts', 'menu', 'footer' ), array_slice( array_keys( broadsheet_get_blocks() ), 0, 3 ) );

		$supports = fn ( $name ) => WP_Block_Type_Registry::get_instance()->get_registered( $name )->supports['email'] ?? false;
		$this->assertSame( array( true, true, false ), array_map( $supports, array( 'broadsheet/posts', 'core/paragraph', 'core/search' ) ) );
	}

	/**
	 * @testWith ["UTF-8", "\ufeff"]
	 *           ["UTF-16LE", "\ufeff"]
	 *           ["UTF-16BE", ""]
	 *           ["Windows-1252", ""]
	 */
	public function test_a_theme_is_read_however_it_was_saved( $encoding, $mark ) {
		$encode = fn ( $text ) => mb_convert_encoding( $mark . $text, $encoding, 'UTF-8' );
		$name   = sanitize_key( $encoding );
		$dir    = $this->folder(
			$name,
			array(
				'theme.json'        => $encode( '{"title":"Größe €","styles":{"color":{"text":"#123456"}},"starters":[{"name":"one"}]}' ),
				'starters/one.html' => $encode( "Größe\r\n<img src=\"file:./a.png\">" ),
			)
		);
		$this->assertTrue( broadsheet_register_theme( "$dir/" ) );
		$this->assertSame( 'Größe €', broadsheet_get_themes()[ $name ]->title );

		$sources = $this->sources( broadsheet_create_email( array( 'theme' => $name ) + array( 'starter' => 'one' ) ) )['sources'];
		$this->assertSame( "Größe\n<img src=\"" . content_url( "add-on/$name/a.png" ) . '">', $sources['content'] );
		$this->assertSame( '#123456', $sources['theme']['styles']['color']['text'] );
	}

	public function test_a_broken_folder_is_refused_with_its_path() {
		$errors = array(
			broadsheet_register_theme( $this->folder( 'empty', array() ) ),
			broadsheet_register_theme( $this->folder( 'syntax', array( 'theme.json' => '{' ) ) ),
			broadsheet_register_theme( $this->folder( 'starterless', array( 'theme.json' => '{"starters":[{"name":"lost"}]}' ) ) ),
			broadsheet_register_theme( $this->folder( 'broadsheet', array( 'theme.json' => '{}' ) ) ),
			broadsheet_register_block( $this->folder( 'web-only', array( 'block.json' => '{"name":"acme/web"}' ) ) ),
		);
		$this->assertSame(
			array( 'broadsheet_missing_file', 'broadsheet_invalid_json', 'broadsheet_missing_file', 'broadsheet_name_taken', 'broadsheet_invalid_block' ),
			array_map( fn ( $error ) => $error->get_error_code(), $errors )
		);
		foreach ( $errors as $error ) {
			$this->assertStringContainsString( '/add-on/', $error->get_error_message() );
		}
	}

	public function test_a_block_definition_is_in_the_hash_of_emails_that_use_it() {
		$users = array( $this->email( self::block( 'acme/card' ) ), $this->email() );
		array_map( array( $this, 'finish' ), $users );
		$this->assertTrue( broadsheet_register_block( $this->folder( 'card', array( 'block.json' => '{"name":"acme/card","supports":{"email":true}}' ) ) ) );
		$this->assertSame( array( 'broadsheet_stale', 'ready' ), array_map( array( $this, 'state' ), $users ) );
	}

	public function test_a_declarative_block_reaches_the_compiler_and_the_hash() {
		$id = $this->email( self::block( 'broadsheet-custom/note' ) );
		$this->finish( $id );
		$json = '{"type":"note","name":"Note","fields":[{"key":"a","type":"text"}]}';
		$this->assertTrue( broadsheet_register_block( $this->folder( 'note', array( 'block.json' => $json ) + array( 'template.liquid' => "\u{FEFF}{{ a }}" ) ) ) );

		$this->assertSame( 'broadsheet-custom/note', broadsheet_get_blocks()['note']->name );
		$this->assertSame( 'broadsheet_stale', $this->state( $id ) );
		$this->assertSame( array( 'broadsheet-custom/note' => '{{ a }}' ), wp_list_pluck( $this->sources( $id )['sources']['resolved']['definitions'], 'template' ) );
		$this->assertSame( 'broadsheet_name_taken', broadsheet_register_block( $this->folder( 'note-again', array( 'block.json' => $json ) + array( 'template.liquid' => 'x' ) ) )->get_error_code() );
	}

	/**
	 * @testWith ["{\"type\":\"a\",\"name\":\"A\",\"fields\":[]}", "template.liquid"]
	 *           ["{\"type\":\"A b\",\"name\":\"A\",\"fields\":[],\"template\":\"x\"}", "“type”"]
	 *           ["{\"type\":\"a\",\"name\":\"A\",\"fields\":[{\"key\":\"a\",\"type\":\"select\"}],\"template\":\"x\"}", "“fields[0].options”"]
	 *           ["{\"type\":\"a\",\"name\":\"A\",\"fields\":[{\"key\":\"a\",\"type\":\"repeatable\",\"fields\":[7]}],\"template\":\"x\"}", "“fields[0].fields[0].key”"]
	 */
	public function test_a_faulty_definition_is_refused_with_its_fault( $json, $fault ) {
		$this->assertStringContainsString( $fault, broadsheet_register_block( $this->folder( md5( $json ), array( 'block.json' => $json ) ) )->get_error_message() );
	}

	public function test_blocks_are_found_in_the_sites_theme_and_a_childs_come_first() {
		foreach ( array( 'template', 'stylesheet' ) as $theme ) {
			$this->folder( "$theme/broadsheet/blocks/both", array( 'block.json' => "{\"type\":\"both\",\"name\":\"$theme\",\"fields\":[],\"template\":\"x\"}" ) );
			$this->folder( "$theme/broadsheet/blocks/$theme", array( 'block.json' => "{\"type\":\"$theme\",\"name\":\"Own\",\"fields\":[],\"template\":\"x\"}" ) );
			$this->hook( "{$theme}_directory", fn () => WP_CONTENT_DIR . "/add-on/$theme" );
		}
		// The site's own registry has fired its action, and must not get the packaged blocks twice.
		remove_all_actions( 'broadsheet_register_blocks' );

		$this->assertSame( array( 'stylesheet', 'Own', 'Own' ), array_values( wp_list_pluck( ( new BlockRegistry() )->all(), 'title' ) ) );
	}

	public function test_the_outline_finds_the_blocks_that_wordpress_parses() {
		$seed = 2026;
		$pick = function ( ...$choices ) use ( &$seed ) {
			$seed = ( $seed * 1103515245 + 12345 ) % 2147483648;
			return $choices[ ( $seed >> 8 ) % count( $choices ) ];
		};
		$make = function ( $depth ) use ( &$make, $pick ) {
			$attributes = $pick( array(), array( 'a' => '} --> <!-- wp:x' ), array( 'b' => array( 'c' => array( 1, '\\"' ) ) ) );
			$inner      = $depth ? $pick( '', '<p>{ -- }</p>', $make( $depth - 1 ) . "\n" . $make( $depth - 1 ) ) : '';
			return get_comment_delimited_block_content( $pick( 'core/group', 'acme/card' ), $attributes, $inner );
		};
		$flat = function ( $blocks, $parent ) use ( &$flat ) {
			$each = fn ( $block ) => array( array( $block['blockName'], $block['attrs'], $parent ), ...$flat( $block['innerBlocks'], $block['attrs'] ) );
			return array_merge( ...array_map( $each, $blocks ) );
		};

		for ( $run = 0; $run < 200; $run++ ) {
			$markup = $make( 4 );
			$parsed = $flat( parse_blocks( $markup ), array() );
			usort( $parsed, fn ( $a, $b ) => $a[0] <=> $b[0] );
			$this->assertSame( Json::encode( $parsed ), Json::encode( array_map( 'array_values', Outline::read( $markup )->blocks( 'acme/card', 'core/group' ) ) ), $markup );
		}
	}
}
