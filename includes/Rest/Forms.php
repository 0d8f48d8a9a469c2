<?php

declare( strict_types = 1 );

namespace Broadsheet\Rest;

use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Blocks\Containment;
use Broadsheet\Emails\Settings;
use Broadsheet\Json;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * The options panels that PHP makes.
 */
final class Forms {
	/**
	 * @return array<mixed>|WP_Error
	 */
	public static function of_block( WP_Post $email, WP_REST_Request $request ): array|WP_Error {
		$block = BlockRegistry::instance()->form_blocks()[ Json::text( $request['block'], 'block', 'blockName' ) ] ?? null;
		if ( ! $block ) {
			return new WP_Error( 'broadsheet_not_found', __( 'There is no such block with a form.', 'broadsheet' ), array( 'status' => 404 ) );
		}
		$settings = Settings::sanitize( $request['settings'] ?? Settings::get( $email->ID ) );
		/* translators: %s: an error message. */
		$failure = static fn ( string $reason ): WP_Error => new WP_Error( 'broadsheet_form_failed', sprintf( __( 'The options could not be shown: %s', 'broadsheet' ), $reason ), array( 'status' => 500 ) );
		return Containment::run_alone( static fn (): array => $block->form( Json::items( $request['block'] ), $settings )->describe(), $failure );
	}
}
