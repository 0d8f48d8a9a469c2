<?php

declare( strict_types = 1 );

namespace Broadsheet\Permissions;

use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Json;

/**
 * The wording that blocks keep in attributes, and not in their HTML.
 */
final class TextAttributes {
	private const OF_TEMPLATES = array( 'values.*.html', 'values.*.items.*.html' );

	private const PACKAGED = array(
		'broadsheet/footer'          => array( 'note' ),
		'broadsheet/menu'            => array( 'items.*.label' ),
		'broadsheet/posts'           => array( 'moreText' ),
		'broadsheet/template-start'  => self::OF_TEMPLATES,
		'broadsheet/template-module' => self::OF_TEMPLATES,
		'broadsheet/template-end'    => self::OF_TEMPLATES,
		'core/block'                 => array( 'content.*.content', 'content.*.text' ),
	);

	/**
	 * @return array<string, list<string>> Paths by block name. A star stands for any key.
	 */
	public static function all(): array {
		$paths = self::PACKAGED;
		foreach ( BlockRegistry::instance()->declarative() as $definition ) {
			$paths[ $definition->block_name ] = self::of_fields( Json::items( $definition->data, 'fields' ), Json::text( $definition->data, 'template' ) );
		}

		/**
		 * Filters the attributes that a user who may change only text can change.
		 *
		 * @param array<string, list<string>> $paths By block name, such as "items.*.label".
		 */
		$paths = Json::items( apply_filters( 'broadsheet_text_attributes', $paths ) );
		return array_combine( array_map( 'strval', array_keys( $paths ) ), array_map( static fn ( mixed $list ): array => array_values( array_map( Json::text( ... ), Json::items( $list ) ) ), $paths ) );
	}

	/**
	 * A text field may just as well hold an address or a style. It is wording if the template only ever prints it between tags, or as an image's alt.
	 *
	 * @param array<mixed> $fields A declarative block's.
	 * @return list<string>
	 */
	private static function of_fields( array $fields, string $template ): array {
		preg_match_all( '/<[a-z](?:"[^"]*"|\{%.*?%\}|[^>])*+>|<style\b.*?<\/style|\{%-?\s*(?:assign|liquid|echo|case)\b.*?%\}|\{%-?\s*capture\b.*?endcapture/is', (string) preg_replace( '/\s(?:alt|title)="[^"]*"|<style\b[^>]*\K>/i', ' ', $template ), $code );
		$paths = array();
		foreach ( $fields as $field ) {
			$key = Json::text( $field, 'key' );
			if ( 'repeatable' === Json::text( $field, 'type' ) ) {
				array_push( $paths, ...array_map( static fn ( string $inner ): string => "$key.*.$inner", self::of_fields( Json::items( $field, 'fields' ), $template ) ) );
			} elseif ( in_array( Json::text( $field, 'type' ), array( 'text', 'textarea' ), true ) && ! preg_match( '/\{[{%][^}]*(?<![\w-])' . preg_quote( $key, '/' ) . '(?![\w-])/', implode( '}', $code[0] ) ) ) {
				$paths[] = $key;
			}
		}
		return $paths;
	}
}
