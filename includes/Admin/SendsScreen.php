<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Delivery\Database;
use Broadsheet\Delivery\Progress;
use Broadsheet\Delivery\Queue;
use Broadsheet\Delivery\Scheduler;
use Broadsheet\Delivery\Schema;
use Broadsheet\Delivery\Send;
use Broadsheet\Emails\Capabilities;
use Broadsheet\Emails\PostType;
use Broadsheet\Json;

/**
 * Emails > Sends: every send with its progress, and the warning that the queue has stalled.
 */
final class SendsScreen {
	private const SLUG      = 'broadsheet-sends';
	private const RUN       = 'broadsheet_run_batch';
	private const PAGE_SIZE = 20;

	public static function add_hooks(): void {
		add_action( 'admin_menu', static fn () => Screen::add( self::SLUG, __( 'Sends', 'broadsheet' ), __( 'Sends', 'broadsheet' ), Capabilities::SEND, self::print( ... ) ), 9 );
		add_action( 'admin_notices', self::warn_if_stalled( ... ) );
		/* translators: %s: a number of recipients. */
		Screen::handle( self::RUN, Capabilities::SEND, static fn (): array => array( sprintf( __( 'Recipients handled: %s', 'broadsheet' ), number_format_i18n( broadsheet_process_queue() ) ), self::url() ) );
		SendScreen::add_hooks();
	}

	/**
	 * @param array<string, int|string> $query The log's search.
	 */
	public static function url( int $send = 0, array $query = array() ): string {
		return Screen::url( self::SLUG, compact( 'send' ) + $query );
	}

	/**
	 * The screen's script keeps it up to date.
	 */
	public static function progress( Progress $progress ): string {
		return sprintf(
			'<div class="broadsheet-progress is-%1$s" data-id="%2$d" data-state="%1$s"><strong>%3$s</strong>%4$s<span>%5$s</span></div>',
			esc_attr( $progress->state ),
			$progress->send->id,
			esc_html( $progress->label() ),
			$progress->total ? sprintf( '<progress max="%d" value="%d" aria-label="%s"></progress>', $progress->total, $progress->done, esc_attr__( 'Recipients handled', 'broadsheet' ) ) : '',
			esc_html( $progress->summary() )
		);
	}

	public static function name_of( Send $send ): string {
		return Json::text( $send->details, 'title' ) ?: Json::text( $send->details, 'subject' );
	}

	private static function print(): void {
		if ( Schema::exists() ) {
			Queue::settle();
		}
		if ( Screen::input( 'send' ) ) {
			SendScreen::print();
			return;
		}
		Screen::print_heading( __( 'Sends', 'broadsheet' ) );
		$sends = Schema::exists() ? Send::where( '1 = 1 ORDER BY id DESC LIMIT %d OFFSET %d', self::PAGE_SIZE, max( 0, (int) Screen::input( 'paged' ) - 1 ) * self::PAGE_SIZE ) : array();
		$row   = static fn ( Send $send ): array => array(
			sprintf( '<a class="row-title" href="%s">%s</a>', esc_url( self::url( $send->id ) ), esc_textarea( self::name_of( $send ) ) ),
			esc_textarea( Json::text( $send->details, 'audience' ) ),
			esc_html( Screen::date( $send->send_at ) ),
			self::progress( new Progress( $send ) ),
		);
		Screen::print_table(
			array( __( 'Email', 'broadsheet' ), __( 'Audience', 'broadsheet' ), __( 'When', 'broadsheet' ), __( 'Progress', 'broadsheet' ) ),
			array_map( $row, array_filter( $sends, static fn ( Send $send ): bool => $send->is_permitted() ) ),
			__( 'Nothing has been sent yet. Open an email, and choose “Send…”.', 'broadsheet' )
		);
		Screen::print_pages( $sends ? Database::number( 'SELECT COUNT(*) FROM {sends}' ) : 0, self::PAGE_SIZE );
	}

	private static function warn_if_stalled(): void {
		$screen = get_current_screen();
		if ( ! $screen || ( PostType::NAME !== $screen->post_type && 'dashboard' !== $screen->id ) || ! current_user_can( Capabilities::SEND ) ) {
			return;
		}
		// Its event may have gone with the plugin that scheduled it.
		Scheduler::wake();
		$last_run = Scheduler::stalled_since();
		if ( null !== $last_run ) {
			/* translators: %s: a date and time. */
			$since = $last_run ? sprintf( __( 'The queue last ran on %s.', 'broadsheet' ), Screen::date( $last_run ) ) : __( 'The queue has never run.', 'broadsheet' );
			printf(
				'<div class="notice notice-warning"><p><strong>%s</strong> %s %s</p>%s<p></p></div>',
				esc_html__( 'Emails are waiting, and none is going out.', 'broadsheet' ),
				esc_html( $since ),
				esc_html__( 'WP-Cron may be turned off, or a cache may keep it from starting. Have the server open wp-cron.php, or run “wp broadsheet queue”, every minute.', 'broadsheet' ),
				Screen::button( Screen::action_url( self::RUN ), __( 'Send a batch now', 'broadsheet' ) ) // phpcs:ignore WordPress.Security.EscapeOutput -- It escapes.
			);
		}
	}
}
