<?php

namespace Broadsheet\Tests;

use Broadsheet\Audiences\Lists;

final class PermissionsTest extends SiteTestCase {
	private const EMAIL   = '/broadsheet/v1/emails/ID';
	private const POSTS   = '/wp/v2/broadsheet-emails';
	private const MODULES = '/wp/v2/broadsheet-modules';

	/** A letter for each who may call it: another author, the owner (a contributor), an editor, a designer, a copywriter, a reviewer. A visitor and a subscriber never may. */
	private const ROUTES = array(
		'GET /broadsheet/v1/emails'                      => 'aoedcr',
		'GET /broadsheet/v1/users/ID'                    => '',
		'GET /broadsheet/v1/menus'                       => 'aoedcr',
		'GET ' . self::EMAIL                             => 'oedcr',
		'GET ' . self::EMAIL . '/sources'                => 'oedcr',
		'POST ' . self::EMAIL . '/preview'               => 'oedcr',
		'POST ' . self::EMAIL . '/image-weights'         => 'oedcr',
		'POST ' . self::EMAIL . '/images'                => 'oedcr',
		'POST ' . self::EMAIL . '/blocks'                => 'oedcr',
		'POST ' . self::EMAIL . '/form'                  => 'oedcr',
		'POST ' . self::EMAIL . '/theme-form'            => 'oed',
		'POST ' . self::EMAIL . '/draft'                 => 'oed',
		'POST ' . self::EMAIL . '/import'                => 'oed',
		'POST ' . self::EMAIL . '/finished'              => 'oed',
		'GET ' . self::EMAIL . '/finished'               => 'oed',
		'POST ' . self::EMAIL . '/test'                  => 'edc',
		'POST ' . self::EMAIL . '/release-modules'       => 'oed',
		'GET ' . self::EMAIL . '/comments'               => 'oedcr',
		'POST ' . self::EMAIL . '/comments'              => 'oedcr',
		'POST ' . self::EMAIL . '/comments/COMMENT'      => 'ed',
		'DELETE ' . self::EMAIL . '/comments/COMMENT'    => 'ed',
		'POST ' . self::EMAIL . '/anchors'               => 'oedc',
		'GET ' . self::EMAIL . '/versions'               => 'oedcr',
		'GET ' . self::EMAIL . '/versions/VERSION'       => 'oedcr',
		'POST ' . self::EMAIL . '/versions/VERSION/restore' => 'oed',
		'GET /broadsheet/v1/audiences'                   => 'e',
		'POST ' . self::EMAIL . '/send-check'            => 'e',
		'POST ' . self::EMAIL . '/send'                  => 'e',
		'GET /broadsheet/v1/sends/ID'                    => 'e',
		'POST /broadsheet/v1/sends/ID'                   => 'e',
		'POST /broadsheet/v1/embed/token'                => '',
		'POST /broadsheet/v1/embed/images'               => '',
		'GET /broadsheet/v1/embed/templates'             => '',
		'POST /broadsheet/v1/embed/templates'            => '',
		'GET /broadsheet/v1/embed/templates/ID'          => '',
		'POST ' . self::EMAIL . '/embed-save'            => '',
		'POST ' . self::EMAIL . '/embed-export'          => '',
		'GET /broadsheet/v1/library'                     => 'aoedc',
		'GET /broadsheet/v1/modules/ID/usage'            => 'aoedc',
		'GET ' . self::MODULES                           => 'aoedc',
		'POST ' . self::MODULES                          => 'ed',
		'GET ' . self::MODULES . '/ID'                   => 'aoedc',
		'POST ' . self::MODULES . '/ID'                  => 'ed',
		'DELETE ' . self::MODULES . '/ID'                => 'ed',
		'GET ' . self::MODULES . '/ID/autosaves'         => 'ed',
		'POST ' . self::MODULES . '/ID/autosaves'        => 'ed',
		'GET ' . self::MODULES . '/PARENT/autosaves/ID'  => 'ed',
		'GET ' . self::POSTS                             => 'aoedcr',
		'POST ' . self::POSTS                            => 'aoed',
		'GET ' . self::POSTS . '/ID'                     => 'oedcr',
		'POST ' . self::POSTS . '/ID'                    => 'oedc',
		'GET ' . self::POSTS . '/PARENT/revisions'       => 'oedcr',
		'GET ' . self::POSTS . '/PARENT/revisions/ID'    => 'oedcr',
		'DELETE ' . self::POSTS . '/PARENT/revisions/ID' => '',
		'GET ' . self::POSTS . '/ID/autosaves'           => 'oedcr',
		'POST ' . self::POSTS . '/ID/autosaves'          => 'oedc',
		'GET ' . self::POSTS . '/PARENT/autosaves/ID'    => 'oedcr',
		'DELETE ' . self::POSTS . '/ID'                  => 'oe',
	);

	public function test_the_table_has_every_route() {
		$routes = array();
		foreach ( rest_get_server()->get_routes() as $route => $handlers ) {
			foreach ( str_contains( $route, 'broadsheet' ) && '/broadsheet/v1' !== $route ? $handlers : array() as $handler ) {
				$routes[] = array_key_first( $handler['methods'] ) . ' ' . preg_replace_callback( '/\(\?P<(\w+)>[^)]+\)/', fn ( $name ) => strtoupper( $name[1] ), $route );
			}
		}
		$this->assertEqualsCanonicalizing( array_keys( self::ROUTES ), $routes );
	}

	public function test_each_route_against_each_kind_of_user() {
		$users = array_map( fn ( $role ) => $this->become( $role )->ID, array_combine( array( 's', 'a', 'o', 'e' ), array( 'subscriber', 'author', 'contributor', 'editor' ) ) );
		foreach ( array( 'designer', 'copywriter', 'reviewer' ) as $preset ) {
			$users[ $preset[0] ] = $this->become_with( $preset )->ID;
		}
		broadsheet_register_block( $this->folder( 'permitted', array( 'block.php' => 'Hello' ) ) );
		$this->hook( 'pre_wp_mail', '__return_true' );
		$this->after( self::forget_sends( ... ) );

		$allowed = array();
		foreach ( array_keys( self::ROUTES ) as $route ) {
			$allowed[ $route ] = '';
			$request           = null;
			foreach ( array( 'v' => 0 ) + $users as $letter => $user ) {
				$request ??= $this->request_for( $route, $users['o'] );
				wp_set_current_user( $user );
				$status = $this->rest( ...$request )->get_status();
				// Nobody has an autosave to find.
				if ( $status < 300 || ( 404 === $status && str_contains( $route, '/autosaves/' ) ) ) {
					$allowed[ $route ] .= $letter;
					$request            = 'GET' === $request[0] ? $request : null;
				} else {
					$this->assertSame( $user && ! str_ends_with( $route, '/token' ) ? 403 : 401, $status, "$route, as $letter" );
				}
			}
		}
		$this->assertSame( self::ROUTES, $allowed );
	}

	/**
	 * With a new email of the owner's, and an administrator's comment, module and send.
	 */
	private function request_for( $route, $owner ) {
		wp_set_current_user( $owner );
		$id = $this->email();
		$this->save( $id, array( 'title' => 'Named' ) );
		wp_set_current_user( 1 );
		$this->finish( $id, self::sendable_parts() );
		$version = array_key_first( wp_get_post_revisions( $id ) );
		$object  = match ( true ) {
			str_contains( $route, '/sends/' ) => broadsheet_send( $id, array( 'a@example.test' ) ),
			str_contains( $route, 'modules/' ) => $this->module( self::paragraph( 'Module' ) ),
			default => $id,
		};
		$places = array(
			'PARENT'  => $object,
			'ID'      => str_contains( $route, 'PARENT' ) ? $version : $object,
			'VERSION' => $version,
			'COMMENT' => $this->rest( 'POST', "/broadsheet/v1/emails/$id/comments", array( 'text' => 'Note' ) )->get_data()[0]['id'],
		);
		$body   = self::sendable_parts() + array_fill_keys( array( 'subject', 'preheader', 'text', 'title', 'name', 'userId' ), 'x' ) + array(
			'theme'     => 'broadsheet',
			'hash'      => $this->sources( $id )['hash'],
			'content'   => self::paragraph( 'Reworded' ),
			'blocks'    => array(),
			'block'     => array( 'block' => array( 'blockName' => 'broadsheet-newsletter/permitted' ) ),
			'to'        => 'reader@example.test',
			'action'    => 'pause',
			'module'    => array( 'folder' => 'shared' ),
			'audiences' => str_contains( $route, '/send' ) ? array( 'list:' . Lists::import( 'List', array( 'a@example.test' ), array() ) ) : array(),
		);

		list( $method, $path ) = explode( ' ', $route );
		return array( $method, strtr( $path, $places ), 'POST' === $method ? $body : array() );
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
