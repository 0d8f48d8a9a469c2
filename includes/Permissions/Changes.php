<?php

declare( strict_types = 1 );

namespace Broadsheet\Permissions;

use Broadsheet\Emails\Defaults;
use Broadsheet\Emails\Settings;
use Broadsheet\Json;
use Broadsheet\Modules\Library;
use Broadsheet\Resolve\Outline;
use WP_Error;
use WP_Post;

/**
 * Whether the current user may make a change to an email. Every way in asks here.
 */
final class Changes {
	private const TEXT_SETTINGS       = array( 'subject', 'preheader' );
	private const APPEARANCE_SETTINGS = array( 'theme', 'brand' );
	private const CODE_BLOCKS         = array( '', 'core/html', 'core/freeform' );

	private readonly Permissions $permissions;

	/**
	 * @param WP_Post|null $email Null for one that is being made.
	 */
	public function __construct( private readonly ?WP_Post $email ) {
		$this->permissions = Permissions::current( $email->ID ?? 0 );
	}

	/**
	 * WordPress keeps those who cannot open the email out itself. Code that runs for them, or for nobody, is not held back.
	 */
	public function is_guarded(): bool {
		return $this->permissions->reads( 'content' );
	}

	/**
	 * @param array<mixed> $fields Any of the post's, not slashed.
	 */
	public function refusal_of_post( array $fields ): ?WP_Error {
		$differs = fn ( string ...$names ): bool => array() !== array_filter( $names, fn ( string $name ): bool => isset( $fields[ $name ] ) && Json::scalar( $fields, $name ) !== Json::scalar( $this->email?->to_array(), $name ) );
		return match ( true ) {
			! $this->permissions->writes_text() && $differs( 'post_title', 'post_content' ),
			! $this->permissions->writes( 'content' ) && $differs( 'post_author', 'post_status', 'post_password', 'post_type', 'post_parent', 'post_excerpt', 'comment_status', 'ping_status', 'menu_order' ) => $this->beyond(),
			$differs( 'post_content' ) => $this->refusal_of_content( Json::text( $fields, 'post_content' ) ),
			default => null,
		};
	}

	public function refusal_of_settings( mixed $settings ): ?WP_Error {
		list( $before, $after ) = array( Settings::get( $this->email->ID ?? 0 ), Settings::sanitize( $settings ) );
		foreach ( array_keys( $before + $after ) as $name ) {
			list( $old, $new ) = array( $before[ $name ] ?? null, $after[ $name ] ?? null );
			$refusal           = match ( true ) {
				$old === $new => null,
				in_array( $name, self::APPEARANCE_SETTINGS, true ) => $this->permissions->writes( 'appearance' ) || $this->is_first_choice( $name, $after ) ? null : self::error( __( 'You may not change the email’s theme or brand styles.', 'broadsheet' ) ),
				$this->permissions->writes( 'content' ) => null,
				$this->permissions->writes_text() && in_array( $name, self::TEXT_SETTINGS, true ) && Marks::of_text( Json::text( $old ) ) === Marks::of_text( Json::text( $new ) ) => null,
				default => $this->beyond(),
			};
			if ( $refusal ) {
				return $refusal;
			}
		}
		return null;
	}

	public function refusal_of_restoring( WP_Post $revision ): ?WP_Error {
		if ( ! $this->permissions->writes( 'versionHistory' ) ) {
			return self::error( __( 'You may not restore this email’s versions.', 'broadsheet' ) );
		}
		return $this->refusal_of_post( wp_array_slice_assoc( $revision->to_array(), array( 'post_title', 'post_content' ) ) ) ?? $this->refusal_of_settings( Settings::get( $revision->ID ) );
	}

	private function refusal_of_content( string $content ): ?WP_Error {
		$stored = $this->email->post_content ?? '';
		$block  = $this->permissions->writes( 'content' ) ? null : Wording::overstep( $stored, $content );
		if ( null !== $block ) {
			$title = \WP_Block_Type_Registry::get_instance()->get_registered( $block )->title ?? ( str_starts_with( $block, 'broadsheet/template-' ) ? __( 'Template', 'broadsheet' ) : $block );
			/* translators: %s: the name of a block. */
			return self::error( '' === $block ? __( 'You may change only this email’s wording, and not add, remove or move its blocks.', 'broadsheet' ) : sprintf( __( 'You may change only this email’s wording, but a link, image, style or condition has changed in a “%s” block.', 'broadsheet' ), $title ) );
		}
		return self::refusal_of_code( $this->permissions, $content, $stored ) ?? Library::refusal_of_use( $content, $this->email );
	}

	/**
	 * HTML that is there already, or is in the library, can be moved and copied by anyone.
	 */
	public static function refusal_of_code( Permissions $permissions, string $content, string ...$stored ): ?WP_Error {
		$is_new = ! $permissions->writes( 'codeEditor' ) && array_diff( self::code_in( $content ), ...array_map( self::code_in( ... ), array( ...array_values( $stored ), ...Library::contents() ) ) );
		return $is_new ? self::error( __( 'You may not add or change HTML blocks.', 'broadsheet' ) ) : null;
	}

	/**
	 * A new email needs a theme, and comes with one of its schemes, and with its starter's styles or the site's defaults.
	 *
	 * @param array<mixed> $settings All of the email's.
	 */
	private function is_first_choice( string $name, array $settings ): bool {
		if ( ( $this->email && ! Guard::was_new( $this->email ) ) || ! $this->permissions->writes( 'content' ) ) {
			return false;
		}
		$styles   = array_diff_key( Json::items( $settings, 'brand' ), array( 'scheme' => true ) );
		$starters = ( broadsheet_get_themes()[ Json::text( $settings, 'theme' ) ] ?? null )?->starters() ?? array();
		$has_them = static fn ( mixed $offered ): bool => ! array_diff_assoc( $styles, Json::items( Settings::sanitize( $offered ), 'brand' ) );
		return 'theme' === $name || array() !== array_filter( array( Defaults::settings(), ...array_column( $starters, 'settings' ) ), $has_them );
	}

	/**
	 * @return list<string>
	 */
	private static function code_in( string $content ): array {
		$code = static function ( array $blocks ) use ( &$code ): array {
			$own = static fn ( mixed $block ): array => in_array( Json::text( $block, 'blockName' ), self::CODE_BLOCKS, true ) ? array( trim( Json::text( $block, 'innerHTML' ) ) ) : array();
			return array_merge( array(), ...array_map( static fn ( mixed $block ): array => array( ...$own( $block ), ...$code( Json::items( $block, 'innerBlocks' ) ) ), array_values( $blocks ) ) );
		};
		return Outline::read( $content ) instanceof WP_Error ? array( $content ) : array_values( array_filter( $code( parse_blocks( $content ) ) ) );
	}

	private function beyond(): WP_Error {
		return self::error( $this->permissions->writes_text() ? __( 'You may change only this email’s wording.', 'broadsheet' ) : __( 'You may read this email, but not change it.', 'broadsheet' ) );
	}

	public static function error( string $message ): WP_Error {
		return new WP_Error( 'broadsheet_forbidden', $message, array( 'status' => 403 ) );
	}
}
