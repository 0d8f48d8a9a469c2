<?php

declare( strict_types = 1 );

namespace Broadsheet\Blocks;

use Broadsheet\Files;
use Broadsheet\Json;
use WP_Error;

/**
 * The script that a block.json names as its "emailRenderer". PHP only reads it; the compiler runs it.
 */
final class RendererScript {
	private function __construct( private readonly string $path, private readonly object $attributes ) {}

	/**
	 * @param array<mixed> $metadata What the folder's block.json holds.
	 */
	public static function read( string $dir, array $metadata ): self|WP_Error {
		if ( ! preg_match( '/^file:(.+\.c?js)$/D', Json::text( $metadata, 'emailRenderer' ), $match ) ) {
			/* translators: %s: a file's path. */
			return new WP_Error( 'broadsheet_invalid_block', sprintf( __( 'In %s, “emailRenderer” must name a script, such as file:./render.js.', 'broadsheet' ), "$dir/block.json" ) );
		}
		// Decoded again as objects, or a default of {} would reach the renderer as [].
		$json = json_decode( Json::text( Files::read_text( "$dir/block.json" ) ) );
		return new self( "$dir/$match[1]", (object) ( $json->attributes ?? array() ) );
	}

	/**
	 * What an email depends on. A missing file has an empty hash, and fails its block rather than leave it out.
	 *
	 * @return array{hash: string, attributes: object}
	 */
	public function describe(): array {
		$script = $this->for_compiler();
		unset( $script['source'] );
		return $script;
	}

	/**
	 * The script travels with the sources, so no cache or CDN can serve another version than the one that is hashed.
	 *
	 * @return array{hash: string, attributes: object, source?: string}
	 */
	public function for_compiler(): array {
		$source = Files::read_text( $this->path );
		return array(
			'hash'       => is_string( $source ) ? hash( 'sha256', $source ) : '',
			'attributes' => $this->attributes,
		) + ( is_string( $source ) ? array( 'source' => $source ) : array() );
	}
}
