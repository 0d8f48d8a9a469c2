<?php

namespace Broadsheet\Tests;

use Broadsheet\Emails\Settings;

final class CommentsAndVersionsTest extends SiteTestCase {
	private const TEXT = "Größe 😀 <b>&amp;</b> &#128512; \\ \"x\"\nhttps://example.test";

	private function call( $method, $id, $path = '', $body = array() ) {
		return $this->rest( $method, "/broadsheet/v1/emails/$id/comments$path", $body )->get_data();
	}

	public function test_a_thread_from_start_to_end() {
		$id = $this->email();
		$this->become_with( 'reviewer' );
		$anchor = array( 'name' => 'core/paragraph' ) + array( 'text' => '😀 \\' );
		$thread = $this->call( 'POST', $id, '', array( 'text' => self::TEXT ) + compact( 'anchor' ) )[0];
		$this->assertSame( array( self::TEXT, $anchor, 'as_reviewer' ), array( $thread['comments'][0]['text'], $thread['anchor'], $thread['comments'][0]['author'] ) );
		$this->assertSame( self::TEXT . '!', $this->call( 'POST', $id, "/$thread[id]", array( 'text' => self::TEXT . '!' ) )[0]['comments'][0]['text'] );
		foreach ( array( " \n", str_repeat( 'a', 5001 ) ) as $text ) {
			$this->assertSame( 'rest_invalid_param', $this->call( 'POST', $id, '', compact( 'text' ) )['code'] );
		}

		$this->become_with( 'copywriter' );
		$this->assertTrue( $this->call( 'POST', $id, "/$thread[id]", array( 'isResolved' => true ) )[0]['isResolved'] );
		$replied = $this->call( 'POST', $id, '', array( 'text' => 'Done' ) + array( 'thread' => $thread['id'] ) )[0];
		$this->assertSame( array( false, array( false, true ) ), array( $replied['isResolved'], array_column( $replied['comments'], 'canChange' ) ) );

		$this->become_with( 'reviewer' );
		$this->assertSame( array( '', 'Done' ), array_column( $this->call( 'DELETE', $id, "/$thread[id]" )[0]['comments'], 'text' ) );
		wp_set_current_user( 1 );
		$this->assertSame( 'broadsheet_not_found', $this->call( 'DELETE', $this->email(), '/' . $replied['comments'][1]['id'] )['code'] );
		$this->assertSame( array(), $this->call( 'DELETE', $id, '/' . $replied['comments'][1]['id'] ) );
	}

	public function test_comments_reach_no_email_list_or_feed_and_outlive_the_trash() {
		$id = $this->email();
		$this->finish( $id );
		$count   = get_comment_count();
		$comment = $this->call( 'POST', $id, '', array( 'text' => 'Confidential' ) )[0]['id'];

		$seen = array( $this->sources( $id ), get_comments(), get_comments( array( 'status' => 'any' ) ), wp_remote_get( home_url( '/?feed=comments-rss2' ), array( 'timeout' => 30 ) )['body'] );
		foreach ( array( array(), array( 'status' => 'broadsheet_note' ) + array( 'type' => 'broadsheet_note' ) ) as $query ) {
			array_push( $seen, $this->rest( 'GET', '/wp/v2/comments', $query )->get_data(), $this->rest( 'GET', "/wp/v2/comments/$comment", $query )->get_data() );
		}
		$this->assertStringNotContainsString( 'Confidential', wp_json_encode( $seen ) );
		$this->assertSame( array( $count, 'ready', false ), array( get_comment_count(), $this->state( $id ), current_user_can( 'edit_comment', $comment ) ) );

		wp_trash_post( $id );
		wp_untrash_post( $id );
		$this->assertCount( 1, $this->call( 'GET', $id ) );
	}

	public function test_a_version_is_restored_with_its_settings_and_undamaged() {
		$first = "<!-- wp:html -->\n<!--[if mso]><table><![endif]--><style>p{color:red}</style>D:\\news\n<!-- /wp:html -->";
		$id    = $this->email( $first, array( 'subject' => 'First \\ 😀' ) );
		$this->become_with( 'designer' );
		$this->save( $id, array( 'content' => self::paragraph( 'Second' ) ) + array( 'meta' => array( 'broadsheet_settings' => array( 'brand' => array( 'width' => 500 ) ) ) ) );
		$path     = "/broadsheet/v1/emails/$id/versions";
		$versions = $this->rest( 'GET', $path )->get_data();
		$this->assertSame( array( 'as_designer', 'admin' ), array_column( $versions, 'author' ) );
		$this->assertSame( 500, $this->rest( 'GET', "$path/{$versions[0]['id']}" )->get_data()['settings']['brand']['width'] );
		$this->assertSame( 404, $this->rest( 'GET', "/broadsheet/v1/emails/{$this->email()}/versions/{$versions[0]['id']}" )->get_status() );

		$this->assertSame( 200, $this->rest( 'POST', "$path/{$versions[1]['id']}/restore" )->get_status() );
		$after = $this->rest( 'GET', $path )->get_data();
		$this->assertCount( 3, $after );
		foreach ( array( $id, $after[0]['id'] ) as $post ) {
			$this->assertSame( array( $first, 'First \\ 😀', null ), array( get_post( $post )->post_content, Settings::get( $post )['subject'], Settings::get( $post )['brand'] ?? null ) );
		}
	}
}
