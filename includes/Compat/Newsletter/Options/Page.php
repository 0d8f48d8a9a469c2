<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Options;

use Broadsheet\Forms\Form;
use Broadsheet\Json;
use WP_HTML_Tag_Processor;

/**
 * Reads the free-form page that an options file prints as headings, texts and controls. Its scripts are left out.
 */
final class Page {
	private const INLINE = array( 'A', 'B', 'STRONG', 'I', 'EM', 'SPAN', 'CODE', 'SMALL', 'U', 'BR' );

	/** @var list<array<mixed>> Fields, and pieces of text of the types heading, label, note, and before or after (a control). */
	private array $parts = array();

	/** @var array<string, int> The last number that each list has used. */
	private array $counts = array();

	private string $text = '';
	private string $role = 'note';

	/**
	 * @param array<mixed> $values The options as they stand.
	 */
	public static function read( string $html, array $values ): Form {
		$page = new self();
		$page->walk( new WP_HTML_Tag_Processor( $html ) );
		return Layout::form( $page->parts, Values::as_utf8( $values ) );
	}

	private function walk( WP_HTML_Tag_Processor $html ): void {
		$is_in_button = false;
		$opened       = '';
		while ( $html->next_token() ) {
			$name = (string) $html->get_token_name();
			if ( 'BUTTON' === $name ) {
				$is_in_button = ! $html->is_tag_closer();
			} elseif ( '#text' === $name ) {
				$this->text .= $is_in_button ? '' : $html->get_modifiable_text();
			} elseif ( in_array( $name, self::INLINE, true ) ) {
				$this->text .= 'BR' === $name ? ' ' : '';
			} elseif ( '#tag' === $html->get_token_type() ) {
				$this->role = 'LABEL' === $opened && 'INPUT' === $name ? 'before' : $this->role;
				$opened     = $html->is_tag_closer() ? '' : $name;
				$this->end_text();
				$this->enter( $html, $name );
			}
		}
		$this->end_text();
	}

	private function enter( WP_HTML_Tag_Processor $html, string $name ): void {
		if ( $html->is_tag_closer() ) {
			$this->role = 'note';
		} elseif ( strtoupper( Field::ELEMENT ) === $name ) {
			$this->parts[] = Json::items( json_decode( rawurldecode( Json::text( $html->get_attribute( 'data-field' ) ) ), true ) );
			$this->role    = 'after';
		} elseif ( in_array( $name, array( 'INPUT', 'SELECT', 'TEXTAREA' ), true ) ) {
			array_push( $this->parts, ...array_filter( array( $this->numbered( Inputs::read( $html ) ) ) ) );
			$this->role = 'after';
		} elseif ( preg_match( '/^H\d$|^LEGEND$/', $name ) || str_contains( Json::text( $html->get_attribute( 'class' ) ), 'section-title' ) ) {
			$this->role = 'heading';
		} elseif ( 'LABEL' !== $name || 'after' !== $this->role ) {
			$this->role = in_array( $name, array( 'TH', 'LABEL' ), true ) ? 'label' : 'note';
		}
	}

	/**
	 * Inputs that share a name ending in "[]" are the items of a list.
	 *
	 * @param array<mixed>|null $field As it was written.
	 * @return array<mixed>|null
	 */
	private function numbered( ?array $field ): ?array {
		$key = Json::text( $field, 'key' );
		if ( ! $field || ! str_contains( $key, '[]' ) ) {
			return $field;
		}
		$this->counts[ $key ] = ( $this->counts[ $key ] ?? -1 ) + 1;
		return array( 'key' => str_replace( '[]', "[{$this->counts[ $key ]}]", $key ) ) + $field;
	}

	private function end_text(): void {
		$text       = (string) preg_replace( array( '/[\s\x{a0}]+/u', '/^ |[ :]+$/' ), array( ' ', '' ), $this->text );
		$this->text = '';
		if ( '' !== $text ) {
			$this->parts[] = array( 'type' => $this->role ) + compact( 'text' );
		}
	}
}
