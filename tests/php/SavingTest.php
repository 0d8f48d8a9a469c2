<?php

namespace Broadsheet\Tests;

use Broadsheet\Emails\Creator;
use Broadsheet\Emails\Settings;

final class SavingTest extends SiteTestCase {
	private const TRUSTED = "<!-- wp:html -->\n<!--[if mso]><table><tr><td><![endif]--><style>.a{color:red}</style><div style=\"mso-hide:all;color:rgba(0,0,0,.5)\">x</div><!--[if mso]></td></tr></table><![endif]-->\n<!-- /wp:html -->";

	private static function content( $id ) {
		clean_post_cache( $id );
		return get_post( $id )->post_content;
	}

	/**
	 * @testWith ["administrator"]
	 *           ["author"]
	 */
	public function test_backslashes_and_attributes_survive_making_saving_and_copying( $role ) {
		$this->become( $role );
		$content = self::paragraph( 'D:\news \u0026' ) . self::block( 'broadsheet/menu', array( 'items' => array( array( 'label' => '"a" & b -- c\\d' ) ) ) );
		$subject = '<b>D:\news</b> &amp; "50%20"';

		$id = $this->email( $content, compact( 'subject' ) );
		$this->assertSame( $content, self::content( $id ) );
		$this->save( $id, array( 'content' => "$content\n" ) );
		$copy = Creator::duplicate( get_post( $id ) );

		foreach ( array( $id, $copy ) as $each ) {
			$this->assertSame( array( "$content\n", $subject ), array( self::content( $each ), Settings::get( $each )['subject'] ) );
		}
	}

	public function test_four_byte_characters_are_saved_whole_in_any_table() {
		$text = 'Größe 😀 𠮷 𝒳';
		$id   = $this->email( self::paragraph( $text ), array( 'subject' => $text ) );
		$this->rest( 'POST', "/wp/v2/broadsheet-emails/$id/autosaves", array( 'meta' => array( 'broadsheet_settings' => array( 'preheader' => $text ) ) ) );
		wp_cache_flush();

		$this->assertSame( self::paragraph( $text ), html_entity_decode( self::content( $id ) ) );
		$this->assertSame( $text, html_entity_decode( get_post( $id )->post_title ) );
		$this->assertSame( $text, Settings::get( $id )['subject'] );
		$this->assertSame( $text, Settings::get( wp_get_post_autosave( $id )->ID )['preheader'] );
	}

	public function test_a_user_without_unfiltered_html_damages_nothing_and_adds_no_script() {
		$id = $this->email( self::TRUSTED . self::paragraph( 'Old' ) );
		$this->save( $id, array( 'author' => $this->become_author_and_back() ) );
		$this->become( 'author' );
		$edited = self::TRUSTED . self::paragraph( 'New<script>a</script><img src="x" onerror="a">' ) . self::block( 'broadsheet/footer', array( 'note' => '<img src="x" onerror="a">' ) );
		$clean  = self::TRUSTED . self::paragraph( 'Newa<img src="x">' ) . self::block( 'broadsheet/footer', array( 'note' => '<img src="x">' ) );

		$this->rest( 'POST', "/wp/v2/broadsheet-emails/$id/autosaves", array( 'content' => $edited ) );
		$this->assertSame( $clean, wp_get_post_autosave( $id )->post_content );

		$this->save( $id, array( 'content' => $edited ) );
		$this->assertSame( $clean, self::content( $id ) );
		$this->assertSame( $clean, self::content( Creator::duplicate( get_post( $id ) ) ) );
		$this->assertStringNotContainsString( '<style>', self::content( $this->post( array( 'post_content' => self::TRUSTED ) ) ) );
	}

	public function test_trusted_html_that_is_left_open_cannot_be_continued() {
		$open = '<!-- wp:html --><script><!-- /wp:html -->';
		$id   = $this->email( $open );
		$this->save( $id, array( 'author' => $this->become_author_and_back() ) );
		$this->become( 'author' );
		$this->save( $id, array( 'content' => $open . self::paragraph( 'alert(1)' ) ) );
		$this->assertStringNotContainsString( '<script', self::content( $id ) );
	}

	public function test_an_edit_inside_trusted_html_keeps_its_comments_and_styles() {
		$content = '<!-- wp:html --><style>p{color:red}</style><!--[if mso]><table><tr><td><![endif]--><p>Helo</p><!--[if !mso]><!--><b>x</b><!--<![endif]--><!-- /wp:html -->';
		$id      = $this->email( $content );
		$this->save( $id, array( 'author' => $this->become_author_and_back() ) );
		$this->become( 'author' );
		$this->save( $id, array( 'content' => str_replace( 'Helo', 'Hello<style>a{}</style>', $content ) ) );
		$this->assertSame( str_replace( 'Helo', 'Helloa{}', $content ), self::content( $id ) );
	}

	public function test_attributes_that_only_a_browser_can_read_are_dropped() {
		$this->become( 'contributor' );
		$id = $this->email( '<!-- wp:broadsheet/footer {"note":"\u003ciframe src=javascript:a\u003e","z":"\ud800"} /-->' );
		$this->assertSame( '<!-- wp:broadsheet/footer /-->', self::content( $id ) );
	}

	public function test_an_author_can_link_to_a_merge_tag_but_not_to_script() {
		$this->become( 'author' );
		$link = self::paragraph( '<a href="{{ url | default: \'https://example.test\' }}">a</a>' ) . self::block( 'core/spacer', array( 'metadata' => array( 'broadsheet' => array( 'value' => '<5' ) ) ) );
		$this->assertSame( html_entity_decode( $link, ENT_QUOTES | ENT_HTML5 ), html_entity_decode( self::content( $this->email( $link ) ), ENT_QUOTES | ENT_HTML5 ) );
		$this->assertStringNotContainsString( 'javascript:', self::content( $this->email( self::paragraph( '<a title=\' href="{{\' href=javascript:a>a</a>' ) ) ) );
	}

	private function become_author_and_back() {
		$author = $this->become( 'author' )->ID;
		wp_set_current_user( 1 );
		return $author;
	}

	public function test_an_author_gets_each_starter_unchanged_with_its_images() {
		$this->become( 'author' );
		$starters = broadsheet_get_themes()['broadsheet']->starters();
		$this->assertCount( 3, $starters );
		foreach ( $starters as $name => $starter ) {
			$id = broadsheet_create_email( array( 'starter' => $name ) );
			$this->assertSame( str_replace( '/>', ' />', $starter['content'] ), preg_replace( '~ ?/>~', ' />', self::content( $id ) ) );
			$this->assertSame( $starter['settings'], Settings::get( $id ) );

			$this->assertGreaterThan( 0, preg_match_all( '/ src="([^"]+)"/', $starter['content'], $images ) );
			foreach ( $images[1] as $url ) {
				$this->assertSame( 'image/jpeg', wp_remote_retrieve_header( wp_remote_head( $url ), 'content-type' ), $url );
			}
		}
	}

	/**
	 * @dataProvider bad_arguments
	 */
	public function test_bad_arguments_are_refused_by_name( $args, $code, $words ) {
		$error = broadsheet_create_email( $args() );
		$this->assertSame( $code, $error->get_error_code() );
		$this->assertStringContainsString( $words, $error->get_error_message() );
	}

	public function bad_arguments() {
		return array(
			array( fn () => array( 'theme' => 'nope' ), 'broadsheet_unknown_theme', 'nope' ),
			array( fn () => array( 'starter' => 'nope' ), 'broadsheet_unknown_starter', 'nope' ),
			array( fn () => array( 'subject' => array() ), 'broadsheet_invalid_argument', 'subject' ),
			array( fn () => array( 'content' => "\xE9" ), 'broadsheet_invalid_argument', 'UTF-8' ),
			array( fn () => array( 'subject' => str_repeat( 'a', 501 ) ), 'rest_too_long', 'subject' ),
			array( fn () => array( 'content' => str_repeat( 'a', 2 * MB_IN_BYTES + 1 ) ), 'broadsheet_too_large', '2 MB' ),
			array( fn () => array( 'content' => str_repeat( '<!-- wp:group -->', 33 ) ), 'broadsheet_too_deep', '32' ),
		);
	}

	public function test_a_draft_past_the_limits_is_still_saved() {
		$id      = $this->email( str_repeat( '<!-- wp:group -->', 32 ) );
		$content = str_repeat( '<!-- wp:group -->', 40 ) . str_repeat( '<!-- /wp:group -->', 40 );
		$this->save( $id, compact( 'content' ) );
		$this->assertSame( $content, self::content( $id ) );
		$this->assertSame( 'broadsheet_too_deep', $this->sources( $id )['code'] );
	}

	public function test_a_new_email_starts_with_the_last_sender() {
		$this->save_settings( $this->email(), array( 'subject' => 'Old' ) + array( 'postalAddress' => "1 Lane\nTown" ) );
		$new = get_default_post_to_edit( 'broadsheet_email', true );
		$this->assertSame( array( 'version' => 1 ) + array( 'postalAddress' => "1 Lane\nTown" ), Settings::get( $new->ID ) );
	}

	public function test_a_lower_role_loses_no_plain_text_nor_the_attributes_that_it_left_alone() {
		$author = $this->become( 'author' );
		$id     = $this->email();
		$kept   = array( 'body' => '<p style="mso-hide:all">R&D <3</p>' );
		wp_set_current_user( 1 );
		$this->save( $id, array( 'content' => self::block( 'acme/box', $kept ) ) );

		wp_set_current_user( $author->ID );
		$typed = array( 'title' => 'Kids <12 & seniors >65' );
		$this->save( $id, array( 'content' => self::block( 'acme/box', $kept + $typed + array( 'moved' => $kept['body'] . '<<x>script>' ) ) ) );
		$this->assertSame( $kept + $typed + array( 'moved' => '<p>R&amp;D &lt;3</p>&lt;script&gt;' ), parse_blocks( get_post( $id )->post_content )[0]['attrs'] );
	}
}
