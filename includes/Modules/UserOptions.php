<?php

declare( strict_types = 1 );

namespace Broadsheet\Modules;

use Broadsheet\Json;

/**
 * What of the library is kept from one user.
 */
final class UserOptions {
	private const KEY     = 'broadsheet_module_options';
	private const VERSION = 1;

	/**
	 * @param list<int> $excluded_categories Their IDs.
	 */
	public function __construct( public readonly bool $is_disabled, public readonly array $excluded_categories ) {}

	public static function of( int $user_id ): self {
		$stored = Json::items( get_user_option( self::KEY, $user_id ) );

		/**
		 * Filters a user's options for the module library.
		 *
		 * @param array $options "modulesDisabled", and the IDs in "modulesExcludedCategories".
		 * @param int   $user_id The user.
		 */
		$options = apply_filters( 'broadsheet_module_options', array( 'modulesDisabled' => ! empty( $stored['modulesDisabled'] ) ) + array( 'modulesExcludedCategories' => Json::items( $stored, 'modulesExcludedCategories' ) ), $user_id );
		return new self( (bool) Json::pick( $options, 'modulesDisabled' ), array_values( array_filter( array_map( Json::number( ... ), Json::items( $options, 'modulesExcludedCategories' ) ) ) ) );
	}

	public function save( int $user_id ): void {
		update_user_option( $user_id, self::KEY, array( 'version' => self::VERSION ) + array( 'modulesDisabled' => $this->is_disabled ) + array( 'modulesExcludedCategories' => $this->excluded_categories ) );
	}
}
