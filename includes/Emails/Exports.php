<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Json;
use Broadsheet\Personalization\Fields;
use Broadsheet\Personalization\Recipients;
use WP_Error;
use WP_Post;

/**
 * A finished email in each provider's syntax. Only the compiler can write those, so they are stored with it.
 */
final class Exports {
	private const META_KEY = '_broadsheet_exports';
	private const FORMAT   = 1;

	/**
	 * What the compiler needs besides the plan.
	 *
	 * @return array{fields: list<array<mixed>>, site: array<mixed>}
	 */
	public static function facts( int $email_id ): array {
		return array(
			'fields' => array_values( array_map( static fn ( array $field ): array => wp_array_slice_assoc( $field, array( 'name', 'providers' ) ), Fields::all() ) ),
			'site'   => Recipients::shared( $email_id )['site'],
		);
	}

	/**
	 * @param array<mixed> $exports By dialect, each a subject, html, text and warnings, or an error.
	 */
	public static function store( FinishedEmail $email, array $exports ): void {
		if ( ! $exports ) {
			delete_post_meta( $email->id, self::META_KEY );
			return;
		}
		$record = array(
			'format'  => self::FORMAT,
			'key'     => self::key( $email ),
			// They are nearly alike, so together they shrink to little more than one.
			'exports' => base64_encode( (string) gzdeflate( Json::encode( $exports ) ) ), // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- Bytes in a text column.
		);
		update_post_meta( $email->id, self::META_KEY, wp_slash( Json::encode( $record ) ) );
	}

	public static function are_current( WP_Post $post ): bool {
		$email = metadata_exists( 'post', $post->ID, self::META_KEY ) ? broadsheet_get_email( $post->ID ) : null;
		return $email instanceof FinishedEmail && array() !== self::record( $email );
	}

	/**
	 * @return array<mixed>|WP_Error
	 */
	public static function get( WP_Post $post, string $dialect ): array|WP_Error {
		$email = broadsheet_get_email( $post->ID );
		if ( $email instanceof WP_Error ) {
			return $email;
		}
		$about = wp_array_slice_assoc( get_object_vars( $email ), array( 'id', 'hash', 'compiled_at', 'sender_name', 'sender_email' ) ) + compact( 'dialect' );
		if ( '' === $dialect ) {
			return $about + wp_array_slice_assoc( get_object_vars( $email ), array( 'subject', 'preheader', 'html', 'text' ) );
		}
		$record = self::record( $email );
		$all    = $record ? Json::items( json_decode( (string) gzinflate( (string) base64_decode( Json::text( $record, 'exports' ), true ) ), true ) ) : array(); // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions -- See store().
		$export = Json::items( $all, $dialect );
		return match ( true ) {
			! $record => new WP_Error( 'broadsheet_stale', __( 'The email’s exports are missing or out of date. Open it in the editor, or run “broadsheet sync”.', 'broadsheet' ), array( 'status' => 409 ) ),
			/* translators: 1: the name of a dialect, 2: a list of such names. */
			! $export => new WP_Error( 'broadsheet_unknown_dialect', sprintf( __( 'There is no dialect “%1$s”. Choose from %2$s.', 'broadsheet' ), $dialect, implode( ', ', array_keys( $all ) ) ), array( 'status' => 400 ) ),
			isset( $export['error'] ) => new WP_Error( 'broadsheet_not_exportable', Json::text( $export, 'error' ), array( 'status' => 422 ) ),
			default => $about + wp_array_slice_assoc( $export, array( 'subject', 'html', 'text', 'warnings' ) ),
		};
	}

	/**
	 * @return array<mixed> Empty unless it is of this very email, with the site's values as they are now.
	 */
	private static function record( FinishedEmail $email ): array {
		$record = Json::items( json_decode( Json::text( get_post_meta( $email->id, self::META_KEY, true ) ), true ) );
		return self::FORMAT === Json::number( $record, 'format' ) && self::key( $email ) === Json::text( $record, 'key' ) ? $record : array();
	}

	private static function key( FinishedEmail $email ): string {
		$options = self::facts( $email->id );
		$used    = array_filter( $options['fields'], static fn ( array $field ): bool => $email->reads( Json::text( $field, 'name' ) ) && (array) $field['providers'] );
		$site    = array_filter( $options['site'], static fn ( int|string $key ): bool => $email->reads( "site.$key" ), ARRAY_FILTER_USE_KEY );
		return hash( 'sha256', Json::encode( array( $email->hash, $email->html, array_values( $used ), $site ) ) );
	}
}
