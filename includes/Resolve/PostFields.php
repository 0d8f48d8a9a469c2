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
	 * @param string        $pick   A post type or "any"; an ID, or a place counted back from the newest (-1); and term IDs. Semicolons divide the three.
	 *                              Among terms, a comma means "or", a plus "and", and a minus "not".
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
			'tax_query'    => array_map( self::any_term( ... ), array_filter( explode( '+', $terms ) ) ), // phpcs:ignore WordPress.DB.SlowDBQuery -- One post, by its terms.
		) + ( (int) $which > 0 ? array( 'post__in' => array( (int) $which ) ) : array( 'offset' => max( 0, - (int) $which - 1 ) ) );
		$post  = $types ? get_posts( $query )[0] ?? null : null;
		return $post instanceof WP_Post ? $post : null;
	}

	/**
	 * @return array<mixed> Part of a tax_query.
	 */
	private static function any_term( string $ids ): array {
		$wanted   = array();
		$unwanted = array();
		foreach ( array_filter( array_map( 'intval', explode( ',', $ids ) ) ) as $id ) {
			$term = get_term( abs( $id ) );
			// A term that is gone matches nothing.
			$clause = array( 'taxonomy' => $term instanceof \WP_Term ? $term->taxonomy : 'category' ) + array( 'terms' => abs( $id ) );
			if ( $id > 0 ) {
				$wanted[] = $clause;
			} else {
				$unwanted[] = $clause + array( 'operator' => 'NOT IN' );
			}
		}
		return $wanted ? array( array( 'relation' => 'OR' ) + $wanted, ...$unwanted ) : $unwanted;
	}

	private static function field( WP_Post $post, string $field ): string {
		$author                = static fn ( string $key ): string => Site::plain_text( Json::text( get_the_author_meta( $key, (int) $post->post_author ) ) );
		list( $name, $detail ) = array_pad( explode( '.', $field, 2 ), 2, '' );
		return match ( $name ) {
			'id' => (string) $post->ID,
			'title' => Site::plain_text( $post->post_title ),
			'link' => Site::stable_url( (string) get_permalink( $post ) ),
			'shortlink' => Site::stable_url( wp_get_shortlink( $post->ID ) ?: (string) get_permalink( $post ) ),
			'excerpt' => Posts::excerpt( $post ),
			'content' => Posts::teaser( $post ),
			'image' => Images::picture( (int) get_post_thumbnail_id( $post ) )['url'] ?? '',
			'date' => substr( $post->post_date, 0, 10 ),
			'modified' => substr( $post->post_modified, 0, 10 ),
			'time' => substr( $post->post_date, 11, 5 ),
			'category' => self::terms( $post, $detail ?: 'category' )[0] ?? '',
			'categories' => implode( ', ', self::terms( $post, $detail ?: 'category' ) ),
			'author' => $author( 'display_name' ),
			'author_slug' => $author( 'user_nicename' ),
			'author_info' => $author( 'description' ),
			'author_url' => $author( 'user_url' ),
			'author_image' => set_url_scheme( (string) get_avatar_url( $post, array( 'size' => 200 ) ), 'https' ),
			'meta' => self::meta( $post, $detail ),
			'encoded' => rawurlencode( self::field( $post, $detail ) ),
			default => '',
		};
	}

	/**
	 * @return list<string> Their names.
	 */
	private static function terms( WP_Post $post, string $taxonomy ): array {
		$terms = is_taxonomy_viewable( $taxonomy ) ? get_the_terms( $post, $taxonomy ) : false;
		return is_array( $terms ) ? array_map( Site::plain_text( ... ), array_column( $terms, 'name' ) ) : array();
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
