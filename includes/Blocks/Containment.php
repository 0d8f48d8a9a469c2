<?php

declare( strict_types = 1 );

namespace Broadsheet\Blocks;

/**
 * Runs other plugins' rendering code so that one block's failure is that block's alone.
 */
final class Containment {
	private const DIE_FILTERS = array( 'wp_die_handler', 'wp_die_json_handler', 'wp_die_jsonp_handler', 'wp_die_ajax_handler' );

	/**
	 * If a job ends PHP, the results so far are sent as the response, with that job's error last.
	 *
	 * @param list<callable(): (string|array<mixed>)> $jobs Each gives HTML, or its whole answer.
	 * @return list<array<mixed>> Each has "error", or else "html" or what its job gave.
	 */
	public static function run( array $jobs ): array {
		return self::run_all( $jobs, static fn ( array $results ): array => array( 200, $results ) );
	}

	/**
	 * If the job ends PHP, its error is sent as the REST API would send it.
	 *
	 * @param callable(): array<mixed>    $job     Gives an answer that has no key "error".
	 * @param callable(string): \WP_Error $failure Is given the reason.
	 * @return array<mixed>|\WP_Error
	 */
	public static function run_alone( callable $job, callable $failure ): array|\WP_Error {
		$answer = self::run_all( array( $job ), static fn ( array $results ): array => array( 500, rest_convert_error_to_response( $failure( $results[0]['error'] ) )->get_data() ) )[0];
		return isset( $answer['error'] ) ? $failure( $answer['error'] ) : $answer;
	}

	/**
	 * @param list<callable(): (string|array<mixed>)> $jobs       As for run().
	 * @param callable                                $last_words Given the results when PHP ends. Gives the response's status and data.
	 * @return list<array<mixed>>
	 */
	private static function run_all( array $jobs, callable $last_words ): array {
		$results = array();
		$level   = ob_get_level();
		$on_exit = static function () use ( &$results, $level, $last_words ): void {
			$printed   = self::take_output( $level );
			$fatal     = error_get_last();
			$is_fatal  = $fatal && $fatal['type'] & ( E_ERROR | E_COMPILE_ERROR | E_USER_ERROR );
			$results[] = array( 'error' => $is_fatal ? self::without_paths( $fatal['message'] ) : trim( __( 'It ended PHP.', 'broadsheet' ) . " $printed" ) );

			list( $status, $data ) = $last_words( $results );
			status_header( $status );
			echo wp_json_encode( $data );
		};
		$on_die  = static fn (): callable => static fn ( mixed $message ) => throw new \RuntimeException( $message instanceof \WP_Error ? $message->get_error_message() : (string) $message );

		// Before WordPress flushes the output buffers.
		add_action( 'shutdown', $on_exit, 0 );
		array_map( static fn ( string $filter ): bool => add_filter( $filter, $on_die, PHP_INT_MAX ), self::DIE_FILTERS );
		foreach ( $jobs as $job ) {
			$results[] = self::run_one( $job, $level );
		}
		array_map( static fn ( string $filter ): bool => remove_filter( $filter, $on_die, PHP_INT_MAX ), self::DIE_FILTERS );
		remove_action( 'shutdown', $on_exit, 0 );
		return $results;
	}

	/**
	 * @return array<mixed>
	 */
	private static function run_one( callable $job, int $level ): array {
		$problem = null;
		// phpcs:disable WordPress.PHP.DevelopmentFunctions, WordPress.PHP.DiscouragedPHPFunctions -- A warning is the block's error. Notices are not.
		set_error_handler(
			static function ( int $type, string $message ) use ( &$problem ): bool {
				$problem ??= error_reporting() & $type & ( E_WARNING | E_USER_WARNING | E_USER_ERROR ) ? $message : null;
				return true;
			}
		);
		// phpcs:enable
		ob_start();
		try {
			$answer = $job();
		} catch ( \Throwable $thrown ) {
			$answer  = '';
			$problem = $thrown->getMessage() ?: $thrown::class;
		}
		restore_error_handler();
		$printed = self::take_output( $level );

		/* translators: %s: what a block's code printed. */
		$problem ??= '' === $printed ? null : sprintf( __( 'It printed “%s”.', 'broadsheet' ), $printed );
		if ( null !== $problem ) {
			return array( 'error' => self::without_paths( $problem ) );
		}
		return is_array( $answer ) ? $answer : array( 'html' => $answer );
	}

	private static function take_output( int $level ): string {
		$output = '';
		for ( $open = ob_get_level(); $open > $level; $open-- ) {
			$output = ob_get_clean() . $output;
		}
		return mb_substr( wp_strip_all_tags( $output, true ), 0, 200 );
	}

	private static function without_paths( string $message ): string {
		return str_replace( array( WP_CONTENT_DIR . '/', ABSPATH ), '', $message );
	}
}
