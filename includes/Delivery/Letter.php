<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Emails\FinishedEmail;
use Broadsheet\Json;
use Broadsheet\Pages\Links;
use Broadsheet\Personalization\Message;
use Broadsheet\Personalization\Values;
use WP_Error;

/**
 * One row's message. Add-ons' callbacks run once for it: a retry and the web version show the same coupon.
 */
final class Letter {
	/** @var array<mixed> What callbacks gave, by the key that personalize() names. */
	public array $computed;

	/** @var array<string, string> */
	public readonly array $links;

	/**
	 * @param array<string, string> $row     Of the queue.
	 * @param array<mixed>          $profile What the recipient has changed.
	 */
	public function __construct( private readonly array $row, private readonly array $profile = array() ) {
		$this->computed = Json::items( json_decode( $row['computed'], true ) );
		$this->links    = Links::of_row( (int) $row['id'], $row['person'] );
	}

	/**
	 * @param bool $may_compute False for a page, since a visit must set nothing off.
	 */
	public function write( FinishedEmail $email, bool $may_compute = true ): Message|WP_Error {
		$data = Json::items( json_decode( $this->row['data'], true ) );

		$data['recipient'] = $this->profile + Json::items( $data, 'recipient' );
		$data['links']     = $this->links + Json::items( $data, 'links' );
		return $email->personalize( $data, fn ( string $key, callable $compute ): mixed => $this->computed[ $key ] ??= $may_compute ? Values::storable( $compute() ) : null );
	}
}
