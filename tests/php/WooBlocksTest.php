<?php

namespace Broadsheet\Tests;

use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Rendering_Context;
use Automattic\WooCommerce\EmailEditor\Engine\Renderer\ContentRenderer\Layout\Flex_Layout_Renderer;
use Automattic\WooCommerce\EmailEditor\Integrations\Core\Renderer\Blocks;
use Automattic\WooCommerce\EmailEditor\Integrations\Core\Renderer\Blocks\Abstract_Block_Renderer;
use Automattic\WooCommerce\EmailEditor\Integrations\Utils\Styles_Helper;
use Automattic\WooCommerce\EmailEditor\Integrations\Utils\Table_Wrapper_Helper;
use RuntimeException;
use WP_Block_Type_Registry;

final class WooBlocksTest extends SiteTestCase {
	private function register( $name, $callback, $args = array() ) {
		register_block_type( $name, $args )->render_email_callback = $callback;
		$this->after( fn () => unregister_block_type( $name ) );
	}

	private function render( $id, ...$names ) {
		$request = fn ( $name ) => array(
			'block' => parse_blocks( "<!-- wp:$name {\"textColor\":\"sage\"} --><p><!-- wp:spacer /--></p><!-- /wp:$name -->" )[0],
			'width' => 258,
		);
		return $this->rest( 'POST', "/broadsheet/v1/emails/$id/blocks", array( 'blocks' => array_map( $request, $names ) ) )->get_data();
	}

	public function test_a_callback_gets_the_web_html_its_width_the_email_and_the_theme() {
		$id = $this->email();
		$this->save_settings( $id, array( 'brand' => array( 'linkColor' => '#123456' ) ) );
		$this->register(
			'acme/facts',
			fn ( $content, $block, Rendering_Context $context ) => wp_json_encode(
				array(
					$content,
					$block['innerBlocks'][0]['blockName'],
					$block['email_attrs']['width'],
					$context->get_layout_width_without_padding(),
					get_the_ID(),
					$context->get_theme_styles()['elements']['link']['color']['text'],
					Styles_Helper::get_block_styles( $block['attrs'], $context, array( 'color', 'padding' ) )['css'],
				)
			),
			array( 'render_callback' => fn ( $attributes, $content ) => "web$content" )
		);
		unset( $GLOBALS['post'] );
		$sage = array_column( broadsheet_get_themes()['broadsheet']->design()['settings']['color']['palette'], 'color', 'slug' )['sage'];

		$this->assertSame(
			array( 'web<p><div data-broadsheet-inner="0"></div></p>', 'core/spacer', '258px', '258px', $id, '#123456', "color:$sage;" ),
			json_decode( $this->render( $id, 'acme/facts' )[0]['html'] )
		);
		$this->assertFalse( get_the_ID() );
	}

	public function test_a_renderer_class_and_the_table_helper_work_under_their_real_names() {
		$renderer = new class() extends Abstract_Block_Renderer {
			protected function render_content( string $block_content, array $parsed_block, Rendering_Context $rendering_context ): string {
				return Table_Wrapper_Helper::render_table_wrapper( 'x', array( 'border' => '' ), array( 'style' => $this->compile_css( array( 'color' => 'red' ) ) ) + array( 'title' => '"' ) );
			}
		};
		$this->register( 'acme/class', array( $renderer, 'render' ) );
		$this->assertSame(
			'<table cellpadding="0" cellspacing="0" role="presentation"><tbody><tr><td style="color:red;" title="&quot;">x</td></tr></tbody></table>',
			$this->render( $this->email(), 'acme/class' )[0]['html']
		);
	}

	public function test_a_block_that_fails_is_alone_in_failing() {
		$this->register( 'acme/throws', fn () => throw new RuntimeException( 'No stock.' ) );
		$this->register( 'acme/dies', fn () => wp_die( 'Not allowed.' ) );
		$this->register( 'acme/warns', fn ( $content, $block ) => "a{$block['absent']}" );
		$this->register( 'acme/prints', fn () => print( '<b>Debug</b>' ) );
		$this->register( 'acme/works', fn () => 'Fine' );

		$answers = $this->render( $this->email(), 'acme/throws', 'acme/dies', 'acme/warns', 'acme/prints', 'acme/gone', 'acme/works' );
		$this->assertSame( array( 'No stock.', 'Not allowed.', 'Undefined array key "absent"', 'It printed “Debug”.', 'It is no longer registered.' ), array_column( $answers, 'error' ) );
		$this->assertSame( array( 'html' => 'Fine' ), $answers[5] );
	}

	public function test_core_blocks_stay_with_the_compiler_and_a_new_callback_makes_an_email_stale() {
		$id = $this->email( self::paragraph( 'Hello' ) . self::block( 'acme/late' ) );
		$this->finish( $id );
		$paragraph = WP_Block_Type_Registry::get_instance()->get_registered( 'core/paragraph' );

		$paragraph->render_email_callback = 'strtoupper';
		$this->assertSame( 'ready', $this->state( $id ) );
		$this->register( 'acme/late', 'strtoupper' );
		$this->assertSame( array( 'broadsheet_stale', array( 'acme/late' ) ), array( $this->state( $id ), $this->sources( $id )['sources']['resolved']['siteBlocks'] ) );
	}

	private function answer( $callback, $settings = array() ) {
		$id   = $this->email();
		$name = 'acme/block-' . $id;
		$this->save_settings( $id, $settings );
		$this->register( $name, $callback );
		return $this->render( $id, $name )[0];
	}

	/** The block that a stand-in hands to the compiler, and the HTML around its marker. */
	private function handed( $renderer, $content, $block ) {
		$answer = $this->answer( fn ( $html, $own, $context ) => $renderer->render( $content, $block, $context ) );
		return parse_blocks( $answer['blocks'][0] )[0] + $answer;
	}

	public function test_a_button_is_handed_to_the_compiler_with_its_tags_and_no_stray_block() {
		$button = $this->handed(
			new class() extends Blocks\Button {},
			'',
			array(
				'innerHTML' => '<div><a data-link-href="[mailpoet/subscription-manage-url]">Go<!-- wp:spacer /--></a></div>',
				'attrs'     => array( 'style' => array( 'typography' => array( 'fontSize' => 'large' ) ) ),
			)
		);
		$this->assertSame(
			array( '<div data-broadsheet-blocks="0"></div>', 'core/button', '20px', array(), array( '{{ links.profile }}' ) ),
			array( $button['html'], $button['blockName'], $button['attrs']['style']['typography']['fontSize'], $button['innerBlocks'], $button['tags'] )
		);
		$this->assertMatchesRegularExpression( '~ href="(http://)?bsxtout0x"~', $button['innerHTML'] );
	}

	public function test_audio_is_a_button_and_an_embed_brings_its_look_up() {
		$audio = $this->handed( new Blocks\Audio(), '<audio src="https://example.test/a.mp3"></audio>', array( 'attrs' => array( 'label' => 'Q & A' ) ) );
		$this->assertSame( 'core/button', $audio['blockName'] );
		$this->assertStringContainsString( '<a href="https://example.test/a.mp3">►&nbsp;Q &amp; A</a>', $audio['innerHTML'] );

		$url   = get_permalink( $this->post( array( 'post_title' => 'Film' ) ) );
		$embed = $this->handed( new Blocks\Embed(), "<figure class=\"is-type-video\"><div class=\"wp-block-embed__wrapper\">\n$url\n</div></figure>", array() )['attrs'];
		$this->assertSame( array( 'video', $url, 'Film' ), array( $embed['type'], $embed['url'], $embed['broadsheetResolved']['embeds'][ $url ]['title'] ) );
	}

	public function test_a_gallery_and_social_links_keep_their_hand_made_inner_blocks() {
		$id      = $this->attachment();
		$url     = wp_get_attachment_url( $id );
		$image   = array(
			'blockName' => 'core/image',
			'innerHTML' => "<img src=\"$url\" class=\"wp-image-$id\">",
		);
		$gallery = $this->handed( new Blocks\Gallery(), '<figcaption class="blocks-gallery-caption">All</figcaption>', array( 'innerBlocks' => array( $image, $image ) ) );
		$this->assertSame( array( $image['innerHTML'], $image['innerHTML'] ), array_column( $gallery['innerBlocks'], 'innerHTML' ) );
		$this->assertSame( array( $url ), array_keys( $gallery['attrs']['broadsheetResolved']['images'] ) );
		$this->assertStringContainsString( '>All</figcaption>', $gallery['innerHTML'] );

		$link  = array(
			'blockName' => 'core/social-link',
			'attrs'     => array( 'url' => 'https://example.test/--"' ),
		);
		$links = $this->handed( new Blocks\Social_Links(), '', array( 'innerBlocks' => array( $link ) ) );
		$this->assertSame( array( 'core/social-links', $link['attrs'] ), array( $links['blockName'], $links['innerBlocks'][0]['attrs'] ) );
	}

	public function test_a_column_is_a_cell() {
		$column = $this->handed(
			new Blocks\Column(),
			'<!-- <div> --><div title="a>b"><div>In</div>side</div>After',
			array(
				'attrs'       => array( 'verticalAlignment' => 'center' ),
				'email_attrs' => array(
					'width'      => '120px',
					'margin-top' => '8px',
				),
			)
		);
		$this->assertSame( array( '<td width="120" valign="middle"><div data-broadsheet-blocks="0"></div></td>', '<div>In</div>side' ), array( $column['html'], $column['innerHTML'] ) );
	}

	public function test_inner_blocks_stay_with_the_compiler_and_other_blocks_get_their_callbacks() {
		$marker = '<div data-broadsheet-inner="0"></div>';
		$flex   = $this->answer( fn ( $html, $block, $context ) => ( new Flex_Layout_Renderer() )->render_inner_blocks_in_layout( $block, $context ) );
		$this->assertSame( array( 'core/buttons', $marker ), array_values( wp_array_slice_assoc( parse_blocks( $flex['blocks'][0] )[0], array( 'blockName', 'innerHTML' ) ) ) );

		$this->hook( 'pre_render_block', '__return_null' );
		$this->register( 'acme/part', fn ( $html, $block ) => "email {$block['email_attrs']['width']}", array( 'render_callback' => fn () => 'web' ) );
		$part = fn () => do_blocks( '<!-- wp:acme/part /-->' );
		$this->assertSame( "{$marker}email 258px", $this->answer( fn ( $html, $block ) => render_block( $block['innerBlocks'][0] ) . $part() )['html'] );
		$this->assertSame( 'web', $part() );
	}

	public function test_personalisation_tags_become_merge_tags() {
		$html   = 'Hi <!--[mailpoet/subscriber-firstname default="[my] &quot;$1&quot;"]--><!--[if mso]>x<![endif]-->'
			. '<!-- [woocommerce/customer-last-name default=dear reader a=b] -->'
			. '<a href="' . esc_url( '[woocommerce/site-homepage-url]' ) . '">a</a><a href="https://example.test/?f[a/b]=1&amp;e=%5Bwoocommerce/customer-email%5D">b</a>'
			. '<a href="' . esc_attr( '<!--[mailpoet/subscription-unsubscribe-url]-->' ) . '">c</a>';
		$answer = $this->answer( fn () => $html );
		$this->assertSame(
			array( '{{ recipient.first_name | default: "[my] \"$1\"" }}', '{{ recipient.last_name | default: "dear reader" }}', '{{ site.url }}', '{{ recipient.email }}', '{{ links.unsubscribe }}' ),
			$answer['tags']
		);
		$this->assertSame(
			'Hi bsxtout0x<!--[if mso]>x<![endif]-->bsxtout1x<a href="bsxtout2x">a</a><a href="https://example.test/?f[a/b]=1&e=bsxtout3x">b</a><a href="bsxtout4x">c</a>',
			str_replace( 'http://bsx', 'bsx', rawurldecode( html_entity_decode( $answer['html'] ) ) )
		);
	}

	public function test_a_tag_with_no_equivalent_is_an_error_until_it_is_given_one() {
		foreach ( array( '<!--[acme/points]-->', '<a href="[acme/points]">a</a>', '<a data-link-href="[acme/points]">a</a>' ) as $html ) {
			$this->assertStringContainsString( '[acme/points]', $this->answer( fn () => $html )['error'] );
		}
		$this->hook( 'broadsheet_woo_tags', fn ( $tags ) => $tags + array( 'acme/points' => 'recipient.points' ) );
		$this->assertSame( array( '{{ recipient.points }}' ), $this->answer( fn () => '<!--[acme/points]-->' )['tags'] );
	}

	public function test_the_start_action_can_attach_a_callback_and_fires_once_for_a_batch() {
		$start = 'woocommerce_email_editor_render_start';
		unset( $GLOBALS['wp_actions'][ $start ] );
		$this->register( 'acme/waits', null );
		$attach = function () use ( $start ) {
			$type = WP_Block_Type_Registry::get_instance()->get_registered( 'acme/waits' );

			$type->render_email_callback = fn () => (string) did_action( $start );
		};
		$this->hook( $start, $attach );

		$id = $this->email( self::block( 'acme/waits' ) );
		$this->assertSame( array( 'acme/waits' ), $this->sources( $id )['sources']['resolved']['siteBlocks'] );
		$this->assertSame( array( '2', '2' ), array_column( $this->render( $id, 'acme/waits', 'acme/waits' ), 'html' ) );
		$this->assertSame( '3', $this->render( $id, 'acme/waits' )[0]['html'] );
	}

	public function test_the_context_knows_the_direction() {
		$sides = fn ( $html, $block, $context ) => implode( ' ', array( $context->get_text_direction(), $context->get_end_side(), $context->resolve_text_align( 'justify' ), $context->resolve_text_align( 'center' ) ) );
		$this->assertSame( 'rtl left right center', $this->answer( $sides, array( 'language' => 'he-IL' ) )['html'] );
		$this->assertSame( 'rtl left right center', $this->answer( $sides, array( 'direction' => 'rtl' ) )['html'] );
		$this->assertSame( 'ltr right left center', $this->answer( $sides )['html'] );
	}

	public function test_block_styles_have_the_values_of_presets_and_no_margin() {
		$attributes = json_decode( '{"fontSize":"large","borderColor":"sage","textAlign":"right","style":{"border":{"width":"2px"},"color":{"text":"var:preset|color|sage"},"spacing":{"margin":"4px"}}}', true );
		$css        = fn ( $html, $block, $context ) => str_replace(
			$context->translate_slug_to_color( 'sage' ),
			'SAGE',
			Styles_Helper::get_block_styles( $attributes, $context, array( 'border', 'color', 'font-size', 'spacing', 'text-align' ) )['css']
		);
		$this->assertEqualsCanonicalizing(
			array( 'border-color:SAGE', 'border-style:solid', 'border-width:2px', 'color:SAGE', 'font-size:20px', 'text-align:right' ),
			array_filter( explode( ';', $this->answer( $css )['html'] ) )
		);
	}

	public function test_a_renderer_adds_the_space_it_is_given_and_can_wrap_for_outlook_alone() {
		$renderer = new class() extends Abstract_Block_Renderer {};
		$spaced   = $this->answer( fn ( $html, $block, $context ) => $renderer->render( 'x', array( 'email_attrs' => array( 'margin-top' => '8px' ) ), $context ) );
		$this->assertStringContainsString( '<td style="padding-top:8px">x</td>', $spaced['html'] );
		$this->assertSame( '<!--[if mso | IE]><td width="9"><![endif]-->x<!--[if mso | IE]></td><![endif]-->', Table_Wrapper_Helper::render_outlook_table_cell( 'x', array( 'width' => 9 ) ) );
	}

	public function test_readers_get_neither_the_emails_name_nor_its_dead_address() {
		$answer = $this->answer( fn () => get_the_title() . ' ' . get_the_permalink() );
		$this->assertSame( array( 'bsxtout0x ' . home_url( '/' ), array( '{{ email.subject }}' ) ), array_values( $answer ) );
		$this->hook( 'broadsheet_woo_permalink', fn () => 'https://example.test/join' );
		$this->assertSame( 'https://example.test/join', $this->answer( fn () => get_post_permalink() )['html'] );
	}

	public function test_no_coupon_is_made() {
		$hook = 'woocommerce_coupon_code_block_auto_generate';
		$this->hook( $hook, fn () => 'MADE' );
		$this->assertStringContainsString( 'existing coupon', $this->answer( fn () => apply_filters( $hook, '' ) )['error'] );
		$this->assertSame( 'MADE', apply_filters( $hook, '' ) );
	}

	public function test_the_real_button_class_gets_the_themes_styles() {
		$html = $this->answer( fn () => '<td class="wp-block-button"><a class="button-link">Go</a></td>', array( 'brand' => array( 'buttonColor' => '#123456' ) ) )['html'];
		$this->assertMatchesRegularExpression( '~^<style>td\.wp-block-button\{[^}]*background-color:#123456~', $html );
	}
}
