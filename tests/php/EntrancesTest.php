<?php

namespace Broadsheet\Tests;

use Broadsheet\Emails\Settings;
use Broadsheet\Permissions\Endpoint;

/**
 * WordPress's ways in besides REST, over HTTP.
 */
final class EntrancesTest extends SiteTestCase {
	private $id;
	private $first;

	protected function setUp(): void {
		parent::setUp();
		$this->id = $this->email( self::paragraph( 'One' ) );
		$this->save( $this->id, array( 'content' => self::paragraph( 'One' ) . self::paragraph( 'Two' ) ) );
		$this->save_settings( $this->id, array( 'subject' => 'Second' ) );
		$this->first = array_key_last( wp_get_post_revisions( $this->id ) );
	}

	private function stored() {
		wp_cache_flush();
		return array( get_post( $this->id )->to_array(), get_post_meta( $this->id, Settings::META_KEY ), get_post_meta( $this->id, 'other' ) );
	}

	private function xmlrpc( $method, ...$arguments ) {
		require_once ABSPATH . 'wp-includes/class-IXR.php';
		$request = new \IXR_Request( $method, array( 1, wp_get_current_user()->user_login, 'password', ...$arguments ) );
		$answer  = wp_remote_post( site_url( 'xmlrpc.php' ), array( 'body' => $request->getXml() ) + array( 'timeout' => 30 ) )['body'];
		return preg_match( '~faultCode.*?<int>(\d+)~s', $answer, $code ) ? (int) $code[1] : 200;
	}

	private function admin( $path, $nonce_name = 'none', $nonce_action = '', $body = array() ) {
		$expiry  = time() + 600;
		$token   = \WP_Session_Tokens::get_instance( get_current_user_id() )->create( $expiry );
		$cookies = array_map( fn ( $scheme ) => wp_generate_auth_cookie( get_current_user_id(), $expiry, $scheme, $token ), array( AUTH_COOKIE => 'auth' ) + array( LOGGED_IN_COOKIE => 'logged_in' ) );

		$_COOKIE = $cookies;
		$url     = add_query_arg( $nonce_name, wp_create_nonce( $nonce_action ), admin_url( $path ) );
		$_COOKIE = array();
		return wp_remote_request( $url, compact( 'cookies', 'body' ) + array( 'method' => $body ? 'POST' : 'GET' ) + array( 'redirection' => 0 ) + array( 'timeout' => 30 ) )['response']['code'];
	}

	private function changes() {
		$fields = fn ( $field ) => array( 'custom_fields' => array( $field + array( 'key' => Settings::META_KEY ) + array( 'value' => '{"senderName":"Me"}' ) ) );
		$row    = (int) array_column( has_meta( $this->id ), 'meta_id', 'meta_key' )[ Settings::META_KEY ];
		$quick  = array(
			'action'      => 'inline-save',
			'post_ID'     => $this->id,
			'post_type'   => 'broadsheet_email',
			'post_title'  => 'Quick',
			'post_author' => get_current_user_id(),
			'_status'     => 'private',
			'screen'      => 'edit-broadsheet_email',
			'post_view'   => 'list',
		);
		return array(
			'XML-RPC content'  => fn () => $this->xmlrpc( 'wp.editPost', $this->id, array( 'post_content' => self::paragraph( 'Mine' ) ) ),
			'XML-RPC settings' => fn () => $this->xmlrpc( 'wp.editPost', $this->id, $fields( array( 'id' => $row ) ) ),
			'XML-RPC new row'  => fn () => $this->xmlrpc( 'wp.editPost', $this->id, $fields( array() ) ),
			'XML-RPC restore'  => fn () => $this->xmlrpc( 'wp.restoreRevision', $this->first ),
			'quick edit'       => fn () => $this->admin( 'admin-ajax.php', '_inline_edit', 'inlineeditnonce', $quick ),
			'classic form'     => fn () => $this->admin( 'post.php', '_wpnonce', "update-post_$this->id", array( 'action' => 'editpost' ) + array( 'post_ID' => $this->id ) + array( 'content' => self::paragraph( 'Classic' ) ) ),
			'revision screen'  => fn () => $this->admin( "revision.php?action=restore&revision=$this->first", '_wpnonce', "restore-post_$this->first" ),
		);
	}

	/**
	 * @testWith ["copywriter"]
	 *           ["reviewer"]
	 */
	public function test_each_is_refused_and_changes_nothing( $preset ) {
		$before = $this->stored();
		$this->become_with( $preset, array( 'versionHistory' => 'write' ) );
		foreach ( $this->changes() as $way => $change ) {
			$this->assertSame( array( 403, $before ), array( $change(), $this->stored() ), $way );
		}
	}

	public function test_each_works_for_a_designer() {
		$this->become_with( 'designer' );
		foreach ( $this->changes() as $way => $change ) {
			$before = $this->stored();
			$this->assertContains( $change(), array( 200, 302 ), $way );
			$this->assertNotSame( $before, $this->stored(), $way );
		}
	}

	public function test_versions_are_hidden_from_one_who_may_not_read_them() {
		$ways = fn () => array(
			$this->admin( "revision.php?revision=$this->first" ),
			$this->admin( "admin-ajax.php?action=get-revision-diffs&post_id=$this->id&compare[]=0:$this->first" ),
			$this->xmlrpc( 'wp.getRevisions', $this->id ),
			$this->rest( 'GET', "/wp/v2/broadsheet-emails/$this->id/revisions" )->get_status(),
			$this->rest( 'GET', "/broadsheet/v1/emails/$this->id/versions" )->get_status(),
		);
		$this->become_with( 'reviewer' );
		$this->assertSame( array_fill( 0, 5, 200 ), $ways() );
		$this->become_with( 'reviewer', array( 'versionHistory' => 'none' ) );
		$this->assertSame( array_fill( 0, 5, 403 ), $ways() );
	}

	public function test_a_reviewer_opens_the_list_and_the_email_and_locks_nobody_out() {
		$this->become_with( 'reviewer' );
		$this->assertSame( array( 200, 200, 403 ), array( $this->admin( 'edit.php?post_type=broadsheet_email' ), $this->admin( "post.php?post=$this->id&action=edit" ), $this->admin( 'post-new.php?post_type=broadsheet_email' ) ) );
		wp_cache_flush();
		$this->assertSame( '', get_post_meta( $this->id, '_edit_lock', true ) );
	}

	public function test_a_send_is_not_steered_while_the_endpoint_fails() {
		$this->finish( $this->id, self::sendable_parts() );
		$send = broadsheet_send( $this->id, array( 'a@example.test' ) );
		$this->after( self::forget_sends( ... ) );
		$ways = fn () => array(
			$this->rest( 'GET', "/broadsheet/v1/sends/$send" )->get_status(),
			$this->rest( 'POST', "/broadsheet/v1/sends/$send", array( 'action' => 'pause' ) )->get_status(),
			$this->admin( "admin-post.php?action=broadsheet_send_action&send=$send&do=pause", '_wpnonce', 'broadsheet_send_action' ),
		);
		$this->assertSame( array( 200, 200, 302 ), $ways() );
		( new Endpoint( content_url( 'index.php' ) ) )->save();
		$this->after( fn () => ( new Endpoint() )->save() );
		$this->assertSame( array( 200, 403, 403 ), $ways() );
	}

	public function test_a_module_has_no_way_in_but_its_routes() {
		$module = $this->module( self::paragraph( 'Module' ) );
		$this->assertSame( array( 401, 401 ), array( $this->xmlrpc( 'wp.editPost', $module, array( 'post_content' => 'x' ) ), $this->xmlrpc( 'wp.deletePost', $module ) ) );
	}
}
