<?php

declare( strict_types = 1 );

namespace Broadsheet\Templates;

use Broadsheet\Json;
use WP_Error;

/**
 * Templates by their id, apart from the emails that use them: kses never sees one, and it outlives its theme.
 * None is ever removed, as a revision or a pattern may still refer to it.
 */
final class Store {
	public const POST_TYPE = 'broadsheet_template';

	private const META_KEY     = '_broadsheet_template';
	private const LOAN_SECONDS = 3600;

	public static function add_hooks(): void {
		$arguments = array(
			'public'           => false,
			'rewrite'          => false,
			'query_var'        => false,
			'supports'         => false,
			'delete_with_user' => false,
			'capabilities'     => array_fill_keys( array( 'edit_post', 'read_post', 'delete_post', 'edit_posts', 'edit_others_posts', 'publish_posts', 'read_private_posts', 'delete_posts', 'create_posts' ), 'do_not_allow' ),
		);
		add_action( 'init', static fn () => register_post_type( self::POST_TYPE, array( 'label' => __( 'Email templates', 'broadsheet' ) ) + $arguments ) );
	}

	/**
	 * @return true|WP_Error
	 */
	public static function keep( Template $template ): bool|WP_Error {
		if ( '' !== self::kept( $template->id ) ) {
			return true;
		}
		$post = wp_insert_post(
			array(
				'post_type'   => self::POST_TYPE,
				'post_status' => 'private',
				'post_title'  => $template->id,
				'meta_input'  => array( self::META_KEY => wp_slash( $template->json ) ),
			),
			true
		);
		if ( $post instanceof WP_Error ) {
			return $post;
		}
		return self::kept( $template->id ) === $template->json ?: new WP_Error( 'broadsheet_not_stored', __( 'The database did not take the email’s template.', 'broadsheet' ), array( 'status' => 500 ) );
	}

	/**
	 * For a preview, which may never become an email.
	 */
	public static function lend( Template $template ): void {
		set_transient( "broadsheet_template_$template->id", $template->json, self::LOAN_SECONDS );
	}

	/**
	 * @return array<mixed>|null
	 */
	public static function get( string $id ): ?array {
		$json = preg_match( '/^[0-9a-f]{32}$/D', $id ) ? ( self::kept( $id ) ?: Json::text( get_transient( "broadsheet_template_$id" ) ) ) : '';
		return Json::items( json_decode( $json, true ) ) ?: null;
	}

	private static function kept( string $id ): string {
		$query = array(
			'post_type'   => self::POST_TYPE,
			'post_status' => 'private',
			'title'       => $id,
			'numberposts' => 1,
			'fields'      => 'ids',
		);
		$found = Json::number( get_posts( $query ), '0' );
		return $found ? Json::text( get_post_meta( $found, self::META_KEY, true ) ) : '';
	}
}
