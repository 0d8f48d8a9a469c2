<?php

declare( strict_types = 1 );

namespace Broadsheet\Rest;

use Broadsheet\Json;
use Broadsheet\Resolve\Copies;
use WP_Post;
use WP_REST_Request;

/**
 * The route by which a compiler's caller gets copies of images, once layout has given them their widths.
 */
final class ImageRoutes {
	private const MAX_IMAGES = 50;
	private const SECONDS    = 10;

	public static function register(): void {
		$image = array(
			'type'       => 'object',
			'required'   => array( 'url', 'width' ),
			'properties' => array(
				'url'     => array( 'type' => 'string' ),
				'isVideo' => array( 'type' => 'boolean' ),
				'width'   => array(
					'type'    => 'integer',
					'minimum' => 1,
					'maximum' => 900,
				),
			),
		);
		$list  = array(
			'type'     => 'array',
			'maxItems' => self::MAX_IMAGES,
			'items'    => $image,
		);
		Routes::add_for_email( 'POST', '/images', static fn ( WP_Post $email, WP_REST_Request $request ): array => self::copy( Json::items( $request['images'] ) ), array( 'images' => $list ) );
	}

	/**
	 * @param array<mixed> $images The requests.
	 * @return list<string|null> In their order. When time runs out it is shorter, and the caller asks for the rest.
	 */
	private static function copy( array $images ): array {
		$deadline = microtime( true ) + self::SECONDS;
		$urls     = array();
		foreach ( $images as $image ) {
			$urls[] = Copies::of( Json::text( $image, 'url' ), Json::number( $image, 'width' ), true === Json::pick( $image, 'isVideo' ) );
			if ( microtime( true ) > $deadline ) {
				break;
			}
		}
		return $urls;
	}
}
