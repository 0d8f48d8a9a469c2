<?php

declare( strict_types = 1 );

namespace Broadsheet\Permissions;

use Broadsheet\Json;
use Broadsheet\Templates\Store;
use WP_HTML_Tag_Processor;

/**
 * A template's group of buttons is stored as a whole list once any label in it changes. This gives the list that it stood for until then.
 */
final class ButtonGroups {
	private const GROUP = 'BROADSHEET-BUTTONS';
	private const TEXT  = 'BROADSHEET-TEXT';

	/**
	 * @param array<mixed> $before A block's attributes.
	 * @param array<mixed> $after  The same, changed.
	 * @return array<mixed> Those before, with each list that is new.
	 */
	public static function spelled_out( string $block, array $before, array $after ): array {
		$is_new   = static fn ( mixed $value, int|string $id ): bool => is_array( Json::pick( $value, 'items' ) ) && null === Json::pick( $before, 'values', (string) $id, 'items' );
		$new      = array_filter( Json::items( $after, 'values' ), $is_new, ARRAY_FILTER_USE_BOTH );
		$template = $new ? Store::get( Json::text( $before, 'template' ) ) : null;
		$html     = 'broadsheet/template-module' === $block ? Json::text( $template, 'modules', (string) Json::number( $before, 'module' ), 'html' ) : Json::text( $template, 'shell' );
		$lists    = array_map( static fn ( array $items ): array => compact( 'items' ), array_intersect_key( self::lists( $html ), $new ) );
		return array_replace_recursive( $before, array( 'values' => $lists ) );
	}

	/**
	 * @return array<int, list<array{from: int}>> By region, numbered as in the compiler's regions.ts.
	 */
	private static function lists( string $html ): array {
		$reader = new WP_HTML_Tag_Processor( $html );
		$lists  = array();
		$id     = 0;
		while ( $reader->next_tag() ) {
			$name = $reader->get_tag();
			if ( self::TEXT === $name ) {
				self::skip( $reader );
			} elseif ( self::GROUP === $name ) {
				while ( $reader->next_tag( array( 'tag_closers' => 'visit' ) ) && ! $reader->is_tag_closer() ) {
					$lists[ $id ][] = array( 'from' => count( $lists[ $id ] ?? array() ) );
					self::skip( $reader );
				}
			} elseif ( null === $reader->get_attribute( 'data-broadsheet-editable' ) ) {
				continue;
			}
			++$id;
		}
		return $lists;
	}

	/**
	 * To the end of the element that has just opened.
	 */
	private static function skip( WP_HTML_Tag_Processor $reader ): void {
		$name  = (string) $reader->get_tag();
		$depth = \WP_HTML_Processor::is_void( $name ) ? 0 : 1;
		while ( $depth && $reader->next_tag( array( 'tag_name' => $name ) + array( 'tag_closers' => 'visit' ) ) ) {
			$depth += $reader->is_tag_closer() ? -1 : 1;
		}
	}
}
