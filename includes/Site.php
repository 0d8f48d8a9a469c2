<?php

declare( strict_types = 1 );

namespace Broadsheet;

/**
 * Facts about the site that are the same for every user and every kind of request.
 * They go into an email's hash, which must not differ between the editor and cron.
 */
final class Site {
	public static function user_name( int $id ): string {
		return self::plain_text( get_userdata( $id )->display_name ?? __( 'Someone', 'broadsheet' ) );
	}

	/**
	 * WordPress gives its own addresses the scheme of the current request.
	 */
	public static function stable_url( string $url ): string {
		$home = Json::text( get_option( 'home' ) );
		if ( wp_parse_url( $url, PHP_URL_HOST ) !== wp_parse_url( $home, PHP_URL_HOST ) ) {
			return $url;
		}
		return set_url_scheme( $url, str_starts_with( $home, 'https:' ) ? 'https' : 'http' );
	}

	/**
	 * A language tag. get_locale() would follow a switch to some user's language.
	 */
	public static function language(): string {
		$locale = Json::text( get_option( 'WPLANG' ) ) ?: 'en_US';
		return implode( '-', array_slice( explode( '_', $locale ), 0, 2 ) );
	}

	/**
	 * Text that WordPress keeps as HTML, such as a title, as a reader sees it.
	 */
	public static function plain_text( string $html ): string {
		$spaced = preg_replace( '~<(?:br|/p|/h\d|/li|/div|/td|/figcaption)\b~i', ' $0', $html ) ?? $html;
		// strip_tags() would take "1 <2 cups" for the start of a tag.
		$spaced = preg_replace( '~<(?![a-z/!])~i', '&lt;', $spaced ) ?? $spaced;
		return html_entity_decode( wp_strip_all_tags( $spaced, true ), ENT_QUOTES | ENT_HTML5, 'UTF-8' );
	}

	/**
	 * @return array{url: string, assetsUrl: string, language: string}
	 */
	public static function describe(): array {
		return array(
			'url'       => self::stable_url( home_url( '/' ) ),
			'assetsUrl' => Plugin::url( 'assets' ),
			'language'  => self::language(),
		);
	}
}
