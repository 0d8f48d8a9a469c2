<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Host;

use Broadsheet\Json;

// phpcs:disable Generic.CodeAnalysis.UnusedFunctionParameter -- Subclasses pass and override these, untyped.

/**
 * Stands in for NewsletterAddon, as far as an add-on needs it to reach its init() and name its folders.
 */
#[\AllowDynamicProperties]
class Addon {
	/** @var mixed */
	public $name;

	/** @var mixed */
	public $version;

	/** @var mixed */
	public $options = array();

	public function __construct( mixed $name, mixed $version = '0.0.0' ) {
		$this->name    = $name;
		$this->version = $version;
		add_action( 'newsletter_init', array( $this, 'init' ) );
	}

	/**
	 * @return void
	 */
	public function init() {}

	/**
	 * @return void
	 */
	public function setup_options() {
		$this->options = Json::items( get_option( 'newsletter_' . Json::text( $this->name ) ) );
	}

	/**
	 * @return Logger
	 */
	public function get_logger() {
		return Plugin::instance()->logger;
	}

	/**
	 * Its own screens need Newsletter, so nobody is offered them.
	 *
	 * @return bool
	 */
	public function is_allowed() {
		return false;
	}
}
