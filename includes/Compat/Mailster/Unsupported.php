<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Mailster;

use RuntimeException;

/**
 * A template asks for something that has no equivalent here.
 */
final class Unsupported extends RuntimeException {
	public function __construct( string $source ) {
		/* translators: %s: a tag or an attribute, as a template has it. */
		parent::__construct( sprintf( __( '%s is not supported.', 'broadsheet' ), mb_substr( $source, 0, 200 ) ) );
	}
}
