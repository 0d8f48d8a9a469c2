<?php

declare( strict_types = 1 );

namespace Broadsheet\Resolve;

/**
 * Draws a play button into a video's thumbnail, as no way to lay one over it works in every email app.
 */
final class PlayButton {
	/** As the reader sees it. */
	private const SIZE = 64;

	/** GD's shapes have jagged edges, so the button is drawn this large and then reduced. */
	private const CANVAS = 512;

	public static function can_be_drawn(): bool {
		return function_exists( 'imagecreatefromjpeg' ) && function_exists( 'imagecreatefrompng' );
	}

	/**
	 * @param string $path  A PNG or JPEG file, which is changed.
	 * @param float  $scale Its pixels for each on the screen.
	 */
	public static function draw( string $path, float $scale ): bool {
		$is_png = str_ends_with( $path, '.png' );
		$image  = $is_png ? imagecreatefrompng( $path ) : imagecreatefromjpeg( $path );
		$button = imagecreatetruecolor( self::CANVAS, self::CANVAS );
		if ( ! $image || ! $button ) {
			return false;
		}
		imagealphablending( $button, false );
		imagefilledrectangle( $button, 0, 0, self::CANVAS, self::CANVAS, (int) imagecolorallocatealpha( $button, 0, 0, 0, 127 ) );
		imagefilledellipse( $button, self::CANVAS / 2, self::CANVAS / 2, self::CANVAS - 4, self::CANVAS - 4, (int) imagecolorallocatealpha( $button, 0, 0, 0, 38 ) );
		imagefilledpolygon( $button, array( 200, 160, 200, 352, 360, 256 ), (int) imagecolorallocate( $button, 255, 255, 255 ) );

		list( $width, $height ) = array( imagesx( $image ), imagesy( $image ) );
		$size                   = (int) max( 1, min( self::SIZE * $scale, $width / 2, $height / 2 ) );
		imagepalettetotruecolor( $image );
		imagealphablending( $image, true );
		imagesavealpha( $image, true );
		imagecopyresampled( $image, $button, intdiv( $width - $size, 2 ), intdiv( $height - $size, 2 ), 0, 0, $size, $size, self::CANVAS, self::CANVAS );
		return $is_png ? imagepng( $image, $path ) : imagejpeg( $image, $path, 85 );
	}
}
