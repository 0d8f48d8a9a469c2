<?php

declare( strict_types = 1 );

namespace Broadsheet\Delivery;

use Broadsheet\Json;

/**
 * The site's delivery settings.
 */
final class Settings {
	public const OPTION = 'broadsheet_delivery';

	private const VERSION = 1;

	/**
	 * @param int    $hourly_limit 0 for none.
	 * @param string $engine       Empty for our own queue.
	 * @param bool   $removes_data Whether deleting the plugin deletes its data.
	 */
	public function __construct( public readonly int $hourly_limit = 0, public readonly string $engine = '', public readonly bool $removes_data = false ) {}

	public static function get(): self {
		$stored = get_option( self::OPTION );
		return new self( max( 0, Json::number( $stored, 'hourly_limit' ) ), Json::text( $stored, 'engine' ), (bool) Json::pick( $stored, 'removes_data' ) );
	}

	public function save(): void {
		update_option( self::OPTION, array( 'version' => self::VERSION ) + get_object_vars( $this ), false );
	}
}
