<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Embed\Project;
use Broadsheet\Embed\Router;
use WP_Error;

// phpcs:disable WordPress.Security.EscapeOutput -- Screen's helpers give escaped HTML.

/**
 * Emails > Embedding: the projects, and the only place where a secret is ever shown.
 */
final class EmbedScreen {
	private const SLUG       = 'broadsheet-embedding';
	private const ACTION     = 'broadsheet_project';
	private const CAPABILITY = 'manage_options';

	public static function add_hooks(): void {
		add_action( 'admin_menu', static fn () => Screen::add( self::SLUG, __( 'Embedding the editor', 'broadsheet' ), __( 'Embedding', 'broadsheet' ), self::CAPABILITY, self::print( ... ) ), 9 );
	}

	/**
	 * Its forms post to the screen itself, as a redirect would have to store the secret on the way.
	 */
	private static function url( string $task, string $project = '' ): string {
		return Screen::url( self::SLUG, compact( 'task', 'project' ) + array( '_wpnonce' => wp_create_nonce( self::ACTION ) ) );
	}

	private static function print(): void {
		$result = isset( $_POST['once'] ) && check_admin_referer( self::ACTION ) ? self::act() : ''; // phpcs:ignore WordPress.Security.NonceVerification -- It is checked here.
		Screen::print_heading( get_admin_page_title() );
		if ( $result instanceof WP_Error ) {
			Screen::print_notice( $result->get_error_message(), 'error' );
		} elseif ( '' !== $result ) {
			printf( '<div class="notice notice-success"><p><label>%s<input class="large-text code" readonly value="%s"></label></p></div>', esc_html__( 'The project’s secret. Copy it now: it is not shown again. Keep it on your server.', 'broadsheet' ), esc_attr( $result ) );
		}
		printf( '<p>%s <code>%s</code></p>', esc_html__( 'A project lets another application show this editor to people who have no login here. Its pages load this script:', 'broadsheet' ), esc_html( Router::sdk_url() ) );
		Screen::print_table( array( __( 'Project', 'broadsheet' ), __( 'Allowed origins', 'broadsheet' ), __( 'Actions', 'broadsheet' ) ), array_map( self::cells( ... ), Project::all() ), __( 'There is no project, so embedding is off.', 'broadsheet' ) );

		printf( '<h2>%s</h2>', esc_html__( 'A new project', 'broadsheet' ) );
		$was = static fn ( string $name ): string => $result instanceof WP_Error && 'add' === Screen::input( 'task' ) ? Screen::input( $name ) : '';
		$ask = static fn ( string $name, string $label, string $example ): string => sprintf( '<label>%s <input type="text" class="regular-text" name="%s" required placeholder="%s" value="%s"></label>', esc_html( $label ), $name, $example, esc_textarea( $was( $name ) ) );
		echo self::form( 'add', '', $ask( 'name', __( 'Name', 'broadsheet' ), '' ) . $ask( 'origins', __( 'Origins', 'broadsheet' ), 'https://app.example.org' ), __( 'Create the project', 'broadsheet' ) );
	}

	/**
	 * @return list<string>
	 */
	private static function cells( Project $project ): array {
		$origins = sprintf( '<input type="text" class="regular-text code" name="origins" aria-label="%s" value="%s">', esc_attr__( 'Allowed origins', 'broadsheet' ), esc_attr( implode( ' ', $project->origins ) ) );
		return array(
			sprintf( '<strong>%s</strong><br><code>%s</code>', esc_textarea( $project->name ), esc_html( $project->id ) ),
			self::form( 'allow', $project->id, $origins, __( 'Save', 'broadsheet' ) ),
			self::form( 'rotate', $project->id, '', __( 'Make a new secret', 'broadsheet' ), __( 'The old secret, and every token made with it, stops working at once.', 'broadsheet' ) ) . ' '
			. self::form( 'delete', $project->id, '', __( 'Delete', 'broadsheet' ), __( 'Its editors stop working at once. Its emails stay on this site.', 'broadsheet' ) ),
		);
	}

	private static function form( string $task, string $project, string $fields, string $label, string $question = '' ): string {
		return sprintf( '<form class="%s" method="post" action="%s" data-confirm="%s"><input type="hidden" name="once" value="%s">%s<button class="button">%s</button></form>', $fields ? 'broadsheet-buttons' : 'broadsheet-inline', esc_url( self::url( $task, $project ) ), esc_attr( $question ), esc_attr( wp_generate_uuid4() ), $fields, esc_html( $label ) );
	}

	/**
	 * @return string|WP_Error Any new secret.
	 */
	private static function act(): string|WP_Error {
		// Reloading the page must not replace the secret that was just copied.
		$key = 'broadsheet_once_' . md5( Screen::input( 'once' ) );
		if ( get_transient( $key ) || ! set_transient( $key, 1, DAY_IN_SECONDS ) ) {
			return '';
		}
		$task    = Screen::input( 'task' );
		$project = 'add' === $task ? Project::create( Screen::input( 'name' ), Screen::input( 'origins' ) ) : Project::all()[ Screen::input( 'project' ) ] ?? null;
		if ( $project instanceof Project && 'delete' === $task ) {
			$project->delete();
			return '';
		}
		$result = match ( true ) {
			! $project instanceof Project => $project,
			'allow' === $task => $project->allow( Screen::input( 'origins' ) ),
			default => $project->rotate(),
		};
		return $result instanceof Project ? '' : $result ?? '';
	}
}
