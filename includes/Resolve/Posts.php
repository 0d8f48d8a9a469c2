<?php

declare( strict_types = 1 );

namespace Broadsheet\Resolve;

use Broadsheet\Json;
use Broadsheet\Site;
use WP_Post;

/**
 * Finds the posts for each posts block. Only what any visitor could read is given out.
 */
final class Posts {
	public const MAX_POSTS = 50;

	private const MAX_QUERIES    = 50;
	private const DEFAULT_COUNT  = 3;
	private const EXCERPT_LENGTH = 1500;

	/** By its shape, as which shortcodes are registered depends on the request. "[sic]" is not one. */
	private const SHORTCODE = '~\[([\w-]+)(?:\s[^\]]*)?\].*?\[/\1\]|\[(?:gallery|[a-z][a-z0-9]*_[\w-]+|[\w-]+\s[^\]=]*=[^\]]*)\]~s';

	/**
	 * @return list<array{query: object, posts: list<array<string, mixed>>}>
	 */
	public static function resolve( Outline $outline ): array {
		$results = array();
		foreach ( $outline->blocks( 'broadsheet/posts' ) as $block ) {
			$query = wp_array_slice_assoc( $block['attributes'], array( 'source', 'postIds', 'postTypes', 'categories', 'count' ) );

			$results[ Json::encode( $query ) ] ??= array(
				'query' => (object) $query,
				'posts' => count( $results ) < self::MAX_QUERIES ? array_map( self::describe( ... ), self::find( $query ) ) : array(),
			);
		}
		return array_values( $results );
	}

	/**
	 * @return array<string, \WP_Post_Type> The types that a posts block can show.
	 */
	public static function post_types(): array {
		$types = array_filter( get_post_types( array( 'public' => true ), 'objects' ), is_post_type_viewable( ... ) );
		unset( $types['attachment'] );
		return $types;
	}

	/**
	 * @param array<mixed> $query The block's attributes.
	 * @return list<WP_Post>
	 */
	private static function find( array $query ): array {
		$ids   = static fn ( string $key ): array => array_values( array_filter( array_map( Json::number( ... ), Json::items( $query, $key ) ) ) );
		$types = array_keys( self::post_types() );

		if ( 'picked' === Json::text( $query, 'source' ) ) {
			$args = array(
				'post__in'    => array_slice( $ids( 'postIds' ), 0, self::MAX_POSTS ),
				'orderby'     => 'post__in',
				'numberposts' => self::MAX_POSTS,
			);
		} else {
			$types = array_values( array_intersect( $types, array_map( Json::text( ... ), Json::items( $query['postTypes'] ?? array( 'post' ) ) ) ) );
			$args  = array(
				'category__in' => $ids( 'categories' ),
				'orderby'      => 'date ID',
				'numberposts'  => max( 1, min( Json::number( $query['count'] ?? self::DEFAULT_COUNT ), self::MAX_POSTS ) ),
			);
		}
		// To WP_Query, an empty list means no limit.
		if ( ! $types || array() === ( $args['post__in'] ?? null ) ) {
			return array();
		}

		$args += array(
			'post_type'              => $types,
			'post_status'            => 'publish',
			'has_password'           => false,
			'update_post_term_cache' => false,
		);
		return array_values( get_posts( $args ) );
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function describe( WP_Post $post ): array {
		$image = Images::picture( (int) get_post_thumbnail_id( $post ) );
		return array(
			'id'      => $post->ID,
			'title'   => Site::plain_text( $post->post_title ),
			'url'     => Site::stable_url( (string) get_permalink( $post ) ),
			'date'    => substr( $post->post_date, 0, 10 ),
			'excerpt' => self::excerpt( $post ),
		) + ( $image ? array( 'image' => $image ) : array() );
	}

	/**
	 * WordPress's own excerpt runs filters whose result can differ for each user and request,
	 * which would keep the email from ever being ready.
	 */
	public static function excerpt( WP_Post $post ): string {
		return mb_substr( Site::plain_text( trim( $post->post_excerpt ) ?: self::teaser( $post ) ), 0, self::EXCERPT_LENGTH );
	}

	/**
	 * Its paragraphs and list items, as HTML. Text inside other blocks, or past "more", may be meant for members alone.
	 */
	public static function teaser( WP_Post $post ): string {
		return (string) preg_replace( self::SHORTCODE, '', self::prose( parse_blocks( get_extended( $post->post_content )['main'] ) ) );
	}

	/**
	 * @param array<mixed> $blocks Parsed blocks.
	 */
	private static function prose( array $blocks ): string {
		$html = '';
		foreach ( $blocks as $block ) {
			$name = Json::text( $block, 'blockName' );
			if ( false === Json::pick( $block, 'attrs', 'metadata', 'blockVisibility' ) ) {
				continue;
			}
			// Shortcodes are removed afterwards, with whatever they enclose.
			if ( in_array( $name, array( '', 'core/paragraph', 'core/list-item', 'core/shortcode' ), true ) ) {
				$html .= ' ' . Json::text( $block, 'innerHTML' );
			} elseif ( in_array( $name, array( 'core/group', 'core/columns', 'core/column', 'core/media-text', 'core/quote', 'core/list' ), true ) ) {
				$html .= self::prose( Json::items( $block, 'innerBlocks' ) );
			}
		}
		return $html;
	}
}
