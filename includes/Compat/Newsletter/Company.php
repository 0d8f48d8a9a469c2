<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

use Broadsheet\Json;
use Broadsheet\Resolve\Identity;

/**
 * Newsletter's "company info": what the site saved there, and else the site's identity and the email's sender.
 */
final class Company {
	public const NETWORKS = array( 'facebook', 'twitter', 'instagram', 'linkedin', 'youtube', 'pinterest', 'tiktok', 'mastodon', 'bluesky', 'threads', 'tumblr', 'vimeo', 'soundcloud', 'telegram', 'whatsapp', 'discord', 'twitch', 'vk' );

	/**
	 * @param array<mixed> $settings The email's.
	 * @return array<mixed>
	 */
	public static function info( array $settings ): array {
		$saved = array_filter( Json::items( get_option( 'newsletter_info' ) ?: get_option( 'newsletter_main_info' ) ) );
		$logo  = Json::number( $saved, 'header_logo', 'id' ) ?: Json::number( get_theme_mod( 'custom_logo' ) );
		$first = array(
			'header_logo'    => array( 'id' => $logo ) + array( 'url' => (string) wp_get_attachment_image_url( $logo ?: -1, 'large' ) ),
			'footer_contact' => Json::text( $settings, 'postalAddress' ) ?: Json::text( $saved, 'footer_contact' ),
		);
		$last  = array(
			'header_title' => Identity::name(),
			'header_sub'   => Identity::tagline(),
			'footer_title' => Json::text( $settings, 'senderName' ) ?: Identity::name(),
			'footer_legal' => '',
		);
		return $first + $saved + $last + array_fill_keys( array_map( static fn ( string $network ): string => "{$network}_url", self::NETWORKS ), '' );
	}
}
