<?php

declare( strict_types = 1 );

namespace Broadsheet\Rest;

use Broadsheet\Delivery\Send;
use Broadsheet\Emails\Capabilities;
use Broadsheet\Json;
use Broadsheet\Permissions\Permissions;
use WP_Error;
use WP_REST_Request;

/**
 * The routes for sending, and who may call each.
 */
final class SendRoutes {
	public static function register(): void {
		$text   = array( 'type' => 'string' );
		$writes = static fn ( Permissions $user ): bool => $user->writes( 'content' );
		$choice = array(
			'audiences' => array( 'type' => 'array' ) + array( 'items' => $text ) + array( 'required' => true ),
			'send_at'   => $text,
		);
		Routes::add( 'GET', '/audiences', Sends::audiences( ... ), array(), static fn (): bool => current_user_can( Capabilities::SEND ) );
		Routes::add_for_email( 'POST', '/send-check', Sends::check( ... ), $choice, Capabilities::SEND, $writes );
		Routes::add_for_email( 'POST', '/send', Sends::create( ... ), $choice + array_fill_keys( array( 'key', 'hash' ), $text ), Capabilities::SEND, $writes );

		$find    = static fn ( WP_REST_Request $request ): Send|WP_Error => Send::find( Json::number( $request->get_url_params(), 'id' ) );
		$may     = static function ( WP_REST_Request $request ) use ( $find ): bool|WP_Error {
			$send = current_user_can( Capabilities::SEND ) ? $find( $request ) : false;
			return $send instanceof Send ? $send->is_permitted() : $send;
		};
		$on_send = static fn ( callable $action ): callable => static fn ( WP_REST_Request $request ) => $action( $find( $request ), $request );
		$actions = array( 'enum' => array( 'pause', 'resume', 'cancel', 'retry', 'resend' ) ) + array( 'required' => true ) + $text;
		Routes::add( 'GET', '/sends/(?P<id>\d+)', $on_send( Sends::describe( ... ) ), array(), $may );
		Routes::add( 'POST', '/sends/(?P<id>\d+)', $on_send( Sends::act( ... ) ), array( 'action' => $actions ), $may );
	}
}
