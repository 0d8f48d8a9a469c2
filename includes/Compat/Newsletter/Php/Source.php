<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Php;

/**
 * A stream that gives PHP an extension's file as the Rewriter leaves it. The file keeps its own path.
 */
final class Source {
	private const SCHEME = 'broadsheet-php';

	/** @var resource|null PHP sets it. */
	public $context;

	/** @var array{string, string} The path and code that PHP is about to open. */
	private static array $next;

	private string $code = '';

	/**
	 * What to include in place of a path.
	 *
	 * @param string $dir The folder of the file that includes it.
	 */
	public static function address( mixed $path, string $dir = '' ): mixed {
		$file = self::locate( $path, $dir );
		if ( ! is_string( $file ) || ! is_file( $file ) || ! is_readable( $file ) ) {
			return $file;
		}
		if ( ! in_array( self::SCHEME, stream_get_wrappers(), true ) ) {
			stream_wrapper_register( self::SCHEME, self::class );
		}
		// Rewritten here, as an exception cannot leave a stream's method.
		$real       = (string) realpath( $file );
		self::$next = array( $real, ( new Rewriter( (string) file_get_contents( $real ), $real ) )->code() );
		return self::SCHEME . '://' . $real;
	}

	/**
	 * Extensions include files of Newsletter's own by their path. Where it is not installed, ours serve.
	 */
	public static function locate( mixed $path, string $dir ): mixed {
		if ( ! is_string( $path ) || is_file( $path ) ) {
			return $path;
		}
		if ( is_file( "$dir/$path" ) ) {
			return "$dir/$path";
		}
		$ours = dirname( __DIR__ ) . '/host-files/' . basename( $path );
		return preg_match( '~/newsletter/(?:includes|emails/themes/default)/[\w-]+\.php$~', wp_normalize_path( $path ) ) && is_file( $ours ) ? $ours : $path;
	}

	/**
	 * @param-out string $opened_path
	 */
	public function stream_open( string $address, string $mode, int $options, ?string &$opened_path ): bool {
		list( $opened_path, $this->code ) = self::$next;
		return true;
	}

	public function stream_read( int $count ): string {
		$piece      = substr( $this->code, 0, $count );
		$this->code = substr( $this->code, $count );
		return $piece;
	}

	public function stream_eof(): bool {
		return '' === $this->code;
	}

	/**
	 * @return array{size: int}
	 */
	public function stream_stat(): array {
		return array( 'size' => strlen( $this->code ) );
	}

	public function stream_set_option(): bool {
		return false;
	}
}
