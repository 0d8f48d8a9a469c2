<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Php;

use Broadsheet\Compat\Newsletter\Host\Plugin;
use Broadsheet\Files;
use Broadsheet\Json;
use RuntimeException;

/**
 * One run of an extension's PHP files: what they printed, left in their variables and were warned of.
 */
final class Script {
	/**
	 * @param array<string, mixed>                        $variables As the files left them.
	 * @param list<array{message: string, place: string}> $warnings  Each place is a file and a line.
	 */
	private function __construct( public readonly string $output, public readonly array $variables, public readonly array $warnings ) {}

	/**
	 * A file that does not exist leaves the variables as they are.
	 *
	 * @param array<string, mixed> $variables What the file has in scope.
	 */
	public static function run( string $file, array $variables ): self {
		if ( ! is_file( $file ) ) {
			return new self( '', $variables, array() );
		}
		$warnings = array();
		$level    = ob_get_level();
		$output   = '';
		$locale   = (string) setlocale( LC_ALL, '0' );
		// phpcs:disable WordPress.PHP.DevelopmentFunctions, WordPress.PHP.DiscouragedPHPFunctions, WordPress.PHP.DontExtract -- The caller judges the warnings, and the file expects plain variables.
		set_error_handler(
			static function ( int $type, string $message, string $in, int $line ) use ( &$warnings ): bool {
				// A second run defines the first one's constants again.
				if ( error_reporting() & $type & ( E_WARNING | E_USER_WARNING | E_USER_ERROR ) && ! preg_match( '/^Constant \S+ already defined/', $message ) ) {
					$warnings[] = compact( 'message' ) + array( 'place' => "$in:$line" );
				}
				return true;
			}
		);
		$include = function ( mixed $broadsheet_file, array $broadsheet_variables ): array {
			extract( $broadsheet_variables );
			unset( $broadsheet_variables );
			include $broadsheet_file;
			unset( $broadsheet_file );
			return get_defined_vars();
		};
		// phpcs:enable
		ob_start();
		try {
			$left = Json::items( $include->call( Plugin::instance(), Source::start( $file ), $variables ) );
		} finally {
			restore_error_handler();
			setlocale( LC_ALL, $locale );
			for ( $open = ob_get_level(); $open > $level; $open-- ) {
				$output = ob_get_clean() . $output;
			}
		}
		return new self( str_replace( "\u{FEFF}", '', Files::as_utf8( $output ) ), $left, $warnings );
	}

	/**
	 * Is called in place of exit and die.
	 */
	public static function stop( mixed $message = '' ): never {
		throw new RuntimeException( trim( __( 'It ended PHP.', 'broadsheet' ) . ' ' . ( is_string( $message ) ? wp_strip_all_tags( $message ) : '' ) ) );
	}
}
