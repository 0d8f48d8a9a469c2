<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Personalization\DateFormat;
use Broadsheet\Templates\Template;

/**
 * Mailster's tags as our merge tags and placeholders.
 */
final class EmailTags extends Tags {
	private const SETTINGS = array(
		'preheader' => 'preheader',
		'lang'      => 'language',
		'dir'       => 'direction',
		'company'   => 'sender',
		'address'   => 'address',
	);

	protected function texts(): array {
		return array( 'headline' => '{subject}' ) + array_fill_keys( array( 'content', 'notification' ), '' ) + parent::texts();
	}

	protected function value( string $name, string $fallback, bool $encodes ): ?string {
		if ( isset( self::SETTINGS[ $name ] ) ) {
			return self::setting( self::SETTINGS[ $name ], $fallback, $encodes );
		}
		if ( isset( self::DATES[ $name ] ) ) {
			return DateFormat::today( self::DATES[ $name ] );
		}

		// Any other tag is a custom field, which is empty for a recipient who lacks it.
		$paths  = 'fullname' === $name ? array( 'recipient.first_name', 'recipient.last_name' ) : array( self::FIELDS[ $name ] ?? self::recipient_path( $name ) );
		$output = match ( $name ) {
			'fullname' => "$paths[0] | append: ' ' | append: recipient.last_name | strip",
			'lists' => "$paths[0] | join: ', '",
			default => $paths[0],
		};
		$end = $encodes ? ' | url_encode }}' : ' }}';
		return match ( true ) {
			'' === $fallback => "{{ $output$end",
			(bool) preg_match( '/^[\p{L}\p{N} ,.!?:\/@_-]+$/uD', $fallback ) => "{{ $output | default: '$fallback'$end",
			default => '{% if ' . implode( ' != blank or ', $paths ) . " != blank %}{{ $output$end{% else %}$fallback{% endif %}",
		};
	}

	protected function post_field( string $pick, string $field ): string {
		return Template::placeholder( 'post', $pick, $field );
	}

	/**
	 * The compiler fills these, so a fallback can only be plain text.
	 */
	private static function setting( string $name, string $fallback, bool $encodes ): ?string {
		if ( preg_match( '/[{<]|\[\[/', $fallback ) || ( $encodes && 'preheader' === $name ) ) {
			return null;
		}
		$text = $encodes ? $fallback : rawurlencode( html_entity_decode( $fallback, ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );
		return $encodes || '' !== $text ? Template::placeholder( $name, $encodes ? 'encoded' : '', $text ) : Template::placeholder( $name );
	}
}
