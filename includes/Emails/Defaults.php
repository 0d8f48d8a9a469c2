<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Json;
use WP_Error;

/**
 * What new blocks and new emails start with.
 */
final class Defaults {
	/**
	 * Unchecked. Only the editor knows every block's attributes.
	 */
	public static function of_blocks(): mixed {
		/**
		 * Filters what newly inserted blocks start with.
		 *
		 * @param array<string, array<string, mixed>> $defaults By block name, or by a short key such as "button".
		 */
		return apply_filters( 'broadsheet_block_defaults', array() );
	}

	/**
	 * Unchecked, as the editor reports a fault in its own way.
	 */
	public static function of_template(): mixed {
		/**
		 * Filters what a new email with no content starts with.
		 *
		 * @param array<string, mixed> $defaults Any of width, backgroundColor, fontFamily and preheaderText.
		 */
		return apply_filters( 'broadsheet_template_defaults', array() );
	}

	/**
	 * The template defaults as an email's settings. The editor's template.ts does the same.
	 *
	 * @return array<string, mixed>|WP_Error
	 */
	public static function settings(): array|WP_Error {
		$defaults = self::of_template();
		$settings = Json::items( Settings::schema(), 'properties' );
		$brand    = Json::items( $settings, 'brand', 'properties' );
		$color    = '^(?:#(?:[0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})|(?:rgb|hsl)a?\([0-9 .,%/]+\))$';
		$schema   = array(
			'type'                 => 'object',
			'additionalProperties' => false,
			'properties'           => array(
				'width'           => $brand['width'],
				'backgroundColor' => array( 'pattern' => $color ) + Json::items( $brand, 'pageColor' ),
				'fontFamily'      => $brand['bodyFont'],
				'preheaderText'   => $settings['preheader'],
			),
		);
		$check    = rest_validate_value_from_schema( $defaults, $schema, 'broadsheet_template_defaults' );
		if ( $check instanceof WP_Error ) {
			/* translators: %s: what is wrong. */
			return new WP_Error( 'broadsheet_invalid_defaults', sprintf( __( 'The template defaults are not valid. %s', 'broadsheet' ), $check->get_error_message() ) );
		}
		$defaults = (array) $defaults;
		return array_filter(
			array(
				'preheader' => Json::text( $defaults, 'preheaderText' ),
				'brand'     => array_filter(
					array(
						'width'       => Json::number( $defaults, 'width' ),
						'pageColor'   => Json::text( $defaults, 'backgroundColor' ),
						'bodyFont'    => Json::text( $defaults, 'fontFamily' ),
						'headingFont' => Json::text( $defaults, 'fontFamily' ),
					)
				),
			)
		);
	}
}
