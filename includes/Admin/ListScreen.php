<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Emails\Capabilities;
use Broadsheet\Emails\Creator;
use Broadsheet\Emails\FinishedStore;
use Broadsheet\Emails\PostType;
use Broadsheet\Emails\Settings;
use Broadsheet\Emails\State;
use Broadsheet\Json;
use Broadsheet\Permissions\Permissions;
use Broadsheet\Rest\Routes;
use Broadsheet\Themes\ThemeRegistry;
use WP_Error;
use WP_Post;
use WP_Query;
use WP_Screen;

/**
 * The Emails screen. Its script compiles the emails on it that are not ready.
 */
final class ListScreen {
	private const DUPLICATE = 'broadsheet_duplicate';

	public static function add_hooks(): void {
		add_action( 'current_screen', self::set_up( ... ) );
		add_action( 'admin_menu', self::keep_menu( ... ) );
		add_action( 'admin_post_' . self::DUPLICATE, self::duplicate( ... ) );
	}

	/**
	 * WordPress drops a submenu of one entry, and then refuses this screen to a user who cannot edit posts.
	 * So a second entry stands in until it has decided.
	 */
	private static function keep_menu(): void {
		$list = 'edit.php?post_type=' . PostType::NAME;
		if ( ! current_user_can( 'edit_posts' ) && ! current_user_can( Capabilities::CREATE ) ) {
			add_submenu_page( $list, '', '', Capabilities::EDIT, "$list&stand-in" );
			add_action( 'admin_init', static fn () => remove_submenu_page( $list, "$list&stand-in" ) );
		}
	}

	private static function set_up( WP_Screen $screen ): void {
		if ( 'edit-' . PostType::NAME !== $screen->id ) {
			return;
		}
		add_filter( 'manage_' . PostType::NAME . '_posts_columns', self::columns( ... ) );
		add_filter( "manage_{$screen->id}_sortable_columns", static fn ( array $columns ): array => $columns + array( 'broadsheet_modified' => array( 'modified', true ) ) );
		add_action( 'manage_' . PostType::NAME . '_posts_custom_column', self::print_cell( ... ), 10, 2 );
		add_filter( 'post_row_actions', self::row_actions( ... ), 10, 2 );
		add_action( 'pre_get_posts', self::adjust_query( ... ) );
		add_filter( 'the_posts', static fn ( array $posts, WP_Query $query ): array => $query->is_main_query() ? array_values( array_filter( $posts, static fn ( WP_Post $post ): bool => current_user_can( 'edit_post', $post->ID ) ) ) : $posts, 10, 2 );
		add_action( 'admin_enqueue_scripts', static fn () => Build::enqueue( 'emails' ) );
		add_action( 'admin_notices', self::print_skipped_folders( ... ) );

		add_filter( 'bulk_post_updated_messages', self::messages( ... ), 10, 2 );

		// An email's state replaces the status of a post.
		add_filter( 'display_post_states', '__return_empty_array' );
		add_filter( "views_{$screen->id}", static fn ( array $views ): array => wp_array_slice_assoc( $views, array( 'all', 'mine', 'trash' ) ) );
		add_filter( "bulk_actions-{$screen->id}", static fn ( array $actions ): array => array_diff_key( $actions, array( 'edit' => true ) ) );
	}

	/**
	 * @param array<string, string> $columns WordPress's columns.
	 * @return array<string, string>
	 */
	private static function columns( array $columns ): array {
		return array(
			'cb'                  => $columns['cb'] ?? '',
			'title'               => __( 'Name', 'broadsheet' ),
			'broadsheet_subject'  => __( 'Subject', 'broadsheet' ),
			'broadsheet_state'    => __( 'State', 'broadsheet' ),
			'broadsheet_modified' => __( 'Last change', 'broadsheet' ),
		) + array_diff_key( $columns, array( 'date' => true ) );
	}

	/**
	 * @param array<string, mixed> $messages By post type.
	 * @param array<string, int>   $counts   How many emails each action touched.
	 * @return array<string, mixed>
	 */
	private static function messages( array $messages, array $counts ): array {
		$messages[ PostType::NAME ] = array(
			/* translators: %s: a number of emails. */
			'trashed'   => _n( '%s email moved to the trash.', '%s emails moved to the trash.', $counts['trashed'], 'broadsheet' ),
			/* translators: %s: a number of emails. */
			'untrashed' => _n( '%s email restored.', '%s emails restored.', $counts['untrashed'], 'broadsheet' ),
			/* translators: %s: a number of emails. */
			'deleted'   => _n( '%s email deleted.', '%s emails deleted.', $counts['deleted'], 'broadsheet' ),
		);
		return $messages;
	}

	private static function print_cell( string $column, int $id ): void {
		$post = get_post( $id );
		if ( ! $post instanceof WP_Post || ! current_user_can( 'edit_post', $id ) ) {
			return;
		}
		if ( 'broadsheet_subject' === $column ) {
			$subject = Json::text( Settings::get( $id ), 'subject' );
			// esc_html() would show a typed "&amp;" as "&".
			printf( '<bdi>%s</bdi>', esc_textarea( '' === $subject ? __( '(no subject)', 'broadsheet' ) : $subject ) );
		} elseif ( 'broadsheet_modified' === $column ) {
			/* translators: 1: a date, 2: a time. */
			echo esc_html( sprintf( __( '%1$s at %2$s', 'broadsheet' ), get_the_modified_date( '', $post ), get_the_modified_time( '', $post ) ) );
		} elseif ( 'broadsheet_state' === $column && 'trash' !== $post->post_status ) {
			$status = FinishedStore::status( $post ) + array( 'canStore' => Permissions::current( $id )->writes_all() );
			printf(
				'<div class="broadsheet-status" data-id="%d" data-status="%s"><span class="broadsheet-state is-%s">%s</span></div>',
				(int) $id,
				esc_textarea( Json::encode( $status ) ),
				esc_attr( $status['state'] ),
				esc_html( self::label( State::from( $status['state'] ) ) )
			);
		}
	}

	private static function label( State $state ): string {
		return match ( $state ) {
			State::Ready => __( 'Ready', 'broadsheet' ),
			State::Stale => __( 'Stale', 'broadsheet' ),
			State::NotCompiled => __( 'Not compiled', 'broadsheet' ),
		};
	}

	/**
	 * @param array<string, string> $actions Links by name.
	 * @return array<string, string>
	 */
	private static function row_actions( array $actions, WP_Post $post ): array {
		unset( $actions['inline hide-if-no-js'] );
		if ( ! isset( $actions['edit'] ) || ! current_user_can( Capabilities::CREATE ) ) {
			return $actions;
		}
		$url = wp_nonce_url( admin_url( 'admin-post.php?action=' . self::DUPLICATE . "&email=$post->ID" ), self::DUPLICATE . "_$post->ID" );
		return array(
			'edit'      => $actions['edit'],
			'duplicate' => sprintf(
				'<a href="%s" aria-label="%s">%s</a>',
				esc_url( $url ),
				/* translators: %s: the name of an email. */
				esc_attr( sprintf( __( 'Duplicate “%s”', 'broadsheet' ), _draft_or_post_title( $post ) ) ),
				esc_html__( 'Duplicate', 'broadsheet' )
			),
		) + $actions;
	}

	private static function adjust_query( WP_Query $query ): void {
		if ( ! $query->is_main_query() ) {
			return;
		}
		foreach ( Routes::own_emails() + ( $query->get( 'orderby' ) ? array() : array( 'orderby' => 'modified ID' ) ) as $key => $value ) {
			$query->set( $key, $value );
		}
	}

	private static function duplicate(): void {
		$id = isset( $_GET['email'] ) ? absint( $_GET['email'] ) : 0;
		check_admin_referer( self::DUPLICATE . "_$id" );

		$original = PostType::find( $id );
		if ( $original instanceof WP_Error || ! current_user_can( 'edit_post', $id ) || ! current_user_can( Capabilities::CREATE ) ) {
			wp_die( esc_html__( 'Sorry, you are not allowed to do that.', 'broadsheet' ), 403 );
		}
		$copy = Creator::duplicate( $original );
		if ( $copy instanceof WP_Error ) {
			wp_die( esc_html( $copy->get_error_message() ), 500 );
		}
		wp_safe_redirect( (string) get_edit_post_link( $copy, 'raw' ) );
		exit;
	}

	private static function print_skipped_folders(): void {
		if ( current_user_can( 'activate_plugins' ) ) {
			foreach ( array_merge( ThemeRegistry::instance()->errors(), BlockRegistry::instance()->errors() ) as $error ) {
				wp_admin_notice( esc_html( $error->get_error_message() ), array( 'type' => 'warning' ) );
			}
		}
	}
}
