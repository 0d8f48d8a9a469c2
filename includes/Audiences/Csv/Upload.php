<?php

declare( strict_types = 1 );

namespace Broadsheet\Audiences\Csv;

use Broadsheet\Json;

// phpcs:disable WordPress.PHP.DiscouragedPHPFunctions -- Bytes in a text column.

/**
 * A user's file between its upload and its import. It is in no folder, where the web could reach it.
 */
final class Upload {
	private const SECONDS = 3600;

	private function __construct( public readonly string $name, public readonly string $bytes ) {}

	public static function keep( string $name, string $bytes ): bool {
		self::forget();
		return set_transient( self::key(), Json::encode( compact( 'name' ) + array( 'bytes' => base64_encode( (string) gzdeflate( $bytes ) ) ) ), self::SECONDS );
	}

	public static function get(): ?self {
		$kept = json_decode( Json::text( get_transient( self::key() ) ), true );
		return $kept ? new self( Json::text( $kept, 'name' ), (string) gzinflate( (string) base64_decode( Json::text( $kept, 'bytes' ), true ) ) ) : null;
	}

	/**
	 * @return bool False if it was gone, as after a second click.
	 */
	public static function forget(): bool {
		return delete_transient( self::key() );
	}

	private static function key(): string {
		return 'broadsheet_upload_' . get_current_user_id();
	}
}
