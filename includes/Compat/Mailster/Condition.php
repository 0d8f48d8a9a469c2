<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

/**
 * One of Mailster's tests of a subscriber's field, as rules of a display condition.
 */
final class Condition {
	private const SYMBOLS = array(
		'='   => 'is',
		'!='  => 'is_not',
		'^'   => 'begin_with',
		'$'   => 'end_with',
		'GT'  => 'is_greater',
		'GTE' => 'is_greater_equal',
		'LT'  => 'is_smaller',
		'LTE' => 'is_smaller_equal',
	);

	/** Any one of them holds. */
	private const OPERATORS = array(
		'is'               => array( 'is' ),
		'is_not'           => array( 'is_not' ),
		'begin_with'       => array( 'starts_with' ),
		'end_with'         => array( 'ends_with' ),
		'is_greater'       => array( 'greater' ),
		'is_greater_equal' => array( 'greater', 'is' ),
		'is_smaller'       => array( 'less' ),
		'is_smaller_equal' => array( 'less', 'is' ),
	);

	private function __construct( private readonly string $field, private readonly string $operator, private readonly string $value, private readonly string $source ) {}

	public static function of_element( Element $element ): self {
		return new self( $element->get( 'field' ), $element->get( 'operator' ), $element->get( 'value' ), $element->start() );
	}

	public static function of_attribute( string $condition ): self {
		$source = "condition=\"$condition\"";
		return preg_match( '/^([a-z0-9_-]+)(!=|[=^$]|[GL]TE?)(.*)$/sD', $condition, $found ) ? new self( $found[1], self::SYMBOLS[ $found[2] ], $found[3], $source ) : throw new Unsupported( $source );
	}

	public function holds_with_no_subscriber(): bool {
		return 'is_not' === $this->operator || $this->is_negated();
	}

	/**
	 * It holds when its rules do not.
	 */
	public function is_negated(): bool {
		return 'not_pattern' === $this->operator;
	}

	/**
	 * @return array<mixed> See src/templating/rules.ts.
	 * @throws Unsupported If no rules say the same.
	 */
	public function rules(): array {
		$tests = match ( true ) {
			! preg_match( '/^[\w-]+$/D', $this->field ), 'fullname' === $this->field => array(),
			'' === $this->value && 'is' === $this->operator => array( array( 'is_empty', '' ) ),
			'' === $this->value => 'is_not' === $this->operator ? array( array( 'is_set', '' ) ) : array(),
			'pattern' === $this->operator, $this->is_negated() => array_map( $this->pattern_test( ... ), explode( '|', $this->value ) ),
			default => array_map( fn ( string $operator ): array => array( $operator, $this->value ), self::OPERATORS[ $this->operator ] ?? array() ),
		};
		$rules = array_map( fn ( array $test ): array => array_combine( array( 'field', 'operator', 'value' ), array( Tags::recipient_path( $this->field ), ...$test ) ), $tests );
		$any   = array( 'match' => 'any' );
		return $rules ? $any + array( 'groups' => array( $any + compact( 'rules' ) ) ) : throw new Unsupported( $this->source );
	}

	/**
	 * Rules have no regular expressions, so a pattern must be plain text with anchors.
	 *
	 * @return array{string, string}
	 */
	private function pattern_test( string $pattern ): array {
		if ( ! preg_match( '/^(\^?)((?:[^\\\\^$.*+?()\[\]{}]|\\\\[^\w])+)(\$?)$/D', $pattern, $found ) ) {
			throw new Unsupported( $this->source );
		}
		$operator = match ( $found[1] . $found[3] ) {
			'^$' => 'is',
			'^' => 'starts_with',
			'$' => 'ends_with',
			default => 'contains',
		};
		return array( $operator, stripslashes( $found[2] ) );
	}
}
