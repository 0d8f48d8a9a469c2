<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter\Options;

use Broadsheet\Json;

/**
 * Is $fields in a block's options.php: controls with labels.
 */
final class Fields {
	/** The methods that take a name, a label and attributes, with the type of their field. */
	private const PLAIN = array(
		'text'             => 'text',
		'input'            => 'text',
		'url'              => 'text',
		'textarea'         => 'textarea',
		'wp_editor'        => 'html',
		'wp_editor_simple' => 'html',
		'color'            => 'color',
		'checkbox'         => 'boolean',
		'yesno'            => 'boolean',
		'size'             => 'number',
		'number'           => 'number',
	);

	public function __construct( public readonly Controls $controls ) {}

	/**
	 * A method that we do not know still leaves its value editable, as text.
	 *
	 * @param list<mixed> $arguments A name, a label and attributes.
	 */
	public function __call( string $method, array $arguments ): void {
		list( $name, $label, $attrs ) = $arguments + array( '', '', array() );
		if ( '' !== Json::scalar( $name ) ) {
			$limits = array_map( 'floatval', array_filter( wp_array_slice_assoc( Json::items( $attrs ), array( 'min', 'max', 'step' ) ), 'is_numeric' ) );
			Field::print( Field::make( self::PLAIN[ $method ] ?? 'text', $name, $label, $attrs, $limits ) );
		}
	}

	public function section( mixed $title = '' ): void {
		printf( '<h3>%s</h3>', esc_html( Field::text( $title ) ) );
	}

	public function separator(): void {
		echo '<hr>';
	}

	public function select( mixed $name, mixed $label = '', mixed $choices = array(), mixed $attrs = array() ): void {
		Field::print( Field::choice( 'select', $name, $label, $choices, $attrs ) );
	}

	public function select_number( mixed $name, mixed $label = '', mixed $min = 0, mixed $max = 10, mixed $attrs = array() ): void {
		$this->select( $name, $label, Choices::numbers( $min, $max ), $attrs );
	}

	public function align( mixed $name = 'align' ): void {
		$this->select( $name, __( 'Alignment', 'broadsheet' ), array_replace( array( 'center' => '' ), array_slice( Choices::alignments(), 1 ) ) );
	}

	/**
	 * A preset. The block writes it into its other options, and then it is forgotten.
	 */
	public function block_style( mixed $label = '', mixed $choices = array() ): void {
		$this->controls->data['block_style'] = '';
		$this->select( 'block_style', $label ?: __( 'Apply a style', 'broadsheet' ), array( '' => '—' ) + Json::items( $choices ), array( 'reload' => true ) );
	}

	public function text_on_off( mixed $name, mixed $label = '', mixed $attrs = array() ): void {
		Field::print( Field::make( 'boolean', Json::scalar( $name ) . '_enabled', $label ), Field::make( 'text', $name, $label, $attrs ) );
	}

	public function multitext( mixed $name, mixed $label = '', mixed $count = 10, mixed $attrs = array() ): void {
		foreach ( Choices::numbers( 1, $count ) as $number ) {
			Field::print( Field::make( 'text', Json::scalar( $name ) . "_$number", Json::scalar( $label ) . " $number", $attrs ) );
		}
	}

	public function media( mixed $name, mixed $label = '', mixed $attrs = array() ): void {
		Field::print( Field::make( 'media', $name, $label, $attrs ) );
		if ( Json::pick( $attrs, 'alt' ) ) {
			Field::print( Field::make( 'text', Json::scalar( $name ) . '_alt', __( 'Alternative text', 'broadsheet' ) ) );
		}
	}

	public function categories( mixed $name = 'categories', mixed $label = '', mixed $attrs = array() ): void {
		Field::print( Field::choice( 'choices', $name, $label ?: __( 'Categories', 'broadsheet' ), Choices::terms( 'category' ), $attrs ) );
	}

	public function terms( mixed $taxonomy, mixed $label = '', mixed $attrs = array() ): void {
		Field::print( Field::choice( 'choices', Json::text( $attrs, 'name' ) ?: 'tax_' . Json::text( $taxonomy ), $label, Choices::terms( Json::text( $taxonomy ) ), $attrs ) );
	}

	public function post_type( mixed $name = 'post_type', mixed $label = '', mixed $attrs = array() ): void {
		$this->select( $name, $label, Choices::post_types(), $attrs );
	}

	public function posts( mixed $name, mixed $label = '', mixed $count = 20, mixed $args = array() ): void {
		$latest = Json::pick( $args, 'last_post_option' ) ? array( 'last' => __( 'The latest post', 'broadsheet' ) ) : array();
		$this->select( $name, $label, $latest + Choices::posts( $count, Json::items( $args, 'filters' ) ) );
	}

	public function language( mixed $name = 'language', mixed $label = '', mixed $attrs = array() ): void {
		if ( Choices::languages() ) {
			$this->select( $name, $label, Choices::languages(), $attrs );
		}
	}

	public function lists( mixed $name, mixed $label = '', mixed $attrs = array() ): void {
		$this->select( $name, $label, Choices::lists(), $attrs );
	}

	public function lists_public( mixed $name, mixed $label = '', mixed $attrs = array() ): void {
		$this->lists( $name, $label, $attrs );
	}

	public function font( mixed $name = 'font', mixed $label = null, mixed $attrs = array() ): void {
		Field::print( Groups::font( Json::scalar( $name ), $label, $attrs ) );
	}

	public function button( mixed $name, mixed $label = '', mixed $attrs = array() ): void {
		Field::print( ...Groups::button( Json::scalar( $name ), $label, $attrs ) );
	}

	public function button_style( mixed $name, mixed $label = '' ): void {
		$this->button( $name, $label, array_fill_keys( array( 'url', 'label' ), false ) );
	}

	public function padding( mixed $name = 'block_padding', mixed $label = '', mixed $attrs = array() ): void {
		Field::print( Groups::padding( Json::scalar( $name ), $label, $attrs ) );
	}

	public function block_padding(): void {
		$this->padding();
	}

	public function block_background(): void {
		Field::print( Field::make( 'color', 'block_background', __( 'Background', 'broadsheet' ) ) );
	}

	public function block_width( mixed $label = '' ): void {
		Field::print( Field::make( 'number', 'block_width', $label ?: __( 'Width', 'broadsheet' ) ) );
	}

	public function block_commons(): void {
		$this->section( __( 'Spacing and background', 'broadsheet' ) );
		$this->block_padding();
		$this->block_background();
		Field::print(
			Field::make( 'color', 'block_background_2', __( 'Second colour, for a gradient', 'broadsheet' ) ),
			Field::make( 'color', 'block_border_color', __( 'Border', 'broadsheet' ) ),
			Field::group( '', array( Field::make( 'number', 'block_border_radius', __( 'Radius', 'broadsheet' ) ), Field::make( 'number', 'block_background_angle', __( 'Gradient angle', 'broadsheet' ) ) ) )
		);
	}
}
