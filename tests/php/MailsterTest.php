<?php

namespace Broadsheet\Tests;

use Broadsheet\Compat\Mailster\EmailTags;
use Broadsheet\Resolve\PostFields;
use Broadsheet\Themes\Drafts;
use Broadsheet\Themes\Theme;

// phpcs:disable WordPress.WP.AlternativeFunctions.rand_seeding_mt_srand, WordPress.WP.AlternativeFunctions.rand_mt_rand -- The cases must be the same each time.

final class MailsterTest extends SiteTestCase {
	private function theme( $html, $files = array() ) {
		return Theme::from_folder( $this->folder( uniqid( 'mailster' ), array( 'index.html' => $html ) + $files ) );
	}

	/**
	 * As it would be stored, or the error's message.
	 */
	private function template( $html, $files = array(), $starter = 'index' ) {
		$theme = $this->theme( $html, $files );
		$draft = is_wp_error( $theme ) ? $theme : Drafts::make( $theme, $starter, array(), array() );
		return is_wp_error( $draft ) ? $draft->get_error_message() : json_decode( $draft->template->json, true );
	}

	public function test_folders_that_mailster_installed_are_themes_and_their_files_are_starters() {
		$files = array(
			'index.html'        => "<!--\n\tTemplate Name: Harbour\n\tDescription: Boats\n-->\n<p>One</p>",
			'brief.html'        => "<!--\n\tTemplate Name: Harbour\n\tName: In brief\n-->\n<p>Two</p>",
			'notification.html' => '<p>{content}</p>',
		);
		foreach ( array( 'mailster/templates/harbour', 'myMail/templates/harbour', 'myMail/templates/older' ) as $name ) {
			$dir = $this->folder( $name, $files, 'uploads' );
			$this->after( fn () => unlink( "$dir/index.html" ) );
		}
		$found = $this->in_new_process( '$themes = broadsheet_get_themes(); return array( array_column( $themes["harbour"]->starters(), "title", "name" ), $themes["older"]->description, Broadsheet\Themes\ThemeRegistry::instance()->errors() );' );
		$this->assertSame( array( array_combine( array( 'index', 'brief' ), array( 'Harbour', 'In brief' ) ), 'Boats', array() ), $found );
	}

	public function test_the_older_dialect_and_loose_modules_give_the_same_template() {
		$regions = '<h1><single label="Title">A</single></h1><div><multi label="Text"><p>B</multi></div><img editable label="Photo"><div class="btn"><buttons><a href="#">C</a></buttons></div>';
		$current = $this->template( "<td><modules>Unused<!-- <module>Off</module> --><module label='One' auto>$regions</module></modules></td>" );
		$this->assertSame( '<td><broadsheet-slot></broadsheet-slot></td>', $current['shell'] );
		$this->assertSame( '<h1><broadsheet-text data-broadsheet-label="Title">A</broadsheet-text></h1><div><broadsheet-text lines="" data-broadsheet-label="Text"><p>B</broadsheet-text></div><img data-broadsheet-editable="" data-broadsheet-label="Photo"><div class="btn"><broadsheet-buttons><a href="#">C</a></broadsheet-buttons></div>', $current['modules'][0]['html'] );

		$this->assertSame( $current, $this->template( "<td><MODULE LABEL=One AUTO>$regions</MODULE></td>" ) );
		$older = '<h1 data-editable="Title">A</h1><div data-editable="Text" data-multi><p>B</div><img data-editable="Photo"><div class="btn"><a href="#">C</a></div>';
		$this->assertSame( $current, $this->template( "<td><div class=\"modulecontainer\"><div class=\"module\" data-module=\"One\" data-auto>$older</div></div></td>" ) );
	}

	public function test_any_common_encoding_is_read() {
		foreach ( array( array( 'UTF-16LE', 'Größe 😀' ), array( 'Windows-1252', 'Größe €' ), array( 'Windows-1251', 'Привет' ), array( 'Shift_JIS', 'ニュース' ) ) as list( $encoding, $text ) ) {
			$this->assertSame( "<meta charset=\"utf-8\">\n<p>$text</p>", $this->template( iconv( 'UTF-8', $encoding, "<meta charset=\"$encoding\">\r\n<p>$text</p>" ) )['shell'] );
		}
		$this->assertStringEndsWith( 'Größe é', $this->template( "<meta charset=utf-8>Größe \xE9" )['shell'] );
	}

	public function test_colours_and_schemes_in_both_formats() {
		$files  = array( 'colors.json' => '[["#111111"]]' ) + array( 'more.html' => '<p style="color:#123456">x</p>' );
		$listed = $this->template( '<style>#facade{color:#AABBCC/*Ink*/;fill:#abc}</style><a href="#abcdef" style="color:#aabbcc">&#123456; #999999</a><td bgcolor="#123456">', $files );
		$this->assertSame( '<style>#facade{color:[[broadsheet:color:0]];fill:#abc}</style><a href="#abcdef" style="color:[[broadsheet:color:0]]">&#123456; #999999</a><td bgcolor="[[broadsheet:color:1]]">', $listed['shell'] );
		$this->assertSame( array( array( 'Ink', '#123456' ), array( '#111111', '#123456' ) ), array( array_column( $listed['colors'], 'label' ), $listed['schemes'][0]['values'] ) );
		$this->assertSame( '<p style="color:[[broadsheet:color:1]]">x</p>', $this->template( '<p style="color:#aabbcc">', $files, 'more' )['shell'] );

		$html  = '<style>:root{--mailster-ink:#111111;--mailster-link:var(--mailster-ink);--mailster-font:"A B", serif;--mailster-page:#eee}</style><p style="color:var(--mailster-link);font:var(--mailster-font);top:var(--mailster-no, calc(1px));fill:#222222">';
		$files = array( 'template.json' => '{"schemas":[{"name":"Night","colors":{"page":"#000000"}}]}' );
		$this->assertSame( '<style></style><p style="color:[[broadsheet:color:0]];font:\'A B\', serif;top:calc(1px);fill:#222222">', $this->template( $html, $files )['shell'] );
		$theme = $this->theme( $html, $files );
		$this->assertSame( array( 'As in the template', 'Night' ), array_column( Drafts::form( $theme, 'index', array(), array() )['sections'][0]['fields'][0]['options'], 'label' ) );
		$this->assertSame( array( '#111111', '#000000' ), parse_blocks( Drafts::make( $theme, 'index', array( 'scheme' => '0' ), array() )->content )[0]['attrs']['colors'] );
	}

	public function test_pictures_come_from_this_site() {
		$logo = $this->attachment();
		$this->hook( 'theme_mod_custom_logo', fn () => $logo );
		$html  = '<img src="x.png" width="300" height="30" label="Your Logo"><img src="//dummy.newsletter-plugin.com/601x30.jpg"><img src="Jo\'s (1).png"><td background=b.png style="background:url(&quot;b.png&quot;)"><a href="https://www.facebook.com/club"><img src=""></a>';
		$shell = $this->template( $html, array_fill_keys( array( "Jo's (1).png", 'b.png' ), 'png' ) )['shell'];
		$this->assertMatchesRegularExpression( '~orchard[^>]*width="\d\d" height="30".*/placeholders/601x30\.png(.*/assets/\w{16}\.png){3}.*/circle/facebook\.png~', $shell );
		$picture = imagecreatefrompng( WP_CONTENT_DIR . '/uploads/broadsheet/placeholders/601x30.png' );
		$this->assertSame( array( 601, 30, 221 ), array( imagesx( $picture ), imagesy( $picture ), imagecolorsforindex( $picture, imagecolorat( $picture, 600, 29 ) )['red'] ) );
	}

	public function test_what_has_no_equivalent_is_named() {
		$unsupported = array( '{post_title:~1}', '{post_author_email:-1}', '{post_date[Y]:-1}', '{gone_title:-1}', '{tweet:club}', '{share:fax}', '{a_{b}}', '{!preheader}', '<if field="a" operator="pattern" value="a+">' );
		foreach ( $unsupported as $source ) {
			$this->assertStringEndsWith( "$source is not supported.", $this->template( "<p>$source" . ( '<' === $source[0] ? '</if>' : '' ) ) );
		}
		$faults = array(
			''                                            => 'index.html holds no HTML',
			'<module><single></module>'                   => 'pair up at <single>',
			'<module><module></module></module>'          => 'cannot be inside <module>',
			'<modules><if><module></module></if></modules>' => 'cannot be inside <if>',
			'<modules></modules><modules></modules>'      => 'only one <modules>',
			'<td><if></td><td></if></td>'                 => 'must hold whole elements',
			'<else></else>'                               => '<else> is out of place',
			'<module label="Feed" data-rss="x"></module>' => '“Feed” cannot be used: data-rss',
			'<single expect="mood"></single>'             => 'expect="mood"',
			'<single condition="a~b"></single>'           => 'condition="a~b"',
			str_repeat( '<div>', 600 )                    => 'too deeply nested',
		);
		foreach ( $faults as $html => $message ) {
			$this->assertStringContainsString( $message, $this->template( $html ) );
		}
		$this->assertStringContainsString( 'A scheme in colors.json', $this->template( '<p>', array( 'colors.json' => '[["red"]]' ) ) );

		$html = '<modules><module active>A</module><module label="Luck">{post_title:~1}</module></modules>';
		$this->assertCount( 1, $this->template( $html )['modules'] );
		$this->assertStringContainsString( '“Luck” cannot be used', Drafts::form( $this->theme( $html ), 'index', array(), array() )['sections'][0]['fields'][0]['label'] );
	}

	public function test_saved_texts_nest_and_a_loop_is_reported() {
		$this->set_option( 'mailster_options', array( 'tags' => array( 'company' => 'Oars & Co' ) ) + array( 'custom_tags' => array_combine( array( 'sign', 'loop' ), array( '<b>{company}</b>', 'a{loop}' ) ) ) );
		$this->assertSame( '<p title="Oars & Co"><b>Oars & Co</b> Oars%20%26%20Co', $this->template( '<p title="{sign}">{sign} {!sign}' )['shell'] );
		$this->assertStringContainsString( '{loop} holds itself', $this->template( '<p>{loop}' ) );
		$this->assertStringContainsString( 'sharer.php?u={{ links.web_version | url_encode }}"', $this->template( '<p>{share:facebook}' )['shell'] );
	}

	public function test_post_tags_choose_by_place_and_terms() {
		list( $a, $b ) = array_map( fn ( $name ) => wp_insert_term( uniqid( $name ), 'category' )['term_id'], array( 'a', 'b' ) );
		foreach ( array( array( 'A & B', array( $a, $b ) ), array( 'A', array( $a ) ), array( 'B', array( $b ) ) ) as list( $post_title, $post_category ) ) {
			$this->post( compact( 'post_title', 'post_category' ) );
		}
		$shown = function ( $tag ) {
			list( , , $pick, $field ) = explode( ':', trim( ( new EmailTags() )->translate( $tag ), '[]' ) );
			return PostFields::of_pick( $pick, array( $field ) )[ $field ] ?? null;
		};
		$tags  = array( "{post_title:-1;$a,$b}", "{post_title:-2;$a,$b}", "{post_title:-1;$a;$b}", "{post_title:-1;$a,-$b}", "{!post_title:-2;$b}", "{post_title:-3;$b}" );
		$this->assertSame( array( 'B', 'A', 'A & B', 'A', 'A%20%26%20B', null ), array_map( $shown, $tags ) );

		$this->assertTrue( broadsheet_register_theme( $this->folder( 'needs', array( 'index.html' => '<module data-tag="{post:-1}">{post_title:-2}</module>' ) ) ) );
		$this->assertEqualsCanonicalizing( array( 'post;-1;', 'post;-2;' ), array_keys( $this->sources( $this->email( '', array( 'theme' => 'needs' ) ) )['sources']['resolved']['templatePosts'] ) );
	}

	public function test_no_text_becomes_liquid_but_a_tag() {
		mt_srand( 5 );
		$pieces = array( '{', '{', '}', '}', '%', '|', '!', "'", '"', ' ', 'é', '$1', '\\', '{firstname}', '{city|', '{year}', '<b>', '<style>a{b:c}d{{}}</style>' );
		$ours   = "~\{\{ (?:recipient\.\w+|'now' \| date: '%Y')(?: \| default: '[^'{}\\\\]*')?(?: \| url_encode)? \}\}|\{% (?:if recipient\.\w+ != blank|else|endif) %\}|<style>a\{b:c\}d\{\{\}\}</style>~u";
		$tags   = new EmailTags();
		for ( $round = 0; $round < 3000; $round++ ) {
			$source = implode( '', array_map( fn () => $pieces[ mt_rand( 0, count( $pieces ) - 1 ) ], range( 0, mt_rand( 1, 9 ) ) ) );
			$liquid = $tags->translate( $source );
			$this->assertStringNotContainsString( '{', preg_replace( $ours, '', $liquid ), $source );
			$this->assertSame( substr_count( $liquid, '{% if' ), substr_count( $liquid, '{% endif' ), $source );
			$this->assertSame( substr_count( $source, '{firstname}' ), substr_count( $liquid, '{{ recipient.first_name' ), $source );
			if ( ! preg_match( '/\{[a-z]{4}/', $source ) ) {
				$this->assertSame( $source, str_replace( '&#123;', '{', $liquid ) );
			}
		}
	}
}
