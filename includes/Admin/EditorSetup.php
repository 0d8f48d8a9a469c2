<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Blocks\RendererScript;
use Broadsheet\Emails\Defaults;

/**
 * Hands the site's choices to the editor, through the calls that an add-on's script would make.
 */
final class EditorSetup {
	public static function add_hooks(): void {
		add_action( 'broadsheet_enqueue_editor_assets', self::enqueue( ... ), PHP_INT_MAX );
	}

	private static function enqueue(): void {
		$calls = array(
			/**
			 * Filters the blocks that the editor offers. Those already in an email still work.
			 *
			 * @param list<string> $rules Names, "core/*" for a namespace, and "!core/html" to leave one out. The last match decides.
			 */
			'restrictBlocks'      => apply_filters( 'broadsheet_offered_blocks', array( '*' ) ),
			'setBlockDefaults'    => Defaults::of_blocks(),
			'setTemplateDefaults' => Defaults::of_template(),
		);
		// array_diff() and unset() leave gaps, which would make the list an object.
		if ( is_array( $calls['restrictBlocks'] ) ) {
			$calls['restrictBlocks'] = array_values( $calls['restrictBlocks'] );
		}
		foreach ( $calls as $method => $value ) {
			wp_add_inline_script( 'broadsheet-editor', "window.broadsheet.$method( " . wp_json_encode( $value, JSON_HEX_TAG ) . ' );' );
		}

		// The canvas runs them too, to show a block's error in its place.
		$renderers = array_map( static fn ( RendererScript $script ): array => $script->for_compiler(), BlockRegistry::instance()->scripts() );
		wp_add_inline_script( 'broadsheet-editor', 'window.broadsheetRenderers = ' . wp_json_encode( (object) $renderers, JSON_HEX_TAG ) . ';', 'before' );
	}
}
