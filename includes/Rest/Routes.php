<?php

declare( strict_types = 1 );

namespace Broadsheet\Rest;

use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Blocks\SiteBlocks;
use Broadsheet\Emails\Capabilities;
use Broadsheet\Emails\Exports;
use Broadsheet\Emails\PostType;
use Broadsheet\Emails\Settings;
use Broadsheet\Json;
use Broadsheet\Permissions\Permissions;
use WP_Error;
use WP_REST_Request;

/**
 * The routes under broadsheet/v1, and who may call each.
 */
final class Routes {
	private const BASE = 'broadsheet/v1';

	public static function register(): void {
		// Not on other routes: one of them activates plugins, whose class names an adapter may have taken.
		add_filter( 'rest_pre_dispatch', self::load_blocks( ... ), 10, 3 );

		$text     = array( 'type' => 'string' );
		$required = array( 'required' => true ) + $text;
		$after    = array(
			'type'    => 'integer',
			'minimum' => 0,
			'default' => 0,
		);
		$warnings = array(
			'type'     => 'array',
			'maxItems' => 5000,
			'items'    => array(
				'type'                 => 'object',
				'additionalProperties' => false,
				'properties'           => array_fill_keys( array( 'code', 'block', 'detail' ), $text ),
			),
		);

		self::add( 'GET', '/emails', static fn ( WP_REST_Request $request ) => EmailActions::index( Json::number( $request['after'] ) ), array( 'after' => $after ) );
		self::add( 'GET', '/menus', Menus::all( ... ) );
		self::add_for_email( 'GET', '', EmailActions::status( ... ) );
		self::add_for_email( 'GET', '/sources', EmailActions::sources( ... ) );
		self::add_for_email(
			'POST',
			'/preview',
			EmailActions::preview( ... ),
			array(
				'content'  => $required,
				'settings' => Settings::schema(),
			)
		);
		self::add_for_email(
			'POST',
			'/finished',
			EmailActions::store( ... ),
			array_fill_keys( array( 'hash', 'subject', 'preheader', 'html', 'text' ), $required ) + array( 'warnings' => $warnings ) + array( 'errors' => array( 'items' => array( 'type' => 'object' ) ) + $warnings ) + array( 'plan' => array( 'required' => true ) ) + array( 'exports' => array( 'type' => 'object' ) ),
			may: static fn ( Permissions $user ): bool => $user->writes_all()
		);
		self::add_for_email(
			'POST',
			'/blocks',
			EmailActions::render_blocks( ... ),
			array(
				'blocks'   => array(
					'required' => true,
					'type'     => 'array',
					'maxItems' => SiteBlocks::MAX_BLOCKS,
				),
				'settings' => Settings::schema(),
			)
		);
		self::add_for_email(
			'POST',
			'/form',
			Forms::of_block( ... ),
			array(
				'block'    => array( 'type' => 'object' ) + $required,
				'settings' => Settings::schema(),
			)
		);
		$writes = static fn ( Permissions $user ): bool => $user->writes( 'content' );
		$keep   = array( 'keep' => array( 'type' => 'boolean' ) );
		$choice = array(
			'theme'    => $required,
			'starter'  => $text,
			'options'  => array( 'type' => 'object' ),
			'settings' => Settings::schema(),
		);
		self::add_for_email( 'POST', '/theme-form', Gallery::form( ... ), $choice, may: $writes );
		self::add_for_email( 'POST', '/draft', Gallery::draft( ... ), $choice + $keep, may: $writes );
		self::add_for_email( 'POST', '/import', Gallery::import( ... ), array( 'html' => $required ) + $keep, may: static fn ( Permissions $user ): bool => $writes( $user ) && $user->writes( 'codeEditor' ) );
		self::add_for_email( 'POST', '/test', EmailActions::send_test( ... ), array( 'to' => $required ) + array( 'data' => array( 'type' => 'object' ) ), Capabilities::SEND_TEST, static fn ( Permissions $user ): bool => $user->writes_text() );
		self::add_for_email( 'GET', '/finished', static fn ( \WP_Post $email, WP_REST_Request $request ) => Exports::get( $email, Json::text( $request['dialect'] ) ), array( 'dialect' => $text ), may: static fn ( Permissions $user ): bool => $user->reads( 'codeEditor' ) );
		self::add_for_email( 'POST', '/image-weights', static fn ( \WP_Post $email, WP_REST_Request $request ): array => ImageWeights::of( Json::items( $request['urls'] ) ), array( 'urls' => array( 'type' => 'array' ) + array( 'maxItems' => ImageWeights::MAX_IMAGES ) ) );
		ImageRoutes::register();
		SendRoutes::register();
		TeamRoutes::register();
		EmbedRoutes::register();
		self::add( 'GET', '/users/(?P<id>\d+)', EmailActions::user_data( ... ), array(), static fn (): bool => current_user_can( Capabilities::EDIT ) && current_user_can( 'list_users' ) );
	}

	public static function forbidden(): WP_Error {
		return new WP_Error( 'rest_forbidden', __( 'Sorry, you are not allowed to do that.', 'broadsheet' ), array( 'status' => rest_authorization_required_code() ) );
	}

	/**
	 * @return array<string, mixed> Arguments that hold a query to the emails this user can open.
	 */
	public static function own_emails(): array {
		return current_user_can( 'edit_others_broadsheet_emails' ) ? array() : array(
			'author__in'     => array( get_current_user_id() ),
			'author__not_in' => array(),
		);
	}

	private static function load_blocks( mixed $result, mixed $server, WP_REST_Request $request ): mixed {
		if ( preg_match( '~^/(?:broadsheet/|wp/v2/(?:broadsheet-|block-types|block-renderer))~i', $request->get_route() ) ) {
			BlockRegistry::instance()->all();
		}
		return $result;
	}

	/**
	 * @param non-falsy-string     $path The route's pattern.
	 * @param array<string, mixed> $args The schema of each parameter.
	 */
	public static function add( string $method, string $path, callable $action, array $args = array(), ?callable $permission = null ): void {
		register_rest_route(
			self::BASE,
			$path,
			array(
				'methods'             => $method,
				'callback'            => $action,
				'args'                => $args,
				'permission_callback' => $permission ?? static fn (): bool => current_user_can( Capabilities::EDIT ),
			)
		);
	}

	/**
	 * The action is given the email, which the user must be able to open.
	 *
	 * @param array<string, mixed> $args The schema of each parameter.
	 * @param (callable(Permissions): bool)|null $may What else it takes.
	 */
	public static function add_for_email( string $method, string $path, callable $action, array $args = array(), string $capability = Capabilities::EDIT, ?callable $may = null ): void {
		$find = static fn ( WP_REST_Request $request ) => PostType::find( Json::number( $request->get_url_params(), 'id' ) );

		$permission = static function ( WP_REST_Request $request ) use ( $find, $capability, $may ): bool|WP_Error {
			if ( ! current_user_can( $capability ) ) {
				return false;
			}
			$email = $find( $request );
			return $email instanceof WP_Error ? $email : current_user_can( 'edit_post', $email->ID ) && ( ! $may || $may( Permissions::current( $email->ID ) ) );
		};
		self::add( $method, "/emails/(?P<id>\\d+)$path", static fn ( WP_REST_Request $request ) => $action( $find( $request ), $request ), $args, $permission );
	}
}
