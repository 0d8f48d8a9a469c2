<?php

declare( strict_types = 1 );

namespace Broadsheet\Personalization;

use Broadsheet\Json;
use Closure;
use WP_Error;

// PHP calls these faster when it need not look in this namespace first.
use function count;
use function implode;
use function is_array;
use function is_int;
use function is_string;
use function strlen;
use function strpbrk;

/**
 * Walks a checked plan for one recipient. It parses nothing, and never looks for tags in data.
 */
final class Walker {
	public const MAX_BYTES = 16 * MB_IN_BYTES;

	/** For the HTML and the text together. */
	private const MAX_ITERATIONS = 20000;

	private int $iterations = 0;

	/** @var array<int, mixed> What each block's callback gave, as the HTML and the text share one call. */
	private array $called = array();

	/**
	 * @param array<mixed> $date_names The plan's names of months and days.
	 * @param string       $origin     Completes an address that starts with a slash.
	 * @param Closure      $call       Runs a block's callback, given its name, its attributes and its number.
	 */
	public function __construct( private readonly array $date_names, private readonly string $origin, private readonly Closure $call ) {}

	public static function too_large(): Refusal {
		return new Refusal( new WP_Error( 'broadsheet_too_large', __( 'With this data the message passes the limit of 16 MB or 10,000 repeats.', 'broadsheet' ) ) );
	}

	/**
	 * @param array<mixed>      $scope The data, with the variables of the loops around this part.
	 * @param array<int, mixed> $known By slot, what is worked out already in this scope. The HTML and the text share it.
	 */
	public function write( Form $form, array $scope, bool $is_html, array &$known ): string {
		$pieces = $form->pieces;
		foreach ( $form->values as $index => $slot ) {
			$text = $known[ $slot ] ?? null;
			if ( null === $text ) {
				// Most tags are a plain field that holds a string. Reading that here saves two calls.
				$text = $scope;
				foreach ( $form->outputs[ $slot ]->plain_path as $key ) {
					$text = is_array( $text ) ? $text[ $key ] ?? null : null;
				}
				if ( ! is_string( $text ) ) {
					$text = is_int( $text ) ? (string) $text : $this->output( $form->outputs[ $slot ], $scope );
				}
				$known[ $slot ] = $text;
			}
			$pieces[ $index ] = $is_html && false !== strpbrk( $text, '&<>"\'' ) ? strtr( $text, Escape::HTML ) : $text;
		}

		foreach ( $form->sections as $index => $section ) {
			if ( $section->condition ) {
				$known[ $section->slot ] ??= $section->condition->holds( $scope );

				$branch           = $known[ $section->slot ] ? $section->body : $section->otherwise;
				$pieces[ $index ] = $branch->literal ?? $this->write( $branch, $scope, $is_html, $known );
			} else {
				$pieces[ $index ] = 'for' === $section->type ? $this->loop( $section, $scope, $is_html, $known ) : $this->call( $section, $scope, $is_html );
			}
		}
		return implode( '', $pieces );
	}

	/**
	 * @param array<mixed> $scope The data.
	 */
	private function call( Section $section, array $scope, bool $is_html ): string {
		$step  = $section->step;
		$known = array();

		$this->called[ $step['id'] ] ??= ( $this->call )( $step['block'], $step['attributes'], (int) $step['id'] );
		return $this->write( $section->body, array( 'block' => $this->called[ $step['id'] ] ) + $scope, $is_html, $known );
	}

	/**
	 * @param array<mixed> $scope The data.
	 */
	private function output( Output $output, array $scope ): string {
		$value = $output->value->read( $scope );
		foreach ( $output->filters as list( $name, $operands ) ) {
			$arguments = array();
			foreach ( $operands as $operand ) {
				$arguments[] = $operand->value ?? $operand->read( $scope );
			}
			$value = 'date' === $name
				? DateFilter::apply( $value, Values::text( $arguments[0] ), Json::text( $scope, 'site', 'timezone' ), $this->date_names )
				: Filters::apply( $name, $value, ...$arguments );
		}
		$text = is_string( $value ) ? $value : Values::text( $value );
		return null === $output->place ? $text : Escape::for_place( $text, $output->place, $this->origin );
	}

	/**
	 * @param array<mixed>      $scope The data.
	 * @param array<int, mixed> $known As for write(). Each round of the loop has its own.
	 */
	private function loop( Section $loop, array $scope, bool $is_html, array &$known ): string {
		$step = $loop->step;

		$known[ $loop->slot ]['items'] ??= array_slice( self::items( $loop->list->read( $scope ) ), $step['offset'] ?? 0, $step['limit'] ?? null );

		$items = $known[ $loop->slot ]['items'];
		$count = count( $items );
		if ( ! $count ) {
			return $this->write( $loop->otherwise, $scope, $is_html, $known );
		}

		$text = '';
		foreach ( empty( $step['reversed'] ) ? $items : array_reverse( $items ) as $index => $item ) {
			if ( ++$this->iterations > self::MAX_ITERATIONS || strlen( $text ) > self::MAX_BYTES ) {
				throw self::too_large();
			}
			$scope[ $step['item'] ] = $item;
			if ( $loop->reads_forloop ) {
				$scope['forloop'] = self::forloop( $index, $count );
			}
			$known[ $loop->slot ][ $index ] ??= array();

			$text .= $this->write( $loop->body, $scope, $is_html, $known[ $loop->slot ][ $index ] );
		}
		return $text;
	}

	/**
	 * @return array<string, int|bool>
	 */
	private static function forloop( int $index, int $count ): array {
		return array(
			'index'   => $index + 1,
			'index0'  => $index,
			'rindex'  => $count - $index,
			'rindex0' => $count - $index - 1,
			'first'   => 0 === $index,
			'last'    => $index === $count - 1,
			'length'  => $count,
		);
	}

	/**
	 * As in Liquid, a text is a list of one, and an object is a list of its keys and values.
	 *
	 * @return array<mixed>
	 */
	private static function items( mixed $value ): array {
		if ( ! is_array( $value ) ) {
			return is_string( $value ) && '' !== $value ? array( $value ) : array();
		}
		return array_is_list( $value ) ? $value : array_map( null, array_map( strval( ... ), array_keys( $value ) ), $value );
	}
}
