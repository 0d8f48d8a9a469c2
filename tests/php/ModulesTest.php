<?php

namespace Broadsheet\Tests;

use Broadsheet\Modules\Folders;
use Broadsheet\Modules\UserOptions;

final class ModulesTest extends SendingTestCase {
	private const ROUTE   = '/wp/v2/broadsheet-modules';
	private const OUTLOOK = "<!-- wp:html -->\n<!--[if mso]><table><tr><td><![endif]--><style>.a{color:red}</style><p style=\"mso-line-height-rule:exactly\">D:\\news</p>\n<!-- /wp:html -->";

	private static function uses( $id ) {
		return self::block( 'broadsheet/module', array( 'ref' => $id ) );
	}

	private function found( $query = array() ) {
		return array_column( array_column( $this->rest( 'GET', self::ROUTE, $query + array( 'orderby' => 'title' ) + array( 'order' => 'asc' ) )->get_data(), 'module' ), 'name' );
	}

	private function change( $id, $fields ) {
		return $this->rest( 'POST', self::ROUTE . "/$id", $fields )->get_data();
	}

	private function shown( $email, $module ) {
		return $this->sources( $email )['sources']['resolved']['patterns'][ $module ] ?? null;
	}

	public function test_search_folders_and_categories_for_each_user() {
		$this->module( self::paragraph( 'Top' ), array( 'category' => 'Heads & tails' ), 'Header' );
		$this->module( self::paragraph( 'Bottom' ), array( 'category' => 'Internal' ), 'Legal' );
		$private    = $this->module( self::paragraph( 'Mine' ), array( 'folder' => '1' ), 'Private' );
		$categories = array_column( $this->rest( 'GET', '/broadsheet/v1/library' )->get_data()['categories'], 'id', 'name' );
		$this->assertSame( array( array( 'Legal' ), array( 'Private' ), array( 'Header' ) ), array( $this->found( array( 'search' => 'bottom' ) ), $this->found( array( 'folder' => '1' ) ), $this->found( array( 'category' => $categories['Heads & tails'] ) ) ) );

		$user = $this->become( 'editor', 'librarian' )->ID;
		$this->assertSame( array( array( 'Header', 'Legal' ), array() ), array( $this->found(), $this->found( array( 'folder' => '1' ) ) ) );
		$own = $this->email();
		$this->assertSame( 403, $this->rest( 'GET', self::ROUTE . "/$private" )->get_status() );
		$this->assertSame( 403, $this->rest( 'POST', self::ROUTE, array( 'title' => 'x' ) + array( 'content' => self::paragraph( 'x' ) ) + array( 'module' => array( 'folder' => '1' ) ) )->get_status() );
		foreach ( array( "/wp/v2/broadsheet-emails/$own", "/broadsheet/v1/emails/$own/preview" ) as $route ) {
			$this->assertSame( 403, $this->rest( 'POST', $route, array( 'content' => self::uses( $private ) ) )->get_status() );
		}

		( new UserOptions( false, array( $categories['Internal'] ) ) )->save( $user );
		$this->assertSame( array( 'Header' ), $this->found() );
		( new UserOptions( true, array() ) )->save( $user );
		$this->assertSame( 403, $this->rest( 'GET', self::ROUTE )->get_status() );
	}

	public function test_a_folder_is_written_by_its_role_alone() {
		Folders::save( array( array( 'name' => 'Brand' ) + array( 'key' => 'shared' ) + array( 'role' => 'author' ) ) );
		$this->after( fn () => delete_option( 'broadsheet_module_folders' ) );
		$this->become( 'author' );
		$id = $this->module( self::paragraph( 'Top' ) );
		$this->become( 'editor' );
		$this->assertSame( array( array( 'Module' ), 'rest_cannot_edit' ), array( $this->found(), $this->change( $id, array( 'title' => 'x' ) )['code'] ) );
	}

	public function test_an_edit_reaches_unsent_emails_and_not_sent_ones() {
		$inner = $this->module( self::paragraph( 'Old' ) );
		$outer = $this->module( self::uses( $inner ) );

		list( $unsent, $sent, $cancelled ) = array_map( fn () => $this->email( self::uses( $outer ) ), range( 1, 3 ) );
		array_map( fn ( $id ) => $this->finish( $id, self::sendable_parts() ), array( $unsent, $sent, $cancelled ) );
		broadsheet_send( $sent, self::readers( 1 ) );
		$this->act( broadsheet_send( $cancelled, self::readers( 1 ) ), 'cancel' );

		$this->change( $inner, array( 'content' => self::paragraph( 'New' ) ) );
		$this->assertSame( array( 'broadsheet_stale', 'ready', 'broadsheet_stale' ), array_map( $this->state( ... ), array( $unsent, $sent, $cancelled ) ) );
		$this->assertSame( array( self::paragraph( 'New' ), self::paragraph( 'Old' ) ), array( $this->shown( $unsent, $inner ), $this->shown( $sent, $inner ) ) );
		$this->assertEquals( array( $unsent => false ) + array( $sent => true ) + array( $cancelled => false ), array_column( $this->rest( 'GET', "/broadsheet/v1/modules/$inner/usage" )->get_data()['emails'], 'isSent', 'id' ) );

		$this->rest( 'POST', "/broadsheet/v1/emails/$sent/release-modules" );
		$this->assertSame( self::paragraph( 'New' ), $this->shown( $sent, $inner ) );
		$this->assertSame( 'broadsheet_module_in_use', $this->change( $inner, array( 'module' => array( 'isSynced' => false ) ) )['code'] );
	}

	public function test_cycles_are_refused() {
		$inner = $this->module( self::paragraph( 'Old' ) );
		foreach ( array( self::uses( $inner ), self::uses( $this->module( self::uses( $inner ) ) ), self::block( 'block', array( 'ref' => $this->pattern( self::uses( $inner ) ) ) ) ) as $content ) {
			$this->assertSame( 'broadsheet_module_cycle', $this->change( $inner, compact( 'content' ) )['code'] );
		}
		$this->assertSame( self::paragraph( 'Old' ), get_post( $inner )->post_content );
	}

	public function test_deleting_leaves_the_content_in_emails() {
		list( $used, $unused ) = array( $this->module( self::paragraph( 'Kept' ) ), $this->module( self::paragraph( 'Gone' ) ) );
		$id                    = $this->email( self::uses( $used ) );
		$this->finish( $id );
		array_map( fn ( $module ) => $this->rest( 'DELETE', self::ROUTE . "/$module" ), array( $used, $unused ) );

		$this->assertSame( array( array(), null, 'ready', self::paragraph( 'Kept' ) ), array( $this->found(), get_post( $unused ), $this->state( $id ), $this->shown( $id, $used ) ) );
		$this->save( $id, array( 'content' => self::paragraph( 'More' ) . self::uses( $used ) ) );
	}

	public function test_filters_refuse_with_their_messages() {
		$id = $this->module( '<!-- wp:group --><div class="wp-block-group"></div><!-- /wp:group -->', array(), 'Band' );
		$this->hook( 'broadsheet_validate_module_save', fn ( $result, $data ) => array( 'canSave' => false ) + array( 'errorMessage' => "$data[id] $data[name] $data[type]" ), 2 );
		$this->hook( 'broadsheet_validate_module_delete', fn ( $result, $data ) => array( 'ok' => ! $data['isSynced'] ), 2 );
		$this->assertSame( "$id New STRIPE", $this->change( $id, array( 'title' => 'New' ) )['message'] );
		$this->assertSame( array( 422, array( 'Band' ) ), array( $this->rest( 'DELETE', self::ROUTE . "/$id" )->get_status(), $this->found() ) );
	}

	public function test_an_administrators_html_survives_a_user_without_unfiltered_html() {
		$source = $this->email( self::OUTLOOK );
		$this->become_with( 'designer' );
		$module = $this->rest( 'POST', self::ROUTE, array( 'email' => $source ) + array( 'title' => 'x' ) + array( 'content' => self::OUTLOOK ) + array( 'module' => array( 'folder' => 'shared' ) ) )->get_data()['id'];
		$this->change( $module, array( 'content' => self::OUTLOOK . self::paragraph( '<script>x</script>' ) ) );
		$this->assertSame( self::OUTLOOK . self::paragraph( 'x' ), get_post( $module )->post_content );
		$this->assertSame( self::OUTLOOK, $this->save( $this->email(), array( 'content' => self::OUTLOOK ) )['content']['raw'] );
	}
}
