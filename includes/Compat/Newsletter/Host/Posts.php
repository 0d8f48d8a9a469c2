<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Host;

use Broadsheet\Site;
use WP_Post;

/**
 * Posts' text for extensions, as HTML.
 */
final class Posts {
	/**
	 * @param mixed $given A post, its ID, or null for the current one.
	 */
	public static function find( mixed $given ): ?WP_Post {
		$post = get_post( $given );
		return $post instanceof WP_Post ? $post : null;
	}

	/**
	 * Braces in a post start no merge tag.
	 */
	public static function literal( string $html ): string {
		return str_replace( '{', '&#123;', $html );
	}

	public static function excerpt( ?WP_Post $post, int $length, bool $in_characters ): string {
		if ( ! $post || $length <= 0 || $post->post_password ) {
			return '';
		}
		$text = Site::plain_text( $post->post_excerpt ?: strip_shortcodes( excerpt_remove_blocks( $post->post_content ) ) );
		return self::literal( $in_characters ? wp_html_excerpt( esc_html( $text ), $length, '…' ) : wp_trim_words( esc_html( $text ), $length, '…' ) );
	}

	public static function content( ?WP_Post $post ): string {
		if ( ! $post || $post->post_password ) {
			return '';
		}
		$content = strip_shortcodes( $post->post_content );
		return self::literal( has_blocks( $content ) ? do_blocks( $content ) : wpautop( $content ) );
	}

	/**
	 * Its featured image, or else the first one attached to it.
	 */
	public static function image_id( ?WP_Post $post ): int {
		return $post ? (int) ( get_post_thumbnail_id( $post ) ?: array_key_first( get_attached_media( 'image', $post ) ) ) : 0;
	}
}
