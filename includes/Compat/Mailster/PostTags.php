<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

/**
 * Reads tags such as {post_title:-1;4,5}: which post, and which of its fields.
 */
final class PostTags {
	private const SAME_NAMES = array( 'id', 'title', 'link', 'shortlink', 'excerpt', 'content', 'image', 'date', 'time', 'modified', 'category', 'categories', 'author', 'author_info', 'author_url', 'author_image' );

	private const OTHER_NAMES = array(
		'permalink'       => 'link',
		'button'          => 'link',
		'author_name'     => 'author',
		'author_nicename' => 'author_slug',
		'author_link'     => 'author_url',
	);

	/**
	 * The name that Resolve\PostFields has for it.
	 */
	public static function field( string $name ): ?string {
		if ( preg_match( '/^(meta|category|categories)(?:_strip)?\[([\w-]+)\]$/D', $name, $found ) ) {
			return "$found[1].$found[2]";
		}
		$name = (string) preg_replace( '/_strip$/D', '', strtolower( $name ) );
		return in_array( $name, self::SAME_NAMES, true ) ? $name : self::OTHER_NAMES[ $name ] ?? null;
	}

	/**
	 * @param string $which An ID or a place, then lists of term IDs after semicolons.
	 */
	public static function pick( string $type, string $which ): ?string {
		if ( ! post_type_exists( $type ) || ! preg_match( '/^(-?[1-9]\d*)(?:;([\d;,-]*))?$/D', $which, $found ) ) {
			return null;
		}
		return "$type;$found[1];" . implode( '+', array_filter( explode( ';', $found[2] ?? '' ), static fn ( string $terms ): bool => ! in_array( $terms, array( '', '-1' ), true ) ) );
	}

	/**
	 * The pick in a module's data-tag, if it has one.
	 *
	 * @throws Unsupported If the module is bound to anything but a post.
	 */
	public static function needed_by( Element $module ): ?string {
		$tag = $module->get( 'data-tag' );
		if ( '' !== $module->get( 'data-rss' ) ) {
			throw new Unsupported( 'data-rss' );
		}
		$pick = preg_match( '/^\{([\w-]+):(.*)\}$/D', $tag, $found ) ? self::pick( $found[1], $found[2] ) : null;
		return '' === $tag || $pick ? $pick : throw new Unsupported( "data-tag=\"$tag\"" );
	}

	/**
	 * @param bool                             $is_plain It stands where there can be no markup.
	 * @param callable(string, string): string $value    Gives the HTML for a pick and a field.
	 */
	public static function html( string $name, string $which, bool $is_plain, callable $value ): ?string {
		// A post type's name may hold underscores too.
		foreach ( get_post_types() as $type ) {
			$own   = str_starts_with( $name, "{$type}_" ) ? substr( $name, strlen( $type ) + 1 ) : '';
			$field = self::field( $own );
			$pick  = $field ? self::pick( $type, $which ) : null;
			if ( $field && $pick ) {
				return match ( $is_plain ? '' : $own ) {
					'image' => sprintf( '<img src="%s" alt="%s" style="max-width:100%%;height:auto">', $value( $pick, 'image' ), $value( $pick, 'title' ) ),
					'button' => sprintf( '<table class="textbutton" role="presentation"><tr><td align="center"><a href="%s">%s</a></td></tr></table>', $value( $pick, 'link' ), esc_html__( 'Read more', 'broadsheet' ) ),
					default => $value( $pick, $is_plain && 'content' === $field ? 'excerpt' : $field ),
				};
			}
		}
		return null;
	}
}
