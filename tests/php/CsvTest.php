<?php

namespace Broadsheet\Tests;

use Broadsheet\Audiences\Csv\Import;
use Broadsheet\Audiences\Lists;

final class CsvTest extends SendingTestCase {
	private static function contacts( ...$arguments ) {
		return iterator_to_array( ( new Import( ...$arguments ) )->contacts(), false );
	}

	public function test_any_list_comes_back_from_any_way_of_saving_it() {
		// phpcs:disable WordPress.WP.AlternativeFunctions -- A seeded sequence.
		mt_srand( 6 );
		$any = fn ( $choices ) => $choices[ mt_rand( 0, count( $choices ) - 1 ) ];
		// phpcs:enable
		$text = fn () => 'ü' . implode( array_map( fn () => $any( array( 'a', ',', ';', "\t", '|', '"', "\n", ' ', '\\', '€', '0', "'" ) ), range( 0, $any( range( 0, 6 ) ) ) ) ) . 'z';
		foreach ( range( 1, 300 ) as $round ) {
			$separator = $any( array( ',', ';', "\t", '|' ) );
			$order     = $any( array( array( 'email', 'first_name', 'home_town' ), array( 'first_name', 'home_town', 'email' ) ) );
			$rows      = array_map( fn ( $number ) => array_combine( $order, array_map( fn ( $key ) => 'email' === $key ? "r$number@example.test" : $text(), $order ) ), range( 0, $any( range( 0, 4 ) ) ) );
			$labels    = array_map( $any( array( 'strtoupper', 'ucwords' ) ), str_replace( array( '_', 'email' ), array( ' ', $any( array( 'e-mail', 'email address' ) ) ), $order ) );
			$end       = $any( array( "\n", "\r\n", "\r" ) );
			$line      = fn ( $cells ) => implode( $separator, array_map( fn ( $cell ) => strpbrk( $cell, "\"\n$separator" ) ? '"' . str_replace( '"', '""', $cell ) . '"' : $cell, $cells ) ) . $end . $any( array( '', '', $end, "$separator$separator$end" ) );
			$csv       = $any( array( '', "Members, spring$end$end", "sep=$separator$end" ) ) . implode( array_map( $line, array( $labels, ...$rows ) ) );
			$bytes     = $any( array( $csv, "\u{FEFF}$csv", mb_convert_encoding( $csv, 'Windows-1252' ), mb_convert_encoding( "\u{FEFF}$csv", 'UTF-16LE' ), mb_convert_encoding( "\u{FEFF}$csv", 'UTF-16BE' ) ) );
			$this->assertSame( $rows, self::contacts( $bytes ), "Round $round: $csv" );
		}
	}

	public function test_bare_addresses_and_a_chosen_mapping_and_encoding() {
		$this->assertSame( array( 'a@example.test', 'b@example.test' ), array_column( self::contacts( "a@example.test\nb@example.test" ), 'email' ) );
		$bytes = mb_convert_encoding( "Имя;Почта;Заметка\nАнна;a@example.test;x", 'Windows-1251' );
		$this->assertSame( array( array( 'first_name' => 'Анна' ) + array( 'email' => 'a@example.test' ) ), self::contacts( $bytes, 'Windows-1251', array( 'First name', 'email', '' ) ) );
		$this->assertStringContainsString( 'Two columns', ( new Import( $bytes, 'Windows-1251', array( 'email' ) ) )->fault() );
	}

	/**
	 * @dataProvider exports
	 */
	public function test_lists_as_other_programs_export_them( $csv ) {
		$kept = array_column( iterator_to_array( Lists::contacts( ( new Import( $csv ) )->keep( 'Export' ) ) ), 'recipient' );
		$this->assertSame( array( 'a@example.test' => 'Ann' ) + array( 'b@example.test' => 'Bob' ), array_column( $kept, 'first_name', 'email' ) );
	}

	public static function exports() {
		return array(
			'Google, two addresses'   => array( "First Name,E-mail 1 - Label,E-mail 1 - Value\nAnn,* Home,a@example.test ::: other@example.test\nBob,*,b@example.test\n" ),
			'Google, a phone alone'   => array( "First Name,E-mail 1 - Value,Phone 1 - Value\nAl,,123\nCy,none,456\nAnn,a@example.test,\nBob,b@example.test,\n" ),
			'Outlook in French'       => array( "Prénom,Nom,Adresse de messagerie\nAl,Sans,\nAnn,A,a@example.test\nBob,B,b@example.test\n" ),
			'Outlook, with notes'     => array( "First Name,E-mail Address,Notes\r\n\"Ann\",\"a@example.test\",\"From a fair\r\nx@example.test\r\nOr, y@example.test\r\n\"\r\n\"Bob\",\"b@example.test\",\"\"\r\n" ),
			'Outlook, display names'  => array( "First Name,Email\nAnn,a@example.test <a@example.test>\nBob,'b@example.test'\n" ),
			'Mailchimp'               => array( "\"Email Address\",\"First Name\",MEMBER_RATING,TAGS\na@example.test,Ann,2,\"\"\"Shop\"\",\"\"VIP\"\"\"\nb@example.test,Bob,2,\n" ),
			'Excel, address in title' => array( "Members;;\nContact:;office@example.test;\n;;\nFirst name;Email;Town\nAnn;a@example.test;Oslo\nBob;b@example.test;\n" ),
		);
	}

	public function test_the_preview_counts_what_the_import_keeps() {
		$import = new Import( "Email,Loyalty tier\na@example.test,Gold 😀\nA@example.test,Again\nnope,x\n,y\nb@example.test\n" );
		$counts = $import->count();
		$this->assertSame( array( 2, 1, 2, array( 4 => 'nope' ) + array( 5 => '' ) ), array( $counts['recipients'], $counts['duplicates'], $counts['invalid'], $counts['examples'] ) );

		$kept = array_column( iterator_to_array( Lists::contacts( $import->keep( 'Members' ) ) ), 'recipient' );
		$this->assertSame( array( 'a@example.test' => 'Gold 😀' ) + array( 'b@example.test' => '' ), array_column( $kept, 'loyalty_tier', 'email' ) );
		$this->assertSame( 'Loyalty tier', $this->in_new_process( 'return Broadsheet\Personalization\Fields::all()["recipient.loyalty_tier"]["label"];' ) );
	}

	/**
	 * @testWith ["", "No email address"]
	 *           ["Name\nAnn", "No email address"]
	 *           ["PK\u0003\u0004", "Save it as CSV"]
	 *           ["Email,Name\na@example.test,\"Ann\nb@example.test,Bob\n", "line 2"]
	 *           ["Name,Email\nCy,c@example.test\n\"Ann,a@example.test\n\"Bob,b@example.test\n", "line 3"]
	 *           ["Email,Name\na@example.test,\"Ann\nb@example.test,Bob\"\nc@example.test,Cy\n", "line 2"]
	 */
	public function test_a_file_that_is_no_list_says_why( $bytes, $cause ) {
		$this->expectExceptionMessage( $cause );
		self::contacts( $bytes );
	}

	public function test_a_file_past_the_limit_is_refused() {
		$this->expectExceptionMessage( '20 MB' );
		new Import( str_repeat( 'a', Import::MAX_BYTES + 1 ) );
	}
}
