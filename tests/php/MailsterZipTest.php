<?php

namespace Broadsheet\Tests;

use Broadsheet\Compat\Mailster\Upload\EntryName;
use Broadsheet\Compat\Mailster\Upload\Library;
use Broadsheet\Resolve\Uploads;
use ZipArchive;

// phpcs:disable WordPress.WP.AlternativeFunctions.rand_seeding_mt_srand, WordPress.WP.AlternativeFunctions.rand_mt_rand -- The cases must be the same each time.

final class MailsterZipTest extends SiteTestCase {
	private const PAGE = array( 'club/index.html' => '<p><single>Hello</single></p>' );

	private function zip( $files, $finish = null ) {
		$path = wp_tempnam();
		$this->after( fn () => unlink( $path ) );
		$zip = new ZipArchive();
		$zip->open( $path, ZipArchive::OVERWRITE );
		foreach ( $files as $name => $bytes ) {
			$zip->addFromString( $name, $bytes );
		}
		$finish && $finish( $zip );
		$zip->close();
		return $path;
	}

	private function stored() {
		return array_map( fn ( $path ) => substr( $path, strlen( Uploads::path( 'templates/' ) ) ), list_files( Uploads::path( 'templates' ), 100, array(), true ) ?: array() );
	}

	public function test_only_data_files_are_kept_and_none_as_a_page() {
		$others = array( 'club/functions.php', 'club/img/a.php.png', 'club/img/a.svg', 'club/theme.json', 'club/docs/index.html', 'club/run.js', 'outside.png' );
		$hidden = array( 'club/.htaccess', 'club/.user.ini', '__MACOSX/club/._index.html' );
		$zip    = $this->zip( self::PAGE + array_fill_keys( array( 'club/Größe.HTML', 'club\\img\\a b.PNG', ...$others, ...$hidden ), '<p>x</p>' ) );

		$this->assertSame( array( 'club', $others ), array_values( Library::add( $zip, 'download.zip' ) ) );
		$this->assertEqualsCanonicalizing( array( 'club/index-html.txt', 'club/größe-html.txt', 'club/img/a b.PNG' ), $this->stored() );
		$this->assertEqualsCanonicalizing( array( 'index', 'größe' ), $this->in_new_process( 'return array_keys( broadsheet_get_themes()["club"]->starters() );' ) );
		$this->assertStringContainsString( 'already a theme named “club”', Library::add( $zip, 'download.zip' )->get_error_message() );

		$this->assertSame( 'broadsheet_not_deleted', Library::delete( '../templates/club' )->get_error_code() );
		$this->assertTrue( Library::delete( 'club' ) );
		$this->assertSame( array(), $this->stored() );
	}

	public function test_a_bad_zip_is_refused_with_its_reason_and_leaves_nothing() {
		$with  = fn ( $name, $bytes = 'x', $finish = null ) => $this->zip( self::PAGE + array( $name => $bytes ), $finish );
		$many  = fn ( $count, $bytes ) => $this->zip( self::PAGE + array_fill_keys( array_map( fn ( $n ) => "club/$n.png", range( 1, $count ) ), $bytes ) );
		$lying = $with( 'club/a.png', str_repeat( 'x', 70000 ) );
		file_put_contents( $lying, str_replace( pack( 'V', 70000 ), pack( 'V', 7 ), file_get_contents( $lying ) ) );
		$large = $with( 'club/a.png' );
		file_put_contents( $large, str_repeat( 'x', 21 * MB_IN_BYTES ) );

		$cases = array(
			array( 'not a zip', __FILE__ ),
			array( 'no index.html', $this->zip( array( 'a.png' => 'x' ) ) ),
			array( 'Several folders', $with( 'other/index.html' ) ),
			array( 'club/../../a.png is a link, or', $with( 'club/../../a.png' ) ),
			array( '/a.png is a link, or', $with( '/a.png' ) ),
			array( 'club/a.png is a link', $with( 'club/a.png', 'index.html', fn ( $zip ) => $zip->setExternalAttributesName( 'club/a.png', ZipArchive::OPSYS_UNIX, 0120777 << 16 ) ) ),
			array( 'needs a password', $with( 'club/a.png', 'x', fn ( $zip ) => $zip->setEncryptionName( 'club/a.png', ZipArchive::EM_AES_256, 'word' ) ) ),
			array( 'is damaged', $lying ),
			array( 'limit of 20 MB', $large ),
			array( 'more than 2,000 files', $many( 2000, '' ) ),
			array( 'limit of 50 MB', $many( 6, str_repeat( "\0", 9 * MB_IN_BYTES ) ) ),
			array( 'limit of 10 MB', $many( 1, str_repeat( "\0", 11 * MB_IN_BYTES ) ) ),
			array( 'colors.json is not a JSON', $with( 'club/colors.json' ) ),
			array( 'do not pair up at <module>', $with( 'club/more.html', '<module>' ) ),
			array( 'already a theme named “broadsheet”', $this->zip( array( 'Broadsheet/index.html' => '<p>' ) ) ),
		);
		foreach ( $cases as list( $reason, $zip ) ) {
			$start = microtime( true );
			$this->assertStringContainsString( $reason, Library::add( $zip, 'a.zip' )->get_error_message() );
			$this->assertLessThan( 2, microtime( true ) - $start );
			$this->assertSame( array(), $this->stored(), $reason );
		}
	}

	public function test_no_name_leads_outside_the_folder_or_to_a_file_that_runs() {
		mt_srand( 5 );
		$pieces = array( '..', '.', '/', '/', '\\', ' ', 'C:', "\0", "\n", "\xFF", 'img', 'a', 'é', '.php', '.PhP7', '.phtml', '.html', '.svg', '.htaccess', '.png', '.png', 'colors.json' );
		$kept   = 0;
		for ( $round = 0; $round < 20000; $round++ ) {
			$name   = implode( '', array_map( fn () => $pieces[ mt_rand( 0, count( $pieces ) - 1 ) ], range( 0, mt_rand( 1, 5 ) ) ) );
			$stored = EntryName::stored( EntryName::clean( $name ) ?? '' );
			if ( null !== $stored ) {
				++$kept;
				$this->assertDoesNotMatchRegularExpression( '~(?:^|/)[./]|[\\\\:\0\n]|\.(?:php7?|phtml|html|svg)(?:[./]|$)~i', $stored, $name );
				$this->assertMatchesRegularExpression( '~(?:\.png|-html\.txt|^colors\.json)$~D', $stored );
			}
		}
		$this->assertGreaterThan( 200, $kept );
	}

	public function test_only_an_administrator_can_use_the_settings() {
		$code = 'Broadsheet\Admin\SettingsScreen::handle( "job", fn () => exit( "\"ran\"" ) ); wp_set_current_user( %d ); $_REQUEST["_wpnonce"] = wp_create_nonce( "job" );'
			. 'add_filter( "wp_die_handler", fn () => fn () => exit( "\"refused\"" ) ); do_action( "admin_post_job" );';
		$this->assertSame( array( 'ran', 'refused' ), array_map( fn ( $id ) => $this->in_new_process( sprintf( $code, $id ) ), array( 1, $this->become( 'editor' )->ID ) ) );
	}
}
