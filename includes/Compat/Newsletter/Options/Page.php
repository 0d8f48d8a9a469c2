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

	/** @var list<array<mixed>> Fields, and pieces of text of the types heading, label and note. */
	private array $parts = array();

	private string $text = '';
	private string $role = 'note';

	/**
	 * @param array<mixed> $values The options as they stand.
	 */
	public static function read( string $html, array $values ): Form {
		$page = new self();
		$page->walk( new WP_HTML_Tag_Processor( $html ) );
		return Layout::form( $page->parts, $values );
	}

	private function walk( WP_HTML_Tag_Processor $html ): void {
		$is_in_button = false;
		while ( $html->next_token() ) {
			$name = (string) $html->get_token_name();
			if ( 'BUTTON' === $name ) {
				$is_in_button = ! $html->is_tag_closer();
			} elseif ( '#text' === $name ) {
				$this->text .= $is_in_button ? '' : $html->get_modifiable_text();
			} elseif ( in_array( $name, self::INLINE, true ) ) {
				$this->text .= 'BR' === $name ? ' ' : '';
			} elseif ( '#tag' === $html->get_token_type() ) {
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
			array_push( $this->parts, ...array_filter( array( Inputs::read( $html ) ) ) );
			$this->role = 'after';
		} elseif ( preg_match( '/^H\d$|^LEGEND$/', $name ) || str_contains( Json::text( $html->get_attribute( 'class' ) ), 'section-title' ) ) {
			$this->role = 'heading';
		} elseif ( 'LABEL' !== $name || 'after' !== $this->role ) {
			$this->role = in_array( $name, array( 'TH', 'LABEL' ), true ) ? 'label' : 'note';
		}
	}

	private function end_text(): void {
		$text       = (string) preg_replace( array( '/[\s\x{a0}]+/u', '/^ |[ :]+$/' ), array( ' ', '' ), $this->text );
		$this->text = '';
		if ( '' !== $text ) {
			$this->parts[] = array( 'type' => $this->role ) + compact( 'text' );
		}
	}
}
