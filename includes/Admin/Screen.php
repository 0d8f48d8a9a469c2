<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Emails\PostType;
use Broadsheet\Json;
use WP_Error;

/**
 * What our plain admin screens share: a place in the menu, forms that post, and the notice that follows.
 */
final class Screen {
	private const PARENT = 'edit.php?post_type=' . PostType::NAME;

	public static function add( string $slug, string $title, string $menu, string $capability, callable $print ): void {
		$hook = add_submenu_page(
			self::PARENT,
			$title,
			$menu,
			$capability,
			$slug,
			static function () use ( $print ): void {
				echo '<div class="wrap broadsheet-screen">';
				$print();
				echo '</div>';
			}
		);
		add_action( "load-$hook", static fn () => add_action( 'admin_enqueue_scripts', static fn () => Build::enqueue( 'screens' ) ) );
	}

	/**
	 * @param array<string, int|string> $query More of the address.
	 */
	public static function url( string $slug, array $query = array() ): string {
		return add_query_arg( urlencode_deep( array_filter( $query ) ), admin_url( self::PARENT . "&page=$slug" ) );
	}

	/**
	 * The nonce is in the address, so it arrives even when PHP drops a form that is too large.
	 *
	 * @param array<string, int|string> $query More of the address.
	 */
	public static function action_url( string $action, array $query = array() ): string {
		return add_query_arg( urlencode_deep( compact( 'action' ) + array( '_wpnonce' => wp_create_nonce( $action ) ) + $query ), admin_url( 'admin-post.php' ) );
	}

	/**
	 * @param callable(): array{string|WP_Error, string} $job Runs once the user and the nonce are checked. Gives the text to show, and where.
	 */
	public static function handle( string $action, string $capability, callable $job ): void {
		$run = static function () use ( $action, $capability, $job ): void {
			self::require( current_user_can( $capability ) );
			check_admin_referer( $action );
			list( $result, $url ) = $job();
			set_transient( self::notice_key(), Json::encode( $result instanceof WP_Error ? array( 'error', $result->get_error_message() ) : array( 'success', $result ) ), MINUTE_IN_SECONDS );
			wp_safe_redirect( $url );
			exit;
		};
		add_action( "admin_post_$action", $run );
	}

	/**
	 * @phpstan-assert true $is_allowed
	 */
	public static function require( bool $is_allowed ): void {
		if ( ! $is_allowed ) {
			wp_die( esc_html__( 'Sorry, you are not allowed to do that.', 'broadsheet' ), 403 );
		}
	}

	/**
	 * A parameter of the request, as it was typed.
	 */
	public static function input( string $name ): string {
		return Json::text( wp_unslash( $_REQUEST[ $name ] ?? '' ) ); // phpcs:ignore WordPress.Security -- handle() checks the nonce of all that changes anything.
	}

	/**
	 * With the notice that the last form left.
	 */
	public static function print_heading( string $title ): void {
		printf( '<h1>%s</h1><hr class="wp-header-end">', esc_textarea( $title ) );
		$notice = json_decode( Json::text( get_transient( self::notice_key() ) ), true );
		delete_transient( self::notice_key() );
		if ( Json::text( $notice, '1' ) ) {
			self::print_notice( Json::text( $notice, '1' ), Json::text( $notice, '0' ) );
		}
	}

	public static function print_notice( string $text, string $type ): void {
		wp_admin_notice( esc_textarea( $text ), compact( 'type' ) + array( 'attributes' => array( 'role' => 'alert' ) ) );
	}

	/**
	 * @param string $question Asked before the form is sent.
	 */
	public static function button( string $url, string $label, string $question = '', string $classes = 'button' ): string {
		return sprintf( '<form class="broadsheet-inline" method="post" action="%s" data-confirm="%s"><button class="%s">%s</button></form>', esc_url( $url ), esc_textarea( $question ), esc_attr( $classes ), esc_html( $label ) );
	}

	/**
	 * @param array<string> $choices Labels by value.
	 */
	public static function select( string $name, string $label, array $choices, string $chosen ): string {
		$option = static fn ( int|string $value, string $text ): string => sprintf( '<option value="%s"%s>%s</option>', esc_textarea( (string) $value ), selected( $chosen, $value, false ), esc_textarea( $text ) );
		return sprintf( '<select name="%s" aria-label="%s">%s</select>', esc_attr( $name ), esc_textarea( $label ), implode( '', array_map( $option, array_keys( $choices ), $choices ) ) );
	}

	/**
	 * @param list<string>           $headings Text.
	 * @param array<array<string>> $rows     Escaped HTML.
	 */
	public static function print_table( array $headings, array $rows, string $when_empty ): void {
		$cells = static fn ( string $open, string $close, array $all ): string => '<tr>' . $open . implode( "$close$open", $all ) . "$close</tr>";
		$body  = implode( '', array_map( static fn ( array $row ): string => $cells( '<td>', '</td>', $row ), $rows ) ) ?: sprintf( '<tr><td colspan="%d">%s</td></tr>', count( $headings ), esc_html( $when_empty ) );
		// phpcs:ignore WordPress.Security.EscapeOutput -- Escaped by the callers.
		echo '<div class="broadsheet-table"><table class="widefat striped"><thead>' . $cells( '<th scope="col">', '</th>', array_map( 'esc_textarea', $headings ) ) . "</thead><tbody>$body</tbody></table></div>";
	}

	public static function print_pages( int $total, int $size ): void {
		$links = paginate_links(
			array(
				'base'    => add_query_arg( 'paged', '%#%' ),
				'current' => max( 1, (int) self::input( 'paged' ) ),
				'total'   => (int) ceil( $total / $size ),
			)
		);
		echo is_string( $links ) ? '<p class="broadsheet-pages">' . wp_kses_post( $links ) . '</p>' : '';
	}

	public static function date( int $time ): string {
		/* translators: 1: a date, 2: a time. */
		return sprintf( __( '%1$s at %2$s', 'broadsheet' ), wp_date( Json::text( get_option( 'date_format' ) ), $time ), wp_date( Json::text( get_option( 'time_format' ) ), $time ) );
	}

	private static function notice_key(): string {
		return 'broadsheet_notice_' . get_current_user_id();
	}
}
