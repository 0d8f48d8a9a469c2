<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

use Broadsheet\Json;

/**
 * What themes include from Newsletter's default theme, where that is not installed.
 */
final class SharedParts {
	/**
	 * @param array<mixed> $options The theme's.
	 * @param string       $key     The option that holds a network's address, with %s for the network.
	 */
	public static function print_social_links( array $options, string $key ): void {
		$links = array();
		foreach ( empty( $options['theme_social_disable'] ) ? Company::NETWORKS : array() as $network ) {
			$href    = Json::text( $options, sprintf( $key, $network ) );
			$links[] = $href ? Html::tag( 'a', compact( 'href' ), ucfirst( $network ) ) : '';
		}
		self::print_line( implode( ' &middot; ', array_filter( $links ) ) );
	}

	/**
	 * @param array<mixed> $options The theme's.
	 */
	public static function print_footer( array $options ): void {
		self::print_line( implode( '<br>', array_filter( array( Json::text( $options, 'main_footer_title' ), Json::text( $options, 'main_footer_contact' ), Json::text( $options, 'main_footer_legal' ) ) ) ) );
		self::print_social_links( $options, 'main_%s_url' );
		self::print_line( sprintf( '<a href="{profile_url}">%s</a> &middot; <a href="{unsubscription_url}">%s</a>', esc_html__( 'Your preferences', 'broadsheet' ), esc_html__( 'Unsubscribe', 'broadsheet' ) ) );
	}

	public static function print_social_options( Options\Controls $controls ): void {
		$fields = new Options\Fields( $controls );
		$fields->section( __( 'Social links', 'broadsheet' ) );
		$controls->checkbox( 'theme_social_disable', __( 'Leave them out', 'broadsheet' ) );
		foreach ( Company::NETWORKS as $network ) {
			Options\Field::print( Options\Field::make( 'text', "theme_$network", ucfirst( $network ) ) );
		}
	}

	private static function print_line( string $html ): void {
		echo $html ? '<p style="margin:16px 0;text-align:center">' . $html . '</p>' : ''; // phpcs:ignore WordPress.Security.EscapeOutput -- Escaped by the callers.
	}
}
