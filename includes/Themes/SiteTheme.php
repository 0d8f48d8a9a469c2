<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

use Broadsheet\Json;
use Broadsheet\Resolve\Images;

/**
 * "Match my site": a packaged theme with the site's colours, fonts and logo in place of its own.
 */
final class SiteTheme extends BlockTheme {
	public const NAME = 'match-my-site';

	private const TITLE_BLOCK = '~<!-- wp:site-title .*?/-->~';
	private const LOGO_BLOCK  = '<!-- wp:site-logo {"width":160,"align":"center"} /-->';

	public function design(): array {
		$site    = new SiteStyles();
		$design  = parent::design();
		$behind  = $site->background();
		$palette = self::palette( $site, $behind );
		$button  = $site->color( 'elements', 'button', 'color', 'background' );
		// A classic theme's is WordPress's grey, and says nothing of the site.
		$button = $button && wp_theme_has_theme_json() && Color::contrast( $button, $behind ) >= 1.2 ? $button : $palette['primary'];
		$text   = static fn ( string $element, string $otherwise ): string => Color::readable( $site->color( 'elements', $element, 'color', 'text' ) ?? $otherwise, $behind, $palette['paper'] );

		$heading = array_filter(
			array(
				'fontFamily' => $site->font( 'elements', 'heading' ) ?? $site->font( 'blocks', 'core/heading' ),
				'fontWeight' => $site->weight( 'elements', 'heading' ),
			)
		);
		$colors  = array_map( static fn ( mixed $preset ): array => array( 'color' => $palette[ Json::text( $preset, 'slug' ) ] ?? Color::WHITE ), Json::items( $design, 'settings', 'color', 'palette' ) );
		$changes = array(
			'settings' => array(
				'color'  => array( 'palette' => $colors ),
				'custom' => array( 'pageBackground' => $palette['paper'] ),
			),
			'styles'   => array(
				'color'      => array( 'background' => $behind ),
				'typography' => array_filter(
					array(
						'fontFamily' => $site->font(),
						'fontSize'   => $site->pixels( 15, 18, 'typography', 'fontSize' ),
					)
				),
				'blocks'     => array( 'core/site-title' => array( 'typography' => array( 'fontWeight' => '700' ) + $heading ) ),
				'elements'   => array(
					'link'    => array( 'color' => array( 'text' => $text( 'link', $palette['primary'] ) ) ),
					'heading' => array(
						'color'      => array( 'text' => $text( 'heading', $palette['ink'] ) ),
						'typography' => $heading,
					),
					'button'  => array(
						'color'  => array(
							'background' => $button,
							'text'       => Color::readable( $site->color( 'elements', 'button', 'color', 'text' ) ?? $behind, $button ),
						),
						'border' => array_filter( array( 'radius' => $site->pixels( 0, 100, 'elements', 'button', 'border', 'radius' ) ) ),
					),
				),
			),
		);
		return array_replace_recursive( $design, $changes );
	}

	public function starters(): array {
		$starters = parent::starters();
		if ( Images::picture( Json::number( get_theme_mod( 'custom_logo' ) ) ) ) {
			foreach ( $starters as $name => $starter ) {
				$starters[ $name ]['content'] = (string) preg_replace( self::TITLE_BLOCK, self::LOGO_BLOCK, $starter['content'], 1 );
			}
		}
		return $starters;
	}

	/**
	 * @return array<string, string> A colour for each slug that the packaged themes share.
	 */
	private static function palette( SiteStyles $site, string $behind ): array {
		$opposite = Color::black_or_white_on( $behind );
		$text     = $site->color( 'color', 'text' ) ?? Color::mix( $opposite, $behind, 0.88 );
		$accent   = $site->accent() ?? $site->color( 'elements', 'link', 'color', 'text' ) ?? $text;
		$tints    = array(
			'paper' => Color::mix( $opposite, $behind, 0.04 ),
			'sage'  => Color::mix( $accent, $behind, 0.14 ),
			'blush' => Color::mix( $accent, $behind, 0.08 ),
		);
		$readable = static fn ( string $color ): string => Color::readable( $color, $behind, ...array_values( $tints ) );
		$night    = Color::mix( $accent, Color::BLACK, 0.25 );
		return $tints + array(
			'ink'     => $readable( $text ),
			'slate'   => $readable( Color::mix( $text, $behind, 0.7 ) ),
			'primary' => Color::readable( $accent, $behind, $tints['paper'] ),
			'forest'  => Color::readable( Color::mix( $accent, Color::BLACK, 0.7 ), Color::WHITE ),
			'night'   => $night,
			'ochre'   => Color::readable( Color::mix( $accent, Color::WHITE, 0.5 ), $night ),
			'white'   => Color::WHITE,
		);
	}
}
