<?php

namespace Broadsheet\Tests;

use Broadsheet\Resolve\Uploads;

final class ImageCopiesTest extends SiteTestCase {
	/**
	 * A blue image, whose left half is transparent if asked.
	 */
	private function upload( $name, $width = 800, $is_transparent = false, $quality = 80 ) {
		$format = str_replace( 'jpg', 'jpeg', pathinfo( $name, PATHINFO_EXTENSION ) );
		if ( ! function_exists( "image$format" ) ) {
			$this->markTestSkipped( "This PHP cannot write $format." );
		}
		$image = imagecreatetruecolor( $width, 200 );
		imagealphablending( $image, false );
		imagesavealpha( $image, true );
		imagefill( $image, 0, 0, 0x0000ff );
		if ( $is_transparent ) {
			imagefilledrectangle( $image, 0, 0, $width / 2, 200, 0x7f000000 );
		}
		$uploads = wp_get_upload_dir();
		$path    = "{$uploads['basedir']}/$name";
		wp_mkdir_p( dirname( $path ) );
		"image$format"( $image, $path, $quality );
		$this->after( fn () => wp_delete_file( $path ) );
		return "{$uploads['baseurl']}/$name";
	}

	private function ask( $url, $width, $is_video = false ) {
		return $this->rest( 'POST', "/broadsheet/v1/emails/{$this->email()}/images", array( 'images' => array( compact( 'url', 'width' ) + array( 'isVideo' => $is_video ) ) ) );
	}

	private function copy( ...$request ) {
		$url = $this->ask( ...$request )->get_data()[0];
		if ( ! $url ) {
			return null;
		}
		$path = Uploads::path( 'images/' . basename( $url ) );
		$this->after( fn () => is_file( $path ) && wp_delete_file( $path ) );
		return $path;
	}

	private static function describe( $path ) {
		return getimagesize( $path )['mime'] . ' ' . getimagesize( $path )[0];
	}

	public function test_a_copy_is_twice_as_wide_as_it_is_shown_and_never_enlarged() {
		$this->hook( 'image_editor_output_format', fn () => array( 'image/jpeg' => 'image/webp' ) );
		foreach ( array( 'webp', 'avif' ) as $format ) {
			$url = $this->upload( "2026/01/café.$format", 801 );
			$this->assertSame(
				array( 'image/jpeg 300', 'image/jpeg 800', 'image/jpeg 801' ),
				array_map( fn ( $width ) => self::describe( $this->copy( str_replace( 'é', '%C3%A9', $url ) . '?v=2', $width ) ), array( 150, 400, 600 ) )
			);
		}
	}

	public function test_transparency_is_kept() {
		foreach ( array( array( 'a.webp', 80 ), array( 'lossless.webp', 101 ), array( 'a.avif', 80 ) ) as list( $name, $quality ) ) {
			foreach ( array( 100, 600 ) as $width ) {
				$image = imagecreatefrompng( $this->copy( $this->upload( $name, 800, true, $quality ), $width ) );
				$this->assertSame( array( 127, 0 ), array( imagecolorat( $image, 5, 5 ) >> 24, imagecolorat( $image, imagesx( $image ) - 5, 5 ) >> 24 ), $name );
			}
		}
	}

	public function test_a_copy_keeps_its_address_and_outlives_its_original() {
		$url   = $this->upload( 'a.webp' );
		$first = $this->copy( $url, 100 );
		$this->assertSame( $first, $this->copy( $url, 100 ) );
		$this->assertNotSame( $first, $this->copy( $this->upload( 'a.webp', 700 ), 100 ) );
		$this->assertFileExists( $first );
	}

	public function test_a_thumbnail_gets_a_play_button_in_its_middle() {
		$image = imagecreatefromjpeg( $this->copy( $this->upload( 'poster.jpg' ), 400, true ) );
		$shade = fn ( $x ) => array_map( fn ( $value ) => (int) round( $value / 85 ), array_slice( array_values( imagecolorsforindex( $image, imagecolorat( $image, $x, 100 ) ) ), 0, 3 ) );
		$this->assertSame( array( array( 3, 3, 3 ), array( 0, 0, 1 ), array( 0, 0, 3 ) ), array_map( $shade, array( 400, 365, 100 ) ) );
	}

	public function test_what_cannot_or_need_not_be_copied_gets_no_copy() {
		$url  = $this->upload( 'a.webp' );
		$base = dirname( $url );
		$dir  = wp_get_upload_dir()['basedir'];
		file_put_contents( "$dir/broken.webp", str_repeat( 'x', 100 ) );
		file_put_contents( "$dir/moving.webp", substr_replace( file_get_contents( $dir . '/' . basename( $this->upload( 'moving.webp', 800, true ) ) ), "\x12", 20, 1 ) );
		$this->after( fn () => wp_delete_file( "$dir/broken.webp" ) );
		$others = array( $this->upload( 'a.jpg' ), $this->upload( 'members/a.webp' ), "$base/2026/01/../../a.webp", "$base/gone.webp", "$base/broken.webp", "$base/moving.webp", 'https://example.test/a.webp' );
		foreach ( $others as $other ) {
			$this->assertSame( array( null ), $this->ask( $other, 100 )->get_data(), $other );
		}

		$this->hook( 'wp_image_editors', fn () => array() );
		$this->assertSame( array( null ), $this->ask( $url, 100 )->get_data() );
	}

	public function test_only_an_editor_of_the_email_can_ask_and_only_for_an_emails_width() {
		$this->assertSame( 400, $this->ask( $this->upload( 'a.webp' ), 901 )->get_status() );
		$id = $this->email();
		$this->become( 'subscriber' );
		$this->assertSame( 403, $this->rest( 'POST', "/broadsheet/v1/emails/$id/images", array( 'images' => array() ) )->get_status() );
	}
}
