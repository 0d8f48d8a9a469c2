<?php

declare( strict_types = 1 );

namespace Broadsheet\Modules;

use Broadsheet\Permissions\Changes;
use Broadsheet\Permissions\Permissions;
use Broadsheet\Resolve\Outline;
use Broadsheet\Site;
use WP_Error;
use WP_Post;
use WP_Term;

/**
 * The modules as one user sees them.
 */
final class Library {
	private const MAX_TO_READ = 500;

	/**
	 * @return array<string, mixed> The current user's folders and categories.
	 */
	public static function describe(): array {
		$describe = static fn ( WP_Term $term ): array => array( 'id' => $term->term_id ) + array( 'name' => Site::plain_text( $term->name ) );
		return array(
			'folders'    => Folders::of( get_current_user_id() ),
			'categories' => array_map( $describe, self::categories( UserOptions::of( get_current_user_id() )->excluded_categories ) ),
		);
	}

	/**
	 * @param list<int> $exclude IDs.
	 * @return list<WP_Term>
	 */
	public static function categories( array $exclude = array() ): array {
		$terms = get_terms( compact( 'exclude' ) + array( 'taxonomy' => Module::TAXONOMY ) + array( 'hide_empty' => false ) );
		return is_array( $terms ) ? array_values( array_filter( $terms, static fn ( mixed $term ): bool => $term instanceof WP_Term ) ) : array();
	}

	public static function is_readable( int $id, ?int $user_id = null, bool $to_write = false ): bool {
		$user_id   ??= get_current_user_id();
		$module      = Module::find( $id );
		$permissions = Permissions::of( $user_id, 0 );
		return Module::STATUS === $module?->post->post_status
			&& ( $to_write ? $permissions->writes( 'modules' ) : $permissions->reads( 'modules' ) )
			&& in_array( $module->folder(), Folders::keys( $user_id, $to_write ), true )
			&& ! in_array( $module->category(), UserOptions::of( $user_id )->excluded_categories, true );
	}

	/**
	 * @return array<string, mixed> Arguments that hold a query to the current user's modules.
	 */
	public static function query( string $folder = '', int $category = 0 ): array {
		$keys  = Folders::keys( get_current_user_id() );
		$terms = static fn ( string $operator, array $terms ): array => $terms ? array( compact( 'operator', 'terms' ) + array( 'taxonomy' => Module::TAXONOMY ) ) : array();
		// phpcs:disable WordPress.DB.SlowDBQuery -- A library is small.
		return array(
			'post_type'   => Module::POST_TYPE,
			'post_status' => Module::STATUS,
			'meta_query'  => array( array( 'key' => Module::FOLDER_KEY ) + array( 'value' => ( '' === $folder ? $keys : array_intersect( $keys, array( $folder ) ) ) ?: array( '' ) ) ),
			'tax_query'   => array( ...$terms( 'IN', array_filter( array( $category ) ) ), ...$terms( 'NOT IN', UserOptions::of( get_current_user_id() )->excluded_categories ) ),
		);
		// phpcs:enable
	}

	/**
	 * @return list<string> The markup that the current user can take from the library. It was checked when it was saved.
	 */
	public static function contents(): array {
		return Permissions::current( 0 )->reads( 'modules' ) ? array_column( get_posts( self::query() + array( 'numberposts' => self::MAX_TO_READ ) ), 'post_content' ) : array();
	}

	/**
	 * Anyone can write a pattern, so those in patterns count as the content's own.
	 *
	 * @return list<int>
	 */
	private static function named_by( string $content ): array {
		$patterns = array_filter( Outline::read( $content )->patterns ?? array(), static fn ( int $id ): bool => ! Module::find( $id ), ARRAY_FILTER_USE_KEY );
		return Outline::modules_named( $content . implode( '', $patterns ) );
	}

	/**
	 * A block names a module by its number, so anyone could name another's. Those that the post has, or has had, may stay.
	 *
	 * @param WP_Post|null $post The email or module that the content is for.
	 */
	public static function refusal_of_use( string $content, ?WP_Post $post ): ?WP_Error {
		$permissions = Permissions::current( Module::POST_TYPE === $post?->post_type ? 0 : $post->ID ?? 0 );
		$is_free     = static fn ( int $id ): bool => ! Module::find( $id ) || ( $permissions->reads( 'modules' ) && self::is_readable( $id ) );
		$others      = array_filter( self::named_by( $content ), static fn ( int $id ): bool => ! $is_free( $id ) );
		foreach ( $others && $post ? array( $post, ...array_values( wp_get_post_revisions( $post ) ) ) : array() as $version ) {
			$outline = $version instanceof WP_Post ? Outline::read( $version->post_content ) : null;
			$others  = array_diff( $others, array_keys( $outline->patterns ?? array() ) );
			if ( ! $others ) {
				break;
			}
		}
		return $others ? Changes::error( __( 'One of the synced modules has been deleted, or is not yours to use. Detach or remove it.', 'broadsheet' ) ) : null;
	}
}
