<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Rest\PostsController;
use WP_Error;
use WP_Post;

final class PostType {
	public const NAME = 'broadsheet_email';

	/**
	 * An email is never published. With this status the editor's main button says "Save",
	 * and an autosave is kept aside, so it leaves a ready email ready.
	 */
	public const STATUS = 'private';

	public static function add_hooks(): void {
		add_action( 'init', self::register( ... ) );
		add_filter( 'wp_insert_post_data', self::keep_status( ... ) );
	}

	public static function find( int $id ): WP_Post|WP_Error {
		$post = $id > 0 ? get_post( $id ) : null;
		if ( $post instanceof WP_Post && self::NAME === $post->post_type && 'trash' !== $post->post_status ) {
			return $post;
		}
		/* translators: %d: an ID. */
		return new WP_Error( 'broadsheet_not_found', sprintf( __( 'There is no email with the ID %d.', 'broadsheet' ), $id ), array( 'status' => 404 ) );
	}

	/**
	 * @param array<string, mixed> $post What will be stored.
	 * @return array<string, mixed>
	 */
	private static function keep_status( array $post ): array {
		$is_other = self::NAME === $post['post_type'] && in_array( $post['post_status'], array( 'draft', 'pending', 'publish', 'future' ), true );
		return $is_other ? array( 'post_status' => self::STATUS ) + $post : $post;
	}

	private static function register(): void {
		register_post_type(
			self::NAME,
			array(
				'labels'                => self::labels(),
				'public'                => false,
				'show_ui'               => true,
				'show_in_admin_bar'     => false,
				'menu_icon'             => 'dashicons-email-alt',
				'menu_position'         => 26,
				'supports'              => array( 'title', 'editor', 'author', 'revisions', 'custom-fields' ),
				'capability_type'       => self::NAME,
				'capabilities'          => array( 'create_posts' => Capabilities::CREATE ),
				'map_meta_cap'          => true,
				'delete_with_user'      => false,
				'rewrite'               => false,
				'query_var'             => false,
				'show_in_rest'          => true,
				'rest_base'             => 'broadsheet-emails',
				'rest_controller_class' => PostsController::class,
			)
		);
	}

	/**
	 * @return array<string, string>
	 */
	private static function labels(): array {
		$saved = __( 'Email saved.', 'broadsheet' );
		return array(
			'name'                     => __( 'Emails', 'broadsheet' ),
			'singular_name'            => __( 'Email', 'broadsheet' ),
			'all_items'                => __( 'All emails', 'broadsheet' ),
			'add_new'                  => __( 'New email', 'broadsheet' ),
			'add_new_item'             => __( 'New email', 'broadsheet' ),
			'new_item'                 => __( 'New email', 'broadsheet' ),
			'edit_item'                => __( 'Edit email', 'broadsheet' ),
			'view_items'               => __( 'View emails', 'broadsheet' ),
			'search_items'             => __( 'Search emails', 'broadsheet' ),
			'items_list'               => __( 'Emails list', 'broadsheet' ),
			'not_found'                => __( 'No emails found. Choose “New email” to write one.', 'broadsheet' ),
			'not_found_in_trash'       => __( 'No emails in the trash.', 'broadsheet' ),
			'item_published'           => $saved,
			'item_published_privately' => $saved,
			'item_updated'             => $saved,
			'item_trashed'             => __( 'Email moved to the trash.', 'broadsheet' ),
		);
	}
}
