<?php

declare( strict_types = 1 );

namespace Broadsheet\Pages;

use Broadsheet\Json;

/**
 * Answers a recipient's link before WordPress looks for a page, so that nothing redirects or caches it.
 */
final class Router {
	private const HEADERS = array(
		'Content-Type'           => 'text/html; charset=UTF-8',
		'Cache-Control'          => 'no-store, private',
		'Referrer-Policy'        => 'no-referrer',
		'X-Robots-Tag'           => 'noindex, nofollow',
		'X-Content-Type-Options' => 'nosniff',
	);

	public static function add_hooks(): void {
		// phpcs:ignore WordPress.Security.NonceVerification -- The link is signed.
		if ( isset( $_GET[ Links::PARAMETER ] ) && ! is_admin() ) {
			add_action( 'wp_loaded', self::serve( ... ) );
		}
	}

	/**
	 * @param array<mixed>|null $posted Null unless it is a POST. Nothing else changes anything.
	 */
	public static function answer( string $token, ?array $posted ): Response {
		list( $page, $row ) = Links::read( $token ) ?? array( '', array() );
		return match ( $page ) {
			Links::PAGES['unsubscribe'] => Choices::unsubscribe( $row, null !== $posted ),
			Links::PAGES['profile'] => Choices::profile( $row, $posted ),
			Links::PAGES['web_version'] => Reading::personal( $row ),
			Links::PAGES['forward'] => Reading::forward( (int) $row['send_id'] ),
			Links::SHARED => Reading::shared( (int) $row['send_id'] ),
			default => Response::not_found(),
		};
	}

	private static function serve(): void {
		// phpcs:disable WordPress.Security -- The link is signed, and one-click unsubscribing has no cookie. Response has escaped its page.
		$response = self::answer( Json::text( $_GET, Links::PARAMETER ), 'POST' === Json::text( $_SERVER, 'REQUEST_METHOD' ) ? Json::items( wp_unslash( $_POST ) ) : null );
		defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );
		status_header( $response->status );
		foreach ( self::HEADERS + array( 'Content-Security-Policy' => $response->policy ) as $name => $value ) {
			header( "$name: $value" );
		}
		echo $response->html;
		// phpcs:enable
		exit;
	}
}
