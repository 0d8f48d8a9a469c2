<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Broadsheet\Blocks\Handover;
use Broadsheet\Json;
use WP_HTML_Tag_Processor;

/**
 * Turns personalisation tags, such as <!--[vendor/tag default="x"]-->, into merge tags.
 */
final class PersonalizationTags {
	private const TAG = '\[([a-z0-9-]+/[a-z0-9/-]+)(\s(?:"[^"]*+"|[^\]])*+)?\]';

	private const EQUIVALENTS = array(
		'mailpoet/newsletter-view-in-browser-url' => 'links.web_version',
		'mailpoet/site-description'               => 'site.tagline',
		'mailpoet/site-homepage-url'              => 'site.url',
		'mailpoet/site-title'                     => 'site.name',
		'mailpoet/subscriber-email'               => 'recipient.email',
		'mailpoet/subscriber-firstname'           => 'recipient.first_name',
		'mailpoet/subscriber-lastname'            => 'recipient.last_name',
		'mailpoet/subscription-manage-url'        => 'links.profile',
		'mailpoet/subscription-unsubscribe-url'   => 'links.unsubscribe',
		'woocommerce/customer-email'              => 'recipient.email',
		'woocommerce/customer-first-name'         => 'recipient.first_name',
		'woocommerce/customer-full-name'          => 'recipient.first_name | append: " " | append: recipient.last_name | strip',
		'woocommerce/customer-last-name'          => 'recipient.last_name',
		'woocommerce/site-homepage-url'           => 'site.url',
		'woocommerce/site-title'                  => 'site.name',
		'woocommerce/store-name'                  => 'site.name',
	);

	/**
	 * @throws \RuntimeException For a tag with no equivalent, which would leave a hole in a sentence or a dead link.
	 */
	public static function convert( string $html ): string {
		$links = new WP_HTML_Tag_Processor( self::replace( '<!--\s*' . self::TAG . '\s*-->', $html ) );
		while ( $links->next_tag( array( 'tag_name' => 'A' ) ) ) {
			foreach ( array( 'href', 'data-link-href' ) as $attribute ) {
				$address   = Json::text( $links->get_attribute( $attribute ) );
				$converted = self::in_address( $address );
				if ( $converted !== $address ) {
					$links->set_attribute( 'href', $converted );
				}
			}
		}
		return $links->get_updated_html();
	}

	private static function in_address( string $address ): string {
		// esc_url() encodes the brackets and what is between them. Brackets after a word are a parameter's key.
		return preg_replace_callback(
			'~(?:<!--|%3C!--|!--)?(?<!\w)((?:\[|%5B).+?(?:\]|%5D))(?:-->|--%3E|--$)?~i',
			static function ( array $found ): string {
				$tag       = rawurldecode( $found[1] );
				$converted = self::replace( '^' . self::TAG . '$', $tag );
				return $converted === $tag ? $found[0] : $converted;
			},
			$address
		) ?? $address;
	}

	private static function replace( string $pattern, string $text ): string {
		return preg_replace_callback( "~$pattern~i", static fn ( array $tag ): string => self::merge_tag( $tag[1], $tag[2] ?? '' ), $text ) ?? $text;
	}

	private static function merge_tag( string $name, string $attributes ): string {
		/**
		 * Filters what the personalisation tags of WooCommerce's email editor become.
		 *
		 * @param array<string, string> $equivalents By the tag's name, what stands between a merge tag's braces.
		 */
		$expression = Json::text( apply_filters( 'broadsheet_woo_tags', self::EQUIVALENTS ), $name );
		if ( '' === $expression ) {
			/* translators: %s: the name of a personalisation tag. */
			throw new \RuntimeException( sprintf( __( 'It uses the personalisation tag [%s], for which there is no merge tag.', 'broadsheet' ), $name ) );
		}
		preg_match( '/\sdefault=(?|"([^"]*)"|\'([^\']*)\'|(.*?)(?=\s+\w+=|\s*$))/s', $attributes, $default );
		$fallback = html_entity_decode( $default[1] ?? '', ENT_QUOTES | ENT_HTML5, 'UTF-8' );
		return Handover::tag( "{{ $expression" . ( '' === $fallback ? '' : ' | default: "' . addcslashes( $fallback, '"\\' ) . '"' ) . ' }}' );
	}
}
