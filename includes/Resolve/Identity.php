<?php

declare( strict_types = 1 );

namespace Broadsheet\Resolve;

use Broadsheet\Json;
use Broadsheet\Site;

/**
 * The site's name, tagline and logo, each only for an email that shows it.
 */
final class Identity {
	/**
	 * @return array<string, mixed>
	 */
	public static function resolve( Outline $outline ): array {
		if ( ! $outline->blocks( 'core/site-title', 'core/site-tagline', 'core/site-logo', 'broadsheet/footer', 'broadsheet/template-start', 'broadsheet/template-module' ) ) {
			return array();
		}
		$identity = array( 'name' => self::name() );
		if ( $outline->blocks( 'core/site-tagline' ) ) {
			$identity['tagline'] = self::tagline();
		}
		$logo = $outline->blocks( 'core/site-logo' ) ? Images::picture( Json::number( get_theme_mod( 'custom_logo' ) ) ) : null;
		return $logo ? $identity + array( 'logo' => $logo ) : $identity;
	}

	public static function tagline(): string {
		return Site::plain_text( Json::text( get_option( 'blogdescription' ) ) );
	}

	public static function name(): string {
		return Site::plain_text( Json::text( get_option( 'blogname' ) ) );
	}
}
