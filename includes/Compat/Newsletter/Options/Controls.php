<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Options;

use Broadsheet\Json;

/**
 * Is $controls in an options file: the values, and controls whose labels are the text around them.
 */
#[\AllowDynamicProperties]
final class Controls {
	/** The methods whose first argument is all that we need, with the type of their field. */
	private const PLAIN = array(
		'textarea'         => 'textarea',
		'textarea_fixed'   => 'textarea',
		'textarea_preview' => 'textarea',
		'wp_editor'        => 'html',
		'editor'           => 'html',
		'media'            => 'media',
		'yesno'            => 'boolean',
		'enabled'          => 'boolean',
		'hidden'           => 'hidden',
		'date'             => 'date',
		'datetime'         => 'date',
		'css_font_size'    => 'number',
	);

	/** These draw buttons, messages and help, which have no value. */
	private const NOT_FIELDS = '/^(?:button|btn|add_|show|init|js_|print_|echo_|hint|label|language_notice|.*help$)/';

	/** No form is ever submitted to the file. */
	public string $action = '';

	/**
	 * @param array<mixed> $data The values, which the file may change.
	 */
	public function __construct( public array $data ) {}

	/**
	 * A method that we do not know still leaves its value editable, as text.
	 *
	 * @param list<mixed> $arguments The first is the option's name.
	 */
	public function __call( string $method, array $arguments ): void {
		if ( '' !== Json::scalar( $arguments, '0' ) && ! preg_match( self::NOT_FIELDS, $method ) ) {
			Field::print( Field::make( self::PLAIN[ $method ] ?? 'text', $arguments[0] ) );
		}
	}

	public function is_action(): bool {
		return false;
	}

	public function merge_defaults( mixed $defaults ): void {
		$this->data += Json::items( $defaults );
	}

	public function get_value( mixed $name, mixed $fallback = null ): mixed {
		return $this->data[ Json::scalar( $name ) ] ?? $fallback;
	}

	/**
	 * @return array<mixed>
	 */
	public function get_value_array( mixed $name ): array {
		return Json::items( $this->get_value( $name ) );
	}

	public function value( mixed $name ): void {
		echo esc_html( Json::scalar( $this->get_value( $name ) ) );
	}

	public function text( mixed $name, mixed $attrs = array(), mixed $placeholder = '' ): void {
		Field::print( Field::make( 'text', $name, '', Json::items( $attrs ) + compact( 'placeholder' ) ) );
	}

	public function color( mixed $name, mixed $fallback = '' ): void {
		$this->data[ Json::scalar( $name ) ] = $this->get_value( $name ) ?: $fallback;
		Field::print( Field::make( 'color', $name ) );
	}

	/**
	 * Its option is absent while it is off.
	 */
	public function checkbox( mixed $name, mixed $label = '' ): void {
		Field::print( Field::make( 'boolean', $name, $label, array(), array( 'off' => null ) ) );
	}

	public function checkbox2( mixed $name, mixed $label = '' ): void {
		Field::print( Field::make( 'boolean', $name, $label ) );
	}

	public function select( mixed $name, mixed $choices, mixed $first = null, mixed $attrs = array() ): void {
		Field::print( Field::choice( 'select', $name, '', ( $first ? array( '' => $first ) : array() ) + Json::items( $choices ), $attrs ) );
	}

	public function select_number( mixed $name, mixed $min, mixed $max ): void {
		$this->select( $name, Choices::numbers( $min, $max ) );
	}

	public function radio( mixed $name, mixed $value, mixed $label = '' ): void {
		$this->select( $name, array( Json::scalar( $value ) => $label ) );
	}

	public function checkbox_group( mixed $name, mixed $value, mixed $label = '' ): void {
		$this->checkboxes_group( $name, array( Json::scalar( $value ) => $label ) );
	}

	public function checkboxes_group( mixed $name, mixed $choices ): void {
		Field::print( Field::choice( 'choices', $name, '', $choices ) );
	}

	public function categories_group( mixed $name ): void {
		$this->checkboxes_group( $name, Choices::terms( 'category' ) );
	}

	public function post_types( mixed $name = 'post_types' ): void {
		$this->checkboxes_group( $name, Choices::post_types() );
	}

	public function language( mixed $name = 'language' ): void {
		$this->select( $name, Choices::languages() ?: array( '' => __( 'All', 'broadsheet' ) ) );
	}

	public function css_font_family( mixed $name = 'font_family' ): void {
		$this->select( $name, Choices::fonts() );
	}

	public function css_font( mixed $name = 'font', mixed $attrs = array() ): void {
		Field::print( Groups::font( Json::scalar( $name ), '', $attrs ) );
	}
}
