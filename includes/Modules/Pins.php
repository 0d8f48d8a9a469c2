<?php

declare( strict_types = 1 );

namespace Broadsheet\Modules;

use Broadsheet\Delivery\Send;
use Broadsheet\Json;
use Broadsheet\Resolve\Outline;

/**
 * An email that has been sent keeps its synced modules as they were then, until an editor lets them follow again.
 */
final class Pins {
	private const META_KEY = '_broadsheet_sent_modules';
	private const VERSION  = 1;

	public static function add_hooks(): void {
		add_action( 'broadsheet_send_created', static fn ( int $send_id, int $email_id ) => self::set( $email_id ), 10, 2 );
		add_action( 'broadsheet_send_cancelled', self::release_if_unsent( ... ), 10, 2 );
	}

	/**
	 * @return array<int, string> Markup by module.
	 */
	public static function of( int $email_id ): array {
		$pins = array();
		foreach ( Json::items( json_decode( Json::text( get_post_meta( $email_id, self::META_KEY, true ) ), true ), 'modules' ) as $id => $markup ) {
			$pins[ (int) $id ] = Json::text( $markup );
		}
		return $pins;
	}

	private static function release_if_unsent( int $send_id, int $email_id ): void {
		if ( ! Send::exists_for( $email_id ) ) {
			self::release( $email_id );
		}
	}

	private static function set( int $email_id ): void {
		$outline = Outline::read( Json::text( get_post_field( 'post_content', $email_id, 'raw' ) ), self::of( $email_id ) );
		$modules = array_filter( $outline->patterns ?? array(), static fn ( int $id ): bool => null !== Module::find( $id ), ARRAY_FILTER_USE_KEY );
		if ( $modules ) {
			update_post_meta( $email_id, self::META_KEY, wp_slash( Json::encode( array( 'version' => self::VERSION ) + compact( 'modules' ) ) ) );
		}
	}

	public static function release( int $email_id ): bool {
		return delete_post_meta( $email_id, self::META_KEY );
	}
}
