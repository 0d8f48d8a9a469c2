<?php

declare( strict_types = 1 );

namespace Broadsheet\Embed;

use Broadsheet\Admin\Build;
use Broadsheet\Json;
use Broadsheet\Plugin;
use WP_Error;

// phpcs:disable WordPress.Security -- A token stands in for the nonce, and each page is escaped where it is made.

/**
 * Answers ?broadsheet_embed=: the SDK's script, the editor's frame, and a frame that warms the browser's cache.
 */
final class Router {
	public const PARAMETER = 'broadsheet_embed';

	public static function add_hooks(): void {
		if ( isset( $_GET[ self::PARAMETER ] ) && ! is_admin() ) {
			add_action( 'wp_loaded', self::serve( ... ) );
		}
	}

	public static function sdk_url(): string {
		return add_query_arg( self::PARAMETER, 'sdk-v1', home_url( '/' ) );
	}

	private static function serve(): void {
		defined( 'DONOTCACHEPAGE' ) || define( 'DONOTCACHEPAGE', true );
		header( 'X-Content-Type-Options: nosniff' );
		header( 'X-Robots-Tag: noindex' );
		match ( Project::all() && Build::exists() ? Json::text( $_GET, self::PARAMETER ) : '' ) {
			'sdk-v1' => self::send_sdk(),
			'frame' => self::send_frame( Json::items( wp_unslash( $_POST ) ) ),
			'preload' => self::send_page( Project::all()[ Json::text( $_GET, 'project' ) ] ?? null, 200, Frame::preloader() ),
			default => status_header( 404 ),
		};
		exit;
	}

	private static function send_sdk(): void {
		header( 'Content-Type: text/javascript; charset=UTF-8' );
		header( 'Cache-Control: public, max-age=3600' );
		readfile( Plugin::path( 'build/sdk.js' ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- Our own file.
	}

	/**
	 * The SDK posts a form into the frame, so the token is in no address and needs no cookie.
	 *
	 * @param array<mixed> $form Its token, origin, email and locale.
	 */
	private static function send_frame( array $form ): void {
		$project = Token::claimed_project( Json::text( $form, 'token' ) );
		$origin  = Json::text( $form, 'origin' );
		$token   = Token::read( Json::text( $form, 'token' ) );
		// A page with a strict referrer policy sends "null". The browser still holds it to frame-ancestors.
		if ( ! $project || ! in_array( $origin, $project->origins, true ) || ! in_array( Json::text( $_SERVER, 'HTTP_ORIGIN' ), array( $origin, 'null', '' ), true ) ) {
			self::send_page( null, 403, '' );
			return;
		}
		$page = $token instanceof WP_Error ? $token : Frame::editor( $token, $form );
		self::send_page( $project, $page instanceof WP_Error ? 403 : 200, $page instanceof WP_Error ? Frame::refusal( $page, $origin ) : $page );
	}

	private static function send_page( ?Project $project, int $status, string $html ): void {
		status_header( $project ? $status : 403 );
		header_remove( 'X-Frame-Options' );
		header( 'Content-Type: text/html; charset=UTF-8' );
		header( 'Cache-Control: no-store, private' );
		header( 'Content-Security-Policy: frame-ancestors ' . ( $project ? implode( ' ', $project->origins ) : "'none'" ) );
		echo $project ? $html : '';
	}
}
