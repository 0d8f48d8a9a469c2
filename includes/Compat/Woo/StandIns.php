<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Broadsheet\Json;

/**
 * Gives our classes WooCommerce's names, where nothing else has the real ones.
 */
final class StandIns {
	private const PACKAGE = 'Automattic\\WooCommerce\\EmailEditor\\';
	private const ENGINE  = self::PACKAGE . 'Engine\\Renderer\\ContentRenderer\\';
	private const BLOCKS  = self::PACKAGE . 'Integrations\\Core\\Renderer\\Blocks\\';
	private const UTILS   = self::PACKAGE . 'Integrations\\Utils\\';
	private const CLASSES = array(
		self::ENGINE . 'Block_Renderer'               => BlockRenderer::class,
		self::ENGINE . 'Layout\\Flex_Layout_Renderer' => Core\FlexLayout::class,
		self::ENGINE . 'Rendering_Context'            => Context::class,
		self::BLOCKS . 'Abstract_Block_Renderer'      => AbstractRenderer::class,
		self::BLOCKS . 'Audio'                        => Core\Audio::class,
		self::BLOCKS . 'Button'                       => Core\Button::class,
		self::BLOCKS . 'Column'                       => Core\Column::class,
		self::BLOCKS . 'Embed'                        => Core\Embed::class,
		self::BLOCKS . 'Gallery'                      => Core\Gallery::class,
		self::BLOCKS . 'Social_Links'                 => Core\SocialLinks::class,
		self::UTILS . 'Styles_Helper'                 => Styles::class,
		self::UTILS . 'Table_Wrapper_Helper'          => Tables::class,
	);

	/** @var array<string, true> The names that other autoloaders are being asked for. */
	private static array $asking = array();

	public static function load( string $name ): void {
		$ours = self::CLASSES[ $name ] ?? null;
		if ( ! $ours || isset( self::$asking[ $name ] ) ) {
			return;
		}
		// An autoloader that was registered after ours may have the real class.
		self::$asking[ $name ] = true;
		try {
			spl_autoload_call( $name );
		} finally {
			unset( self::$asking[ $name ] );
		}
		if ( class_exists( $name, false ) || interface_exists( $name, false ) ) {
			return;
		}
		$real = did_action( 'plugins_loaded' ) ? null : self::in_waiting_plugin( $name );
		if ( $real ) {
			require_once $real;
		} else {
			class_alias( $ours, $name );
		}
	}

	/**
	 * While plugins load, WooCommerce may be active and have no autoloader yet.
	 * A stand-in would then take the real class's place in WooCommerce's own emails.
	 *
	 * @return string|null The real class's file.
	 */
	private static function in_waiting_plugin( string $name ): ?string {
		foreach ( array_merge( wp_get_active_and_valid_plugins(), is_multisite() ? wp_get_active_network_plugins() : array() ) as $plugin ) {
			$map  = dirname( $plugin ) . '/vendor/composer/jetpack_autoload_classmap.php';
			$file = is_file( $map ) ? Json::text( require $map, $name, 'path' ) : '';
			if ( is_file( $file ) ) {
				return $file;
			}
		}
		return null;
	}
}
