<?php

declare( strict_types = 1 );

namespace Broadsheet\Personalization;

use Broadsheet\Json;
use Closure;
use WP_Error;

/**
 * An email as data: literal strings, values with their places, conditions and loops.
 */
final class Plan {
	public const VERSION = 1;

	/** @var array<string, string> The blocks with an add-on's own condition, by that condition's name. */
	public readonly array $external_conditions;

	/** @var list<string> The fields that it reads, such as recipient.city. */
	public readonly array $fields;

	/** @var array<string, Form> The subject, the HTML and the text. */
	private readonly array $forms;

	/**
	 * @param array<string, mixed> $plan One that has passed PlanCheck.
	 */
	private function __construct( private readonly array $plan ) {
		$external = array();
		$fields   = array();
		$visit    = static function ( mixed $node ) use ( &$visit, &$external, &$fields ): void {
			if ( 'script' === Json::pick( $node, 'type' ) ) {
				$external[ Json::text( $node, 'name' ) ] = Json::text( $node, 'block' );
			}
			foreach ( Json::items( $node ) as $key => $child ) {
				if ( 'path' === $key || 'list' === $key ) {
					$fields[] = Values::text( $child, '.' );
				} elseif ( 'attributes' !== $key && is_array( $child ) ) {
					$visit( $child );
				}
			}
		};
		$visit( $plan );

		$slots = array();
		$forms = array();
		foreach ( array( 'subject', 'html', 'text' ) as $name ) {
			$forms[ $name ] = new Form( $plan[ $name ], $slots );
		}

		$this->forms               = $forms;
		$this->external_conditions = $external;
		$this->fields              = array_values( array_unique( $fields ) );
	}

	public static function from( mixed $plan ): self|WP_Error {
		$fault = PlanCheck::fault( $plan );
		/* translators: %s: the part of a send plan that is wrong. */
		return $fault ? new WP_Error( 'broadsheet_invalid_plan', sprintf( __( 'The email’s send plan is not valid (%s).', 'broadsheet' ), $fault ), array( 'status' => 400 ) ) : new self( $plan );
	}

	/**
	 * @param array<mixed> $data The recipient's data, whole.
	 * @param Closure      $call Runs a block's callback, given its name and attributes.
	 */
	public function personalize( array $data, Closure $call ): Message|WP_Error {
		foreach ( $this->external_conditions as $name => $block ) {
			/* translators: 1: the name of a block, 2: the name of a display condition. */
			$message = sprintf( __( '%1$s: The condition “%2$s” is in a provider’s own syntax. The email can be exported, but not sent from here.', 'broadsheet' ), $block, $name );
			return new WP_Error( 'broadsheet_external_condition', $message, array( 'status' => 400 ) );
		}

		$walker = new Walker( $this->plan['dateNames'] ?? array(), $this->plan['origin'] ?? '', $call );
		try {
			$known   = array();
			$subject = $this->forms['subject']->literal ?? $walker->write( $this->forms['subject'], $data, false, $known );
			if ( is_array( $data['email'] ?? array() ) ) {
				$data['email']['subject'] ??= $subject;
			}
			$known = array();
			return new Message( $subject, $walker->write( $this->forms['html'], $data, true, $known ), $walker->write( $this->forms['text'], $data, false, $known ) );
		} catch ( Refusal $refusal ) {
			return $refusal->error;
		}
	}

	/**
	 * @return array<string, mixed> As from() takes it.
	 */
	public function data(): array {
		return $this->plan;
	}

	/**
	 * The HTML of every branch, with no values.
	 */
	public function literal_html(): string {
		$literals = static function ( mixed $step ) use ( &$literals ): string {
			return is_string( $step ) ? $step : implode( '', array_map( $literals, array_merge( Json::items( $step, 'body' ), Json::items( $step, 'otherwise' ) ) ) );
		};
		return $literals( array( 'body' => $this->plan['html'] ) );
	}
}
