<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Delivery\Log;
use Broadsheet\Delivery\Progress;
use Broadsheet\Delivery\Send;
use Broadsheet\Delivery\Status;
use Broadsheet\Emails\Capabilities;
use Broadsheet\Json;
use Broadsheet\Pages\Links;

// phpcs:disable WordPress.Security.EscapeOutput -- Screen's helpers give escaped HTML.

/**
 * One send: its progress, what can be done to it, and its log.
 */
final class SendScreen {
	private const ACT    = 'broadsheet_send_action';
	private const EXPORT = 'broadsheet_export_log';

	public static function add_hooks(): void {
		Screen::handle( self::ACT, Capabilities::SEND, self::act( ... ) );
		Screen::handle( self::EXPORT, Capabilities::SEND, self::export( ... ) );
	}

	public static function print(): void {
		$send     = self::send();
		$progress = new Progress( $send );
		Screen::print_heading( SendsScreen::name_of( $send ) );
		printf(
			'<p>%s · <a href="%s">%s</a></p><div class="card">%s<div class="broadsheet-buttons">%s</div></div>',
			esc_textarea( implode( ' · ', array_filter( array( Json::text( $send->details, 'audience' ), Screen::date( $send->send_at ) ) ) ) ),
			esc_url( Links::shared( $send->id ) ),
			esc_html__( 'View the email as it was sent', 'broadsheet' ),
			SendsScreen::progress( $progress ),
			self::actions( $progress )
		);
		if ( $progress->total ) {
			self::print_log( $send );
		}
	}

	private static function actions( Progress $progress ): string {
		$send    = $progress->send;
		$is_on   = in_array( $send->status, array( Send::ACTIVE, Send::PAUSED ), true );
		$is_open = $progress->done < $progress->total;
		$button  = static fn ( bool $applies, string $do, string $label, string $question = '' ): string => $applies ? Screen::button( Screen::action_url( self::ACT, array( 'send' => $send->id ) + compact( 'do' ) ), $label, $question ) : '';
		return $button( Send::ACTIVE === $send->status && $is_open, 'pause', __( 'Pause', 'broadsheet' ) )
			. $button( Send::PAUSED === $send->status, 'resume', __( 'Resume', 'broadsheet' ) )
			. $button( ( $is_on && $is_open ) || Send::PREPARING === $send->status, 'cancel', __( 'Cancel the send', 'broadsheet' ), __( 'Those who are still waiting will not get it. This cannot be undone.', 'broadsheet' ) )
			. $button( $is_on && $progress->counts['failed'] > 0, 'retry', __( 'Retry the failures', 'broadsheet' ) )
			. $button( $is_on && $progress->counts['uncertain'] > 0, 'resend', __( 'Send again to the uncertain', 'broadsheet' ), __( 'Some of them may have it already, and would get a second copy.', 'broadsheet' ) );
	}

	private static function print_log( Send $send ): void {
		$options = sprintf( '<option value="">%s</option>', esc_html__( 'Any status', 'broadsheet' ) );
		foreach ( Status::cases() as $status ) {
			$options .= sprintf( '<option value="%s"%s>%s</option>', esc_attr( $status->value ), selected( Screen::input( 'status' ), $status->value, false ), esc_html( $status->label() ) );
		}
		$hidden = '';
		wp_parse_str( (string) wp_parse_url( SendsScreen::url( $send->id ), PHP_URL_QUERY ), $query );
		foreach ( $query as $name => $value ) {
			$hidden .= sprintf( '<input type="hidden" name="%s" value="%s">', esc_attr( (string) $name ), esc_attr( Json::text( $value ) ) );
		}
		printf(
			'<h2>%1$s</h2><form class="broadsheet-buttons">%2$s<input type="search" name="search" value="%3$s" aria-label="%4$s" placeholder="%4$s"><select name="status" aria-label="%5$s">%6$s</select><button class="button">%7$s</button><a class="button" href="%8$s">%9$s</a></form>',
			esc_html__( 'Log', 'broadsheet' ),
			$hidden,
			esc_textarea( Screen::input( 'search' ) ),
			esc_attr__( 'Address or reason', 'broadsheet' ),
			esc_attr__( 'Status', 'broadsheet' ),
			$options,
			esc_html__( 'Search', 'broadsheet' ),
			esc_url( Screen::action_url( self::EXPORT, array( 'send' => $send->id ) + array( 'status' => Screen::input( 'status' ) ) + array( 'search' => Screen::input( 'search' ) ) ) ),
			esc_html__( 'Export as CSV', 'broadsheet' )
		);
		$log = self::log( $send );
		Screen::print_table(
			array( __( 'Address', 'broadsheet' ), __( 'Status', 'broadsheet' ), __( 'Reason', 'broadsheet' ), __( 'Last attempt', 'broadsheet' ) ),
			array_map( static fn ( array $row ): array => self::cells( $send, $row ), $log->page( (int) Screen::input( 'paged' ) ) ),
			__( 'No recipient matches.', 'broadsheet' )
		);
		Screen::print_pages( $log->count(), Log::PAGE_SIZE );
	}

	/**
	 * @param array<string, string> $row Of the log.
	 * @return list<string>
	 */
	private static function cells( Send $send, array $row ): array {
		$status = Status::from( $row['status'] );
		$more   = match ( true ) {
			Status::Uncertain === $status && Send::CANCELLED !== $send->status && '' !== $row['address'] => Screen::button( Screen::action_url( self::ACT, array( 'send' => $send->id ) + array( 'do' => 'resend' ) + array( 'row' => $row['id'] ) ), __( 'Send again', 'broadsheet' ), '', 'button-link' ),
			/* translators: %s: a date and time. */
			Status::Queued === $status && $row['attempts'] > 0 => esc_html( sprintf( __( 'Next attempt: %s', 'broadsheet' ), Screen::date( (int) $row['due_at'] ) ) ),
			default => '',
		};
		return array(
			esc_textarea( '' === $row['address'] ? __( '(no address)', 'broadsheet' ) : $row['address'] ),
			esc_html( $status->label() ),
			esc_textarea( $row['reason'] ) . " $more",
			$row['started_at'] ? esc_html( Screen::date( (int) $row['started_at'] ) ) : '',
		);
	}

	private static function send(): Send {
		$send = Send::find( (int) Screen::input( 'send' ) );
		Screen::require( $send instanceof Send && $send->is_permitted() );
		return $send;
	}

	private static function log( Send $send ): Log {
		return new Log( $send->id, Status::tryFrom( Screen::input( 'status' ) ), Screen::input( 'search' ) );
	}

	/**
	 * @return array{string|\WP_Error, string}
	 */
	private static function act(): array {
		$send = self::send();
		$done = $send->act( Screen::input( 'do' ), (int) Screen::input( 'row' ) );
		return array( $done instanceof \WP_Error ? $done : '', SendsScreen::url( $send->id ) );
	}

	private static function export(): never {
		$send = self::send();
		nocache_headers();
		header( 'Content-Type: text/csv; charset=UTF-8' );
		header( "Content-Disposition: attachment; filename=send-$send->id.csv" );
		foreach ( self::log( $send )->csv() as $line ) {
			echo $line;
		}
		exit;
	}
}
