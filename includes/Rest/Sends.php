<?php

declare( strict_types = 1 );

namespace Broadsheet\Rest;

use Broadsheet\Admin\Screen;
use Broadsheet\Admin\SendsScreen;
use Broadsheet\Audiences\Audiences;
use Broadsheet\Delivery\Progress;
use Broadsheet\Delivery\Recipient;
use Broadsheet\Delivery\Schema;
use Broadsheet\Delivery\Send;
use Broadsheet\Delivery\Sender;
use Broadsheet\Json;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * What the routes for sending do, once Routes has let the caller in.
 */
final class Sends {
	/** A clock may be this far behind. */
	private const GRACE_SECONDS = 120;

	/**
	 * @return list<array<string, string>>
	 */
	public static function audiences(): array {
		$all = Audiences::permitted();
		return array_map( static fn ( string $name ): array => compact( 'name' ) + wp_array_slice_assoc( $all[ $name ], array( 'label', 'group' ) ), array_map( 'strval', array_keys( $all ) ) );
	}

	/**
	 * What the confirmation shows. It refuses all that sending would.
	 *
	 * @return array<mixed>|WP_Error
	 */
	public static function check( WP_Post $post, WP_REST_Request $request ): array|WP_Error {
		$email   = Sender::sendable( $post->ID );
		$chosen  = Audiences::choose( Json::items( $request['audiences'] ) );
		$send_at = self::time( $request );
		if ( $email instanceof WP_Error ) {
			return $email;
		}
		if ( $chosen instanceof WP_Error || $send_at instanceof WP_Error ) {
			return $chosen instanceof WP_Error ? $chosen : $send_at;
		}
		try {
			$counts = Recipient::count( $chosen['rows'] );
		} catch ( \Throwable $thrown ) {
			return new WP_Error( 'broadsheet_audience_failed', $thrown->getMessage(), array( 'status' => 500 ) );
		}
		return 0 === $counts['recipients'] ? Sender::nobody() : $counts + array(
			'hash'     => $email->hash,
			'subject'  => $email->subject,
			'audience' => $chosen['audience'],
			'when'     => $send_at ? Screen::date( $send_at ) : '',
			'earlier'  => Schema::exists() ? count( Send::where( "email_id = %d AND status <> 'cancelled'", $post->ID ) ) : 0,
		);
	}

	/**
	 * @return array<mixed>|WP_Error
	 */
	public static function create( WP_Post $post, WP_REST_Request $request ): array|WP_Error {
		$chosen  = Audiences::choose( Json::items( $request['audiences'] ) );
		$send_at = self::time( $request );
		if ( $chosen instanceof WP_Error || $send_at instanceof WP_Error ) {
			return $chosen instanceof WP_Error ? $chosen : $send_at;
		}
		$id   = Sender::send( $post->ID, $chosen['rows'], compact( 'send_at' ) + array( 'key' => $request['key'] ) + array( 'hash' => $request['hash'] ) + $chosen );
		$send = $id instanceof WP_Error ? $id : Send::find( $id );
		return $send instanceof WP_Error ? $send : self::describe( $send );
	}

	/**
	 * @return array<mixed>
	 */
	public static function describe( Send $send ): array {
		return ( new Progress( $send ) )->describe() + array( 'url' => SendsScreen::url( $send->id ) );
	}

	/**
	 * @return array<mixed>|WP_Error
	 */
	public static function act( Send $send, WP_REST_Request $request ): array|WP_Error {
		$done = $send->act( Json::text( $request['action'] ) );
		$now  = $done instanceof WP_Error ? $done : Send::find( $send->id );
		return $now instanceof WP_Error ? $now : self::describe( $now );
	}

	/**
	 * 0 means at once. A time with no zone is the site's.
	 */
	private static function time( WP_REST_Request $request ): int|WP_Error {
		$given = Json::text( $request['send_at'] );
		$time  = preg_match( '/^\d{4}-\d\d-\d\dT\d\d:\d\d/', $given ) ? date_create_immutable( $given, wp_timezone() ) : false;
		return match ( true ) {
			null === $request['send_at'] => 0,
			! $time || $time->format( 'Y-m-d' ) !== substr( $given, 0, 10 ) => new WP_Error( 'broadsheet_invalid_time', __( 'Give a date and a time.', 'broadsheet' ), array( 'status' => 400 ) ),
			$time->getTimestamp() < time() - self::GRACE_SECONDS => new WP_Error( 'broadsheet_invalid_time', __( 'That time has passed.', 'broadsheet' ), array( 'status' => 400 ) ),
			default => $time->getTimestamp(),
		};
	}
}
