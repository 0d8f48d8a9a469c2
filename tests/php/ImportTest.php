<?php

namespace Broadsheet\Tests;

final class ImportTest extends SiteTestCase {
	private function import( $id, $html, $keep = true ) {
		return $this->rest( 'POST', "/broadsheet/v1/emails/$id/import", compact( 'html', 'keep' ) )->get_data();
	}

	public function test_an_authors_page_is_stored_whole_and_apart_from_the_content() {
		$this->become( 'author' );
		$id    = $this->email();
		$html  = "<html><head><title>Größe &amp; 🙂</title><style>p{}</style></head><!--[if mso]><b><![endif]--><p>D:\\news</p></html>";
		$draft = $this->import( $id, $html );
		$this->save( $id, array( 'content' => $draft['content'] ) );

		$this->assertSame( 'Größe & 🙂', $draft['settings']['subject'] );
		$this->assertSame( $html, current( $this->sources( $id )['sources']['resolved']['templates'] )['shell'] );
		$this->assertStringNotContainsString( 'news', get_post( $id )->post_content );
	}

	public function test_a_page_that_is_only_previewed_leaves_no_post() {
		$id      = $this->email();
		$content = $this->import( $id, '<p>Passing</p>', false )['content'];

		$this->assertCount( 1, $this->rest( 'POST', "/broadsheet/v1/emails/$id/preview", compact( 'content' ) )->get_data()['resolved']->templates );
		$this->assertSame( array(), get_posts( array( 'post_type' => 'broadsheet_template' ) + array( 'post_status' => 'any' ) ) );
	}

	public function test_what_is_no_page_is_refused_with_its_cause() {
		$id     = $this->email();
		$inputs = array(
			'not HTML'         => '%PDF-1.7',
			'quoted-printable' => str_repeat( '<a href=3D"x">', 3 ),
			'limit of 2 MB'    => str_repeat( '<p>', MB_IN_BYTES ),
		);
		foreach ( $inputs as $cause => $html ) {
			$this->assertStringContainsString( $cause, $this->import( $id, $html )['message'] );
		}
	}
}
