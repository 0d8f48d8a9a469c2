<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Json;

use WP_Post;

/**
 * An email's subject, sender, language, brand styles and link tracking: one versioned value, kept with each revision.
 */
final class Settings {
	public const META_KEY = 'broadsheet_settings';
	public const VERSION  = 1;

	/** The most characters that each field holds. */
	public const TEXT_FIELDS = array(
		'subject'       => 500,
		'preheader'     => 500,
		'senderName'    => 200,
		'senderEmail'   => 254,
		'postalAddress' => 1000,
		'language'      => 35,
		'theme'         => 200,
	);

	private const SENDER_FIELDS = array( 'senderName', 'senderEmail', 'postalAddress' );
	private const BRAND_TEXTS   = array( 'scheme', 'pageColor', 'contentColor', 'textColor', 'headingColor', 'linkColor', 'buttonColor', 'buttonTextColor', 'bodyFont', 'headingFont', 'bodyFontUrl', 'headingFontUrl' );
	private const UTM_FIELDS    = array( 'source', 'medium', 'campaign', 'term', 'content' );

	public static function add_hooks(): void {
		add_action( 'init', self::register( ... ), 11 );
		// On the key alone, so that it also covers the copy in an autosave.
		add_filter( 'sanitize_post_meta_' . self::META_KEY, static fn ( mixed $value ): string => Json::encode( self::sanitize( $value ) ) );
		add_action( 'wp_insert_post', self::prefill( ... ), 10, 3 );

	}

	/**
	 * @return array<string, mixed>
	 */
	public static function get( int $id ): array {
		return self::sanitize( get_post_meta( $id, self::META_KEY, true ) );
	}

	/**
	 * Keeps the known fields that have a value. Text stays as typed; it is escaped where it is shown.
	 *
	 * @return array<string, mixed>
	 */
	public static function sanitize( mixed $value ): array {
		$value    = is_string( $value ) ? json_decode( $value, true ) : $value;
		$settings = array( 'version' => self::VERSION );
		foreach ( array_keys( self::TEXT_FIELDS ) as $field ) {
			$control            = 'postalAddress' === $field ? '/[\x00-\x09\x0b-\x1f]+/' : '/[\x00-\x1f]+/';
			$settings[ $field ] = preg_replace( $control, ' ', str_replace( "\r\n", "\n", Json::text( $value, $field ) ) );
		}
		$direction             = Json::text( $value, 'direction' );
		$settings['direction'] = in_array( $direction, array( 'ltr', 'rtl' ), true ) ? $direction : '';

		$brand = array( 'width' => Json::number( $value, 'brand', 'width' ) );
		foreach ( self::BRAND_TEXTS as $field ) {
			$brand[ $field ] = Json::text( $value, 'brand', $field );
		}
		$settings['brand'] = array_filter( $brand );

		$utm             = array_map( static fn ( string $field ): string => Json::text( $value, 'utm', $field ), self::UTM_FIELDS );
		$settings['utm'] = array_diff( array_combine( self::UTM_FIELDS, $utm ), array( '' ) );

		return array_filter( $settings, static fn ( mixed $field ): bool => '' !== $field && array() !== $field );
	}

	/**
	 * @return array<string, mixed>
	 */
	public static function schema(): array {
		$text = static fn ( int $length ): array => array(
			'type'      => 'string',
			'maxLength' => $length,
		);
		return array(
			'type'                 => 'object',
			'additionalProperties' => false,
			'properties'           => array_map( $text, self::TEXT_FIELDS ) + array(
				'version'   => array(
					'type' => 'integer',
					'enum' => array( self::VERSION ),
				),
				'direction' => array(
					'type' => 'string',
					'enum' => array( '', 'ltr', 'rtl' ),
				),
				'utm'       => array(
					'type'                 => 'object',
					'additionalProperties' => false,
					'properties'           => array_fill_keys( self::UTM_FIELDS, $text( 200 ) ),
				),
				'brand'     => array(
					'type'                 => 'object',
					'additionalProperties' => false,
					'properties'           => array_fill_keys( self::BRAND_TEXTS, $text( 300 ) ) + array(
						'width' => array(
							'type'    => 'integer',
							'minimum' => 320,
							'maximum' => 900,
						),
					),
				),
			),
		);
	}

	private static function register(): void {
		register_post_meta(
			PostType::NAME,
			self::META_KEY,
			array(
				'type'              => 'object',
				'single'            => true,
				'revisions_enabled' => true,
				'show_in_rest'      => array(
					'schema'           => self::schema(),
					'prepare_callback' => static fn ( mixed $value ): array => self::sanitize( $value ),
				),
			)
		);
	}

	/**
	 * A new email in the editor starts with the sender of its author's last one.
	 */
	private static function prefill( int $id, WP_Post $post, bool $is_update ): void {
		if ( $is_update || PostType::NAME !== $post->post_type || 'auto-draft' !== $post->post_status ) {
			return;
		}
		$latest = get_posts(
			array(
				'post_type'   => PostType::NAME,
				'post_status' => 'any',
				'author'      => (int) $post->post_author,
				'orderby'     => 'modified ID',
				'numberposts' => 1,
			)
		);
		if ( $latest ) {
			update_post_meta( $id, self::META_KEY, wp_slash( wp_array_slice_assoc( self::get( $latest[0]->ID ), self::SENDER_FIELDS ) ) );
		}
	}
}
