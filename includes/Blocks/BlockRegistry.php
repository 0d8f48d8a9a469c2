<?php

declare( strict_types = 1 );

namespace Broadsheet\Blocks;

use Broadsheet\Files;
use Broadsheet\FolderRegistry;
use Broadsheet\Json;
use WP_Block_Type;
use WP_Block_Type_Registry;
use WP_Error;

/**
 * @extends FolderRegistry<WP_Block_Type>
 */
final class BlockRegistry extends FolderRegistry {
	private static ?self $instance = null;

	/** @var array<string, Definition> By block name. */
	private array $declarative = array();

	/** @var array<string, RendererScript> By block name. */
	private array $scripts = array();

	public static function instance(): self {
		return self::$instance ??= new self();
	}

	/**
	 * What an email that uses these blocks depends on, beyond their markup.
	 *
	 * @param list<string> $names Block names.
	 * @return array<string, mixed>
	 */
	public function definitions( array $names ): array {
		$definitions = array();
		foreach ( $this->all() as $block ) {
			// Which form blocks are found can depend on the request, and the hash must not.
			if ( ! $block instanceof FormBlock && in_array( $block->name, $names, true ) ) {
				$definitions[ $block->name ] = array_filter( array_map( static fn ( mixed $attribute ): mixed => Json::pick( $attribute, 'default' ), $block->attributes ?? array() ) );
			}
		}
		ksort( $definitions );
		return $definitions;
	}

	/**
	 * @return array<string, Definition> The blocks made of fields and a template, by block name.
	 */
	public function declarative(): array {
		$this->all();
		return $this->declarative;
	}

	/**
	 * @return array<string, RendererScript> The renderers that block folders name, by block name.
	 */
	public function scripts(): array {
		$this->all();
		return $this->scripts;
	}

	/**
	 * @return array<string, FormBlock> By block name.
	 */
	public function form_blocks(): array {
		return array_column( array_filter( $this->all(), static fn ( WP_Block_Type $block ): bool => $block instanceof FormBlock ), null, 'name' );
	}

	protected function fire_action(): void {
		/**
		 * Fires when blocks are first needed. Call broadsheet_register_block() here.
		 */
		do_action( 'broadsheet_register_blocks' );

		// A child theme's folder takes the place of its parent's.
		$in_theme = static fn ( string $theme ): array => Files::folders_with( "$theme/broadsheet/blocks", 'block.json' );
		foreach ( array_replace( $in_theme( get_template_directory() ), $in_theme( get_stylesheet_directory() ) ) as $folder ) {
			$this->register( $folder );
		}
	}

	protected function load( string $dir ): WP_Block_Type|WP_Error {
		/**
		 * Filters the block in a folder, for adapters to other plugins' formats.
		 *
		 * @param FormBlock|null $block Null if no adapter knows the format.
		 * @param string         $dir   The folder.
		 */
		$foreign = apply_filters( 'broadsheet_load_block', null, $dir );
		if ( $foreign instanceof FormBlock ) {
			return isset( $this->form_blocks()[ $foreign->name ] ) ? self::name_taken( $dir, $foreign->name ) : $foreign;
		}
		$metadata = Json::read_file( "$dir/block.json" );
		if ( $metadata instanceof WP_Error ) {
			return $metadata;
		}
		if ( isset( $metadata['type'] ) || isset( $metadata['fields'] ) ) {
			$definition = Definition::read( $dir, $metadata );
			return $definition instanceof WP_Error ? $definition : $this->add_declarative( $definition, $dir );
		}
		$name = Json::text( $metadata, 'name' );
		if ( ! preg_match( '~^[a-z][a-z0-9-]*/[a-z][a-z0-9-]*$~', $name ) || ! Json::pick( $metadata, 'supports', 'email' ) ) {
			/* translators: %s: a file's path. */
			return new WP_Error( 'broadsheet_invalid_block', sprintf( __( '%s needs a name such as my-plugin/my-block, and supports.email set to true.', 'broadsheet' ), "$dir/block.json" ) );
		}
		$script = isset( $metadata['emailRenderer'] ) ? RendererScript::read( $dir, $metadata ) : null;
		if ( $script instanceof WP_Error ) {
			return $script;
		}
		$block = WP_Block_Type_Registry::get_instance()->get_registered( $name ) ?? register_block_type_from_metadata( $dir );
		if ( $block && $script ) {
			$this->scripts[ $name ] ??= $script;
		}
		/* translators: %s: a file's path. */
		return $block ?: new WP_Error( 'broadsheet_invalid_block', sprintf( __( 'WordPress could not register %s. Save it as UTF-8 with no byte-order mark.', 'broadsheet' ), "$dir/block.json" ) );
	}

	private static function name_taken( string $dir, string $name ): WP_Error {
		/* translators: 1: the path of a folder, 2: the name of a block. */
		return new WP_Error( 'broadsheet_name_taken', sprintf( __( '%1$s was skipped, because there is a block %2$s already.', 'broadsheet' ), $dir, $name ) );
	}

	private function add_declarative( Definition $definition, string $dir ): WP_Block_Type|WP_Error {
		$name = $definition->block_name;
		if ( isset( $this->declarative[ $name ] ) ) {
			return self::name_taken( $dir, $name );
		}
		$this->declarative[ $name ] = $definition;

		// The editor's script registers it there, from the definition. PHP renders nothing of it.
		$block             = new WP_Block_Type( $name );
		$block->title      = Json::text( $definition->data, 'name' );
		$block->supports   = array( 'email' => true );
		$block->attributes = array_map( static fn ( mixed $field ): array => wp_array_slice_assoc( Json::items( $field ), array( 'default' ) ), array_column( Json::items( $definition->data, 'fields' ), null, 'key' ) );
		return $block;
	}
}
