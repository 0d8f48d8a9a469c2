<?php

declare( strict_types = 1 );

namespace Broadsheet\Emails;

use Broadsheet\Json;
use Broadsheet\Personalization\Message;
use Broadsheet\Personalization\Personalizer;
use Broadsheet\Personalization\Plan;
use WP_Error;

/**
 * An email that is ready to send. Its subject, HTML and text are Liquid templates, which personalize() fills.
 *
 * A browser made its HTML. Show it only in a sandboxed frame, or under a policy that forbids script.
 */
final class FinishedEmail {
	private const SNAPSHOT_FORMAT = 1;

	private ?Personalizer $personalizer = null;

	/**
	 * @param string $sender_name  Empty when the site's usual sender applies.
	 * @param string $sender_email Likewise.
	 * @param string $hash         Of the sources it was made from.
	 * @param int    $compiled_at  A Unix time.
	 */
	public function __construct(
		public readonly int $id,
		public readonly string $subject,
		public readonly string $preheader,
		public readonly string $html,
		public readonly string $text,
		public readonly string $sender_name,
		public readonly string $sender_email,
		public readonly string $hash,
		public readonly int $compiled_at,
		private readonly Plan $plan
	) {}

	/**
	 * One recipient's message. Keep this object for the next recipient: getting it is the costly part.
	 *
	 * @param array<mixed>  $data    Under "recipient", "links" and any other key that the email's tags name.
	 * @param callable|null $compute Comes between the email and add-ons' callbacks, to keep or replace their values. Given a key, and a function that runs one.
	 */
	public function personalize( array $data, ?callable $compute = null ): Message|WP_Error {
		$this->personalizer ??= new Personalizer( $this->plan, $this->id );
		return $this->personalizer->personalize( $data, $compute );
	}

	/**
	 * Whether a tag or a condition names the field, such as links.unsubscribe.
	 */
	public function reads( string $field ): bool {
		return in_array( $field, $this->plan->fields, true );
	}

	/**
	 * All of it as ASCII text, to keep. No later change to the email reaches that.
	 */
	public function snapshot(): string {
		return Json::encode( array( 'format' => self::SNAPSHOT_FORMAT ) + array( 'plan' => $this->plan->data() ) + array_diff_key( get_object_vars( $this ), array( 'personalizer' => true ) ) );
	}

	public static function from_snapshot( string $snapshot ): self|WP_Error {
		$data = json_decode( $snapshot, true );
		$text = static fn ( string $key ): string => Json::text( $data, $key );
		$plan = Plan::from( self::SNAPSHOT_FORMAT === Json::number( $data, 'format' ) ? Json::pick( $data, 'plan' ) : null );
		return $plan instanceof WP_Error ? $plan : new self( Json::number( $data, 'id' ), $text( 'subject' ), $text( 'preheader' ), $text( 'html' ), $text( 'text' ), $text( 'sender_name' ), $text( 'sender_email' ), $text( 'hash' ), Json::number( $data, 'compiled_at' ), $plan );
	}
}
