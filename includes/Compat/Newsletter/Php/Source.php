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

	/** @var array<string, int> The run that last read each file. */
	private static array $read_in = array();

	private static int $run = 0;

	/** The folder of the extension that is running. */
	private static string $folder = '';

	private string $code = '';

	/**
	 * Starts a run, and gives what to include for its file.
	 */
	public static function start( string $file ): mixed {
		++self::$run;
		self::$folder = dirname( (string) realpath( $file ) ) . DIRECTORY_SEPARATOR;
		return self::address( $file );
	}

	/**
	 * Newsletter renders one block a request, so to an extension's own files, "once" means once a run.
	 *
	 * @param string $dir The folder of the file that includes it.
	 */
	public static function once( mixed $path, string $dir ): mixed {
		$file = self::locate( $path, $dir );
		$real = is_string( $file ) ? (string) realpath( $file ) : '';
		$last = str_starts_with( $real, self::$folder ) ? self::$read_in[ $real ] ?? null : null;
		if ( null === $last ? in_array( $real, get_included_files(), true ) : $last === self::$run ) {
			return self::serve( $real, '<?php return true;' );
		}
		return self::address( $file );
	}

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
		$real = (string) realpath( $file );

		self::$read_in[ $real ] = self::$run;
		// Rewritten here, as an exception cannot leave a stream's method.
		return self::serve( $real, ( new Rewriter( (string) file_get_contents( $real ), $real ) )->code() );
	}

	private static function serve( string $path, string $code ): string {
		if ( ! in_array( self::SCHEME, stream_get_wrappers(), true ) ) {
			stream_wrapper_register( self::SCHEME, self::class );
		}
		self::$next = array( $path, $code );
		return self::SCHEME . '://' . $path;
	}

	/**
	 * Extensions include files of Newsletter's own by their path. Where it is not installed, ours serve.
	 */
	private static function locate( mixed $path, string $dir ): mixed {
		if ( is_string( $path ) && ! path_is_absolute( $path ) && is_file( "$dir/$path" ) ) {
			return "$dir/$path";
		}
		if ( ! is_string( $path ) || is_file( $path ) ) {
			return $path;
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
