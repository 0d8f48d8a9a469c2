<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Blocks\RendererScript;
use Broadsheet\Blocks\SiteBlocks;
use Broadsheet\Json;
use Broadsheet\Modules\Pins;
use Broadsheet\Personalization\Callbacks;
use Broadsheet\Resolve;
use Broadsheet\Site;
use Broadsheet\Themes\Theme;
use Broadsheet\Themes\ThemeRegistry;
use WP_Error;
use WP_Post;

/**
 * Everything an email is made from: the compiler's input, and what the hash covers.
 */
final class Sources {
	/**
	 * @param array<string, mixed> $data What the site itself knows.
	 */
	private function __construct( private readonly Resolve\Outline $outline, private readonly array $data, private readonly bool $has_packaged_design ) {}

	public static function of( WP_Post $email ): self|WP_Error {
		return self::from( $email->post_content, Settings::get( $email->ID ), Pins::of( $email->ID ) );
	}

	/**
	 * @param array<string, mixed> $settings Sanitized settings.
	 * @param array<int, string> $pinned Modules as they were sent.
	 */
	public static function from( string $content, array $settings, array $pinned = array() ): self|WP_Error {
		$chosen = ThemeRegistry::instance()->get_or_default( Json::text( $settings, 'theme' ) );
		$theme  = $chosen?->design() ?? array();
		// A layout's blocks need the site's data as the email's do.
		$layout  = isset( $theme['layout'] ) ? array( $theme['layout'], ...array_values( Json::items( $theme, 'partials' ) ) ) : array();
		$outline = Resolve\Outline::read( $content . implode( '', array_map( Json::text( ... ), $layout ) ), $pinned );
		if ( $outline instanceof WP_Error ) {
			return $outline;
		}
		$sender = str_contains( Json::encode( wp_array_slice_assoc( $theme, array( 'layout', 'partials', 'overrides' ) ) ), 'sender.name' ) ? array( 'name' => Resolve\Identity::name() ) : array();

		// Empty groups are left out, so that a new kind of group changes no stored email's hash.
		$resolved = array_filter(
			array(
				'patterns'    => $outline->patterns,
				'embeds'      => Resolve\Embeds::local( $outline ),
				'callbacks'   => array_values( array_intersect( $outline->block_names(), Callbacks::names() ) ),
				'definitions' => wp_list_pluck( array_intersect_key( BlockRegistry::instance()->declarative(), array_flip( $outline->block_names() ) ), 'data' ),
				'siteBlocks'  => SiteBlocks::among( $outline->block_names() ),
				'renderers'   => array_map( static fn ( RendererScript $script ): array => $script->describe(), self::scripts( $outline ) ),
				'images'      => Resolve\Images::resolve( $outline ),
				'posts'       => Resolve\Posts::resolve( $outline ),
				'identity'    => Resolve\Identity::resolve( $outline ) + $sender,
				'presets'     => Resolve\Presets::resolve( $outline, $theme ),
			) + Resolve\Templates::resolve( $outline )
		);
		return new self(
			$outline,
			array(
				'content'  => $content,
				'settings' => $settings,
				'theme'    => $theme,
				'site'     => Site::describe(),
				'resolved' => $resolved,
			),
			(bool) $chosen?->has_packaged_design()
		);
	}

	/**
	 * Asks no other site and writes nothing, so it is cheap and gives the same answer every time.
	 */
	public function hash(): string {
		$data = $this->data;
		// A packaged theme's dark palette comes with the plugin, and an update alone must not stop an email from going out.
		if ( $this->has_packaged_design ) {
			$data['theme'] = Theme::without_dark_palette( Json::items( $data, 'theme' ) );
		}
		return hash( 'sha256', Json::encode( array( $data, BlockRegistry::instance()->definitions( $this->outline->block_names() ) ) ) );
	}

	/**
	 * Adds what follows from the content alone but takes work: embed look-ups, tinted icons and the renderers' code.
	 *
	 * @return array<string, mixed>
	 */
	public function for_compiler(): array {
		$extras = array(
			'embeds'    => Json::items( $this->data, 'resolved', 'embeds' ) + Resolve\Embeds::resolve( $this->outline ),
			'icons'     => Resolve\Icons::resolve( $this->outline ),
			'renderers' => array_map( static fn ( RendererScript $script ): array => $script->for_compiler(), self::scripts( $this->outline ) ),
		);
		return array( 'resolved' => (object) ( array_filter( $extras ) + Json::items( $this->data, 'resolved' ) ) ) + $this->data;
	}

	/**
	 * @return array<string, RendererScript> By block name, in an order that does not depend on when plugins load.
	 */
	private static function scripts( Resolve\Outline $outline ): array {
		$scripts = array_intersect_key( BlockRegistry::instance()->scripts(), array_flip( $outline->block_names() ) );
		ksort( $scripts );
		return $scripts;
	}
}
