<?php

namespace Broadsheet\Tests;

use Broadsheet\Compat\Mailster\Theme;
use Broadsheet\Emails\Settings;
use Broadsheet\Permissions\Wording;
use Broadsheet\Themes\Drafts;

final class TextOnlyTest extends SiteTestCase {
	private const CONTENT = <<<'HTML'
		<!-- wp:heading {"level":1} -->
		<h1 class="wp-block-heading">Spring news</h1>
		<!-- /wp:heading -->

		<!-- wp:group {"metadata":{"broadsheet":{"hiddenOn":"phone"}}} -->
		<div class="wp-block-group"><!-- wp:paragraph -->
		<p>Read <a href="https://example.test/a?b=1&amp;c=2">the story</a>, <strong>now</strong>{% if recipient.vip %} dear friend{% endif %}.</p>
		<!-- /wp:paragraph -->

		<!-- wp:image -->
		<figure class="wp-block-image"><img src="https://example.test/one.jpg" alt=""/></figure>
		<!-- /wp:image --></div>
		<!-- /wp:group -->

		<!-- wp:html -->
		<!--[if mso]><table><tr><td><![endif]--><style>.a{color:red}</style><p style="mso-line-height-rule:exactly">Old</p>
		<!-- /wp:html -->

		<!-- wp:broadsheet-custom/broadsheet-product {"name":"Mug","url":"/mug"} /-->

		<!-- wp:broadsheet/menu {"items":[{"label":"Shop","url":"/shop"}]} /-->
		HTML;

	private function attempt( $id, $fields, $route = '' ) {
		return $this->rest( 'POST', "/wp/v2/broadsheet-emails/$id$route", $fields )->get_status();
	}

	private static function stored( $id ) {
		wp_cache_flush();
		return array( get_post( $id )->post_content, get_post( $id )->post_title, get_post( $id )->post_author, get_post_meta( $id, Settings::META_KEY ) );
	}

	public static function rewordings() {
		return array(
			array( 'Spring news', 'Größe &amp; <em>spring</em> &lt;b&gt;<br>{{ recipient.first_name }}' ),
			array( '<strong>now</strong>', '<span data-tag="{{ recipient.email }}" class="broadsheet-tag">Email</span>' ),
			array( 'the story</a>,', 'this</a> story,' ),
			array( 'dear friend', 'old friend' ),
			array( '"Mug"', '"Cup","buttonText":"Order"' ),
			array( '"Shop"', '"Store"' ),
		);
	}

	/**
	 * @dataProvider rewordings
	 */
	public function test_wording_changes_and_nothing_else_is_damaged( $from, $to ) {
		$id = $this->email( self::CONTENT );
		$this->become_with( 'copywriter' );
		$content = str_replace( $from, $to, self::CONTENT );
		$this->assertSame( array( 200, 200 ), array( $this->attempt( $id, compact( 'content' ), '/autosaves' ), $this->attempt( $id, compact( 'content' ) ) ) );
		$this->assertSame( $content, get_post( $id )->post_content );
	}

	public static function oversteps() {
		return array(
			'a new block'          => array( '<!-- wp:html -->', self::paragraph( 'More' ) . '<!-- wp:html -->' ),
			'loose text'           => array( '<!-- wp:html -->', 'More<!-- wp:html -->' ),
			'a removed block'      => array( '<!-- wp:broadsheet-custom/broadsheet-product {"name":"Mug","url":"/mug"} /-->', '' ),
			'an attribute'         => array( '"level":1', '"level":2' ),
			'a style'              => array( 'class="wp-block-heading"', 'class="wp-block-heading" style="color:red"' ),
			'styled emphasis'      => array( '<strong>', '<strong style="color:red">' ),
			'a styled chip'        => array( 'now', '<span class="broadsheet-tag" style="color:red">x</span>' ),
			'an image'             => array( 'one.jpg', 'two.jpg' ),
			'an image in text'     => array( 'now', '<img src="https://example.test/x.jpg">' ),
			'a link target'        => array( 'b=1', 'b=2' ),
			'a new link'           => array( 'now', '<a href="https://example.test/">now</a>' ),
			'a removed link'       => array( '<a href="https://example.test/a?b=1&amp;c=2">the story</a>', 'the story' ),
			'visibility'           => array( '"phone"', '"desktop"' ),
			'a typed condition'    => array( 'recipient.vip', 'recipient.email' ),
			'a disguised one'      => array( 'Spring news', '{<em>&#37; if a %</em>}Spring{<em></em>% endif %}' ),
			'one in a chip'        => array( 'now', '<span class="broadsheet-tag" data-tag="{% if a %}">x</span>' ),
			'a style sheet'        => array( 'color:red}', 'color:blue}' ),
			'text in HTML'         => array( 'Old', 'New' ),

			'a text field as link' => array( '"/mug"', '"/other"' ),
			'a menu target'        => array( '"/shop"', '"/other"' ),
			'a menu item'          => array( '"/shop"}', '"/shop"},{"label":"New"}' ),
		);
	}

	/**
	 * @dataProvider oversteps
	 */
	public function test_any_other_change_is_refused_whole( $from, $to ) {
		$id     = $this->email( self::CONTENT );
		$before = self::stored( $id );
		$this->become_with( 'copywriter' );
		$fields = array( 'content' => str_replace( $from, $to, self::CONTENT ) ) + array( 'title' => 'Renamed' );
		$this->assertSame( array( 403, 403 ), array( $this->attempt( $id, $fields ), $this->attempt( $id, $fields, '/autosaves' ) ) );
		wp_update_post( wp_slash( array( 'ID' => $id ) + array( 'post_content' => $fields['content'] ) ) );
		$this->assertSame( $before, self::stored( $id ) );
	}

	public function test_a_caption_comes_and_goes_with_its_words() {
		$embed    = fn ( $url, $caption ) => "<!-- wp:embed --><figure><div>$url</div>$caption</figure><!-- /wp:embed -->";
		$quote    = fn ( $words, $source ) => '<!-- wp:quote --><blockquote>' . self::paragraph( $words ) . "$source</blockquote><!-- /wp:quote -->";
		$caption  = '<figcaption class="wp-element-caption">Words</figcaption>';
		$overstep = fn ( $after ) => Wording::overstep( $embed( '/a', $caption ) . $quote( 'Hi', '<cite>Ann</cite>' ), $after );
		$this->assertNull( $overstep( $embed( '/a', '' ) . $quote( 'Hi', '' ) ) );
		$this->assertNull( $overstep( $embed( '/a', str_replace( 'Words', 'Others', $caption ) ) . $quote( 'Hi', '<cite>Bo</cite>' ) ) );
		$this->assertSame( 'core/embed', $overstep( $embed( '/b', $caption ) . $quote( 'Hi', '' ) ) );
		$this->assertSame( 'core/quote', $overstep( $embed( '/a', '' ) . $quote( 'Hi', '<cite><a href="/x">Ann</a></cite>' ) ) );
		$this->assertSame( 'core/paragraph', $overstep( $embed( '/a', '' ) . $quote( '<cite>Hi</cite>', '' ) ) );
	}

	public function test_a_templates_texts_and_labels_change_and_its_buttons_stay() {
		$button = '<table><tr><td><table><tr><td><a href="/a" editable>Go</a></td></tr></table></td></tr></table>';
		$html   = "<modules><module active><single>Hi</single><img src=\"\" editable><buttons>$button$button</buttons><buttons>$button</buttons></module></modules>";
		$draft  = Drafts::make( Theme::from_folder( $this->folder( 'buttons', array( 'index.html' => $html ) ) ), 'index', array(), array() );
		Drafts::keep( $draft );
		$with   = fn ( $values ) => self::block( 'broadsheet/template-module', array( 'template' => $draft->template->id ) + array( 'module' => 0 ) + array_filter( compact( 'values' ) ) );
		$passes = fn ( $values ) => null === Wording::overstep( $with( array() ), $with( $values ) );
		$list   = fn ( ...$models ) => array( 'items' => array_map( fn ( $from ) => compact( 'from' ) + array( 'html' => 'New' ), $models ) );

		$this->assertTrue( $passes( array( array( 'html' => 'Hello' ) ) ) );
		$this->assertTrue( $passes( array( 2 => $list( 0, 1 ) ) + array( 3 => $list( 0 ) ) ) );
		foreach ( array( $list( 0 ), $list( 1, 0 ), $list( 0, 1, 1 ), array( 'items' => array() ), array_replace_recursive( $list( 0, 1 ), array( 'items' => array( array( 'href' => '/b' ) ) ) ) ) as $group ) {
			$this->assertFalse( $passes( array( 2 => $group ) ), wp_json_encode( $group ) );
		}
	}

	public function test_blocks_keep_their_order() {
		list( $one, $two ) = array( self::paragraph( '<a href="/one">One</a>' ), self::paragraph( '<a href="/two">Two</a>' ) );
		$id                = $this->email( $one . $two );
		$this->become_with( 'copywriter' );
		$this->assertSame( 403, $this->attempt( $id, array( 'content' => $two . $one ) ) );
	}

	public function test_any_text_in_place_of_any_text_passes_and_no_tag_does() {
		// phpcs:disable WordPress.WP.AlternativeFunctions -- A seeded sequence.
		mt_srand( 7 );
		$any = fn ( $choices ) => $choices[ mt_rand( 0, count( $choices ) - 1 ) ];
		// phpcs:enable
		$overstep = fn ( $html ) => Wording::overstep( self::CONTENT, str_replace( $any( array( 'Spring', 'story', 'now', 'friend' ) ), $html, self::CONTENT ) );
		foreach ( range( 1, 300 ) as $round ) {
			$text = htmlspecialchars( implode( array_map( fn () => $any( array( '<', '>', '"', '&', 'a', ' ', '😀', '-->', '<!--', '}', '%', '\\', '$1' ) ), range( 0, 8 ) ) ) );
			$this->assertNull( $overstep( $text ), "Round $round: $text" );
			$this->assertNotNull( $overstep( $text . $any( array( '<a href=x>', '<IMG/src=x>', '<div>', '</p>', '<!-- x -->', '<u>', '{% x', '<svg>', '<a href="' ) ) ), "Round $round: $text" );
		}
	}

	public function test_of_the_settings_only_the_subject_and_preheader_change() {
		$id       = $this->email();
		$settings = Settings::get( $id );
		$this->finish( $id );
		$this->become_with( 'copywriter' );
		$with = fn ( $changes ) => $this->attempt( $id, array( 'meta' => array( 'broadsheet_settings' => null === $changes ? null : $changes + $settings ) ) );
		foreach ( array( array( 'senderEmail' => 'me@example.test' ), array( 'brand' => array( 'width' => 400 ) ), array( 'theme' => 'broadsheet-shop' ), array( 'subject' => '{% if a %}A{% endif %}' ), null ) as $changes ) {
			$this->assertSame( 403, $with( $changes ) );
		}
		$this->assertSame( 403, $this->attempt( $id, array( 'author' => get_current_user_id() ) ) );
		$this->assertSame( 'ready', $this->state( $id ) );

		$this->assertSame( 200, $with( array( 'subject' => 'Better' ) + array( 'preheader' => 'Words' ) ) );
		$this->assertSame( array( 403, 'broadsheet_stale' ), array( $this->finish( $id )->get_status(), $this->state( $id ) ) );
	}
}
