<?php

namespace Broadsheet\Tests;

use Broadsheet\Compat\Newsletter\StandIns;
use TNP_Composer;

final class NewsletterBlocksTest extends SiteTestCase {
	private function add( $name, $block, $files = array() ) {
		StandIns::offer_registration();
		$this->assertTrue( TNP_Composer::register_block( $this->folder( $name, array( 'block.php' => $block ) + $files ) ) );
	}

	private static function request( $name, $options = array() ) {
		return array(
			'block' => array( 'blockName' => "broadsheet-newsletter/$name" ) + array( 'attrs' => compact( 'options' ) ),
			'width' => 300,
		);
	}

	private function render( ...$blocks ) {
		return $this->rest( 'POST', '/broadsheet/v1/emails/' . $this->email() . '/blocks', compact( 'blocks' ) )->get_data();
	}

	private function form( $name, $options = array() ) {
		return json_decode( wp_json_encode( $this->rest( 'POST', '/broadsheet/v1/emails/' . $this->email() . '/form', array( 'block' => self::request( $name, $options ) ) )->get_data() ), true );
	}

	public function test_blocks_are_found_in_every_way_that_newsletter_has() {
		$block  = array( 'block.php' => "<?php\n/*\n * Name: Größe\n * Section: footer\n */" );
		$hooked = $this->folder( '2_Up', $block );
		$posts  = $this->folder( 'posts', $block );
		$parent = dirname( $this->folder( 'parent/filtered', $block ) );
		$this->folder( 'dropped-in', $block, 'extensions/newsletter/blocks' );
		$this->after( fn () => unlink( WP_CONTENT_DIR . '/extensions/newsletter/blocks/dropped-in/block.php' ) );

		$found = $this->in_new_process(
			"add_action( 'newsletter_register_blocks', fn () => throw new Exception( 'Broken.' ) );
			add_action( 'newsletter_register_blocks', function () {
				class_exists( 'TNP_Composer' ) && TNP_Composer::register_block( '$hooked' );
				function_exists( 'tnp_register_block' ) && tnp_register_block( '$posts' ) && tnp_register_block( '$posts' );
				tnp_register_block( '/nowhere' );
			} );
			add_action( 'newsletter_loaded', fn () => new class( 'a' ) extends NewsletterAddon {
				function init() { parent::init(); add_filter( 'newsletter_blocks_dir', fn ( \$dirs ) => [ ...\$dirs, '$parent' ] ); }
			} );
			return [ array_map( fn ( \$block ) => \"\$block->name \$block->title\", array_slice( broadsheet_get_blocks(), -4 ) ), count( Broadsheet\Blocks\BlockRegistry::instance()->errors() ) ];"
		);
		$names = array_map( fn ( $name ) => "broadsheet-newsletter/$name Größe", array( 'dropped-in', 'filtered', 'block-2-up', 'posts' ) );
		$this->assertSame( array( array_combine( array( 'dropped-in', 'filtered', '2_Up', 'newsletter-posts' ), $names ), 2 ), $found );
	}

	public function test_no_name_of_newsletters_is_taken_where_it_could_be_activated() {
		$taken = $this->in_new_process(
			"add_action( 'newsletter_register_blocks', fn () => TNP_Composer::register_block( '/nowhere' ) );
			rest_do_request( '/wp/v2/plugins' );
			return [ class_exists( 'TNP_Composer' ), class_exists( 'Newsletter' ), function_exists( 'tnp_register_block' ), function_exists( 'tnp_resize' ) ];"
		);
		$this->assertSame( array( false, false, false, false ), $taken );
	}

	public function test_an_active_newsletter_keeps_its_names_and_lends_its_blocks() {
		$dir  = $this->folder( 'lent', array( 'block.php' => '<?php echo TNP_Composer::whose();' ) );
		$html = $this->in_new_process(
			"define( 'NEWSLETTER_VERSION', '9' ); define( 'NEWSLETTER_DIR', '/nowhere' ); define( 'NEWSLETTER_INCLUDES_DIR', '/nowhere/includes' );
			class TNP_Composer { static function whose() { return 'The real one'; } }
			class NewsletterComposer { static function instance() { return new self(); } function get_blocks() { return [ [ 'dir' => '$dir' ] ]; } }
			return Broadsheet\Blocks\SiteBlocks::render( get_post( {$this->email()} ), [ [ 'block' => [ 'blockName' => 'broadsheet-newsletter/lent' ] ] ], [] )[0]['html'];"
		);
		$this->assertStringContainsString( 'The real one', $html );
	}

	public function test_options_reach_the_block_its_classes_are_inlined_and_its_wrapper_follows_it() {
		$this->add(
			'styled',
			'<?php $options["block_padding_top"] = "12px"; $options["block_background"] = "#eeeeee"; ?>
			<style>.a { color: <?= $options["color"] ?>; } .b .a { top: 0 } @media (x) { .c { top: 0 } }</style>
			<p inline-class="a" class="responsive"><?= $options["text"] ?> <?= $composer["content_width"] ?> <?= $dir ?></p><i inline-class="c"></i>',
			array(
				'defaults.php' => '<?php $defaults = [ "color" => "red", "text" => "Default", "block_padding_left" => 20 ];',
				'style.css'    => 'p { margin: 0 }',
			)
		);
		$html = $this->render( self::request( 'styled', array( 'text' => '<b onclick="x">Mine</b>' ) ) )[0]['html'];

		$this->assertMatchesRegularExpression( '~<p style="color: red" +class="responsive"><b>Mine</b> 280 ltr</p><i inline-class="c">~', $html );
		$this->assertStringContainsString( 'bgcolor="#eeeeee" style="padding:12px 0px 0px 20px;', $html );
		$this->assertStringStartsWith( '<style>p { margin: 0 }@media (max-width:525px)', $html );
	}

	public function test_merge_tags_become_ours_and_a_posts_braces_do_not() {
		$post = $this->post( array( 'post_title' => '{email}' ) );
		$this->add( 'tags', "<a href=\"http://%7Bprofile_url%7D\">{name} {profile_2} {date_j F} {email_url_encoded} {company_name} {mine} <?= tnp_post_title( $post ) ?></a>" );
		$answer = $this->render( self::request( 'tags' ) )[0];

		$this->assertSame( array( '{{ links.profile }}', '{{ recipient.first_name }}', '{{ recipient.profile_2 }}', "{{ 'now' | date: '%-d %B' }}", '{{ links.web_version | url_encode }}' ), $answer['tags'] );
		$this->assertStringContainsString( '<a href="bsxtout0x">bsxtout1x bsxtout2x bsxtout3x bsxtout4x ' . get_bloginfo( 'name' ) . ' {mine} &#123;email}</a>', $answer['html'] );
	}

	public function test_helpers_give_sharp_images_buttons_and_inherited_fonts() {
		$this->add(
			'helped',
			'<?php $media = tnp_resize_2x( $options["image"]["id"], [ 100, 50, true ] ); $media->link = "https://example.test/";
			echo TNP_Composer::grid( [ TNP_Composer::image( $media ), TNP_Composer::button( $options ) ], [ "width" => 300, "widths" => [ 1, 2 ] ] );
			TNP_Composer::get_title_style( $options, "title", $composer, [ "scale" => .5 ] )->echo_css();'
		);
		$options = array(
			'image'            => array( 'id' => $this->attachment() ),
			'button_label'     => 'Go',
			'title_font_color' => '#123456',
		);
		$html    = $this->render( self::request( 'helped', $options ) + array( 'styles' => array( 'heading' => array( 'fontSize' => 40 ) ) ) )[0]['html'];

		$this->assertSame( 1, preg_match( '~max-width:100px.*<a href="https://example.test/"[^>]*><img src="([^"]+)" width="100" height="50".*max-width:200px.*>Go</a>.*font-size:20px;font-weight:normal;color:#123456;~', $html, $image ), $html );
		$this->assertSame( array( 200, 100 ), array_slice( getimagesize( str_replace( content_url(), WP_CONTENT_DIR, $image[1] ) ), 0, 2 ) );
	}

	public function test_a_block_that_declares_things_can_appear_twice() {
		$this->add(
			'twice',
			'<?php namespace Twice; echo first(), Second::class === ( new Second() )::class ? "(" : "" ?>)<?php
			function &first() { $text = "One {$GLOBALS["wp_version"][0]}"; return $text; }
			final class Second { function first() {} }
			const THIRD = 3;
			$included = true ? include "more.php" : null; echo twice_fourth(), basename( __DIR__ ), $included;',
			array( 'more.php' => '<?php if ( true ) { function twice_fourth() { return __LINE__; } } return "!";' )
		);
		$this->add( 'copied', '<?php function twice_fourth() { return __LINE__; } echo twice_fourth();' );
		$this->add( 'rival', '<?php function twice_fourth() { return 2; }' );
		$answers = $this->render( ...array_map( self::request( ... ), array( 'twice', 'twice', 'copied', 'rival' ) ) );

		$this->assertMatchesRegularExpression( '/>One \d\(\)1twice!</', $answers[0]['html'] );
		$this->assertSame( $answers[0], $answers[1] );
		$this->assertStringContainsString( '>1<', $answers[2]['html'] );
		$this->assertSame( 'It declares twice_fourth, which add-on/twice/more.php has declared already.', $answers[3]['error'] );
	}

	public function test_once_means_once_for_each_block_and_a_guard_may_end_with_endif() {
		$this->add(
			'once',
			"<?php require_once 'view.php' // Its view ?><?php include_once __DIR__ . '/view.php'; echo \$shown;",
			array( 'view.php' => '<?php if ( ! function_exists( "str_contains" ) ) : function str_contains() {} endif; function once_view() { return "View"; } echo once_view(); $shown = "!";' )
		);
		$answers = $this->render( self::request( 'once' ), self::request( 'once' ) );
		$this->assertSame( array( 'View!', 'View!' ), array_map( 'wp_strip_all_tags', array_column( $answers, 'html' ) ) );
	}

	public function test_values_are_those_that_a_browser_would_send() {
		$this->add(
			'sent',
			"<?php \$options += array( 'items' => array( 'Gr\xFC\xDFe', 'b' ), 'show' => '1' ); echo implode( \$options['items'] ), \$options['rows'][0]['name'] ?? '';",
			array(
				'options.php' => '<input name="options[items][]"><input name="options[items][]"><input name="options[rows][0][name]" value="r">
				<input type=hidden name="options[show]" value=0><input type=checkbox name="options[show]" value=1><?php $fields->select( "size", "Size", [ "s" => "S", "l" => "L" ] ) ?>
				<label>One <input type=radio name="options[z]" value=1></label><label>Two <input type=radio name="options[z]" value=2></label>',
			)
		);
		$form   = $this->form( 'sent' );
		$fields = array_column( $form['sections'][0]['fields'], null, 'key' );

		$this->assertSame( array_combine( array( 'items[0]', 'items[1]', 'rows[0][name]', 'show', 'size', 'z' ), array( 'Grüße', 'b', 'r', '1', 's', '' ) ), $form['values'] );
		$this->assertSame( array( '0', array( 'One', 'Two' ) ), array( $fields['show']['off'], array_column( $fields['z']['options'], 'label' ) ) );
		$this->assertStringContainsString( '>Grüßebr<', $this->render( self::request( 'sent', $form['values'] ) )[0]['html'] );
	}

	public function test_a_block_that_fails_is_alone_in_failing() {
		$blocks = array(
			'exits'  => '<?php ob_start(); die( "<b>Bye</b>" );',
			'warns'  => "<?php\necho \$options['absent'];",
			'broken' => '<?php echo (;',
			'stops'  => '<?php $out["stop"] = true;',
			'skips'  => 'Not shown<?php $out["skip"] = true; return;',
			'unset'  => '<?php echo $options["note"], $options["image"]["id"], "Fine";',
		);
		foreach ( $blocks as $name => $code ) {
			$this->add( $name, $code, array( 'options.php' => '<?php $fields->text( "note" ); $fields->media( "image" );' ) );
		}
		$answers = $this->render( ...array_map( self::request( ... ), array( 'gone', ...array_keys( $blocks ) ) ) );

		$this->assertSame(
			array( 'It is no longer registered.', 'It ended PHP. Bye', 'Undefined array key "absent" (add-on/warns/block.php:2)', 'syntax error, unexpected token ";"', 'It has nothing to show, and asks that the email is not sent.' ),
			array_column( $answers, 'error' )
		);
		$this->assertSame( array( '', true ), array( $answers[5]['html'], str_contains( $answers[6]['html'], 'Fine' ) ) );
		$this->assertArrayHasKey( 'note', $this->form( 'exits' )['values'] );
	}

	public function test_helpers_and_hand_written_inputs_become_labelled_fields() {
		$this->add(
			'form',
			'<?php $options += [ "title" => "Default", "link" => [ "url" => "a" ] ];',
			array(
				'options.php' => '<?php $fields->text( "title", "<b>Title</b>", [ "description" => "Short" ] ); $fields->font( "font", "", [ "weight" => false ] ) ?>
				<script>document.write( "<input name=\'options[scripted]\'>" )</script>
				<h3>More</h3><table class="form-table"><tr><th>Note:</th><td><?php $controls->textarea( "note" ) ?></td></tr></table>
				<?php if ( "Default" !== $options["title"] ) { $fields->novel( "extra", "Extra" ); } $controls->hidden( "token" ) ?>
				<p>Size <select name="options[size]"><option value="s">Small<option selected>Large &amp; wide</select></p>
				<label><input type="checkbox" name="options[bold]" value="yes" checked> Bold</label>
				<p>Side</p><label><input type="radio" name="options[side]" value="l"> Left</label> <label><input type="radio" name="options[side]" value="r" checked> Right</label>
				<div><input type="checkbox" name="options[days][]" value="1" checked> Mon <input type="checkbox" name="options[days][]" value="2"> Tue</div>
				<label>Link <input name="options[link][url]"></label><input type="submit" name="options[go]">',
			)
		);
		$form    = $this->form( 'form' );
		$outline = fn ( $field ) => trim( "$field[type] $field[label] " . implode( '/', array_column( $field['options'] ?? $field['fields'] ?? array(), 'label' ) ) );

		$this->assertSame(
			array(
				''             => array( 'text Title', 'group Font Typeface/Size/Colour' ),
				'More'         => array( 'textarea Note', 'select Size Small/Large & wide', 'boolean Bold', 'select Side Left/Right', 'choices Days Mon/Tue', 'text Link' ),
				'Other values' => array( 'text Token' ),
			),
			array_map( fn ( $fields ) => array_map( $outline, $fields ), array_column( $form['sections'], 'fields', 'title' ) )
		);
		$this->assertSame( array( 'Default', 'Large & wide', 'yes', 'r', array( '1' ), 'a' ), array_values( array_filter( $form['values'] ) ) );

		$changed = $this->form( 'form', array( 'title' => 'Mine' ) + array( 'link[url]' => 'b' ) )['values'];
		$this->assertSame( array( '', 'b' ), array( $changed['extra'], $changed['link[url]'] ) );
	}
}
