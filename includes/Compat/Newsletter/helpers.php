<?php
/**
 * The functions that Newsletter gives to blocks and themes. They take what untyped code passes.
 *
 * @package Broadsheet
 */

declare( strict_types = 1 );

use Broadsheet\Compat\Newsletter\Host\Elements;
use Broadsheet\Compat\Newsletter\Host\Media;
use Broadsheet\Compat\Newsletter\Host\Pictures;
use Broadsheet\Compat\Newsletter\Host\Posts;
use Broadsheet\Json;

// Some themes bring their own copies.
if ( ! function_exists( 'tnp_resize' ) ) {
	function tnp_resize( mixed $id, mixed $size ): ?Media {
		return Pictures::resized( Json::number( $id ), $size );
	}

	function tnp_resize_2x( mixed $id, mixed $size ): ?Media {
		return Pictures::resized( Json::number( $id ), $size, 2 );
	}

	function tnp_get_media( mixed $id, mixed $size ): ?Media {
		return Pictures::existing( Json::number( $id ), $size );
	}

	function tnp_media_resize( mixed $id, mixed $size ): string|WP_Error {
		return tnp_resize( $id, $size )->url ?? new WP_Error( 'broadsheet_not_found', __( 'There is no such image.', 'broadsheet' ) );
	}

	function tnp_composer_block_posts_get_media( mixed $post, mixed $size, mixed $fallback_url = null ): ?Media {
		return tnp_resize_2x( get_post_thumbnail_id( $post ), $size ) ?? ( $fallback_url ? Media::of( Json::text( $fallback_url ), Json::number( $size, '0' ), Json::number( $size, '1' ) ) : null );
	}

	function tnp_post_thumbnail_src( mixed $post, mixed $size = 'thumbnail', mixed $fallback = '' ): mixed {
		return tnp_resize( get_post_thumbnail_id( $post ), $size )->url ?? $fallback;
	}

	function tnp_post_title( mixed $post ): string {
		return Posts::literal( Posts::find( $post )->post_title ?? '' );
	}

	function tnp_post_permalink( mixed $post ): string {
		return (string) get_permalink( $post );
	}

	function tnp_post_content( mixed $post ): string {
		return Posts::literal( Posts::find( $post )->post_content ?? '' );
	}

	function tnp_post_date( mixed $post, mixed $format = null ): string {
		return (string) get_the_date( Json::text( $format ), $post );
	}

	function tnp_post_excerpt( mixed $post, mixed $length = 30, mixed $in_characters = false ): string {
		return Posts::excerpt( Posts::find( $post ), Json::number( $length ), (bool) $in_characters );
	}

	function tnpc_button( mixed $options, string $prefix = 'button' ): ?string {
		return Elements::button( Json::items( $options ), $prefix, array() );
	}

	function tnp_outlook_wrapper_open( mixed $width = 600 ): string {
		return '<!--[if mso]><table role="presentation" align="center" border="0" cellpadding="0" cellspacing="0" width="' . Json::number( $width ) . '"><tr><td><![endif]-->';
	}

	function tnp_outlook_wrapper_close(): string {
		return '<!--[if mso]></td></tr></table><![endif]-->';
	}
}

if ( ! function_exists( 'newsletter_get_post_image' ) ) {
	function newsletter_get_post_image( mixed $post_id = null, mixed $size = 'thumbnail', mixed $fallback = null ): mixed {
		return Pictures::existing( Posts::image_id( Posts::find( $post_id ) ), $size )->url ?? $fallback;
	}
}

if ( ! function_exists( 'nt_post_image' ) ) {
	function nt_post_image( mixed $post_id = null, mixed $size = 'thumbnail', mixed $fallback = null ): mixed {
		return newsletter_get_post_image( $post_id, $size, $fallback );
	}
}
