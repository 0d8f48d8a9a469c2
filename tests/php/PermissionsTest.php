<?php

namespace Broadsheet\Tests;

use Broadsheet\Audiences\Lists;

final class PermissionsTest extends SiteTestCase {
	private const EMAIL = '/broadsheet/v1/emails/(?P<id>\d+)';

	/** The status for: a visitor, a subscriber, another author, the owner (a contributor), an editor. */
	private const ROUTES = array(
		'GET /broadsheet/v1/emails'                 => array( 401, 403, 200, 200, 200 ),
		'GET /broadsheet/v1/users/(?P<id>\d+)'      => array( 401, 403, 403, 403, 403 ),
		'GET /broadsheet/v1/menus'                  => array( 401, 403, 200, 200, 200 ),
		'GET ' . self::EMAIL                        => array( 401, 403, 403, 200, 200 ),
		'GET ' . self::EMAIL . '/sources'           => array( 401, 403, 403, 200, 200 ),
		'POST ' . self::EMAIL . '/preview'          => array( 401, 403, 403, 200, 200 ),
		'POST ' . self::EMAIL . '/blocks'           => array( 401, 403, 403, 200, 200 ),
		'POST ' . self::EMAIL . '/form'             => array( 401, 403, 403, 200, 200 ),
		'POST ' . self::EMAIL . '/theme-form'       => array( 401, 403, 403, 200, 200 ),
		'POST ' . self::EMAIL . '/draft'            => array( 401, 403, 403, 200, 200 ),
		'POST ' . self::EMAIL . '/import'           => array( 401, 403, 403, 200, 200 ),
		'POST ' . self::EMAIL . '/finished'         => array( 401, 403, 403, 200, 200 ),
		'POST ' . self::EMAIL . '/test'             => array( 401, 403, 403, 403, 200 ),
		'GET ' . self::EMAIL . '/finished'          => array( 401, 403, 403, 200, 200 ),
		'GET /broadsheet/v1/audiences'              => array( 401, 403, 403, 403, 200 ),
		'POST ' . self::EMAIL . '/send-check'       => array( 401, 403, 403, 403, 200 ),
		'POST ' . self::EMAIL . '/send'             => array( 401, 403, 403, 403, 200 ),
		'GET /broadsheet/v1/sends/(?P<id>\d+)'      => array( 401, 403, 403, 403, 200 ),
		'POST /broadsheet/v1/sends/(?P<id>\d+)'     => array( 401, 403, 403, 403, 200 ),
		'GET /wp/v2/broadsheet-emails'              => array( 401, 403, 200, 200, 200 ),
		'GET /wp/v2/broadsheet-emails/(?P<id>\d+)'  => array( 401, 403, 403, 200, 200 ),
		'GET /wp/v2/broadsheet-emails/(?P<id>\d+)/revisions' => array( 401, 403, 403, 200, 200 ),
		'POST /wp/v2/broadsheet-emails/(?P<id>\d+)' => array( 401, 403, 403, 200, 200 ),
	);

	public function test_the_table_has_every_route() {
		foreach ( rest_get_server()->get_routes( 'broadsheet/v1' ) as $route => $handlers ) {
			foreach ( '/broadsheet/v1' === $route ? array() : $handlers as $handler ) {
				$this->assertArrayHasKey( array_key_first( $handler['methods'] ) . " $route", self::ROUTES );
			}
		}
	}

	/**
	 * @testWith ["private"]
	 *           ["draft"]
	 *           ["publish"]
	 */
	public function test_each_route_checks_the_capability_for_its_email( $status ) {
		$users = array( 0, $this->become( 'subscriber' )->ID, $this->become( 'author' )->ID, $this->become( 'contributor' )->ID, $this->become( 'editor' )->ID );
		wp_set_current_user( $users[3] );
		$id = $this->email();
		$this->save( $id, compact( 'status' ) );
		$this->finish( $id );
		broadsheet_register_block( $this->folder( 'permitted', array( 'block.php' => 'Hello' ) ) );
		$body = array_fill_keys( array( 'subject', 'preheader', 'html', 'text' ), '<p>x</p>' ) + array(
			'theme'   => 'broadsheet',
			'hash'    => $this->sources( $id )['hash'],
			'content' => self::paragraph( 'Hello' ),
			'blocks'  => array(),
			'block'   => array( 'block' => array( 'blockName' => 'broadsheet-newsletter/permitted' ) ),
			'to'      => 'reader@example.test',
		);

		$body = array_replace( $body, self::sendable_parts() ) + array( 'action' => 'pause' );
		$this->finish( $id, self::sendable_parts() );
		$body['audiences'] = array( 'list:' . Lists::import( 'List', array( array( 'email' => 'a@example.test' ) ), array() ) );
		$send              = broadsheet_send( $id, array( 'a@example.test' ) );
		$this->after( self::forget_sends( ... ) );

		foreach ( self::ROUTES as $route => $expected ) {
			list( $method, $path ) = explode( ' ', str_replace( '(?P<id>\d+)', str_contains( $route, '/sends/' ) ? $send : $id, $route ) );
			$call                  = function ( $user ) use ( $method, $path, $body ) {
				wp_set_current_user( $user );
				return $this->rest( $method, $path, 'GET' === $method ? array() : $body )->get_status();
			};
			$this->assertSame( $expected, array_map( $call, $users ), $route );
		}
	}

	public function test_lists_hold_only_emails_that_the_user_can_open() {
		$this->save( $this->email( self::paragraph( 'Secret' ) ), array( 'status' => 'publish' ) );
		$this->become( 'author' );
		$own = $this->email();

		$this->assertSame( array( $own ), array_column( $this->rest( 'GET', '/broadsheet/v1/emails' )->get_data()['emails'], 'id' ) );
		$search = $this->rest( 'GET', '/wp/v2/broadsheet-emails', array( 'search' => 'Secret' ) + array( 'author_exclude' => array( 99 ) ) );
		$this->assertSame( array( array(), 0 ), array( $search->get_data(), (int) $search->get_headers()['X-WP-Total'] ) );
	}

	public function test_a_parameter_cannot_stand_in_for_the_id_in_the_path() {
		$other = $this->email( self::paragraph( 'Secret' ) );
		$this->become( 'author' );
		$this->assertSame( 403, $this->rest( 'GET', "/broadsheet/v1/emails/$other/sources", array( 'id' => $this->email() ) )->get_status() );
	}

	public function test_a_role_can_be_refused_emails_and_keep_posts() {
		$user = $this->become( 'editor', 'limited' );
		$user->add_cap( 'edit_broadsheet_emails', false );
		$this->assertTrue( current_user_can( 'edit_posts' ) );
		$this->assertSame( 403, $this->rest( 'GET', '/broadsheet/v1/emails' )->get_status() );
	}

	public function test_the_list_pages_through_every_email() {
		$ids    = array_map( fn () => $this->email(), range( 1, 27 ) );
		$first  = $this->rest( 'GET', '/broadsheet/v1/emails' )->get_data();
		$second = $this->rest( 'GET', '/broadsheet/v1/emails', array( 'after' => $first['next'] ) )->get_data();
		$this->assertSame( $ids, array_column( array_merge( $first['emails'], $second['emails'] ), 'id' ) );
		$this->assertNull( $second['next'] );
	}
}
