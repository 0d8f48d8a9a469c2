<?php

declare( strict_types = 1 );

namespace Broadsheet\Resolve;

use Broadsheet\Json;
use Broadsheet\Site;
use WP_Post;

/**
 * What a template can show of a post. Only what any visitor could read is given out.
 */
final class PostFields {
	/**
	 * @param string        $pick   A post type or "any"; an ID, or a place counted back from the newest (-1); and term IDs, with commas. Semicolons divide the three.
	 * @param array<string> $fields The names wanted.
	 * @return array<string, string>|null
	 */
	public static function of_pick( string $pick, array $fields ): ?array {
		$post = self::find( ...array_slice( array_pad( explode( ';', $pick ), 3, '' ), 0, 3 ) );
		sort( $fields );
		return $post ? array_combine( $fields, array_map( static fn ( string $field ): string => self::field( $post, $field ), $fields ) ) : null;
	}

	private static function find( string $type, string $which, string $terms ): ?WP_Post {
		$types = array_keys( Posts::post_types() );
		$types = 'any' === $type ? $types : array_intersect( $types, array( $type ) );
		$query = array(
			'post_type'    => $types,
			'post_status'  => 'publish',
			'has_password' => false,
			'orderby'      => 'date ID',
			'numberposts'  => 1,
			'tax_query'    => array( 'relation' => 'OR' ), // phpcs:ignore WordPress.DB.SlowDBQuery -- One post, by its terms.
		) + ( (int) $which > 0 ? array( 'post__in' => array( (int) $which ) ) : array( 'offset' => max( 0, - (int) $which - 1 ) ) );
		foreach ( wp_parse_id_list( $terms ) as $id ) {
			$term = get_term( $id );
			// A term that is gone matches nothing.
			$query['tax_query'][] = array( 'taxonomy' => $term instanceof \WP_Term ? $term->taxonomy : 'category' ) + array( 'terms' => $id );
		}
		$post = $types ? get_posts( $query )[0] ?? null : null;
		return $post instanceof WP_Post ? $post : null;
	}

	private static function field( WP_Post $post, string $field ): string {
		$author = static fn ( string $key ): string => Site::plain_text( Json::text( get_the_author_meta( $key, (int) $post->post_author ) ) );
		return match ( $field ) {
			'id' => (string) $post->ID,
			'title' => Site::plain_text( $post->post_title ),
			'link' => Site::stable_url( (string) get_permalink( $post ) ),
			'excerpt' => Posts::excerpt( $post ),
			'content' => Posts::teaser( $post ),
			'image' => Images::picture( (int) get_post_thumbnail_id( $post ) )['url'] ?? '',
			'date' => substr( $post->post_date, 0, 10 ),
			'modified' => substr( $post->post_modified, 0, 10 ),
			'time' => substr( $post->post_date, 11, 5 ),
			'category' => Site::plain_text( implode( ', ', wp_list_pluck( get_the_category( $post->ID ), 'name' ) ) ),
			'author' => $author( 'display_name' ),
			'author_info' => $author( 'description' ),
			'author_url' => $author( 'user_url' ),
			'author_image' => set_url_scheme( (string) get_avatar_url( $post, array( 'size' => 200 ) ), 'https' ),
			default => str_starts_with( $field, 'meta.' ) ? self::meta( $post, substr( $field, 5 ) ) : '',
		};
	}

	/**
	 * A template can come from any author, so it reads only the fields that the REST API shows to all.
	 */
	private static function meta( WP_Post $post, string $key ): string {
		$registered = get_registered_meta_keys( 'post', $post->post_type ) + get_registered_meta_keys( 'post' );

		/**
		 * Filters whether templates can show a custom field of a public post.
		 *
		 * @param bool   $is_public True for a field that is registered with show_in_rest.
		 * @param string $key       The field's key.
		 */
		$is_public = apply_filters( 'broadsheet_is_public_meta', ! empty( $registered[ $key ]['show_in_rest'] ) && ! is_protected_meta( $key, 'post' ), $key );
		return $is_public ? Json::scalar( get_post_meta( $post->ID, $key, true ) ) : '';
	}
}
