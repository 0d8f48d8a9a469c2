<?php

declare( strict_types = 1 );

namespace Broadsheet\Modules;

use Broadsheet\Emails\PostType;
use Broadsheet\Resolve\Outline;
use Broadsheet\Site;
use Generator;
use WP_Post;

/**
 * Where a synced module is used. It is read from the content, so nothing has to be kept in step.
 */
final class Usage {
	/**
	 * @return array{emails: list<array<string, mixed>>, hidden: int} With the number that the user cannot open.
	 */
	public static function describe( int $id ): array {
		$emails = array();
		$hidden = 0;
		foreach ( self::posts( $id, array( PostType::NAME ), array( PostType::STATUS ) ) as $email ) {
			if ( ! current_user_can( 'edit_post', $email->ID ) ) {
				++$hidden;
				continue;
			}
			$emails[] = array(
				'id'     => $email->ID,
				'title'  => Site::plain_text( $email->post_title ),
				'url'    => get_edit_post_link( $email, 'raw' ),
				'isSent' => isset( Pins::of( $email->ID )[ $id ] ),
			);
		}
		return compact( 'emails', 'hidden' );
	}

	/**
	 * @param bool $ever Also in the trash and in earlier versions.
	 */
	public static function is_used( int $id, bool $ever ): bool {
		$types = array( PostType::NAME, Module::POST_TYPE, 'wp_block' );
		return ( $ever ? self::posts( $id, array( ...$types, 'revision' ), array_keys( get_post_stati() ) ) : self::posts( $id, $types, array( 'private', 'publish' ) ) )->valid();
	}

	/**
	 * @param list<string> $types    Of posts.
	 * @param list<string> $statuses Of posts.
	 * @return Generator<WP_Post> Also those that have it inside another module or a pattern.
	 */
	private static function posts( int $id, array $types, array $statuses ): Generator {
		$query = array(
			'post_type'      => $types,
			'post_status'    => $statuses,
			's'              => '"ref"',
			'sentence'       => true,
			'search_columns' => array( 'post_content' ),
			'orderby'        => 'ID',
			'numberposts'    => -1,
			'fields'         => 'ids',
		);
		foreach ( get_posts( $query ) as $found ) {
			$post    = get_post( $found );
			$outline = $post instanceof WP_Post && $post->ID !== $id ? Outline::read( $post->post_content ) : null;
			if ( $post instanceof WP_Post && $outline instanceof Outline && isset( $outline->patterns[ $id ] ) ) {
				yield $post;
			}
		}
	}
}
