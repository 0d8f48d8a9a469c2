<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use WP_CLI;

/**
 * The queue's command for WP-CLI.
 */
final class Command {
	/**
	 * Sends the messages that are due. Several can run at once.
	 *
	 * ## OPTIONS
	 *
	 * [--once]
	 * : Stop after one batch.
	 *
	 * @param list<string>         $arguments None.
	 * @param array<string, mixed> $flags     As above.
	 */
	public function __invoke( array $arguments, array $flags ): void {
		$total = 0;
		do {
			$handled = broadsheet_process_queue();
			$total  += $handled;
			// The hourly limit may be changed while this runs.
			wp_cache_delete( Settings::OPTION, 'options' );
			wp_cache_delete( 'notoptions', 'options' );
		} while ( $handled > 0 && empty( $flags['once'] ) );
		/* translators: %d: a number of recipients. */
		WP_CLI::success( sprintf( _n( 'Handled %d recipient.', 'Handled %d recipients.', $total, 'broadsheet' ), $total ) );
	}
}
