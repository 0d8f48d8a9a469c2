<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Host;

use Broadsheet\Compat\Newsletter\Company;
use Broadsheet\Json;
use WP_Post;

/**
 * Stands in for Newsletter, and is $this in an extension's files.
 */
#[\AllowDynamicProperties]
class Plugin {
	private static ?self $instance = null;

	/** @var array<mixed> */
	public array $options;

	public Logger $logger;

	private function __construct() {
		$this->options = Json::items( get_option( 'newsletter_main' ) );
		$this->logger  = new Logger();
	}

	public static function instance(): self {
		return self::$instance ??= new self();
	}

	/**
	 * @return array<WP_Post|int>
	 */
	public function get_posts( mixed $filters = array(), mixed $language = '' ): array {
		$query = Json::items( $filters ) + array( 'suppress_filters' => false ) + array_filter( array( 'lang' => Json::text( $language ) ) );
		$shown = static fn ( int|WP_Post $post ): bool => 'publish' === get_post_status( $post ) || current_user_can( 'read_post', $post );
		return array_values( array_filter( get_posts( $query ), $shown ) );
	}

	/**
	 * @return array<mixed>
	 */
	public function get_options( mixed $group = '' ): array {
		return 'info' === $group ? Company::info( array() ) : $this->options;
	}

	/**
	 * For this request alone: Newsletter's settings are not ours to change.
	 */
	public function save_options( mixed $options ): void {
		$this->options = Json::items( $options );
	}

	public function get_current_language(): string {
		return Json::text( apply_filters( 'wpml_current_language', null ) );
	}

	public function switch_language( mixed $language ): void {
		if ( $language ) {
			do_action( 'wpml_switch_language', $language );
		}
	}
}
