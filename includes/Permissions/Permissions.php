<?php

declare( strict_types = 1 );

namespace Broadsheet\Permissions;

use Broadsheet\Json;
use Broadsheet\Modules\UserOptions;

/**
 * What a user may do with an email: their capabilities, then the filter, then no more than the endpoint allows.
 *
 * @phpstan-type Flags array<string, array<string, bool>>
 */
final class Permissions {
	/** Each group's noun in its two capabilities, read_broadsheet_… and edit_broadsheet_…. */
	public const GROUPS = array(
		'content'           => 'content',
		'appearance'        => 'appearance',
		'codeEditor'        => 'code',
		'modules'           => 'library',
		'versionHistory'    => 'versions',
		'manageOwnComments' => 'own_comments',
		'manageAllComments' => 'all_comments',
	);

	public const TEXT_CAPABILITY = 'edit_broadsheet_text';

	/**
	 * @param Flags $flags By group.
	 */
	private function __construct( public readonly array $flags ) {}

	/**
	 * @param int $email_id 0 for what belongs to no email, such as making one.
	 */
	public static function of( int $user_id, int $email_id ): self {
		$flags = array();
		if ( Access::reaches( $user_id, $email_id ) ) {
			foreach ( self::GROUPS as $group => $noun ) {
				$is_on           = 'modules' !== $group || ! UserOptions::of( $user_id )->is_disabled;
				$flags[ $group ] = array( 'read' => $is_on && user_can( $user_id, "read_broadsheet_$noun" ) ) + array( 'write' => user_can( $user_id, "edit_broadsheet_$noun" ) );
			}
			$flags['content']['textOnly'] = user_can( $user_id, self::TEXT_CAPABILITY );
		}

		/**
		 * Filters a user's permissions for an email. It can grant as well as deny.
		 *
		 * @param array $permissions By group, "read" and "write". The group "content" also has "textOnly".
		 * @param int   $user_id     Never 0.
		 * @param int   $email_id    0 for making an email, and for the module library.
		 */
		$flags = self::normalize( $user_id > 0 ? apply_filters( 'broadsheet_permissions', self::normalize( $flags ), $user_id, $email_id ) : array() );
		$most  = $flags['content']['read'] ? Endpoint::get()->ask( $user_id, $email_id ) : null;
		return new self( null === $most ? $flags : self::least( $flags, self::normalize( $most ) ) );
	}

	public static function current( int $email_id ): self {
		return self::of( get_current_user_id(), $email_id );
	}

	public function reads( string $group ): bool {
		return $this->flags[ $group ]['read'];
	}

	public function writes( string $group ): bool {
		return $this->flags[ $group ]['write'];
	}

	public function writes_text(): bool {
		return $this->writes( 'content' ) || $this->flags['content']['textOnly'];
	}

	/**
	 * Finished HTML can hold anything, so storing it takes this.
	 */
	public function writes_all(): bool {
		return $this->writes( 'content' ) && $this->writes( 'appearance' ) && $this->writes( 'codeEditor' );
	}

	/**
	 * Only true grants. Writing takes reading, and everything takes reading the content.
	 *
	 * @return Flags
	 */
	private static function normalize( mixed $given ): array {
		$has   = static fn ( string $group, string $flag ): bool => true === Json::pick( $given, $group, $flag ) && true === Json::pick( $given, $group, 'read' ) && true === Json::pick( $given, 'content', 'read' );
		$flags = array();
		foreach ( array_keys( self::GROUPS ) as $group ) {
			$flags[ $group ] = array( 'read' => $has( $group, 'read' ) ) + array( 'write' => $has( $group, 'write' ) );
		}
		$flags['content']['textOnly'] = $has( 'content', 'textOnly' ) && ! $has( 'content', 'write' );
		return $flags;
	}

	/**
	 * @param Flags $some   One source's.
	 * @param Flags $others Another's.
	 * @return Flags
	 */
	private static function least( array $some, array $others ): array {
		$both = array();
		foreach ( $some as $group => $flags ) {
			$both[ $group ] = array( 'read' => $flags['read'] && $others[ $group ]['read'] ) + array( 'write' => $flags['write'] && $others[ $group ]['write'] );
		}
		$both['content']['textOnly'] = ( new self( $some ) )->writes_text() && ( new self( $others ) )->writes_text();
		return self::normalize( $both );
	}
}
