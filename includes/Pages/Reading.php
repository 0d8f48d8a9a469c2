<?php

declare( strict_types = 1 );

namespace Broadsheet\Pages;

use Broadsheet\Delivery\Letter;
use Broadsheet\Delivery\People;
use Broadsheet\Delivery\Send;
use Broadsheet\Personalization\Message;
use WP_Error;

/**
 * The pages that show a sent email, from its snapshot.
 */
final class Reading {
	/**
	 * @param array<string, string> $row Of the queue.
	 */
	public static function personal( array $row ): Response {
		$email = Send::email( (int) $row['send_id'] );
		return self::show( $email instanceof WP_Error ? $email : ( new Letter( $row, People::among( array( $row['person'] ) )[ $row['person'] ]['profile'] ?? array() ) )->write( $email, false ) );
	}

	public static function shared( int $send_id ): Response {
		return self::show( self::impersonal( $send_id ) );
	}

	/**
	 * It sends nothing, so nobody can use it to mail a stranger.
	 */
	public static function forward( int $send_id ): Response {
		$message = self::impersonal( $send_id );
		if ( $message instanceof WP_Error ) {
			return Response::not_found();
		}
		$url = Links::shared( $send_id );
		return Response::page(
			__( 'Share this email', 'broadsheet' ),
			Response::text( __( 'This address shows the email without your name or your own links.', 'broadsheet' ) )
			. sprintf( '<label>%s<input type="text" readonly value="%s"></label>', esc_html__( 'Address to copy', 'broadsheet' ), esc_attr( $url ) )
			. Response::link( 'mailto:?subject=' . rawurlencode( $message->subject ) . '&body=' . rawurlencode( $url ), __( 'Send it from your email app', 'broadsheet' ) )
			. Response::link( $url, __( 'See what they will see', 'broadsheet' ) )
		);
	}

	private static function impersonal( int $send_id ): Message|WP_Error {
		$email = Send::email( $send_id );
		// The others lead to the page that says to use one's own link.
		$links = array_fill_keys( array( 'web_version', 'forward' ), Links::shared( $send_id ) ) + array_fill_keys( array_keys( Links::PAGES ), add_query_arg( Links::PARAMETER, 'none', home_url( '/' ) ) );
		return $email instanceof WP_Error ? $email : $email->personalize( compact( 'links' ), static fn (): mixed => null );
	}

	private static function show( Message|WP_Error $message ): Response {
		return $message instanceof WP_Error ? Response::not_found() : Response::email( $message->html );
	}
}
