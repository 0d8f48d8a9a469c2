<?php

declare( strict_types = 1 );

namespace Broadsheet\Resolve;

use Broadsheet\Json;
use Broadsheet\Templates\Store;
use Broadsheet\Templates\Template;

/**
 * The templates that an email's blocks refer to, and the posts that their parts show.
 */
final class Templates {
	private const MAX_TEMPLATES = 10;
	private const MAX_PICKS     = 100;

	/**
	 * @return array{templates: array<mixed>, templatePosts: array<mixed>}
	 */
	public static function resolve( Outline $outline ): array {
		$templates = array();
		$wanted    = array();
		foreach ( array( Template::START_BLOCK, Template::END_BLOCK, Template::MODULE_BLOCK ) as $name ) {
			foreach ( $outline->whole_attributes( $name ) as $attributes ) {
				$id = Json::text( $attributes, 'template' );
				if ( ! array_key_exists( $id, $templates ) && count( $templates ) < self::MAX_TEMPLATES ) {
					$templates[ $id ] = Store::get( $id );
				}
				$part   = Template::MODULE_BLOCK === $name ? Json::items( $templates, $id, 'modules', (string) Json::number( $attributes, 'module' ) ) : array( 'html' => Json::text( $templates, $id, 'shell' ) );
				$wanted = array_merge_recursive( $wanted, self::wanted( $part, Json::items( $attributes, 'posts' ) ) );
			}
		}

		$posts = array();
		foreach ( array_slice( $wanted, 0, self::MAX_PICKS ) as $pick => $fields ) {
			$posts[ $pick ] = PostFields::of_pick( (string) $pick, array_unique( $fields ) );
		}
		return array(
			'templates'     => array_filter( $templates ),
			'templatePosts' => array_filter( $posts ),
		);
	}

	/**
	 * @param array<mixed> $part   A module, or the shell as one.
	 * @param array<mixed> $chosen The IDs of the posts that the editor chose for it.
	 * @return array<string, list<string>> Fields by pick.
	 */
	private static function wanted( array $part, array $chosen ): array {
		preg_match_all( '/\[\[broadsheet:post:([^\]:]*;[^\]:]*):([^\]]*)\]\]/', Json::text( $part, 'html' ), $placeholders );
		preg_match_all( '/data-broadsheet-expect="([^"]*)"/', Json::text( $part, 'html' ), $expected );

		$fields = array( 'title', 'link', ...$placeholders[2] );
		// A pick that a chosen post replaces is left out, so that new posts do not make the email stale.
		$unchosen = static fn ( array $picks ): array => array_diff_key( $picks, array_filter( $chosen ) );
		$needed   = array_diff( array( Json::text( $part, 'needsPost' ) ), array( '' ), $placeholders[1] );
		$wanted   = array_fill_keys( array_merge( $unchosen( array_values( array_unique( $placeholders[1] ) ) ), $unchosen( $needed ) ), $fields );
		foreach ( array_filter( array_map( Json::number( ... ), $chosen ) ) as $id ) {
			$wanted[ "any;$id;" ] = array( ...$fields, 'excerpt', 'image', ...$expected[1] );
		}
		return $wanted;
	}
}
