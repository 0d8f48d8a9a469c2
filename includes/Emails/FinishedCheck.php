<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use WP_Error;
use WP_HTML_Tag_Processor;

/**
 * Refuses a finished email that the compiler cannot have meant to be sent.
 * It is a second line of defence: the HTML is still untrusted afterwards.
 */
final class FinishedCheck {
	public const MAX_BYTES = 16 * MB_IN_BYTES;

	/** All that the compiler writes, besides Outlook's own. None of them changes how a browser reads the others. */
	private const TAGS = 'html head title meta style body a b strong i em u s strike del ins mark code kbd samp var sub sup span small big font abbr cite q bdo bdi ruby rt rp p div center address h1 h2 h3 h4 h5 h6 ul ol li dl dt dd blockquote pre table br img hr col wbr thead tbody tfoot tr td th caption colgroup link section article header footer aside main nav figure figcaption details summary fieldset legend time tt nobr map area';

	/**
	 * @param string ...$forms The HTML in each form that it is stored in, with no merge tags.
	 */
	public static function refusal( string $text, string ...$forms ): ?WP_Error {
		foreach ( $forms as $html ) {
			if ( '' === trim( $html ) || ( '' === trim( $text ) && ! preg_match( '/<img |background="/', $html ) ) ) {
				return new WP_Error( 'broadsheet_empty', __( 'The email has no content yet.', 'broadsheet' ), array( 'status' => 400 ) );
			}
			$script = self::find_script( $html, explode( ' ', self::TAGS ) );
			if ( $script ) {
				/* translators: %s: the name of an HTML element or attribute. */
				return new WP_Error( 'broadsheet_unsafe', sprintf( __( 'The finished email holds something that could run script (%s), and was not stored.', 'broadsheet' ), $script ), array( 'status' => 400 ) );
			}
		}
		return null;
	}

	/**
	 * @param list<string>|null $allowed_tags Null to look at attributes alone.
	 */
	public static function find_script( string $html, ?array $allowed_tags = null ): ?string {
		$tags = new WP_HTML_Tag_Processor( $html );
		while ( $tags->next_tag() ) {
			$tag        = strtolower( (string) $tags->get_tag() );
			$is_refresh = 'refresh' === strtolower( trim( (string) $tags->get_attribute( 'http-equiv' ) ) );
			if ( $allowed_tags && ( ! ( in_array( $tag, $allowed_tags, true ) || preg_match( '/^[ovw]:\w+$/', $tag ) ) || $is_refresh || ( 'style' === $tag && str_contains( $tags->get_modifiable_text(), '<' ) ) ) ) {
				return $tag;
			}
			foreach ( $tags->get_attribute_names_with_prefix( '' ) ?? array() as $name ) {
				$value = in_array( $name, wp_kses_uri_attributes(), true ) ? (string) preg_replace( '/[\x00-\x20]/', '', (string) $tags->get_attribute( $name ) ) : '';
				if ( str_starts_with( $name, 'on' ) || preg_match( '~^(?:[a-z]*script:|data:(?!image/(?:png|gif|jpeg|webp);))~i', $value ) ) {
					return $name;
				}
			}
		}
		if ( preg_match( '/<script/i', $html ) ) {
			return 'script';
		}
		return $tags->paused_at_incomplete_token() ? __( 'an element that never ends', 'broadsheet' ) : null;
	}
}
