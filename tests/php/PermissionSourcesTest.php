<?php

namespace Broadsheet\Tests;

use Broadsheet\Permissions\Endpoint;
use Broadsheet\Permissions\Presets;
use Broadsheet\Themes\Drafts;

final class PermissionSourcesTest extends SiteTestCase {
	private const SERVER = '<?php file_put_contents( __DIR__ . "/asked.log", json_encode( getallheaders() ) . "\n", FILE_APPEND ); http_response_code( (int) $_GET["status"] ); header( "Location: /", true, (int) $_GET["status"] ); sleep( (int) $_GET["wait"] ); echo $_GET["body"];';

	/**
	 * A letter for each group: write, text, read or none.
	 */
	private static function letters( $email_id ) {
		$letter = fn ( $flags ) => $flags['write'] ? 'w' : ( empty( $flags['textOnly'] ) ? ( $flags['read'] ? 'r' : '-' ) : 't' );
		return implode( array_map( $letter, broadsheet_get_permissions( get_current_user_id(), $email_id ) ) );
	}

	private function serve( $body, $status = 200, $wait = 0 ) {
		$dir = $this->folder( 'endpoint', array( 'index.php' => self::SERVER ) + array( 'asked.log' => '' ) );
		( new Endpoint( add_query_arg( urlencode_deep( compact( 'body', 'status', 'wait' ) ), content_url( 'add-on/endpoint/index.php' ) ), 'site', 'sécret' ) )->save();
		$this->after( fn () => ( new Endpoint() )->save() );
		return fn () => array_map( fn ( $line ) => json_decode( $line, true ), file( "$dir/asked.log" ) );
	}

	public function test_from_capabilities_and_presets() {
		$id    = $this->email();
		$found = array( self::letters( $id ) );
		foreach ( array_keys( Presets::all() ) as $preset ) {
			$this->become_with( $preset );
			$found[] = self::letters( $id );
			$this->assertSame( $preset, Presets::name_of( get_role( "as_$preset" ) ) );
		}
		$this->become( 'author' );
		array_push( $found, self::letters( $id ), self::letters( $this->email() ), self::letters( $this->post() ) );
		$this->assertSame( array( 'wwwwwww', 'wwwwwww', 'tr-rrwr', 'r---rwr', '-------', '-------', 'wwwwwwr', '-------' ), $found );
	}

	public function test_the_filter_grants_and_denies_for_one_email() {
		list( $shown, $hidden ) = array( $this->email(), $this->email() );
		$this->hook( 'broadsheet_permissions', fn ( $permissions, $user, $email ) => array( $shown => array( 'content' => array( 'read' => true ) ) )[ $email ] ?? ( $hidden === $email ? array( 'modules' => array( 'read' => true ) ) : $permissions ), 3 );
		foreach ( array( 'author', 'administrator' ) as $role ) {
			$this->become( $role );
			$this->assertSame( array( 'r------', '-------' ), array( self::letters( $shown ), self::letters( $hidden ) ) );
			$this->assertSame( array( 200, 403 ), array_map( fn ( $id ) => $this->rest( 'GET', "/wp/v2/broadsheet-emails/$id" )->get_status(), array( $shown, $hidden ) ) );
			$this->assertFalse( current_user_can( 'delete_post', $shown ) );
		}
	}

	public function test_without_appearance_or_code_the_rest_can_change() {
		$html = "<!-- wp:html -->\n<b>Old</b>\n<!-- /wp:html -->";
		$id   = $this->email( $html );
		$this->become_with( 'designer', array_fill_keys( array( 'appearance', 'codeEditor' ), 'read' ) );
		$status = fn ( $fields, $path = null ) => $this->rest( 'POST', '/wp/v2/broadsheet-emails' . ( $path ?? "/$id" ), $fields )->get_status();
		$set    = fn ( $settings ) => array( 'meta' => array( 'broadsheet_settings' => $settings + array( 'theme' => 'broadsheet' ) ) );

		$this->assertSame( 200, $status( array( 'content' => self::paragraph( 'New' ) . $html . $html ) + $set( array( 'senderName' => 'Me' ) ) ) );
		$this->assertSame( 201, $status( $set( array( 'theme' => 'broadsheet-shop' ) ), '' ) );
		foreach ( array( array( 'content' => str_replace( 'Old', 'New', $html ) ), array( 'content' => '<b>Loose</b>' ), $set( array( 'brand' => array( 'width' => 400 ) ) ), $set( array( 'theme' => 'broadsheet-shop' ) ) ) as $fields ) {
			$this->assertSame( 403, $status( $fields ), wp_json_encode( $fields ) );
		}
		$this->assertSame( array( 403, 403 ), array( $status( $set( array( 'brand' => array( 'width' => 400 ) ) ), '' ), $this->finish( $id )->get_status() ) );
	}

	public function test_without_appearance_a_new_email_takes_its_starters_styles() {
		$this->become_with( 'designer', array( 'appearance' => 'read' ) );
		$settings = Drafts::make( broadsheet_get_themes()['broadsheet'], 'launch', array(), array() )->settings;
		$status   = fn ( $brand ) => $this->rest( 'POST', '/wp/v2/broadsheet-emails', array( 'meta' => array( 'broadsheet_settings' => compact( 'brand' ) + $settings ) ) )->get_status();
		$this->assertSame( array( 201, 403 ), array( $status( $settings['brand'] ), $status( array( 'linkColor' => '#123456' ) + $settings['brand'] ) ) );
	}

	public function test_the_endpoint_is_asked_once_and_can_only_narrow() {
		$id    = $this->email();
		$both  = array( 'read' => true ) + array( 'write' => true );
		$asked = $this->serve( wp_json_encode( array( 'content' => array( 'read' => true ) + array( 'textOnly' => true ) ) + array( 'modules' => $both ) + array( 'appearance' => array( 'write' => true ) ) ) );

		$_COOKIE['wordpress_logged_in'] = 'secret';
		$this->assertSame( array( 't--w---', 't--w---' ), array( self::letters( $id ), self::letters( $id ) ) );
		$_COOKIE = array();
		$this->assertCount( 1, $asked() );
		$headers = array_change_key_case( $asked()[0] );
		$this->assertSame( 'Basic c2l0ZTpzw6ljcmV0', $headers['authorization'] );
		$this->assertSame( array( "$id", '1' ), array_values( wp_array_slice_assoc( json_decode( rawurldecode( $headers['es-plugin-ui-data'] ), true ), array( 'emailId', 'userId' ) ) ) );
		$this->assertSame( array(), preg_grep( '/cookie/', array_keys( $headers ) ) );

		$this->become_with( 'reviewer' );
		$this->assertSame( 'r------', self::letters( $id ) );
	}

	/**
	 * @testWith ["{\"content\":{\"read\":true,\"write\":true}}", 500, 0]
	 *           ["{\"content\":{\"read\":true,\"write\":true}}", 302, 0]
	 *           ["{\"content\":{\"read\":true,\"write\":true}}", 200, 3]
	 *           ["<html>", 200, 0]
	 */
	public function test_a_failing_endpoint_leaves_reading_and_the_setting( $body, $status, $wait ) {
		list( $id, $other ) = array( $this->email(), $this->email() );
		$asked              = $this->serve( $body, $status, $wait );
		$this->assertSame( array( 'rrrrrrr', 'rrrrrrr', 1 ), array( self::letters( $id ), self::letters( $other ), count( $asked() ) ) );
		$this->assertSame( 403, $this->rest( 'POST', "/wp/v2/broadsheet-emails/$id", array( 'title' => 'x' ) )->get_status() );
		$this->assertTrue( current_user_can( 'manage_options' ) && current_user_can( 'edit_broadsheet_emails' ) );
		$this->become( 'author' );
		$this->assertSame( '-------', self::letters( $id ) );
	}
}
