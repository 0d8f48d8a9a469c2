<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Host;

use Broadsheet\Compat\Newsletter\Discovery;
use Broadsheet\Json;
use WP_Error;

/**
 * Stands in for TNP_Composer.
 */
class Composer {
	public static function register_block( mixed $dir ): bool|WP_Error {
		return Discovery::register_block( $dir );
	}

	public static function get_style( mixed $options, mixed $prefix, mixed $composer, mixed $type = 'text', mixed $attrs = array() ): Style {
		return Style::read( $options, Json::text( $prefix ), $composer, Json::text( $type ), (float) ( Json::scalar( $attrs, 'scale' ) ?: 1 ) );
	}

	public static function get_text_style( mixed $options, mixed $prefix, mixed $composer, mixed $attrs = array() ): Style {
		return self::get_style( $options, $prefix, $composer, 'text', $attrs );
	}

	public static function get_title_style( mixed $options, mixed $prefix, mixed $composer, mixed $attrs = array() ): Style {
		return self::get_style( $options, $prefix, $composer, 'title', $attrs );
	}

	public static function image( mixed $media, mixed $attrs = array() ): string {
		return is_object( $media ) ? Elements::image( get_object_vars( $media ), Json::items( $attrs ) ) : '';
	}

	public static function button( mixed $options, string $prefix = 'button', mixed $composer = array() ): ?string {
		return Elements::button( Json::items( $options ), $prefix, Json::items( $composer ) );
	}

	public static function grid( mixed $items = array(), mixed $attrs = array() ): string {
		return Elements::grid( array_map( Json::scalar( ... ), array_values( Json::items( $items ) ) ), Json::items( $attrs ) );
	}

	public static function post_content( mixed $post ): string {
		return Posts::content( Posts::find( $post ) );
	}

	public static function is_post_field_edited_inline( mixed $edits, mixed $field, mixed $post_id ): bool {
		return null !== self::get_edited_inline_post_field( $edits, $field, $post_id );
	}

	public static function get_edited_inline_post_field( mixed $edits, mixed $field, mixed $post_id ): ?string {
		foreach ( Json::items( $edits ) as $edit ) {
			if ( Json::text( $edit, 'type' ) === $field && Json::number( $edit, 'post_id' ) === Json::number( $post_id ) ) {
				return Json::text( $edit, 'content' );
			}
		}
		return null;
	}
}
