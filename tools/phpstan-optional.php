<?php
/**
 * What we call of WP-CLI and Action Scheduler, which a site may or may not have. PHPStan only reads this.
 *
 * @package Broadsheet
 */

declare( strict_types = 1 );

// phpcs:disable Generic.CodeAnalysis.UnusedFunctionParameter -- Signatures alone.

class WP_CLI {
	public static function add_command( string $name, string $command ): void {}

	public static function success( string $message ): void {}
}

/**
 * @param array<string, mixed> $query Which actions.
 * @return array<mixed>
 */
function as_get_scheduled_actions( array $query, string $format ): array {
	return array();
}

/**
 * @param array<mixed> $arguments For the hook.
 */
function as_schedule_single_action( int $time, string $hook, array $arguments, string $group ): void {}

function as_unschedule_all_actions( string $hook ): void {}
