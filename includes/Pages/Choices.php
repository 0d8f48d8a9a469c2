<?php

declare( strict_types = 1 );

namespace Broadsheet\Pages;

use Broadsheet\Delivery\People;
use Broadsheet\Json;

/**
 * The pages where recipients decide things. Scanners open every link in a mail, so only a POST does so.
 */
final class Choices {
	private const MAX_NAME = 100;

	/**
	 * @param array<string, string> $row Of the queue.
	 */
	public static function unsubscribe( array $row, bool $is_posted ): Response {
		if ( $is_posted ) {
			People::set_subscribed( $row['person'], false, $row['address'] );
		}
		if ( People::is_subscribed( $row['person'] ) ) {
			return Response::page( __( 'Unsubscribe', 'broadsheet' ), Response::text( __( 'Stop getting these emails?', 'broadsheet' ) ) . self::form( '', __( 'Unsubscribe', 'broadsheet' ) ) );
		}
		$back = Response::link( Links::of_row( (int) $row['id'], $row['person'] )['profile'], __( 'Was that a mistake? Subscribe again', 'broadsheet' ) );
		return Response::page( __( 'You have unsubscribed', 'broadsheet' ), Response::text( __( 'You will get no more of these emails.', 'broadsheet' ) ) . $back );
	}

	/**
	 * @param array<string, string> $row    Of the queue.
	 * @param array<mixed>|null     $posted The form.
	 */
	public static function profile( array $row, ?array $posted ): Response {
		// Names are personal data, which an erased row takes no more of.
		$labels   = $row['address'] ? array_combine( People::PROFILE_FIELDS, array( __( 'First name', 'broadsheet' ), __( 'Last name', 'broadsheet' ) ) ) : array();
		$is_saved = isset( $posted['saved'] );
		if ( $is_saved ) {
			$clean = static fn ( mixed $name ): string => mb_substr( trim( (string) preg_replace( '/[\x00-\x1f]+/', ' ', wp_check_invalid_utf8( Json::text( $name ), true ) ) ), 0, self::MAX_NAME );
			People::set_profile( $row['person'], array_map( $clean, array_intersect_key( $posted, $labels ) ) );
			People::set_subscribed( $row['person'], ! empty( $posted['subscribed'] ), $row['address'] );
		}

		$values = ( People::among( array( $row['person'] ) )[ $row['person'] ]['profile'] ?? array() ) + Json::items( json_decode( $row['data'], true ), 'recipient' );
		$fields = '<input type="hidden" name="saved" value="1">';
		foreach ( $labels as $name => $label ) {
			$fields .= sprintf( '<label>%s<input type="text" name="%s" maxlength="%d" value="%s"></label>', esc_html( $label ), esc_attr( $name ), self::MAX_NAME, esc_textarea( Json::scalar( $values, $name ) ) );
		}
		$fields .= sprintf( '<label><input type="checkbox" name="subscribed" value="1"%s>%s</label>', checked( People::is_subscribed( $row['person'] ), true, false ), esc_html__( 'Send me these emails', 'broadsheet' ) );
		$notice  = $is_saved ? '<p role="status">' . esc_html__( 'Your choices are saved.', 'broadsheet' ) . '</p>' : '';
		return Response::page( __( 'Your profile', 'broadsheet' ), $notice . self::form( $fields, __( 'Save', 'broadsheet' ) ) );
	}

	private static function form( string $fields, string $action ): string {
		return '<form method="post">' . $fields . '<button>' . esc_html( $action ) . '</button></form>';
	}
}
