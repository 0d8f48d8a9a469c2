<?php

namespace Broadsheet\Tests;

use Broadsheet\Delivery\Database;
use Broadsheet\Delivery\Schema;
use Broadsheet\Permissions\Presets;
use PHPUnit\Framework\TestCase;
use WP_Error;
use WP_REST_Request;

/**
 * Each test runs as the administrator, and what it adds to the site is removed after it.
 */
abstract class SiteTestCase extends TestCase {
	private $undo = array();

	protected function setUp(): void {
		wp_set_current_user( 1 );
		$this->hook( 'wp_insert_post', fn ( $id, $post, $is_update ) => $is_update || $this->after( fn () => wp_delete_post( $id, true ) ), 3 );
	}

	protected function tearDown(): void {
		wp_set_current_user( 1 );
		foreach ( array_reverse( $this->undo ) as $undo ) {
			$undo();
		}
	}

	protected function after( $undo ) {
		$this->undo[] = $undo;
	}

	protected function hook( $name, $callback, $arguments = 1 ) {
		add_filter( $name, $callback, 10, $arguments );
		$this->after( fn () => remove_filter( $name, $callback ) );
	}

	protected function set_option( $name, $value ) {
		$before = get_option( $name );
		update_option( $name, $value );
		$this->after( fn () => false === $before ? delete_option( $name ) : update_option( $name, $before ) );
	}

	protected function become( $role, $login = null ) {
		$login ??= $role;
		$id      = username_exists( $login ) ?: wp_insert_user(
			array(
				'user_login' => $login,
				'user_pass'  => 'password',
				'role'       => $role,
			)
		);
		return wp_set_current_user( $id );
	}

	/**
	 * As a user of a role that has these levels, or this preset, and nothing else.
	 */
	protected function become_with( $preset, $levels = array(), $login = null ) {
		Presets::apply( get_role( "as_$preset" ) ?? add_role( "as_$preset", $preset, array( 'read' => true ) ), $levels + Presets::all()[ $preset ] );
		wp_set_current_user( 0 );
		return $this->become( "as_$preset", $login );
	}

	protected function module( $content, $details = array(), $title = 'Module' ) {
		$response = $this->rest( 'POST', '/wp/v2/broadsheet-modules', compact( 'title', 'content' ) + array( 'module' => $details + array( 'folder' => 'shared' ) + array( 'isSynced' => true ) ) );
		$this->assertSame( 201, $response->get_status(), wp_json_encode( $response->get_data() ) );
		return $response->get_data()['id'];
	}

	protected static function paragraph( $html ) {
		return "<!-- wp:paragraph -->\n<p>$html</p>\n<!-- /wp:paragraph -->";
	}

	protected static function block( $name, $attributes = array() ) {
		return get_comment_delimited_block_content( $name, $attributes, '' );
	}

	protected function email( $content = null, $args = array() ) {
		$id = broadsheet_create_email( $args + array( 'content' => $content ?? self::paragraph( 'Hello' ) ) + array( 'subject' => 'Subject' ) );
		$this->assertIsInt( $id );
		return $id;
	}

	protected function post( $fields = array() ) {
		return wp_insert_post(
			wp_slash(
				$fields + array(
					'post_title'  => 'A post',
					'post_status' => 'publish',
				)
			)
		);
	}

	protected function pattern( $content, $fields = array() ) {
		return $this->post( $fields + array( 'post_type' => 'wp_block' ) + array( 'post_content' => $content ) );
	}

	protected function attachment() {
		$file = wp_tempnam();
		copy( dirname( BROADSHEET_FILE ) . '/tools/site/demo/orchard.jpg', $file );
		$id = media_handle_sideload( array( 'name' => 'orchard.jpg' ) + array( 'tmp_name' => $file ) );
		$this->after( fn () => wp_delete_attachment( $id, true ) );
		return $id;
	}

	protected function folder( $name, $files, $parent = 'add-on' ) {
		$dir = WP_CONTENT_DIR . "/$parent/$name";
		wp_mkdir_p( $dir );
		foreach ( $files as $file => $content ) {
			wp_mkdir_p( dirname( "$dir/$file" ) );
			file_put_contents( "$dir/$file", $content );
		}
		return $dir;
	}

	/**
	 * Runs a function body in a WordPress that has not yet looked for blocks or themes, and gives what it returns.
	 */
	protected function in_new_process( $code, $settings = array() ) {
		$script = 'require "' . getenv( 'BROADSHEET_SITE' ) . "/wp-load.php\"; wp_set_current_user( 1 ); echo json_encode( ( function () { $code } )() );";
		// phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- A second PHP is the point.
		$output = (string) shell_exec( escapeshellarg( PHP_BINARY ) . implode( array_map( fn ( $setting ) => ' -d ' . escapeshellarg( $setting ), $settings ) ) . ' -r ' . escapeshellarg( $script ) );
		$this->assertJson( $output, $output );
		return json_decode( $output, true );
	}

	protected function rest( $method, $route, $body = array() ) {
		$request = new WP_REST_Request( $method, $route );
		if ( 'GET' === $method || 'DELETE' === $method ) {
			$request->set_query_params( $body );
		} else {
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( wp_json_encode( (object) $body ) );
		}
		return rest_do_request( $request );
	}

	protected function save( $id, $fields ) {
		$response = $this->rest( 'POST', "/wp/v2/broadsheet-emails/$id", $fields );
		$this->assertSame( 200, $response->get_status(), wp_json_encode( $response->get_data() ) );
		return $response->get_data();
	}

	protected function save_settings( $id, $settings ) {
		return $this->save( $id, array( 'meta' => array( 'broadsheet_settings' => $settings ) ) )['meta']['broadsheet_settings'];
	}

	/**
	 * As the compiler receives them.
	 */
	protected function sources( $id ) {
		return json_decode( wp_json_encode( $this->rest( 'GET', "/broadsheet/v1/emails/$id/sources" )->get_data() ), true );
	}

	/**
	 * Stores a finished email for the current sources, as a compiler's caller would.
	 */
	protected function finish( $id, $fields = array() ) {
		$finished = $fields + array(
			'hash'      => $this->sources( $id )['hash'] ?? '',
			'subject'   => 'Subject',
			'preheader' => '',
			'html'      => '<html><body><p>Hello</p></body></html>',
			'text'      => 'Hello',
		);
		return $this->rest( 'POST', "/broadsheet/v1/emails/$id/finished", $finished + array( 'plan' => self::literal_plan( $finished ) ) );
	}

	protected static function literal_plan( $parts ) {
		$parts['subject'] = preg_replace( '/[\r\n]+/', ' ', $parts['subject'] );
		return array( 'version' => 1 ) + array_map( fn ( $text ) => array( $text ), wp_array_slice_assoc( $parts, array( 'subject', 'html', 'text' ) ) );
	}

	/**
	 * Those of a finished email that greets its reader, and links to each of their pages.
	 */
	protected static function sendable_parts() {
		$output = fn ( $field, $place ) => array(
			'type'    => 'output',
			'block'   => 'Paragraph',
			'value'   => array( 'path' => explode( '.', $field ) ),
			'filters' => array(),
			'place'   => $place,
		);
		$html   = array( '<html><body><p>Hi ', $output( 'recipient.first_name', 'text' ), '</p>' );
		foreach ( array( 'unsubscribe', 'web_version', 'profile', 'forward' ) as $link ) {
			array_push( $html, "<a id=\"$link\" href=\"", $output( "links.$link", 'url' ), '">Link</a>' );
		}
		return array(
			'html' => '<html><body><a href="{{ links.unsubscribe }}">Link</a></body></html>',
			'plan' => array(
				'version' => 1,
				'subject' => array( 'Subject' ),
				'html'    => array( ...$html, '</body></html>' ),
				'text'    => array( 'Hi ', $output( 'recipient.first_name', 'text' ) ),
			),
		);
	}

	protected static function forget_sends() {
		foreach ( array_keys( Schema::TABLES ) as $table ) {
			Database::run( "DELETE FROM {{$table}}" );
		}
		array_map( 'delete_option', array( 'broadsheet_delivery', 'broadsheet_last_run', 'broadsheet_list_fields' ) );
		wp_clear_scheduled_hook( 'broadsheet_run_queue' );
	}

	protected function inbox( $path ) {
		return wp_remote_retrieve_body( wp_remote_get( json_decode( file_get_contents( ABSPATH . 'broadsheet-site.json' ) )->inboxUrl . "/api/$path" ) );
	}

	/**
	 * The message as the inbox parsed it, with its bytes as "source".
	 */
	protected function received( $to ) {
		$found = array_values( array_filter( json_decode( $this->inbox( 'email' ), true ), fn ( $mail ) => $mail['to'][0]['address'] === $to ) );
		$this->assertCount( 1, $found );
		return array( 'source' => $this->inbox( "email/{$found[0]['id']}/download" ) ) + $found[0];
	}

	protected function state( $id ) {
		$email = broadsheet_get_email( $id );
		return $email instanceof WP_Error ? $email->get_error_code() : 'ready';
	}
}
