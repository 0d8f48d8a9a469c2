<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Json;

/**
 * The tags that stand for a text, which may hold more tags.
 */
final class Texts {
	/**
	 * A site that used Mailster keeps the texts and custom tags that it saved there.
	 *
	 * @return array<string> HTML by name.
	 */
	public static function all(): array {
		$options = get_option( 'mailster_options' );
		$saved   = array_map( Json::scalar( ... ), Json::items( $options, 'custom_tags' ) + array_filter( Json::items( $options, 'tags' ) ) );
		$links   = array(
			'unsub'      => esc_html__( 'Unsubscribe', 'broadsheet' ),
			'webversion' => esc_html__( 'View in a browser', 'broadsheet' ),
			'profile'    => esc_html__( 'Update your profile', 'broadsheet' ),
			'forward'    => esc_html__( 'Forward to a friend', 'broadsheet' ),
		);
		$texts   = array(
			'email'     => '<a href="mailto:{emailaddress}">{emailaddress}</a>',
			'copyright' => '&copy; {year} {company}',
			/* translators: 1: an email address, 2: the sender's name, 3: a link that says "Unsubscribe". */
			'can-spam'  => sprintf( esc_html__( 'This email was sent to %1$s, which is subscribed to %2$s. %3$s', 'broadsheet' ), '{emailaddress}', '<a href="{homepage}">{company}</a>', '{unsub}' ),
		);
		foreach ( $links as $name => $label ) {
			$texts[ $name ]             = sprintf( '<a href="{%1$slink}">{%1$slinktext}</a>', $name );
			$texts[ "{$name}linktext" ] = $label;
		}
		return $saved + $texts;
	}
}
