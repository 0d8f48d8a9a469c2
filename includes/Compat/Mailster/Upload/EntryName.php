<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster\Upload;

use Broadsheet\Compat\Mailster\TemplateFile;

/**
 * Decides where, if anywhere, a zip's entry is written.
 */
final class EntryName {
	private const ASSET = '/\.(?:png|jpe?g|gif|webp|avif|woff2?|ttf|otf)$/iD';

	/** Apache looks at every extension of a name, not only the last. */
	private const ACTIVE = '/\.(?:ph(?:p\d*|ps|t|tml?|ar)|[xs]?html?|svgz?|xml|js|cgi|pl|py|rb|sh|aspx?|jsp|exe)[.\/]/i';

	/**
	 * The path with plain slashes, or null if it could lead outside its folder or is no name for a file.
	 */
	public static function clean( string $name ): ?string {
		$path  = strtr( $name, '\\', '/' );
		$parts = array_diff( explode( '/', $path ), array( '', '.' ) );
		// Windows drops a name's last dots and spaces.
		$is_unsafe = 1 !== preg_match( '/^(?!\/)[^\x00-\x1f:]{1,240}$/uD', $path ) || preg_grep( '/^[. ]+$/D', $parts );
		return $is_unsafe ? null : implode( '/', $parts );
	}

	/**
	 * What an operating system adds to a zip, and other dot files.
	 */
	public static function is_hidden( string $path ): bool {
		return 1 === preg_match( '~(?:^|/)(?:\.|__MACOSX(?:/|$)|Thumbs\.db$)~iD', $path );
	}

	/**
	 * @param string $path A clean one, from the template's folder.
	 * @return string|null Null for all but a template's data files.
	 */
	public static function stored( string $path ): ?string {
		return match ( true ) {
			self::is_hidden( $path ), 1 === preg_match( self::ACTIVE, $path ) => null,
			1 === preg_match( '~^([^/]+)\.html$~iD', $path, $page ) => strtolower( $page[1] ) . TemplateFile::UPLOADED_END,
			in_array( $path, array( 'colors.json', 'template.json' ), true ), 1 === preg_match( self::ASSET, $path ) => $path,
			default => null,
		};
	}
}
