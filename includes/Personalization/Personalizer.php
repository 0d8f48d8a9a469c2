<?php

declare( strict_types = 1 );

namespace Broadsheet\Personalization;

use Broadsheet\Json;
use WP_Error;

/**
 * Completes a recipient's data with the site's own and the add-ons', and walks the plan with it.
 */
final class Personalizer {
	/** @var array<string, array<string, mixed>> */
	private readonly array $defaults;

	/** @var array<string, callable> Of the tags that this email reads. */
	private readonly array $computed;

	public function __construct( private readonly Plan $plan, int $email_id ) {
		$is_read        = static fn ( string $name ): bool => array() !== array_filter( $plan->fields, static fn ( string $field ): bool => str_starts_with( "$field.", "$name." ) );
		$this->defaults = Recipients::shared( $email_id );
		$this->computed = array_filter( Fields::callbacks(), $is_read, ARRAY_FILTER_USE_KEY );
	}

	/**
	 * @param array<mixed>  $data    What the caller knows of the recipient.
	 * @param callable|null $compute As for FinishedEmail::personalize().
	 */
	public function personalize( array $data, ?callable $compute = null ): Message|WP_Error {
		foreach ( $this->defaults as $key => $values ) {
			$data[ $key ] = isset( $data[ $key ] ) ? Recipients::over( $values, Values::plain( $data[ $key ] ) ) : $values;
		}
		try {
			foreach ( $this->computed as $name => $callback ) {
				$path = explode( '.', $name );
				if ( null === Json::pick( $data, ...$path ) ) {
					$run  = static fn (): mixed => Callbacks::guard( $name, static fn (): mixed => $callback( $data ) );
					$data = Recipients::with( $data, $path, $compute ? $compute( $name, $run ) : $run() );
				}
			}
		} catch ( Refusal $refusal ) {
			return $refusal->error;
		}
		$call = static function ( string $block, array $attributes, int $id ) use ( $data, $compute ): mixed {
			$run = static fn (): mixed => Callbacks::run( $block, $attributes, $data );
			return $compute ? $compute( "$block#$id", $run ) ?? array() : $run();
		};
		return $this->plan->personalize( $data, $call );
	}
}
