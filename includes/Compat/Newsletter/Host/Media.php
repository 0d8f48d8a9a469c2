<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Host;

use Broadsheet\Json;

/**
 * Stands in for TNP_Media. Blocks put anything in its properties, and add their own.
 */
#[\AllowDynamicProperties]
class Media {
	public mixed $id     = null;
	public mixed $url    = null;
	public mixed $width  = null;
	public mixed $height = null;
	public mixed $alt    = '';
	public mixed $link   = null;
	public mixed $align  = 'center';

	public static function of( string $url, int $width, int $height ): self {
		$media = new self();

		list( $media->url, $media->width, $media->height ) = array( $url, $width, $height );
		return $media;
	}

	/**
	 * Never enlarges, and keeps the ratio.
	 */
	public function set_width( mixed $width ): void {
		$asked   = Json::number( $width );
		$current = Json::number( $this->width );
		if ( $asked > 0 && ( ! $current || $asked < $current ) ) {
			$this->height = $current ? intdiv( Json::number( $this->height ) * $asked, $current ) : $this->height;
			$this->width  = $asked;
		}
	}

	public function set_height( mixed $height ): void {
		$current      = Json::number( $this->height );
		$this->height = Json::number( $height );
		$this->width  = $current ? intdiv( Json::number( $this->width ) * $this->height, $current ) : $this->width;
	}
}
