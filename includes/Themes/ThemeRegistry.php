<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

use Broadsheet\FolderRegistry;
use Broadsheet\Plugin;
use WP_Error;

/**
 * @extends FolderRegistry<Theme>
 */
final class ThemeRegistry extends FolderRegistry {
	public const DEFAULT_THEME = 'broadsheet';

	private static ?self $instance = null;

	public static function instance(): self {
		return self::$instance ??= new self();
	}

	/**
	 * An email whose theme is gone still opens, in the packaged one.
	 */
	public function get_or_default( string $name ): ?Theme {
		return $this->all()[ $name ] ?? $this->all()[ self::DEFAULT_THEME ] ?? null;
	}

	protected function fire_action(): void {
		/**
		 * Fires when themes are first needed. Call broadsheet_register_theme() here.
		 */
		do_action( 'broadsheet_register_themes' );

		// A child theme's folder replaces its parent's of the same name.
		foreach ( array_replace( self::folders_in( get_template_directory() ), self::folders_in( get_stylesheet_directory() ) ) as $folder ) {
			$this->register( $folder );
		}
	}

	protected function load( string $dir ): Theme|WP_Error {
		return Plugin::path( 'themes/' . SiteTheme::NAME ) === $dir ? SiteTheme::read( $dir ) : Theme::from_folder( $dir );
	}

	/**
	 * @return array<string> By name. Every folder counts, so that one in no known format is reported.
	 */
	private static function folders_in( string $site_theme ): array {
		$dir     = "$site_theme/broadsheet/themes";
		$folders = array();
		foreach ( is_dir( $dir ) ? ( scandir( $dir ) ?: array() ) : array() as $name ) {
			if ( '.' !== $name[0] && is_dir( "$dir/$name" ) ) {
				$folders[ $name ] = "$dir/$name";
			}
		}
		return $folders;
	}
}
