<?php

declare( strict_types = 1 );

namespace Broadsheet\Admin;

use Broadsheet\Json;
use Broadsheet\Permissions\Presets;
use WP_Error;
use WP_Role;

// phpcs:disable WordPress.Security.EscapeOutput -- Screen's helpers give escaped HTML.

/**
 * Emails > Roles: a preset for each role, or its levels one by one.
 */
final class RolesScreen {
	private const SLUG       = 'broadsheet-roles';
	private const SAVE       = 'broadsheet_save_role';
	private const CAPABILITY = 'manage_options';

	public static function add_hooks(): void {
		add_action( 'admin_menu', static fn () => Screen::add( self::SLUG, __( 'Email roles', 'broadsheet' ), __( 'Roles', 'broadsheet' ), self::CAPABILITY, self::print( ... ) ), 9 );
		Screen::handle( self::SAVE, self::CAPABILITY, static fn (): array => array( self::save(), Screen::url( self::SLUG ) ) );
	}

	/**
	 * @return array<string, string>
	 */
	private static function presets(): array {
		return array(
			'designer'   => __( 'Designer: everything but sending', 'broadsheet' ),
			'copywriter' => __( 'Copywriter: wording and comments', 'broadsheet' ),
			'reviewer'   => __( 'Reviewer: reading and comments', 'broadsheet' ),
		);
	}

	private static function print(): void {
		Screen::print_heading( get_admin_page_title() );
		printf( '<p>%s</p>', esc_html__( 'What each role may do with emails. Administrators may do everything.', 'broadsheet' ) );
		$choices = array( '' => __( 'As with posts', 'broadsheet' ) ) + self::presets() + array( 'none' => __( 'No access', 'broadsheet' ) ) + array( 'custom' => __( 'Custom', 'broadsheet' ) );
		$rows    = array();
		foreach ( array_filter( wp_roles()->role_objects, self::is_changeable( ... ) ) as $name => $role ) {
			$label  = translate_user_role( wp_roles()->role_names[ $name ] );
			$rows[] = array(
				'<strong>' . esc_textarea( $label ) . '</strong>',
				sprintf(
					'<form class="broadsheet-role" method="post" action="%s"><div class="broadsheet-buttons">%s<button class="button">%s</button></div><details><summary>%s</summary><div>%s</div></details></form>',
					esc_url( Screen::action_url( self::SAVE, array( 'role' => $name ) ) ),
					Screen::select( 'preset', $label, $choices, Presets::name_of( $role ) ),
					esc_html__( 'Save', 'broadsheet' ),
					esc_html__( 'Details', 'broadsheet' ),
					self::levels( $role )
				),
			);
		}
		Screen::print_table( array( __( 'Role', 'broadsheet' ), __( 'Permissions', 'broadsheet' ) ), $rows, '' );
		printf(
			'<h2>%s</h2><form class="broadsheet-buttons" method="post" action="%s"><label>%s <input type="text" name="name" required maxlength="60"></label>%s<button class="button button-primary">%s</button></form>',
			esc_html__( 'A new role, for emails alone', 'broadsheet' ),
			esc_url( Screen::action_url( self::SAVE ) ),
			esc_html__( 'Name', 'broadsheet' ),
			Screen::select( 'preset', __( 'Preset of the new role', 'broadsheet' ), self::presets(), '' ),
			esc_html__( 'Add the role', 'broadsheet' )
		);
	}

	private static function levels( WP_Role $role ): string {
		$subjects = array(
			'reach'             => __( 'Emails', 'broadsheet' ),
			'content'           => __( 'Content', 'broadsheet' ),
			'appearance'        => __( 'Theme and brand styles', 'broadsheet' ),
			'codeEditor'        => __( 'HTML', 'broadsheet' ),
			'modules'           => __( 'Module library', 'broadsheet' ),
			'versionHistory'    => __( 'Versions', 'broadsheet' ),
			'manageOwnComments' => __( 'Own comments', 'broadsheet' ),
			'manageAllComments' => __( 'All comments', 'broadsheet' ),
			'send'              => __( 'Sending', 'broadsheet' ),
		);
		$names    = array(
			'none'  => _x( 'None', 'access', 'broadsheet' ),
			'read'  => __( 'Read', 'broadsheet' ),
			'text'  => __( 'Change the wording', 'broadsheet' ),
			'write' => __( 'Change', 'broadsheet' ),
			'own'   => __( 'Their own', 'broadsheet' ),
			'tests' => __( 'Tests', 'broadsheet' ),
			'all'   => _x( 'All', 'emails', 'broadsheet' ),
		);
		$field    = static fn ( string $subject, string $label ): string => '<label>' . esc_html( $label ) . Screen::select( "levels[$subject]", $label, array_intersect_key( $names, Presets::ladders()[ $subject ] ), Presets::levels_of( $role )[ $subject ] ) . '</label>';
		return implode( '', array_map( $field, array_keys( $subjects ), $subjects ) );
	}

	private static function is_changeable( WP_Role $role ): bool {
		return ! $role->has_cap( self::CAPABILITY );
	}

	private static function save(): string|WP_Error {
		$preset = Screen::input( 'preset' );
		$role   = Screen::input( 'role' ) ? get_role( Screen::input( 'role' ) ) : self::add_role( trim( Screen::input( 'name' ) ), $preset );
		if ( ! $role || ! self::is_changeable( $role ) ) {
			return new WP_Error( 'broadsheet_invalid_role', Screen::input( 'role' ) ? __( 'That role cannot be changed.', 'broadsheet' ) : __( 'Give the role a name that no other has.', 'broadsheet' ) );
		}
		Presets::apply( $role, 'custom' === $preset ? Json::items( $_POST, 'levels' ) : Presets::all()[ $preset ] ?? null ); // phpcs:ignore WordPress.Security -- Screen has checked the nonce, and only known levels count.
		return __( 'The role is saved.', 'broadsheet' );
	}

	private static function add_role( string $name, string $preset ): ?WP_Role {
		$name = mb_substr( sanitize_text_field( $name ), 0, 60 );
		return '' === $name || in_array( $name, wp_roles()->role_names, true ) ? null : add_role( 'broadsheet_' . substr( md5( $name ), 0, 8 ), $name, array( 'read' => true ) + array( 'upload_files' => 'designer' === $preset ) );
	}
}
