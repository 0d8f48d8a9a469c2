<?php

declare( strict_types = 1 );

namespace Broadsheet\Rest;

use Broadsheet\Blocks\SiteBlocks;
use Broadsheet\Delivery\Mailer;
use Broadsheet\Emails\Exports;
use Broadsheet\Emails\FinishedStore;
use Broadsheet\Emails\PostType;
use Broadsheet\Emails\Settings;
use Broadsheet\Emails\Sources;
use Broadsheet\Json;
use Broadsheet\Modules\Library;
use Broadsheet\Modules\Pins;
use Broadsheet\Permissions\Permissions;
use Broadsheet\Personalization\Recipients;
use Broadsheet\Site;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * What the email routes do, once Routes has let the caller in.
 */
final class EmailActions {
	private const PAGE_SIZE           = 25;
	private const MAX_TEST_RECIPIENTS = 5;

	/**
	 * Pages by ID, so that emails made or trashed meanwhile shift nothing.
	 *
	 * @return array{emails: list<array<string, mixed>>, next: int|null}
	 */
	public static function index( int $after ): array {
		$query = array(
			'post_type'   => PostType::NAME,
			'post_status' => 'any',
			'numberposts' => -1,
			'orderby'     => 'ID',
			'order'       => 'ASC',
			'fields'      => 'ids',
		);
		$ids   = array_filter( array_map( Json::number( ... ), get_posts( Routes::own_emails() + $query ) ), static fn ( int $id ): bool => $id > $after );
		$page  = array_slice( $ids, 0, self::PAGE_SIZE );

		$emails = array();
		foreach ( array_map( PostType::find( ... ), $page ) as $post ) {
			if ( $post instanceof WP_Post && current_user_can( 'edit_post', $post->ID ) ) {
				$emails[] = self::status( $post );
			}
		}
		return array(
			'emails' => $emails,
			'next'   => count( $ids ) > self::PAGE_SIZE ? $page[ self::PAGE_SIZE - 1 ] : null,
		);
	}

	/**
	 * @return array<string, mixed>
	 */
	public static function status( WP_Post $email ): array {
		return array(
			'id'    => $email->ID,
			'title' => Site::plain_text( $email->post_title ),
		) + FinishedStore::status( $email ) + array( 'hasExports' => Exports::are_current( $email ) ) + array( 'canStore' => Permissions::current( $email->ID )->writes_all() ) + array( 'sentModules' => array_keys( Pins::of( $email->ID ) ) );
	}

	/**
	 * @return array{hash: string, sources: array<string, mixed>, facts: array<mixed>}|WP_Error
	 */
	public static function sources( WP_Post $email ): array|WP_Error {
		$sources = Sources::of( $email );
		return $sources instanceof WP_Error ? $sources : array(
			'hash'    => $sources->hash(),
			'sources' => $sources->for_compiler(),
			'facts'   => Exports::facts( $email->ID ),
		);
	}

	/**
	 * The sources of content that is not saved yet.
	 *
	 * @return array<string, mixed>|WP_Error
	 */
	public static function preview( WP_Post $email, WP_REST_Request $request ): array|WP_Error {
		$content = Json::text( $request['content'] );
		$sources = Library::refusal_of_use( $content, $email ) ?? Sources::from( $content, Settings::sanitize( $request['settings'] ?? Settings::get( $email->ID ) ), Pins::of( $email->ID ) );
		return $sources instanceof WP_Error ? $sources : $sources->for_compiler();
	}

	/**
	 * @return array<string, mixed>|WP_Error
	 */
	public static function store( WP_Post $email, WP_REST_Request $request ): array|WP_Error {
		$stored = FinishedStore::store( $email, $request->get_params() );
		return $stored instanceof WP_Error ? $stored : self::status( $email );
	}

	/**
	 * @return list<array<mixed>>
	 */
	public static function render_blocks( WP_Post $email, WP_REST_Request $request ): array {
		return SiteBlocks::render( $email, Json::items( $request['blocks'] ), Settings::sanitize( $request['settings'] ?? Settings::get( $email->ID ) ) );
	}

	/**
	 * A WordPress user as a recipient, for a preview or a test.
	 *
	 * @return array<mixed>|WP_Error
	 */
	public static function user_data( WP_REST_Request $request ): array|WP_Error {
		$user = get_userdata( Json::number( $request->get_url_params(), 'id' ) );
		if ( ! $user || ( is_multisite() && ! is_user_member_of_blog( $user->ID ) ) ) {
			return new WP_Error( 'broadsheet_not_found', __( 'There is no such user on this site.', 'broadsheet' ), array( 'status' => 404 ) );
		}
		return Recipients::of_user( $user );
	}

	/**
	 * @return array{sent: list<string>}|WP_Error
	 */
	public static function send_test( WP_Post $email, WP_REST_Request $request ): array|WP_Error {
		$addresses = array_values( array_unique( preg_split( '/[\s,;]+/', Json::text( $request['to'] ), -1, PREG_SPLIT_NO_EMPTY ) ?: array() ) );
		if ( ! $addresses || count( $addresses ) > self::MAX_TEST_RECIPIENTS ) {
			/* translators: %d: a number of addresses. */
			return new WP_Error( 'broadsheet_invalid_recipient', sprintf( __( 'Give from 1 to %d addresses.', 'broadsheet' ), self::MAX_TEST_RECIPIENTS ), array( 'status' => 400 ) );
		}
		foreach ( $addresses as $address ) {
			if ( ! is_email( $address ) ) {
				/* translators: %s: what was typed as an address. */
				return new WP_Error( 'broadsheet_invalid_recipient', sprintf( __( '“%s” is not an email address.', 'broadsheet' ), $address ), array( 'status' => 400 ) );
			}
		}

		$finished = broadsheet_get_email( $email->ID );
		if ( $finished instanceof WP_Error ) {
			return $finished;
		}
		$message = $finished->personalize( null === $request['data'] ? Recipients::sample( $email->ID ) : Recipients::for_test( Json::items( $request['data'] ), $email->ID ) );
		if ( $message instanceof WP_Error ) {
			return $message;
		}
		foreach ( $addresses as $address ) {
			$result = Mailer::send( $finished, $message, $address );
			if ( $result instanceof WP_Error ) {
				return $result;
			}
		}
		return array( 'sent' => $addresses );
	}
}
