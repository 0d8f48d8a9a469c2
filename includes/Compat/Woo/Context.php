<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Woo;

use Broadsheet\Json;
use WP_Theme_JSON;

/**
 * Stands in for Rendering_Context. An email is rendered once for everyone, so it knows no recipient.
 */
class Context {
	/** The same as the compiler's. */
	private const RIGHT_TO_LEFT = '/^(?:ar|ary|arz|azb|ckb|dv|fa|haz|he|ps|sd|skr|ug|ur|yi)(?:[-_]|$)/i';

	/**
	 * @param array<string, mixed> $email_context What is known of the email.
	 */
	public function __construct( private readonly WP_Theme_JSON $theme_json, private readonly array $email_context = array(), private readonly ?string $language = null ) {}

	public function get_theme_json(): WP_Theme_JSON {
		return $this->theme_json;
	}

	/**
	 * @return array<mixed>
	 */
	public function get_theme_styles(): array {
		return Json::items( $this->theme_json->get_raw_data(), 'styles' );
	}

	/**
	 * @return array<mixed>
	 */
	public function get_theme_settings(): array {
		return $this->theme_json->get_settings();
	}

	public function get_layout_width_without_padding(): string {
		$padding = fn ( string $side ): float => Styles::parse_value( Json::text( $this->get_theme_styles(), 'spacing', 'padding', $side ) );
		return ( Styles::parse_value( Json::text( $this->get_theme_settings(), 'layout', 'contentSize' ) ) - $padding( 'left' ) - $padding( 'right' ) ) . 'px';
	}

	/**
	 * Gives the slug back when the palette lacks it.
	 */
	public function translate_slug_to_color( string $color_slug ): string {
		return Presets::value( 'color', $color_slug, $this->get_theme_settings() ) ?? $color_slug;
	}

	/**
	 * @return array<string, mixed>
	 */
	public function get_email_context(): array {
		return $this->email_context;
	}

	public function get( string $key, mixed $default_value = null ): mixed {
		return $this->email_context[ $key ] ?? $default_value;
	}

	public function get_user_id(): ?int {
		return Json::number( $this->email_context, 'user_id' ) ?: null;
	}

	public function get_recipient_email(): ?string {
		return Json::text( $this->email_context, 'recipient_email' ) ?: null;
	}

	public function get_language(): ?string {
		return $this->language;
	}

	public function is_rtl(): bool {
		return (bool) ( $this->email_context['is_rtl'] ?? preg_match( self::RIGHT_TO_LEFT, $this->language ?? '' ) );
	}

	public function get_text_direction(): string {
		return $this->is_rtl() ? 'rtl' : 'ltr';
	}

	public function get_start_side(): string {
		return $this->is_rtl() ? 'right' : 'left';
	}

	public function get_end_side(): string {
		return $this->is_rtl() ? 'left' : 'right';
	}

	public function get_default_text_align(): string {
		return $this->get_start_side();
	}

	public function sanitize_text_align( mixed $alignment ): ?string {
		return match ( $alignment ) {
			'left', 'center', 'right' => $alignment,
			default => null,
		};
	}

	public function resolve_text_align( mixed $alignment ): string {
		return $this->sanitize_text_align( $alignment ) ?? $this->get_start_side();
	}
}
