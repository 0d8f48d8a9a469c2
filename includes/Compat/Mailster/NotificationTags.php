<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Resolve\Identity;
use Broadsheet\Resolve\PostFields;
use Broadsheet\Site;

/**
 * Mailster's tags in a mail from the site, which has no subscriber and no list. Those of a notification layout stay.
 */
final class NotificationTags extends Tags {
	protected function texts(): array {
		$ours = array(
			'subject'  => '{headline}',
			'can-spam' => '{notification}',
		);
		return $ours + array_fill_keys( array( 'unsub', 'webversion', 'profile', 'forward', 'email' ), '' ) + parent::texts();
	}

	protected function value( string $name, string $fallback, bool $encodes ): ?string {
		if ( in_array( $name, array( 'headline', 'content', 'notification' ), true ) ) {
			return $encodes ? null : '{' . $name . '}';
		}
		$text = match ( $name ) {
			'company' => Identity::name(),
			'homepage' => Site::describe()['url'],
			'lang' => Site::language(),
			'dir' => is_rtl() ? 'rtl' : 'ltr',
			default => isset( self::DATES[ $name ] ) ? (string) wp_date( self::DATES[ $name ] ) : '',
		};
		return '' === $text ? $fallback : self::literal( htmlspecialchars( $encodes ? rawurlencode( $text ) : $text ) );
	}

	protected function post_field( string $pick, string $field ): string {
		$value = PostFields::of_pick( $pick, array( $field ) )[ $field ] ?? '';
		return self::literal( 'content' === $field ? wp_kses_post( $value ) : htmlspecialchars( $value ) );
	}

	private static function literal( string $html ): string {
		return str_replace( '{', '&#123;', $html );
	}
}
