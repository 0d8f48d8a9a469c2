<?php

declare( strict_types = 1 );

namespace Broadsheet\Modules;

use Broadsheet\Json;
use Broadsheet\Rest\ModulesController;
use WP_Post;

/**
 * Saved blocks: a post with a category, in a folder.
 */
final class Module {
	public const POST_TYPE = 'broadsheet_module';
	public const TAXONOMY  = 'broadsheet_module_category';
	public const BLOCK     = 'broadsheet/module';

	/** With any other status it has been deleted, and is kept for the emails that use it. */
	public const STATUS = 'private';

	public const FOLDER_KEY = '_broadsheet_folder';

	private const META_KEY = '_broadsheet_module';
	private const VERSION  = 1;

	private function __construct( public readonly WP_Post $post ) {}

	public static function add_hooks(): void {
		add_action( 'init', self::register( ... ) );
	}

	public static function find( int $id ): ?self {
		$post = $id > 0 ? get_post( $id ) : null;
		return $post instanceof WP_Post && self::POST_TYPE === $post->post_type ? new self( $post ) : null;
	}

	public function folder(): string {
		return Json::text( get_post_meta( $this->post->ID, self::FOLDER_KEY, true ) );
	}

	public function is_synced(): bool {
		return true === Json::pick( json_decode( Json::text( get_post_meta( $this->post->ID, self::META_KEY, true ) ), true ), 'isSynced' );
	}

	public function category(): int {
		return Json::number( wp_list_pluck( Json::items( get_the_terms( $this->post, self::TAXONOMY ) ), 'term_id' ), '0' );
	}

	public function file( string $folder, bool $is_synced, int $category ): void {
		update_post_meta( $this->post->ID, self::FOLDER_KEY, wp_slash( $folder ) );
		update_post_meta( $this->post->ID, self::META_KEY, Json::encode( array( 'version' => self::VERSION ) + array( 'isSynced' => $is_synced ) ) );
		wp_set_object_terms( $this->post->ID, array_filter( array( $category ) ), self::TAXONOMY );
	}

	/**
	 * A stripe is one group or cover, a structure is one row of columns, and a container is any other blocks.
	 */
	public static function type_of( string $content ): string {
		$names = array_values( array_filter( array_column( parse_blocks( $content ), 'blockName' ) ) );
		return match ( $names ) {
			array( 'core/group' ), array( 'core/cover' ) => 'STRIPE',
			array( 'core/columns' ), array( 'core/media-text' ) => 'STRUCTURE',
			default => 'CONTAINER',
		};
	}

	private static function register(): void {
		$saved = __( 'Module saved.', 'broadsheet' );
		register_post_type(
			self::POST_TYPE,
			array(
				'labels'                => array( 'name' => __( 'Modules', 'broadsheet' ) ) + array( 'singular_name' => __( 'Module', 'broadsheet' ) ) + array_fill_keys( array( 'item_updated', 'item_published_privately' ), $saved ),
				'public'                => false,
				'rewrite'               => false,
				'query_var'             => false,
				'supports'              => array( 'title', 'editor' ),
				'delete_with_user'      => false,
				'map_meta_cap'          => true,
				'capabilities'          => array_fill_keys( array( 'edit_posts', 'edit_others_posts', 'publish_posts', 'read_private_posts' ), 'read_broadsheet_library' ) + array( 'create_posts' => Rules::CREATE ),
				'show_in_rest'          => true,
				'rest_base'             => 'broadsheet-modules',
				'rest_controller_class' => ModulesController::class,
			)
		);
		register_taxonomy(
			self::TAXONOMY,
			self::POST_TYPE,
			array(
				'labels'       => array( 'name' => __( 'Module categories', 'broadsheet' ) ) + array( 'singular_name' => __( 'Module category', 'broadsheet' ) ) + array( 'add_new_item' => __( 'Add a category', 'broadsheet' ) ) + array( 'edit_item' => __( 'Edit the category', 'broadsheet' ) ) + array( 'search_items' => __( 'Search categories', 'broadsheet' ) ) + array( 'not_found' => __( 'No categories yet.', 'broadsheet' ) ),
				'public'       => false,
				'show_ui'      => true,
				'rewrite'      => false,
				'query_var'    => false,
				'capabilities' => array( 'assign_terms' => 'do_not_allow' ),
			)
		);
	}
}
