<?php

namespace Broadsheet\Tests;

use Broadsheet\Embed\Project;
use Broadsheet\Embed\Token;

/**
 * Over HTTP, as a token changes whom the whole request is for.
 */
final class EmbedTest extends SiteTestCase {
	private const ORIGIN = 'https://app.example.test';

	private $project;
	private $secret;

	protected function setUp(): void {
		parent::setUp();
		$this->project = Project::create( 'Portal', 'HTTPS://app.example.test:443/ http://localhost:8800' );
		$this->secret  = $this->project->rotate();
		$this->after( fn () => delete_option( 'broadsheet_embed_projects' ) );
	}

	private function issue( $body, $route = '' ) {
		return $this->rest( 'POST', "/broadsheet/v1/embed/token$route", $body + array( 'secret' => $this->secret ) + array( 'userId' => 7 ) + array( 'scopes' => array( 'edit' ) ) );
	}

	private function token( ...$scopes ) {
		return $this->issue( compact( 'scopes' ) )->get_data()['token'];
	}

	private static function call( $token, $route, $body = array() ) {
		list( $method, $path ) = explode( ' ', $route );
		$request               = array(
			'method'  => $method,
			'headers' => array( 'X-Broadsheet-Token' => $token ) + array( 'Content-Type' => 'application/json' ),
			'body'    => 'POST' === $method ? wp_json_encode( (object) $body ) : null,
			'timeout' => 30,
		);
		$response              = wp_remote_request( home_url( "/?rest_route=$path" ), $request );
		return array( $response['response']['code'], json_decode( $response['body'], true ) );
	}

	private static function frame( $token, $form = array(), $headers = array() ) {
		return wp_remote_post( home_url( '/?broadsheet_embed=frame' ), compact( 'headers' ) + array( 'body' => $form + compact( 'token' ) + array( 'origin' => self::ORIGIN ) ) + array( 'timeout' => 30 ) );
	}

	private function email_of( $project ) {
		$id = $this->email();
		wp_update_post( array( 'ID' => $id ) + array( 'post_author' => $project->user_id ) );
		$this->finish( $id );
		return $id;
	}

	public function test_a_token_takes_the_secret_and_lasts_an_hour_at_most() {
		$this->assertStringNotContainsString( explode( '_', $this->secret )[1], get_option( 'broadsheet_embed_projects' ) );
		$this->assertEqualsWithDelta( time() + 3600, $this->issue( array() )->get_data()['expiresAt'], 30 );
		$status = fn ( $body ) => $this->issue( $body )->get_status();
		$this->assertSame( array( 401, 401, 401 ), array_map( $status, array( array( 'secret' => "{$this->secret}0" ), array( 'secret' => $this->project->id ), array( 'projectId' => 'other' ) ) ) );
		$this->assertSame( array( 400, 400, 400, 400 ), array_map( $status, array( array( 'ttl' => 3601 ), array( 'scopes' => array( 'admin' ) ), array( 'scopes' => array() ), array( 'userId' => '' ) ) ) );
		foreach ( array( '', '*', 'https://*.example.test', 'https://a.test/path', "https://a.test; script-src 'none'" ) as $origins ) {
			$this->assertSame( 'broadsheet_invalid_origin', $this->project->allow( $origins )->get_error_code() );
		}
	}

	public function test_expired_altered_and_rotated_tokens_are_refused() {
		$route   = 'GET /broadsheet/v1/emails/' . $this->email_of( $this->project );
		$token   = $this->token( 'view' );
		$expired = ( new Token( Project::all()[ $this->project->id ], '7', array( 'view' ), time() - 1 ) )->write();
		$altered = substr( $this->token( 'edit' ), 0, -64 ) . substr( $token, -64 );
		$code    = fn ( $given ) => self::call( $given, $route )[1]['code'] ?? 'ok';
		$this->assertSame( array( 'ok', 'broadsheet_token_expired', 'broadsheet_invalid_token', 'broadsheet_invalid_token' ), array_map( $code, array( $token, $expired, $altered, 'x' ) ) );

		$this->project->rotate();
		$this->assertSame( array( 'broadsheet_invalid_token', 401 ), array( $code( $token ), $this->issue( array() )->get_status() ) );
	}

	public function test_no_change_to_a_token_goes_unnoticed() {
		$token = $this->token( 'view' );
		$this->assertSame( array( 'view' ), Token::read( $token )->scopes );
		foreach ( str_split( $token ) as $at => $letter ) {
			foreach ( array( '', 'a' === $letter ? 'b' : 'a', "$letter." ) as $other ) {
				$this->assertInstanceOf( \WP_Error::class, Token::read( substr_replace( $token, $other, $at, 1 ) ) );
			}
		}
	}

	public function test_each_scope_opens_its_own_routes() {
		$email  = '/broadsheet/v1/emails/' . $this->email_of( $this->project );
		$body   = array( 'content' => self::paragraph( 'Hello' ) ) + array( 'name' => 'Template' ) + array( 'theme' => 'broadsheet' );
		$routes = array(
			"POST $email/preview"                 => 'edit view export template',
			"GET $email/finished"                 => 'export',
			"POST $email/embed-export"            => 'export',
			"POST $email/theme-form"              => 'edit',
			"POST $email/embed-save"              => 'edit',
			'POST /broadsheet/v1/embed/templates' => 'template',
			'POST /broadsheet/v1/embed/images'    => 'upload',
		);
		$opens  = fn ( $route ) => implode( ' ', array_filter( Token::SCOPES, fn ( $scope ) => 403 !== self::call( $this->token( $scope ), $route, $body )[0] ) );
		$this->assertSame( array_values( $routes ), array_map( $opens, array_keys( $routes ) ) );
		array_map( fn ( $post ) => wp_delete_post( $post->ID, true ), get_posts( array( 'post_type' => 'broadsheet_email' ) + array( 'post_status' => 'any' ) + array( 'author' => $this->project->user_id ) ) );
	}

	public function test_a_token_reaches_nothing_else() {
		$token = $this->token( ...Token::SCOPES );
		$own   = $this->email_of( $this->project );
		foreach ( array( $this->email_of( Project::create( 'Other', self::ORIGIN ) ), $this->email() ) as $id ) {
			foreach ( array( "GET /broadsheet/v1/emails/$id/sources", "POST /broadsheet/v1/emails/$id/embed-save", "GET /broadsheet/v1/embed/templates/$id" ) as $route ) {
				$this->assertSame( 403, self::call( $token, $route, array( 'content' => '' ) )[0], $route );
			}
			$this->assertStringContainsString( '"not_found"', self::frame( $token, array( 'email' => $id ) )['body'] );
		}
		foreach ( array( 'GET /wp/v2/users/me', 'POST /wp/v2/posts', 'POST /batch/v1', "GET /wp/v2/broadsheet-emails/$own", 'GET /broadsheet/v1/emails', 'GET /broadsheet/v1/library', "POST /broadsheet/v1/emails/$own/test", "POST /broadsheet/v1/emails/$own/send", 'POST /broadsheet/v1/embed/token' ) as $route ) {
			$this->assertSame( 403, self::call( $token, $route )[0], $route );
		}

		$preview = fn ( $name, $attributes ) => self::call( $token, "POST /broadsheet/v1/emails/$own/preview", array( 'content' => self::block( $name, $attributes ) ) );
		$this->assertSame( array( 403, 403 ), array( $preview( 'block', array( 'ref' => $this->pattern( 'Secret' ) ) )[0], $preview( 'broadsheet/module', array( 'ref' => $this->module( self::paragraph( 'Secret' ) ) ) )[0] ) );
		$posts   = array( $this->post( array( 'post_title' => 'Public' ) ), $this->post( array( 'post_title' => 'Secret' ) + array( 'post_status' => 'draft' ) ) );
		$this->assertSame( array( 'Public' ), array_column( $preview( 'broadsheet/posts', array( 'source' => 'picked' ) + array( 'postIds' => $posts ) )[1]['resolved']['posts'][0]['posts'], 'title' ) );
		$this->assertFalse( user_can( $this->project->user_id, 'edit_post', $own ) );
	}

	public function test_the_frame_is_for_the_listed_origins_alone() {
		$token = $this->token( 'edit' );
		$frame = self::frame( $token, array( 'email' => $this->email_of( $this->project ) ), array( 'Origin' => self::ORIGIN ) );
		$this->assertSame( array( 200, 'frame-ancestors https://app.example.test http://localhost:8800', array() ), array( $frame['response']['code'], $frame['headers']['content-security-policy'], $frame['cookies'] ) );
		$this->assertStringNotContainsString( 'createNonceMiddleware', $frame['body'] );

		foreach ( array( self::frame( $token, array( 'origin' => 'https://other.test' ) ), self::frame( $token, array(), array( 'Origin' => 'https://other.test' ) ) ) as $refused ) {
			$this->assertSame( array( 403, "frame-ancestors 'none'", '' ), array( $refused['response']['code'], $refused['headers']['content-security-policy'], $refused['body'] ) );
		}
		$this->project->delete();
		$this->assertSame( 404, self::frame( $token )['response']['code'] );
	}
}
