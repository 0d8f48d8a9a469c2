<?php

declare( strict_types = 1 );

namespace Broadsheet\Themes;

use Broadsheet\Templates\Template;

/**
 * What a theme makes for a new email. Nothing is stored yet.
 */
final class Draft {
	/**
	 * @param string        $content  Block markup.
	 * @param array<mixed>  $settings The email's, as far as the theme sets them.
	 * @param Template|null $template The one that the content refers to.
	 */
	public function __construct( public readonly string $content, public readonly array $settings = array(), public readonly ?Template $template = null ) {}
}
