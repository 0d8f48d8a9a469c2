<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use Broadsheet\Json;
use Broadsheet\Templates\Template;
use RuntimeException;

/**
 * Finds Mailster's {tags} and expands those that stand for others. A subclass says what the rest become.
 */
abstract class Tags {
	protected const FIELDS = array(
		'subject'        => 'email.subject',
		'homepage'       => 'site.url',
		'unsublink'      => 'links.unsubscribe',
		'webversionlink' => 'links.web_version',
		'profilelink'    => 'links.profile',
		'forwardlink'    => 'links.forward',
	);

	protected const DATES = array(
		'year'   => 'Y',
		'month'  => 'm',
		'day'    => 'd',
		'hour'   => 'H',
		'minute' => 'i',
		'second' => 's',
	);

	private const RECIPIENT = array(
		'firstname'    => 'first_name',
		'lastname'     => 'last_name',
		'emailaddress' => 'email',
	);

	private const TAG       = '(?<tag>\{(?<encodes>!)?(?<name>[\w-]++(?:\[[^\]{}]*+\])?)(?::(?<option>(?:[^{}|]++|(?&tag))*+))?(?:\|(?<fallback>(?:[^{}]++|(?&tag))*+))?\})';
	private const TOKEN     = '~(?<style><style\b.*?</style\s*>)|(?<markup></?[a-z]' . Markup::INSIDE_TAG . '>)|' . self::TAG . '|(?<built>\{!?[\w-]++\{[^}]*+\}*)|[^{<]++|.~is';
	private const MAX_DEPTH = 10;

	/** @var array<string> */
	private readonly array $texts;

	public function __construct() {
		$this->texts = $this->texts();
	}

	/**
	 * @param string $fallback Its HTML, already translated.
	 * @param bool   $encodes  The value is for an address.
	 */
	abstract protected function value( string $name, string $fallback, bool $encodes ): ?string;

	abstract protected function post_field( string $pick, string $field ): string;

	/**
	 * @return array<string> The HTML of the tags that hold others, by name.
	 */
	protected function texts(): array {
		return Texts::all();
	}

	/**
	 * A brace that starts no tag becomes an entity, so that nothing later takes it for one.
	 *
	 * @throws RuntimeException If a tag has no equivalent.
	 */
	public function translate( string $html ): string {
		// Editors encode the braces in an address.
		$html = preg_replace( '/%7B((?:' . implode( '|', array_keys( self::FIELDS + self::RECIPIENT ) ) . ')|\w+_\w+:-?\d+)%7D/i', '{$1}', $html ) ?? $html;
		return $this->expand( Template::without_liquid( $html ), false, false, 0 );
	}

	public static function recipient_path( string $name ): string {
		$name = self::RECIPIENT[ $name ] ?? $name;
		return preg_match( '/^[a-z_]\w*$/iD', $name ) ? "recipient.$name" : "recipient['$name']";
	}

	/**
	 * @param bool $is_plain It is in an attribute, where there can be no markup.
	 */
	private function expand( string $html, bool $is_plain, bool $encodes, int $depth ): string {
		$replace = fn ( array $found ): string => match ( true ) {
			isset( $found['style'] ) => $found['style'],
			isset( $found['markup'] ) => $is_plain && $depth > 0 ? '' : '<' . $this->expand( substr( $found['markup'], 1 ), true, false, $depth ),
			isset( $found['tag'] ) => $this->tag( $found, $is_plain, $encodes || isset( $found['encodes'] ), $depth ),
			isset( $found['built'] ) => throw new Unsupported( $found['built'] ),
			$encodes => rawurlencode( html_entity_decode( Json::text( $found, '0' ), ENT_QUOTES | ENT_HTML5, 'UTF-8' ) ),
			default => '{' === $found[0] ? '&#123;' : Json::text( $found, '0' ),
		};
		return preg_replace_callback( self::TOKEN, $replace, $html, flags: PREG_UNMATCHED_AS_NULL ) ?? throw Markup::too_complex();
	}

	/**
	 * @param array<string|null> $found The parts of the tag.
	 */
	private function tag( array $found, bool $is_plain, bool $encodes, int $depth ): string {
		list( $source, $name, $option, $fallback ) = array( (string) $found['tag'], (string) $found['name'], (string) $found['option'], (string) $found['fallback'] );
		if ( $depth > self::MAX_DEPTH ) {
			/* translators: %s: a tag. */
			throw new RuntimeException( sprintf( __( '%s holds itself, or is nested too deeply.', 'broadsheet' ), $source ) );
		}
		$is_plain = $is_plain || $encodes;
		$expand   = fn ( string $html ): string => $this->expand( $html, $is_plain, $encodes, $depth + 1 );
		$post     = fn ( string $pick, string $field ): string => $this->post_field( $pick, $encodes ? "encoded.$field" : $field );
		$share    = 'share' === $name ? Share::html( $option, fn ( string $url ): string => $this->expand( $url, true, true, $depth + 1 ) ) : null;

		$html = match ( true ) {
			'share' === $name => $is_plain ? null : $share,
			'' !== $option => '' === $fallback ? PostTags::html( $name, $option, $is_plain, $post ) : null,
			str_contains( $name, '[' ) => null,
			isset( $this->texts[ $name ] ) => $expand( '' === $this->texts[ $name ] ? $fallback : $this->texts[ $name ] ),
			default => $this->value( $name, $expand( $fallback ), $encodes ),
		};
		return $html ?? throw new Unsupported( $source );
	}
}
