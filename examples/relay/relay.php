<?php
/**
 * Plugin Name: Relay
 * Description: Takes over delivery, and posts each message to the address in the option relay_url.
 * License:     GPL-2.0-or-later
 *
 * @package Relay
 */

use Broadsheet\Delivery\Engine;
use Broadsheet\Emails\FinishedEmail;

add_filter(
	'broadsheet_delivery_engines',
	static fn ( array $engines ): array => $engines + array(
		'relay' => new class() implements Engine {
			public function label(): string {
				return 'Relay';
			}

			public function deliver( FinishedEmail $email, iterable $recipients, int $send_at ): bool|WP_Error {
				$messages = array();
				foreach ( $recipients as $data ) {
					// The provider puts its own address in place of this one.
					$message = $email->personalize( $data + array( 'links' => array( 'unsubscribe' => 'https://relay.example/unsubscribe' ) ) );
					if ( is_wp_error( $message ) ) {
						return $message;
					}
					$messages[] = array( 'to' => $data['recipient']['email'] ) + get_object_vars( $message );
				}
				$response = wp_remote_post( (string) get_option( 'relay_url' ), array( 'body' => wp_json_encode( compact( 'send_at', 'messages' ) ) ) );
				return 200 === wp_remote_retrieve_response_code( $response ) ? true : new WP_Error( 'relay_refused', 'The relay did not take the messages.' );
			}
		},
	)
);
