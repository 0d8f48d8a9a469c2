<?php

declare( strict_types = 1 );

namespace Broadsheet\Rest;

use Broadsheet\Emails\Settings;
use Broadsheet\Json;
use Broadsheet\Templates\Import;
use Broadsheet\Templates\Store;
use Broadsheet\Themes\Draft;
use Broadsheet\Themes\Drafts;
use Broadsheet\Themes\Options;
use Broadsheet\Themes\Theme;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * What an email can start from. The editor puts the answer into the email, so a failure changes nothing.
 */
final class Gallery {
	/**
	 * @return array<mixed>|WP_Error
	 */
	public static function form( WP_Post $email, WP_REST_Request $request ): array|WP_Error {
		$theme = self::theme( $request );
		return $theme instanceof WP_Error ? $theme : Drafts::form( $theme, ...self::choice( $theme, $email, $request ) );
	}

	/**
	 * @return array<mixed>|WP_Error
	 */
	public static function draft( WP_Post $email, WP_REST_Request $request ): array|WP_Error {
		$theme = self::theme( $request );
		if ( $theme instanceof WP_Error ) {
			return $theme;
		}
		$answer = self::answer( Drafts::make( $theme, ...self::choice( $theme, $email, $request ) ), $request );
		if ( $request['keep'] && $request['options'] && ! $answer instanceof WP_Error ) {
			Options::remember( $theme, Json::items( $request['options'] ) );
		}
		return $answer;
	}

	/**
	 * @return array<mixed>|WP_Error
	 */
	public static function import( WP_Post $email, WP_REST_Request $request ): array|WP_Error {
		return self::answer( Import::draft( Json::text( $request['html'] ) ), $request );
	}

	private static function theme( WP_REST_Request $request ): Theme|WP_Error {
		return Drafts::find_theme( Json::text( $request['theme'] ), Json::text( $request['starter'] ) );
	}

	/**
	 * @return array{string, array<mixed>, array<mixed>} The starter, its options and the email's settings.
	 */
	private static function choice( Theme $theme, WP_Post $email, WP_REST_Request $request ): array {
		return array( Json::text( $request['starter'] ) ?: (string) array_key_first( $theme->starters() ), Json::items( $request['options'] ), Settings::sanitize( $request['settings'] ?? Settings::get( $email->ID ) ) );
	}

	/**
	 * @return array<mixed>|WP_Error
	 */
	private static function answer( Draft|WP_Error $draft, WP_REST_Request $request ): array|WP_Error {
		if ( $draft instanceof WP_Error ) {
			return $draft;
		}
		if ( $draft->template && ! $request['keep'] ) {
			Store::lend( $draft->template );
		}
		$kept = $request['keep'] ? Drafts::keep( $draft ) : true;
		return $kept instanceof WP_Error ? $kept : array( 'content' => $draft->content ) + array( 'settings' => $draft->settings );
	}
}
