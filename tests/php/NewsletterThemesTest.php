<?php

namespace Broadsheet\Tests;

final class NewsletterThemesTest extends SiteTestCase {
	private function add( $name, $page, $files = array() ) {
		$dir = $this->folder( $name, array( 'theme.php' => $page ) + $files );
		$this->assertTrue( broadsheet_register_theme( $dir ) );
		return $dir;
	}

	private function template( $id ) {
		return current( $this->sources( $id )['sources']['resolved']['templates'] );
	}

	private static function count_posts() {
		return count( get_posts( array( 'post_type' => array( 'broadsheet_email', 'broadsheet_template' ) ) + array( 'post_status' => 'any' ) + array( 'numberposts' => -1 ) ) );
	}

	public function test_themes_are_found_by_the_hook_and_in_the_three_folders() {
		$page = array( 'theme.php' => "<?php\n/*\n * Name: Named\n */" );
		$dirs = array_map( fn ( $parent ) => $this->folder( 'in-' . strtok( $parent, '/' ), $page, "extensions/$parent/themes" ), array( 'newsletter/emails', 'newsletter-automated', 'newsletter-autoresponder' ) );
		$this->after( fn () => array_map( fn ( $dir ) => unlink( "$dir/theme.php" ), $dirs ) );
		$hooked = $this->folder( 'Hooked', array( 'theme.php' => 'Hello' ) );
		$clash  = $this->folder( 'broadsheet', $page );

		list( $titles, $errors ) = $this->in_new_process(
			"add_action( 'newsletter_register_themes', fn () => array_map( 'tnp_register_theme', [ '$clash', '$hooked' ] ) );
			return [ wp_list_pluck( broadsheet_get_themes(), 'title' ), array_map( fn ( \$error ) => \$error->get_error_code(), Broadsheet\Themes\ThemeRegistry::instance()->errors() ) ];"
		);
		$this->assertSame( array_fill_keys( array_map( 'basename', $dirs ), 'Named' ) + array( 'Hooked' => 'Hooked' ), array_filter( $titles, fn ( $name ) => preg_match( '/^in-|Hooked/', $name ), ARRAY_FILTER_USE_KEY ) );
		$this->assertSame( array( 'broadsheet_name_taken' ), $errors );
	}

	public function test_a_theme_makes_the_page_its_subject_and_its_text_as_often_as_it_is_asked() {
		$this->post( array( 'post_title' => 'Braces {{ a }}' ) );
		$this->add(
			'letter',
			'<?php global $newsletter, $post; function letter_title() { return get_the_title(); } $theme_subject = "For {name} &amp; co";
			foreach ( $newsletter->get_posts( [ "numberposts" => $theme_options["theme_count"] ] ) as $post ) { setup_postdata( $post ); echo "<h1>", letter_title(), "</h1>"; }
			echo $theme_options["theme_color"], $theme_options["never_set"], str_repeat( "-", count( $theme_options["theme_no_list"] ) ), $theme_options["main_header_title"];
			include WP_PLUGIN_DIR . "/newsletter/emails/themes/default/footer.php";',
			array(
				'theme-defaults.php' => '<?php $theme_defaults = [ "theme_color" => "Red" ];',
				'theme-options.php'  => '<?php $controls->merge_defaults( [ "theme_count" => 1 ] ); $controls->text( "theme_count" );',
				'theme-text.php'     => '<?= letter_title() ?> {email_url}',
			)
		);
		unset( $GLOBALS['post'] );
		$ids      = array( broadsheet_create_email( array( 'theme' => 'letter' ) ), broadsheet_create_email( array( 'theme' => 'letter' ) ) );
		$template = $this->template( $ids[1] );

		$this->assertStringStartsWith( '<h1>Braces &#123;{ a }}</h1>Red' . get_bloginfo( 'name' ), $template['shell'] );
		$this->assertStringContainsString( 'href="{{ links.unsubscribe }}"', $template['shell'] );
		$this->assertSame( 'Braces {% raw %}{{% endraw %}{ a }} {{ links.web_version }}', $template['text'] );
		$this->assertSame( 'For {{ recipient.first_name }} & co', $this->sources( $ids[0] )['sources']['settings']['subject'] );
		$this->assertSame( get_post( $ids[0] )->post_content, get_post( $ids[1] )->post_content );
		$this->assertFalse( get_the_ID() );
	}

	/**
	 * @testWith ["<p>Half<?php exit( 'No key' );", "It ended PHP. No key"]
	 *           ["<?php wp_die( 'Not allowed' );", "Not allowed"]
	 *           ["<?php absent();", "Call to undefined function absent()"]
	 *           ["<?php return;", "It printed nothing."]
	 */
	public function test_a_theme_that_dies_says_why_and_leaves_nothing( $page, $reason ) {
		$name = 'dies-' . md5( $page );
		$this->add( $name, $page );
		$before = self::count_posts();
		$this->assertSame( "The theme “{$name}” failed: $reason", broadsheet_create_email( array( 'theme' => $name ) )->get_error_message() );
		$this->assertSame( $before, self::count_posts() );
	}

	public function test_options_are_remembered_when_a_theme_is_used_and_an_authors_for_that_author_alone() {
		$this->add( 'optional', '<p><?= $theme_options["theme_text"], isset( $theme_options["theme_box"] ) ? " ticked" : "" ?></p>', array( 'theme-options.php' => '<?php $controls->merge_defaults( [ "theme_box" => 1 ] ); $controls->text( "theme_text" ); $controls->checkbox( "theme_box" );' ) );
		$this->set_option( 'newsletter_emails_theme_optional', array( 'theme_text' => 'From Newsletter' ) );
		$this->after( fn () => delete_option( 'broadsheet_theme_options' ) );
		$use  = fn ( $options, $keep ) => $this->rest( 'POST', '/broadsheet/v1/emails/' . $this->email() . '/draft', array( 'theme' => 'optional' ) + compact( 'options', 'keep' ) );
		$made = fn () => $this->template( broadsheet_create_email( array( 'theme' => 'optional' ) ) )['shell'];

		$use( array( 'theme_text' => 'Previewed' ), false );
		$this->assertSame( '<p>From Newsletter ticked</p>', $made() );
		$use( array( 'theme_text' => 'D:\\news 🙂' ) + array( 'theme_box' => null ), true );
		$this->assertSame( '<p>D:\\news 🙂</p>', $made() );

		$this->become( 'author' );
		$use( array( 'theme_text' => 'Mine' ), true );
		$this->assertSame( '<p>Mine</p>', $made() );
		wp_set_current_user( 1 );
		$this->assertSame( '<p>D:\\news 🙂</p>', $made() );
	}

	public function test_an_email_stays_ready_and_keeps_its_pictures_when_its_theme_is_deleted() {
		$dir = $this->add( 'leaving', '<img src="<?= $theme_url ?>/a.png"><img src="<?= $theme_url ?>/../leaving.png">', array( 'a.png' => 'Picture' ) + array( '../leaving.png' => 'Not its own' ) );
		$id  = broadsheet_create_email( array( 'theme' => 'leaving' ) );
		$this->finish( $id );
		array_map( 'unlink', glob( "$dir/*" ) );

		$this->assertTrue( $this->in_new_process( "return ! is_wp_error( broadsheet_get_email( $id ) );" ) );
		preg_match_all( '~/broadsheet/assets/[^"]+~', $this->template( $id )['shell'], $copies );
		$this->assertSame( array( 'Picture' ), array_map( fn ( $path ) => file_get_contents( wp_get_upload_dir()['basedir'] . $path ), $copies[0] ) );
	}
}
