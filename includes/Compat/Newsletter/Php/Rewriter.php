<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Php;

use PhpToken;
use ReflectionClass;
use ReflectionFunction;
use RuntimeException;

/**
 * Makes a file safe to run more than once in a request: it declares nothing a second time,
 * throws where it would exit, and treats the files that it includes alike. Lines keep their numbers.
 */
final class Rewriter {
	private const TYPES   = array( T_CLASS, T_INTERFACE, T_TRAIT, T_ENUM );
	private const OPENERS = array( '(', '[', '{', T_DOLLAR_OPEN_CURLY_BRACES, T_ATTRIBUTE );

	/** @var array<string, string> The code of what earlier files declared, by name. */
	private static array $declared = array();

	/** @var array<PhpToken> */
	private array $tokens;

	public function __construct( string $code, private readonly string $file ) {
		if ( str_contains( substr( $code, 0, 4 ), "\0" ) ) {
			/* translators: %s: a file's path. */
			throw new RuntimeException( sprintf( __( '%s is not in UTF-8. Save it as UTF-8.', 'broadsheet' ), $file ) );
		}
		$this->tokens = PhpToken::tokenize( $code, TOKEN_PARSE );
	}

	public function code(): string {
		$texts     = array_column( $this->tokens, 'text' );
		$namespace = '';
		$depth     = 0;
		$class_end = -1;
		$skip_to   = -1;
		foreach ( $this->tokens as $index => $token ) {
			if ( $index <= $skip_to ) {
				continue;
			}
			$depth += $this->step( $index ) + (int) ( $token->is( T_IF ) && $this->has_colon( $index ) ) - (int) $token->is( T_ENDIF );
			$next   = $this->after( $index );
			if ( $token->is( T_NAMESPACE ) ) {
				$namespace = $this->is( $next, array( T_STRING, T_NAME_QUALIFIED ) ) ? "$texts[$next]\\" : '';
			} elseif ( $token->is( T_EXIT ) ) {
				$texts[ $index ] = '\\' . Script::class . '::stop' . ( $this->is( $next, array( '(' ) ) ? '' : '()' );
			} elseif ( $token->is( array( T_INCLUDE, T_REQUIRE, T_INCLUDE_ONCE, T_REQUIRE_ONCE ) ) ) {
				$texts[ $index ]                             = substr( $token->text, 0, 7 ) . ' \\' . Source::class . ( $token->is( array( T_INCLUDE, T_REQUIRE ) ) ? '::address(' : '::once(' );
				$texts[ $this->end_of_expression( $next ) ] .= ',__DIR__)';
			} elseif ( $index > $class_end && $token->is( array( T_FUNCTION, ...self::TYPES ) ) ) {
				$name      = '&' === $texts[ $next ] ? $this->after( $next ) : $next;
				$end       = $this->end_of_body( $index );
				$class_end = $token->is( T_FUNCTION ) ? $class_end : $end;
				if ( $end > $index && $this->is( $name, array( T_STRING ) ) && $this->is_repeat( $namespace . $texts[ $name ], $index, $end, $depth > 0 ) ) {
					for ( $blank = $this->start_of_declaration( $index ); $blank <= $end; $blank++ ) {
						$texts[ $blank ] = str_repeat( "\n", substr_count( $texts[ $blank ], "\n" ) );
					}
					$skip_to = $end;
				}
			}
		}
		return implode( '', $texts );
	}

	/**
	 * @param bool $may_be_guarded Whether it stands in a block, such as that of a test of function_exists().
	 */
	private function is_repeat( string $name, int $start, int $end, bool $may_be_guarded ): bool {
		$is_function = $this->tokens[ $start ]->is( T_FUNCTION );
		$key         = strtolower( $name ) . ( $is_function ? '()' : '' );
		$code        = implode( ' ', array_filter( array_slice( $this->tokens, $start, $end - $start ), static fn ( PhpToken $token ): bool => ! $token->isIgnorable() ) );
		$existing    = match ( true ) {
			$is_function => function_exists( $name ) ? new ReflectionFunction( $name ) : null,
			default => class_exists( $name, false ) || interface_exists( $name, false ) || trait_exists( $name, false ) ? new ReflectionClass( $name ) : null,
		};
		if ( ! $existing ) {
			self::$declared[ $key ] = $code;
			return false;
		}
		$is_same = $existing->getFileName() === $this->file || ( self::$declared[ $key ] ?? null ) === $code;
		if ( ! $is_same && ! $may_be_guarded ) {
			/* translators: 1: the name of a function or class, 2: a file's path. */
			throw new RuntimeException( sprintf( __( 'It declares %1$s, which %2$s has declared already.', 'broadsheet' ), $name, $existing->getFileName() ?: 'PHP' ) );
		}
		return $is_same;
	}

	private function start_of_declaration( int $index ): int {
		while ( $this->is( $index - 1, array( T_WHITESPACE, T_FINAL, T_ABSTRACT, T_READONLY ) ) ) {
			--$index;
		}
		return $index;
	}

	/**
	 * The closing brace, or -1 for "use function name;".
	 */
	private function end_of_body( int $index ): int {
		for ( $depth = 0; isset( $this->tokens[ $index ] ); $index++ ) {
			$depth += $this->step( $index );
			if ( $depth < 0 || ( 0 === $depth && $this->is( $index, array( ';', '}' ) ) ) ) {
				return 0 === $depth && $this->is( $index, array( '}' ) ) ? $index : -1;
			}
		}
		return -1;
	}

	/**
	 * Whether an "if" is of the kind that ends with "endif".
	 */
	private function has_colon( int $index ): bool {
		$depth = 0;
		do {
			$index  = $this->after( $index );
			$depth += $this->step( $index );
		} while ( $depth > 0 );
		return $this->is( $this->after( $index ), array( ':' ) );
	}

	/**
	 * Its last token that is no comment.
	 */
	private function end_of_expression( int $index ): int {
		$last = $index;
		for ( $depth = 0, $ternaries = 0; isset( $this->tokens[ $index ] ); $index = $this->after( $index ) ) {
			$depth += $this->step( $index );
			if ( 0 === $depth ) {
				$ternaries += (int) $this->is( $index, array( '?' ) ) - (int) $this->is( $index, array( ':' ) );
			}
			if ( $depth < 0 || $ternaries < 0 || ( 0 === $depth && $this->is( $index, array( ';', ',', T_CLOSE_TAG ) ) ) ) {
				break;
			}
			$last = $index;
		}
		return $last;
	}

	/**
	 * How a token changes the depth of brackets.
	 */
	private function step( int $index ): int {
		return (int) $this->is( $index, self::OPENERS ) - (int) $this->is( $index, array( ')', ']', '}' ) );
	}

	private function after( int $index ): int {
		do {
			++$index;
		} while ( $this->is( $index, array( T_WHITESPACE, T_COMMENT, T_DOC_COMMENT ) ) );
		return $index;
	}

	/**
	 * @param list<int|string> $kinds Tokens' ids or texts.
	 */
	private function is( int $index, array $kinds ): bool {
		$token = $this->tokens[ $index ] ?? null;
		// A piece of HTML or of a string may be a lone bracket too.
		return $token && ! $token->is( array( T_INLINE_HTML, T_ENCAPSED_AND_WHITESPACE ) ) && $token->is( $kinds );
	}
}
