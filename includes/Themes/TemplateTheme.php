<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

/**
 * A theme in another plugin's format. Each email keeps a copy of the template that it makes.
 */
abstract class TemplateTheme extends Theme {
	/**
	 * Our own blocks have the packaged theme's presets, so deleting this one changes no email.
	 */
	public function design(): array {
		return ThemeRegistry::instance()->get_or_default( ThemeRegistry::DEFAULT_THEME )?->design() ?? array();
	}

	public function has_packaged_design(): bool {
		return true;
	}

	public function translate( string $text ): string {
		return ThemeRegistry::instance()->get_or_default( ThemeRegistry::DEFAULT_THEME )?->translate( $text ) ?? $text; // phpcs:ignore WordPress.WP.I18n -- The theme's method, not WordPress's function.
	}

	public function starters(): array {
		return array( 'index' => $this->starter( 'index', $this->title, $this->description ) );
	}

	/**
	 * Its content is known only once it is made.
	 *
	 * @return array{name: string, title: string, description: string, content: string, settings: array<string, mixed>}
	 */
	protected function starter( string $name, string $title, string $description ): array {
		return compact( 'name', 'title', 'description' ) + array(
			'content'  => '',
			'settings' => array( 'theme' => $this->name ),
		);
	}
}
