<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Emails\FinishedEmail;
use Broadsheet\Emails\FinishedStore;
use Broadsheet\Json;
use Broadsheet\Site;
use Generator;
use WP_Error;

/**
 * Makes a send: a snapshot of the email, and one row for each recipient. Nothing goes out until all are there.
 */
final class Sender {
	/**
	 * @param iterable<mixed> $recipients As for broadsheet_send().
	 * @param array<mixed>    $args       Any of send_at, key, hash, audience (its name) and capabilities.
	 */
	public static function send( int $email_id, iterable $recipients, array $args = array() ): int|WP_Error {
		$key = hash( 'sha256', "$email_id " . ( Json::text( $args, 'key' ) ?: wp_generate_uuid4() ) );
		$id  = 0;
		try {
			$earlier = Send::where( 'request_key = %s', $key )[0] ?? null;
			if ( $earlier ) {
				return Send::PREPARING === $earlier->status ? new WP_Error( 'broadsheet_not_queued', __( 'This send is still being prepared, or was interrupted. If it stays so under Emails → Sends, cancel it there and try again.', 'broadsheet' ), array( 'status' => 409 ) ) : $earlier->id;
			}
			$email  = self::sendable( $email_id, Json::text( $args, 'hash' ) );
			$engine = self::engine();
			if ( $email instanceof WP_Error || $engine instanceof WP_Error ) {
				return $email instanceof WP_Error ? $email : $engine;
			}
			$send_at = max( time(), Json::number( $args, 'send_at' ) );
			$details = array(
				'title'   => Site::plain_text( Json::text( get_post_field( 'post_title', $email_id, 'raw' ) ) ),
				'subject' => $email->subject,
				'user'    => get_current_user_id(),
			) + wp_array_slice_assoc( $args, array( 'audience', 'capabilities' ) );
			$row     = array(
				'request_key' => $key,
				'status'      => Send::PREPARING,
				'created_at'  => time(),
				'details'     => Json::encode( $details ),
				'snapshot'    => $email->snapshot(),
			);
			$id      = Database::insert( 'sends', compact( 'email_id', 'send_at' ) + $row );
			$result  = $engine ? self::hand_over( $id, $engine, $email, $recipients, $send_at, $details ) : self::enqueue( $id, $recipients, $send_at );
		} catch ( \Throwable $thrown ) {
			/* translators: %s: an error message. */
			$result = new WP_Error( 'broadsheet_not_queued', sprintf( __( 'The send could not be made: %s', 'broadsheet' ), $thrown->getMessage() ), array( 'status' => 500 ) );
		}
		if ( $result instanceof WP_Error && $id ) {
			Database::run( 'DELETE FROM {queue} WHERE send_id = %d', $id );
			Database::run( 'DELETE FROM {sends} WHERE id = %d', $id );
		}
		if ( $result instanceof WP_Error ) {
			return $result;
		}

		/**
		 * Fires when a send has been queued, scheduled or handed over.
		 *
		 * @param int $id       The send's ID.
		 * @param int $email_id The email's.
		 */
		do_action( 'broadsheet_send_created', $id, $email_id );
		return $id;
	}

	/**
	 * The finished email, if nothing would stop all its messages.
	 *
	 * @param string $hash That of the email that the user confirmed, if any.
	 */
	public static function sendable( int $email_id, string $hash = '' ): FinishedEmail|WP_Error {
		$email = broadsheet_get_email( $email_id );
		if ( $email instanceof WP_Error ) {
			return $email;
		}
		$refuse = static fn ( string $code, string $message ): WP_Error => new WP_Error( "broadsheet_$code", $message, array( 'status' => 409 ) );
		$errors = FinishedStore::errors( $email_id );
		$link   = 'https://example.org/' . wp_generate_uuid4();
		$trial  = $email->personalize( array( 'recipient' => array( 'email' => 'reader@example.org' ) ) + array( 'links' => array( 'unsubscribe' => $link ) ), static fn (): array => array() );
		return match ( true ) {
			'' !== $hash && $hash !== $email->hash => $refuse( 'stale', __( 'The email changed after you confirmed. Look at it again before you send it.', 'broadsheet' ) ),
			! $email->reads( 'links.unsubscribe' ) || ! preg_match( '/\{\{-?\s*links\.unsubscribe\b/', $email->html ) => $refuse( 'no_unsubscribe_link', __( 'The email has no unsubscribe link. Add the Footer block, or a link to the merge tag “Unsubscribe link”.', 'broadsheet' ) ),
			'' === trim( $email->subject ) => $refuse( 'no_subject', __( 'The email has no subject.', 'broadsheet' ) ),
			$trial instanceof WP_Error => $trial,
			! str_contains( (string) preg_replace( '/<!--.*?-->/s', '', $trial->html ), $link ) => $refuse( 'no_unsubscribe_link', __( 'Some readers would not see the unsubscribe link. Put one outside any display condition, repeat or comment.', 'broadsheet' ) ),
			array() !== $errors => $refuse( 'check_failed', implode( ' ', array_slice( $errors, 0, 3 ) ) ),
			default => Mailer::refusal( $email ) ?? $email,
		};
	}

	/**
	 * @return array<string, Engine> By the name that the settings keep.
	 */
	public static function engines(): array {
		/**
		 * Filters the engines that can take over delivery. An administrator chooses one in the settings.
		 *
		 * @param array<string, Engine> $engines By a name of your own.
		 */
		return array_filter( Json::items( apply_filters( 'broadsheet_delivery_engines', array() ) ), static fn ( mixed $engine ): bool => $engine instanceof Engine );
	}

	private static function engine(): Engine|WP_Error|null {
		$name = Settings::get()->engine;
		/* translators: %s: the name of a delivery engine. */
		return '' === $name ? null : self::engines()[ $name ] ?? new WP_Error( 'broadsheet_no_engine', sprintf( __( 'The delivery engine “%s” is not active. Choose another in the email settings.', 'broadsheet' ), $name ), array( 'status' => 409 ) );
	}

	/**
	 * @param iterable<mixed> $recipients As for broadsheet_send().
	 * @return true|WP_Error
	 */
	private static function enqueue( int $send_id, iterable $recipients, int $due_at ): bool|WP_Error {
		$shared = compact( 'send_id', 'due_at' ) + array( 'computed' => '' );
		$row    = static fn ( Recipient $recipient ): array => array( 'status' => $recipient->status->value ) + get_object_vars( $recipient ) + $shared;
		foreach ( Recipient::chunks( $recipients ) as $chunk ) {
			Database::insert( 'queue', ...array_map( $row, $chunk ) );
		}
		if ( ! Database::rows( "SELECT id FROM {queue} WHERE send_id = %d AND status = 'queued' LIMIT 1", $send_id ) ) {
			return self::nobody();
		}
		Database::run( 'UPDATE {sends} SET status = %s WHERE id = %d AND status = %s', Send::ACTIVE, $send_id, Send::PREPARING );
		Scheduler::wake();
		return true;
	}

	/**
	 * @param iterable<mixed> $recipients As for broadsheet_send().
	 * @param array<mixed>    $details    The send's.
	 * @return true|WP_Error
	 */
	private static function hand_over( int $id, Engine $engine, FinishedEmail $email, iterable $recipients, int $send_at, array $details ): bool|WP_Error {
		$count  = 0;
		$data   = ( static function () use ( $recipients, &$count ): Generator {
			foreach ( Recipient::chunks( $recipients ) as $chunk ) {
				foreach ( array_filter( $chunk, static fn ( Recipient $recipient ): bool => Status::Queued === $recipient->status ) as $recipient ) {
					++$count;
					yield Json::items( json_decode( $recipient->data, true ) );
				}
			}
		} )();
		$result = $data->valid() ? $engine->deliver( $email, $data, $send_at ) : self::nobody();
		if ( true !== $result ) {
			return $result ?: new WP_Error( 'broadsheet_engine_failed', __( 'The delivery engine did not take the email.', 'broadsheet' ), array( 'status' => 500 ) );
		}
		Database::run( 'UPDATE {sends} SET status = %s, details = %s WHERE id = %d', Send::HANDED_OVER, Json::encode( array( 'engine' => $engine->label() ) + compact( 'count' ) + $details ), $id );
		return true;
	}

	public static function nobody(): WP_Error {
		return new WP_Error( 'broadsheet_no_recipients', __( 'There is nobody to send to: the audience is empty, or every address in it is invalid or has unsubscribed.', 'broadsheet' ), array( 'status' => 400 ) );
	}
}
