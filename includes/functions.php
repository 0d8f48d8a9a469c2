<?php
/**
 * The public functions.
 *
 * @package Broadsheet
 */

declare( strict_types = 1 );

use Broadsheet\Audiences\Audiences;
use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Delivery\Progress;
use Broadsheet\Delivery\Send;
use Broadsheet\Delivery\Sender;
use Broadsheet\Delivery\Worker;
use Broadsheet\Emails\Creator;
use Broadsheet\Emails\FinishedEmail;
use Broadsheet\Emails\FinishedStore;
use Broadsheet\Permissions\Permissions;
use Broadsheet\Json;
use Broadsheet\Personalization\Callbacks;
use Broadsheet\Personalization\Fields;
use Broadsheet\Plugin;
use Broadsheet\Themes\Theme;
use Broadsheet\Themes\ThemeRegistry;

/**
 * Makes an email. It is compiled by the editor, the Emails screen or `broadsheet sync`.
 *
 * @param array<string, mixed> $args Any of title, subject, preheader, content (block markup), theme, starter and options (the theme's). Not slashed.
 */
function broadsheet_create_email( array $args ): int|WP_Error {
	return Creator::create( $args );
}

/**
 * Gives the finished email, or the error broadsheet_not_found, broadsheet_not_compiled or broadsheet_stale.
 */
function broadsheet_get_email( int $id ): FinishedEmail|WP_Error {
	return FinishedStore::get( $id );
}

/**
 * Queues the finished email, as it is now, for each recipient.
 *
 * @param iterable<mixed>      $recipients Rows with "email" and any other fields.
 * @param array<string, mixed> $args       Any of send_at (a Unix time), audience (a name for the log) and key (a second call with the same one queues nothing).
 * @return int|WP_Error The send's ID.
 */
function broadsheet_send( int $id, iterable $recipients, array $args = array() ): int|WP_Error {
	return Sender::send( $id, $recipients, $args );
}

/**
 * Sends one batch, and gives the number of recipients that it handled.
 */
function broadsheet_process_queue(): int {
	return Worker::run_batch();
}

/**
 * Gives a send's state, and its counts by status.
 *
 * @return array<string, mixed>|WP_Error
 */
function broadsheet_get_send( int $send_id ): array|WP_Error {
	$send = Send::find( $send_id );
	return $send instanceof WP_Error ? $send : ( new Progress( $send ) )->describe();
}

/**
 * Offers an audience in the editor. Call it on the action broadsheet_register_audiences.
 *
 * @param array<string, mixed> $args The label, recipients (a callback that gives rows), and optionally the capability that it takes.
 * @return true|WP_Error
 */
function broadsheet_register_audience( string $name, array $args ): bool|WP_Error {
	return Audiences::register( $name, $args );
}

/**
 * Gives what a user may do with an email: "read" and "write" for each group, and "textOnly" for the content.
 *
 * @param int $email_id 0 for making an email, and for the module library.
 * @return array<string, array<string, bool>>
 */
function broadsheet_get_permissions( int $user_id, int $email_id ): array {
	return Permissions::of( $user_id, $email_id )->flags;
}

/**
 * Registers a theme folder. Call it on the action broadsheet_register_themes.
 *
 * @return true|WP_Error
 */
function broadsheet_register_theme( string $dir ): bool|WP_Error {
	return ThemeRegistry::instance()->register( $dir );
}

/**
 * Registers a block folder. Call it on the action broadsheet_register_blocks.
 *
 * @return true|WP_Error
 */
function broadsheet_register_block( string $dir ): bool|WP_Error {
	return BlockRegistry::instance()->register( $dir );
}

/**
 * Offers a merge tag or field in the editor. Call it on the action broadsheet_register_fields.
 *
 * @param string               $name Such as recipient.city.
 * @param array<string, mixed> $args The label, type and sample; optionally providers (its name for each) and value (a callback that is given the recipient's data).
 * @return true|WP_Error
 */
function broadsheet_register_field( string $name, array $args ): bool|WP_Error {
	return Fields::register( $name, $args );
}

/**
 * Runs PHP once for each recipient who is shown a block. What it returns is `block` in that block's merge tags.
 *
 * @param string       $block    The block's name.
 * @param callable     $callback Given the block's attributes and the recipient's data. Gives an array, or a WP_Error to stop that message.
 * @param array<mixed> $sample   What previews show in its place.
 */
function broadsheet_register_block_callback( string $block, callable $callback, array $sample = array() ): void {
	Callbacks::register( $block, $callback, $sample );
}

/**
 * Gives what new blocks and emails look like in the packaged theme, in the form that the filters for defaults take.
 *
 * @return array<mixed> With "blocks" and "template".
 */
function broadsheet_get_built_in_defaults(): array {
	return Json::items( Json::read_file( Plugin::path( 'blocks/defaults.json' ) ) );
}

/**
 * Lists the themes by folder name.
 *
 * @return array<string, Theme>
 */
function broadsheet_get_themes(): array {
	return ThemeRegistry::instance()->all();
}

/**
 * Lists the blocks that were registered from folders, by folder name.
 *
 * @return array<string, WP_Block_Type>
 */
function broadsheet_get_blocks(): array {
	return BlockRegistry::instance()->all();
}
