<?php

declare( strict_types = 1 );

namespace Broadsheet\Modules;

use Broadsheet\Json;
use Broadsheet\Permissions\Changes;

use Broadsheet\Permissions\Permissions;
use Broadsheet\Resolve\Outline;
use Broadsheet\Site;
use WP_Error;
use WP_Post;

/**
 * What a module must pass to be saved or deleted. People change one through its own routes alone, so no other way in can skip these.
 */
final class Rules {
	public const CREATE = 'create_broadsheet_modules';

	private const MAX_NAME = 200;



	public static function add_hooks(): void {
		add_filter( 'map_meta_cap', self::map( ... ), 10, 4 );

		add_filter( 'pre_trash_post', self::keep_if_used( ... ), 10, 2 );
		add_filter( 'pre_delete_post', self::keep_if_used( ... ), 10, 2 );
	}

	/**
	 * @param Module|null  $module Null for a new one.
	 * @param WP_Post|null $source The email that its blocks come from.
	 */
	public static function refusal_to_save( ?Module $module, string $name, string $content, bool $is_synced, ?WP_Post $source ): ?WP_Error {
		$outline = Outline::read( $content );
		$invalid = static fn ( string $code, string $message ): WP_Error => new WP_Error( "broadsheet_$code", $message, array( 'status' => 400 ) );
		$refusal = match ( true ) {
			$outline instanceof WP_Error => $outline,
			! preg_match( '/\S/', $name ) || mb_strlen( $name ) > self::MAX_NAME => $invalid( 'invalid_module', __( 'Give the module a name of up to 200 characters.', 'broadsheet' ) ),
			! $outline->block_names() => $invalid( 'invalid_module', __( 'A module needs at least one block.', 'broadsheet' ) ),
			isset( $outline->patterns[ $module->post->ID ?? 0 ] ) => $invalid( 'module_cycle', __( 'A module cannot hold itself, not even inside another module.', 'broadsheet' ) ),
			$module && $module->is_synced() && ! $is_synced && Usage::is_used( $module->post->ID, false ) => $invalid( 'module_in_use', __( 'Emails or modules are synced with this one. Detach it from them first.', 'broadsheet' ) ),
			default => Changes::refusal_of_code( Permissions::current( 0 ), $content, $module->post->post_content ?? '', $source->post_content ?? '' ) ?? Library::refusal_of_use( $content, $module->post ?? $source ),
		};

		/**
		 * Filters whether a module may be saved.
		 *
		 * @param array $result "canSave", and an "errorMessage" when that is false.
		 * @param array $data   Its id (null for a new one), name, html (block markup), type and isSynced.
		 */
		return $refusal ?? self::verdict( apply_filters( 'broadsheet_validate_module_save', array( 'canSave' => true ), self::data( $module, $name, $content, $is_synced ) ), 'canSave', __( 'This module cannot be saved.', 'broadsheet' ) );
	}

	public static function refusal_to_delete( Module $module ): ?WP_Error {
		/**
		 * Filters whether a module may be deleted.
		 *
		 * @param array $result "ok", and an "errorMessage" when that is false.
		 * @param array $data   Its id, name, html (block markup), type and isSynced.
		 */
		return self::verdict( apply_filters( 'broadsheet_validate_module_delete', array( 'ok' => true ), self::data( $module, Site::plain_text( $module->post->post_title ), $module->post->post_content, $module->is_synced() ) ), 'ok', __( 'This module cannot be deleted.', 'broadsheet' ) );
	}

	/**
	 * @return array<string, mixed>
	 */
	private static function data( ?Module $module, string $name, string $html, bool $is_synced ): array {
		return array( 'id' => $module?->post->ID ) + compact( 'name', 'html' ) + array( 'type' => Module::type_of( $html ) ) + array( 'isSynced' => $is_synced );
	}

	private static function verdict( mixed $result, string $key, string $fallback ): ?WP_Error {
		$message = $result instanceof WP_Error ? $result->get_error_message() : Json::text( $result, 'errorMessage' );
		return true === Json::pick( $result, $key ) ? null : new WP_Error( 'broadsheet_module_refused', $message ?: $fallback, array( 'status' => 422 ) );
	}

	/**
	 * It leaves the library, and its content stays in the emails and versions that name it.
	 */
	private static function keep_if_used( mixed $result, WP_Post $post ): mixed {
		if ( Module::POST_TYPE !== $post->post_type || ! Usage::is_used( $post->ID, true ) ) {
			return $result;
		}
		wp_update_post( array( 'ID' => $post->ID ) + array( 'post_status' => 'draft' ) );
		return $post;
	}

	/**
	 * @param array<mixed> $needed    What WordPress asks of the user.
	 * @param array<mixed> $arguments The post.
	 * @return array<mixed>
	 */
	private static function map( array $needed, mixed $capability, mixed $user_id, array $arguments ): array {
		$is_other_way = is_admin() || defined( 'XMLRPC_REQUEST' );
		if ( self::CREATE === $capability ) {
			return array( ! $is_other_way && Permissions::of( Json::number( $user_id ), 0 )->writes( 'modules' ) ? 'exist' : 'do_not_allow' );
		}
		$post   = $arguments[0] ?? null;
		$module = in_array( $capability, array( 'read_post', 'edit_post', 'delete_post', 'edit_page', 'delete_page' ), true ) ? Module::find( $post instanceof WP_Post ? $post->ID : Json::number( $post ) ) : null;
		return $module ? array( ! $is_other_way && Library::is_readable( $module->post->ID, Json::number( $user_id ), 'read_post' !== $capability ) ? 'exist' : 'do_not_allow' ) : $needed;
	}
}
