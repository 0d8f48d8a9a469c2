<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

use Broadsheet\Json;
use Broadsheet\Personalization\DateFormat;

/**
 * Turns Newsletter's {tags} into ours. Unknown ones stay, as they do there.
 */
final class MergeTags {
	private const ADDRESSES = array(
		'email_url'                  => 'links.web_version',
		'profile_url'                => 'links.profile',
		'unsubscription_url'         => 'links.unsubscribe',
		'unsubscription_confirm_url' => 'links.unsubscribe',
		'confirmation_url'           => 'links.confirm',
		'subscription_confirm_url'   => 'links.confirm',
		'activation_url'             => 'links.confirm',
		'blog_url'                   => 'site.url',
		'home_url'                   => 'site.url',
	);

	private const FIELDS = array(
		'email'            => 'recipient.email',
		'name'             => 'recipient.first_name',
		'first_name'       => 'recipient.first_name',
		'surname'          => 'recipient.last_name',
		'last_name'        => 'recipient.last_name',
		'title'            => 'recipient.title',
		'id'               => 'recipient.id',
		'token'            => 'recipient.token',
		'key'              => 'recipient.key',
		'ip'               => 'recipient.ip',
		'subject'          => 'email.subject',
		'email_subject'    => 'email.subject',
		'email_id'         => 'email.id',
		'email_key'        => 'email.key',
		'blog_title'       => 'site.name',
		'blog_description' => 'site.tagline',
	);

	private const COMPANY = array(
		'company_name'    => 'footer_title',
		'company_address' => 'footer_contact',
		'company_legal'   => 'footer_legal',
	);

	/**
	 * @param array<mixed>             $info  The company's.
	 * @param callable(string): string $write Is given each Liquid tag, and gives what stands for it.
	 */
	public static function translate( string $html, array $info, callable $write ): string {
		// An editor's link field puts a scheme or the site's address in front, and may encode the braces.
		$before    = '(?:' . preg_quote( home_url( '/' ), '~' ) . '?|https?://)?';
		$addresses = $before . '(?:\{|%7B)(?<address>' . implode( '|', array_keys( self::ADDRESSES ) ) . ')(?<encoded>_encoded)?(?:\}|%7D)';
		$replace   = static function ( array $found ) use ( $info, $write ): string {
			$name  = $found['name'] ?? '';
			$field = static fn ( string $path ): string => $write( "{{ $path }}" );
			return match ( true ) {
				! empty( $found['address'] ) => $field( self::ADDRESSES[ strtolower( $found['address'] ) ] . ( empty( $found['encoded'] ) ? '' : ' | url_encode' ) ),
				isset( self::FIELDS[ $name ] ) => $field( self::FIELDS[ $name ] ),
				isset( self::COMPANY[ $name ] ) => Host\Posts::literal( esc_html( Json::text( $info, self::COMPANY[ $name ] ) ) ),
				'full_name' === $name => $field( 'recipient.first_name' ) . ' ' . $field( 'recipient.last_name' ),
				1 === preg_match( '/^profile_\d+$/', $name ) => $field( "recipient.$name" ),
				'date' === $name => $write( DateFormat::today( Json::text( get_option( 'date_format' ) ) ) ),
				str_starts_with( $name, 'date_' ) => $write( DateFormat::today( substr( $name, 5 ) ) ),
				default => $found[0],
			};
		};
		return (string) preg_replace_callback( "~<style\\b.*?</style>|$addresses|(?<!\\{)\\{(?<name>\\w+|date_[^{}<>\"]{1,40})\\}~is", $replace, $html );
	}
}
