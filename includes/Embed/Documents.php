<?php

declare( strict_types = 1 );

namespace Broadsheet\Embed;

use Broadsheet\Emails\Creator;
use Broadsheet\Emails\PostType;
use Broadsheet\Emails\Settings;
use Broadsheet\Json;
use Broadsheet\Resolve\Outline;
use Broadsheet\Site;
use WP_Error;
use WP_Post;

/**
 * A project's emails and templates. A template is one of its emails that others start from.
 */
final class Documents {
	private const META_KEY     = '_broadsheet_embedded';
	private const TEMPLATE_KEY = '_broadsheet_embed_template';
	private const VERSION      = 1;

	private const MAX_TEMPLATES = 200;

	/**
	 * @param int $id 0 for a new one, which WordPress clears away unless it is saved.
	 */
	public static function open( int $id ): WP_Post|WP_Error {
		if ( ! $id ) {
			wp_next_scheduled( 'wp_scheduled_auto_draft_delete' ) || wp_schedule_event( time(), 'daily', 'wp_scheduled_auto_draft_delete' );
			$id = wp_insert_post( array( 'post_type' => PostType::NAME ) + array( 'post_status' => 'auto-draft' ) + array( 'post_title' => '…' ) );
		}
		$email = PostType::find( $id );
		// The same answer whether it exists or not.
		return $email instanceof WP_Post && current_user_can( 'edit_post', $id ) ? $email : new WP_Error( 'broadsheet_not_found', __( 'The project has no such email, or the token may not open it.', 'broadsheet' ), array( 'status' => 403 ) );
	}

	/**
	 * @return array<string, mixed> As the SDK's getJson() gives it.
	 */
	public static function describe( WP_Post $email ): array {
		return array( 'version' => self::VERSION ) + array( 'content' => $email->post_content ) + array( 'settings' => Settings::get( $email->ID ) );
	}

	/**
	 * @param array<mixed> $settings The email's.
	 */
	public static function save( WP_Post $email, string $content, array $settings ): int|WP_Error {
		$outline = Outline::read( $content );
		$post    = array(
			'ID'           => $email->ID,
			'post_status'  => PostType::STATUS,
			'post_title'   => self::is_template( $email ) ? $email->post_title : esc_html( Json::text( $settings, 'subject' ) ?: __( '(no subject)', 'broadsheet' ) ),
			'post_content' => $content,
			'meta_input'   => array( Settings::META_KEY => $settings ) + array( self::META_KEY => Json::encode( array( 'version' => self::VERSION ) + array( 'savedBy' => Session::token()?->user ) ) ),
		);
		/** @var array{ID: int} $slashed */
		$slashed = wp_slash( $post );
		return $outline instanceof WP_Error ? $outline : wp_update_post( $slashed, true );
	}

	public static function is_template( WP_Post $email ): bool {
		return metadata_exists( 'post', $email->ID, self::TEMPLATE_KEY );
	}

	/**
	 * @return list<array{id: int, name: string}>
	 */
	public static function templates(): array {
		$query = array(
			'post_type'   => PostType::NAME,
			'post_status' => PostType::STATUS,
			'author'      => get_current_user_id(),
			'meta_key'    => self::TEMPLATE_KEY, // phpcs:ignore WordPress.DB.SlowDBQuery -- Among one author's.
			'numberposts' => self::MAX_TEMPLATES,
		);
		return array_values( array_map( static fn ( WP_Post $post ): array => array( 'id' => $post->ID ) + array( 'name' => Site::plain_text( $post->post_title ) ), get_posts( $query ) ) );
	}

	/**
	 * @param array<mixed> $settings The template's.
	 */
	public static function add_template( string $name, string $content, array $settings ): int|WP_Error {
		if ( count( self::templates() ) >= self::MAX_TEMPLATES ) {
			return new WP_Error( 'broadsheet_too_many', __( 'The project has 200 templates, which is the limit.', 'broadsheet' ), array( 'status' => 400 ) );
		}
		$outline = Outline::read( $content );
		$id      = $outline instanceof WP_Error ? $outline : Creator::insert( array( 'post_title' => esc_html( $name ) ) + array( 'post_content' => $content ), $settings );
		if ( is_int( $id ) ) {
			update_post_meta( $id, self::TEMPLATE_KEY, self::VERSION );
		}
		return $id;
	}
}
