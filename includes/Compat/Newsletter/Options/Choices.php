<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Options;

use Broadsheet\Json;

/**
 * What Newsletter's ready-made lists offer: labels by value.
 */
final class Choices {
	private const MAX_TERMS = 500;
	private const FONTS     = array( 'Arial, sans-serif', 'Courier New, Courier, monospace', 'Georgia, serif', 'Helvetica, Arial, sans-serif', 'Tahoma, Geneva, sans-serif', 'Times New Roman, Times, serif', 'Trebuchet MS, sans-serif', 'Verdana, Geneva, sans-serif' );

	/**
	 * @return array<string>
	 */
	public static function fonts(): array {
		return self::inherited() + array_combine( self::FONTS, array_map( static fn ( string $stack ): string => explode( ',', $stack )[0], self::FONTS ) );
	}

	/**
	 * @return array<string>
	 */
	public static function weights(): array {
		return self::inherited() + array(
			'normal' => _x( 'Normal', 'font weight', 'broadsheet' ),
			'bold'   => __( 'Bold', 'broadsheet' ),
		);
	}

	/**
	 * @return array<string>
	 */
	public static function alignments(): array {
		return self::inherited() + array(
			'left'   => __( 'Left', 'broadsheet' ),
			'center' => __( 'Centre', 'broadsheet' ),
			'right'  => __( 'Right', 'broadsheet' ),
		);
	}

	/**
	 * @return array<string>
	 */
	public static function corners(): array {
		return self::inherited() + array(
			'squared' => __( 'Square', 'broadsheet' ),
			'6'       => __( 'Soft', 'broadsheet' ),
			'rounded' => __( 'Round', 'broadsheet' ),
		);
	}

	/**
	 * @return array<int>
	 */
	public static function numbers( mixed $min, mixed $max ): array {
		$numbers = range( Json::number( $min ), min( Json::number( $max ), Json::number( $min ) + 1000 ) );
		return array_combine( $numbers, $numbers );
	}

	/**
	 * @return array<mixed>
	 */
	public static function terms( string $taxonomy ): array {
		return Json::items( get_terms( compact( 'taxonomy' ) + array( 'fields' => 'id=>name' ) + array( 'hide_empty' => false ) + array( 'number' => self::MAX_TERMS ) ) );
	}

	/**
	 * @return array<mixed>
	 */
	public static function post_types(): array {
		return wp_list_pluck( get_post_types( array( 'public' => true ), 'objects' ), 'label' );
	}

	/**
	 * @return array<mixed>
	 */
	public static function posts( mixed $count, mixed $query ): array {
		return wp_list_pluck( get_posts( Json::items( $query ) + array( 'posts_per_page' => Json::number( $count ) ) ), 'post_title', 'ID' );
	}

	/**
	 * Empty on a site of one language.
	 *
	 * @return array<mixed>
	 */
	public static function languages(): array {
		$languages = array_column( Json::items( apply_filters( 'wpml_active_languages', null ) ), 'native_name', 'code' );
		return $languages ? array( '' => __( 'All', 'broadsheet' ) ) + $languages : array();
	}

	/**
	 * The subscriber lists that the site has named in Newsletter.
	 *
	 * @return array<mixed>
	 */
	public static function lists(): array {
		$lists = array();
		foreach ( array_filter( Json::items( get_option( 'newsletter_lists' ) ) ) as $key => $name ) {
			$lists += preg_match( '/^list_(\d+)$/', (string) $key, $number ) ? array( $number[1] => $name ) : array();
		}
		return array( '' => __( 'None', 'broadsheet' ) ) + $lists;
	}

	/**
	 * @return array<string>
	 */
	private static function inherited(): array {
		return array( '' => __( 'Default', 'broadsheet' ) );
	}
}
