<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Host;

/**
 * Takes an extension's log calls. Its errors go to PHP's log while WP_DEBUG is on.
 */
final class Logger {
	/**
	 * @param list<mixed> $arguments The first is the message.
	 */
	public function __call( string $level, array $arguments ): void {
		if ( constant( 'WP_DEBUG' ) && in_array( $level, array( 'error', 'fatal' ), true ) ) {
			error_log( 'Newsletter extension: ' . wp_json_encode( $arguments[0] ?? '' ) ); // phpcs:ignore WordPress.PHP.DevelopmentFunctions -- It is a log.
		}
	}
}
