<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Emails\FinishedEmail;
use WP_Error;

/**
 * Takes over delivery from our queue. Add one through the filter broadsheet_delivery_engines.
 */
interface Engine {
	/**
	 * Its name in the settings.
	 */
	public function label(): string;

	/**
	 * From here on, the engine answers for the links, the rate and the log.
	 *
	 * @param iterable<array<mixed>> $recipients Data for personalize(), to be read once. Each address is valid, comes once and has not unsubscribed here.
	 * @param int                    $send_at    A Unix time, which may have passed.
	 * @return true|WP_Error
	 */
	public function deliver( FinishedEmail $email, iterable $recipients, int $send_at ): bool|WP_Error;
}
