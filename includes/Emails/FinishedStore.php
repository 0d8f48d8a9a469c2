<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Json;
use Broadsheet\Personalization\Plan;
use WP_Error;
use WP_Post;

/**
 * Keeps each email's finished form, with the hash of what it was made from, in one meta value.
 */
final class FinishedStore {
	public const META_KEY = '_broadsheet_finished';
	public const FORMAT   = 1;

	public static function get( int $id ): FinishedEmail|WP_Error {
		$post = PostType::find( $id );
		if ( $post instanceof WP_Error ) {
			return $post;
		}
		$record = self::record( $post );
		return match ( self::state_of( $post, $record ) ) {
			State::Ready => self::open( $post, $record ),
			State::Stale => self::stale(),
			State::NotCompiled => new WP_Error( 'broadsheet_not_compiled', __( 'The email has not been compiled yet. Open the Emails screen, or run “broadsheet sync”.', 'broadsheet' ), array( 'status' => 409 ) ),
		};
	}

	/**
	 * @return list<string> What the checks found, when the email was stored, that stops a send.
	 */
	public static function errors( int $id ): array {
		$post = PostType::find( $id );
		return $post instanceof WP_Error ? array() : array_values( array_map( static fn ( mixed $error ): string => Json::text( $error, 'message' ), Json::items( self::record( $post ), 'errors' ) ) );
	}

	/**
	 * @return array{state: string, warnings: array<mixed>}
	 */
	public static function status( WP_Post $post ): array {
		$record = self::record( $post );
		$state  = self::state_of( $post, $record );
		return array(
			'state'    => $state->value,
			'warnings' => State::Ready === $state ? Json::items( $record, 'warnings' ) : array(),
		);
	}

	/**
	 * @param array<mixed> $compiled The compiler's subject, preheader, html, text, plan, warnings and exports, the checks' errors, and the hash of its input.
	 */
	public static function store( WP_Post $post, array $compiled ): FinishedEmail|WP_Error {
		$sources = Sources::of( $post );
		if ( $sources instanceof WP_Error ) {
			return $sources;
		}
		if ( $sources->hash() !== Json::text( $compiled, 'hash' ) ) {
			return self::stale();
		}
		$plan = Plan::from( $compiled['plan'] ?? null );
		if ( $plan instanceof WP_Error ) {
			return $plan;
		}
		// A merge tag's quotes and angle brackets are not markup.
		$untagged = (string) preg_replace( '/\{\{.*?\}\}|\{%.*?%\}/s', '', Json::text( $compiled, 'html' ) );
		$refusal  = FinishedCheck::refusal( Json::text( $compiled, 'text' ), $plan->literal_html(), $untagged );
		if ( $refusal ) {
			return $refusal;
		}

		$one_line = static fn ( string $key ): string => (string) preg_replace( '/[\x00-\x1f]+/', ' ', Json::text( $compiled, $key ) );
		$record   = array(
			'format'      => self::FORMAT,
			'hash'        => Json::text( $compiled, 'hash' ),
			'compiled_at' => time(),
			'subject'     => $one_line( 'subject' ),
			'preheader'   => $one_line( 'preheader' ),
			'html'        => Json::text( $compiled, 'html' ),
			'text'        => Json::text( $compiled, 'text' ),
			'plan'        => $compiled['plan'],
			'warnings'    => Json::items( $compiled, 'warnings' ),
			'errors'      => Json::items( $compiled, 'errors' ),
		);
		$json     = Json::encode( $record );
		if ( strlen( $json ) > FinishedCheck::MAX_BYTES ) {
			return new WP_Error( 'broadsheet_too_large', __( 'The finished email is over the limit of 16 MB.', 'broadsheet' ), array( 'status' => 413 ) );
		}
		// False also means that the same value was there already.
		if ( ! update_post_meta( $post->ID, self::META_KEY, wp_slash( $json ) ) && get_post_meta( $post->ID, self::META_KEY, true ) !== $json ) {
			return new WP_Error( 'broadsheet_not_stored', __( 'The database did not take the finished email. It may be larger than the database’s max_allowed_packet.', 'broadsheet' ), array( 'status' => 500 ) );
		}

		$email = self::to_email( $post, $record, $plan );
		Exports::store( $email, Json::items( $compiled, 'exports' ) );

		/**
		 * Fires when a finished email has been stored.
		 *
		 * @param int           $id    The email's ID.
		 * @param FinishedEmail $email What broadsheet_get_email() now gives.
		 */
		do_action( 'broadsheet_email_stored', $post->ID, $email );
		return $email;
	}

	/**
	 * @return array<mixed> Empty when there is none that this version can read.
	 */
	private static function record( WP_Post $post ): array {
		$record = Json::items( json_decode( Json::text( get_post_meta( $post->ID, self::META_KEY, true ) ), true ) );
		return self::FORMAT === Json::number( $record, 'format' ) && '' !== Json::text( $record, 'html' ) && isset( $record['plan'] ) ? $record : array();
	}

	/**
	 * @param array<mixed> $record What is stored.
	 */
	private static function state_of( WP_Post $post, array $record ): State {
		if ( ! $record ) {
			return State::NotCompiled;
		}
		$sources = Sources::of( $post );
		return $sources instanceof Sources && $sources->hash() === Json::text( $record, 'hash' ) ? State::Ready : State::Stale;
	}

	/**
	 * @param array<mixed> $record What is stored.
	 */
	private static function to_email( WP_Post $post, array $record, Plan $plan ): FinishedEmail {
		$settings = Settings::get( $post->ID );
		return new FinishedEmail(
			id: $post->ID,
			subject: Json::text( $record, 'subject' ),
			preheader: Json::text( $record, 'preheader' ),
			html: Json::text( $record, 'html' ),
			text: Json::text( $record, 'text' ),
			sender_name: trim( Json::text( $settings, 'senderName' ) ),
			sender_email: trim( Json::text( $settings, 'senderEmail' ) ),
			hash: Json::text( $record, 'hash' ),
			compiled_at: Json::number( $record, 'compiled_at' ),
			plan: $plan
		);
	}

	/**
	 * @param array<mixed> $record What is stored.
	 */
	private static function open( WP_Post $post, array $record ): FinishedEmail|WP_Error {
		$plan = Plan::from( $record['plan'] );
		return $plan instanceof Plan ? self::to_email( $post, $record, $plan ) : $plan;
	}

	private static function stale(): WP_Error {
		return new WP_Error( 'broadsheet_stale', __( 'The email, or something it shows, changed after it was compiled. Open the Emails screen, or run “broadsheet sync”.', 'broadsheet' ), array( 'status' => 409 ) );
	}
}
