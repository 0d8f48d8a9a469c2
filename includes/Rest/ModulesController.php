<?php

declare( strict_types = 1 );

namespace Broadsheet\Rest;

use Broadsheet\Emails\ContentGuard;
use Broadsheet\Json;
use Broadsheet\Modules\Folders;
use Broadsheet\Modules\Library;
use Broadsheet\Modules\Module;
use Broadsheet\Modules\Rules;
use Broadsheet\Modules\UserOptions;
use Broadsheet\Permissions\Changes;
use Broadsheet\Permissions\Permissions;
use Broadsheet\Site;
use WP_Error;
use WP_Post;
use WP_REST_Posts_Controller;
use WP_REST_Request;
use WP_REST_Response;

/**
 * WordPress's routes for a post type, for modules: with their folders, categories and rules.
 */
final class ModulesController extends WP_REST_Posts_Controller {
	public function register_routes(): void {
		$properties = array(
			'folder'   => array( 'type' => 'string' ),
			'category' => array( 'type' => 'string' ) + array( 'maxLength' => 100 ),
			'isSynced' => array( 'type' => 'boolean' ),
		);
		register_rest_field( Module::POST_TYPE, 'module', array( 'get_callback' => self::describe( ... ) ) + array( 'schema' => array( 'type' => 'object' ) + compact( 'properties' ) ) );
		parent::register_routes();
	}

	/**
	 * @param WP_REST_Request $request The request.
	 * @return true|WP_Error
	 */
	public function get_items_permissions_check( $request ): bool|WP_Error {
		return Permissions::current( 0 )->reads( 'modules' ) ?: Routes::forbidden();
	}

	/**
	 * @param WP_Post $post A module.
	 */
	public function check_read_permission( $post ): bool {
		return Library::is_readable( $post->ID );
	}

	/**
	 * @param array<string, mixed> $prepared_args Arguments for WP_Query.
	 * @param WP_REST_Request|null $request       The request.
	 * @return array<mixed>
	 */
	protected function prepare_items_query( $prepared_args = array(), $request = null ): array {
		return Library::query( Json::scalar( $request['folder'] ?? '' ), Json::number( $request['category'] ?? 0 ) ) + parent::prepare_items_query( $prepared_args, $request );
	}

	/**
	 * @param WP_REST_Request $request The request.
	 */
	public function create_item( $request ): WP_REST_Response|WP_Error {
		return $this->save( null, $request, parent::create_item( ... ) );
	}

	/**
	 * @param WP_REST_Request $request The request.
	 */
	public function update_item( $request ): WP_REST_Response|WP_Error {
		return $this->save( Module::find( Json::number( $request['id'] ) ), $request, parent::update_item( ... ) );
	}

	/**
	 * The library has no trash.
	 *
	 * @param WP_REST_Request $request The request.
	 */
	public function delete_item( $request ): WP_REST_Response|WP_Error {
		$module = Module::find( Json::number( $request['id'] ) );
		$request->set_param( 'force', true );
		return ( $module ? Rules::refusal_to_delete( $module ) : null ) ?? parent::delete_item( $request );
	}

	/**
	 * @param callable(WP_REST_Request): (WP_REST_Response|WP_Error) $write WordPress's own.
	 */
	private function save( ?Module $module, WP_REST_Request $request, callable $write ): WP_REST_Response|WP_Error {
		$raw     = static fn ( string $name, string $stored ): string => Json::text( ( is_array( $request[ $name ] ) ? Json::pick( $request[ $name ], 'raw' ) : $request[ $name ] ) ?? $stored );
		$given   = Json::items( $request['module'] ) + ( $module ? self::describe( array( 'id' => $module->post->ID ) ) : array() );
		$folder  = Json::text( $given, 'folder' );
		$content = $raw( 'content', $module->post->post_content ?? '' );
		$source  = Json::number( $request['email'] );
		$refusal = match ( true ) {
			! in_array( $folder, Folders::keys( get_current_user_id(), true ), true ) => Changes::error( __( 'You may not save modules in that folder.', 'broadsheet' ) ),
			$source && ! Permissions::current( $source )->writes( 'modules' ) => Changes::error( __( 'You may not save modules from this email.', 'broadsheet' ) ),
			default => Rules::refusal_to_save( $module, Site::plain_text( $raw( 'title', $module->post->post_title ?? '' ) ), $content, ! empty( $given['isSynced'] ), $source ? WP_Post::get_instance( $source ) ?: null : null ),
		};
		$category = $refusal ?? self::category( trim( Json::text( $given, 'category' ) ) );
		if ( $category instanceof WP_Error ) {
			return $category;
		}

		$prepare = static fn ( \stdClass $post ): object => (object) ( array( 'post_status' => Module::STATUS ) + array( ContentGuard::COPY_OF => $source ) + (array) $post );
		$file    = static fn ( WP_Post $post ) => Module::find( $post->ID )?->file( $folder, ! empty( $given['isSynced'] ), $category );
		add_filter( 'rest_pre_insert_' . Module::POST_TYPE, $prepare );
		add_filter( 'rest_insert_' . Module::POST_TYPE, $file );
		try {
			return $write( $request );
		} finally {
			remove_filter( 'rest_pre_insert_' . Module::POST_TYPE, $prepare );
			remove_filter( 'rest_insert_' . Module::POST_TYPE, $file );
		}
	}

	/**
	 * A new name makes a category.
	 */
	private static function category( string $name ): int|WP_Error {
		$term = '' === $name ? array() : term_exists( wp_slash( $name ), Module::TAXONOMY ) ?? wp_insert_term( wp_slash( $name ), Module::TAXONOMY );
		if ( $term instanceof WP_Error ) {
			return new WP_Error( 'broadsheet_invalid_category', $term->get_error_message(), array( 'status' => 400 ) );
		}
		$id = Json::number( $term, 'term_id' );
		return in_array( $id, UserOptions::of( get_current_user_id() )->excluded_categories, true ) ? Changes::error( __( 'You may not use that category.', 'broadsheet' ) ) : $id;
	}

	/**
	 * @param array<mixed> $item The response so far.
	 * @return array<string, mixed>
	 */
	private static function describe( array $item ): array {
		$module = Module::find( Json::number( $item, 'id' ) );
		return $module ? array(
			'name'       => Site::plain_text( $module->post->post_title ),
			'markup'     => $module->post->post_content,
			'type'       => Module::type_of( $module->post->post_content ),
			'folder'     => $module->folder(),
			'category'   => $module->category() ? Site::plain_text( Json::text( get_term_field( 'name', $module->category(), '', 'raw' ) ) ) : '',
			'isSynced'   => $module->is_synced(),
			'isWritable' => Library::is_readable( $module->post->ID, to_write: true ),
		) : array();
	}
}
