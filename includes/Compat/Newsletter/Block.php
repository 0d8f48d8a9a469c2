<?php

declare( strict_types = 1 );

namespace Broadsheet\Compat\Newsletter;

use Broadsheet\Blocks\BlockRegistry;
use Broadsheet\Blocks\FormBlock;
use Broadsheet\Blocks\Handover;
use Broadsheet\Compat\Newsletter\Php\Script;
use Broadsheet\Files;
use Broadsheet\Forms\Form;
use Broadsheet\Json;
use RuntimeException;

/**
 * A folder with a block.php.
 */
final class Block extends FormBlock {
	private function __construct( public readonly string $dir ) {
		$id     = trim( strtr( sanitize_key( basename( $dir ) ), '_', '-' ), '-' );
		$header = get_file_data( "$dir/block.php", array_combine( array( 'name', 'section', 'description' ), array( 'Name', 'Section', 'Description' ) ) );
		parent::__construct(
			'broadsheet-newsletter/' . ( preg_match( '/^[a-z]/', $id ) ? $id : "block-$id" ),
			array(
				'title'       => Files::as_utf8( $header['name'] ) ?: ucfirst( basename( $dir ) ),
				'description' => Files::as_utf8( $header['description'] ),
				'icon'        => is_file( "$dir/icon.png" ) ? Files::folder_url( $dir ) . '/icon.png' : null,
			)
		);
		$this->section = match ( strtolower( $header['section'] ) ) {
			'header' => __( 'Newsletter: header', 'broadsheet' ),
			'footer' => __( 'Newsletter: footer', 'broadsheet' ),
			default => __( 'Newsletter: content', 'broadsheet' ),
		};
	}

	public static function in_folder( string $dir ): ?self {
		return is_file( "$dir/block.php" ) && ! is_file( "$dir/block.json" ) ? new self( (string) realpath( $dir ) ) : null;
	}

	public static function named( string $name ): ?self {
		$block = BlockRegistry::instance()->form_blocks()[ $name ] ?? null;
		return $block instanceof self ? $block : null;
	}

	/**
	 * There is one for any name, so that an email whose block is gone is refused and not sent without it.
	 */
	public static function renderer( string $name ): callable {
		return static fn ( array $request, array $settings ): string => ( self::named( $name ) ?? throw new RuntimeException( __( 'It is no longer registered.', 'broadsheet' ) ) )->render_email( $request, $settings );
	}

	public function form( array $request, array $settings ): Form {
		$scope = $this->scope( $request, $settings );
		try {
			// Most blocks keep their defaults in block.php.
			$scope['options'] = Script::run( "$this->dir/block.php", $scope )->variables['options'] ?? array();
		} catch ( \Throwable ) {
			// Changing an option may be the way to mend it.
			return $this->read_form( $scope );
		}
		return $this->read_form( $scope );
	}

	/**
	 * @param array<mixed> $request  The compiler's.
	 * @param array<mixed> $settings The email's.
	 */
	private function render_email( array $request, array $settings ): string {
		$scope   = $this->scope( $request, $settings );
		$run     = Script::run( "$this->dir/block.php", $scope );
		$options = Json::items( $run->variables, 'options' );
		$this->refuse_warnings( $run, compact( 'options' ) + $scope );

		if ( Json::pick( $run->variables, 'out', 'stop' ) || Json::pick( $run->variables, 'out', 'return_empty_message' ) ) {
			throw new RuntimeException( __( 'It has nothing to show, and asks that the email is not sent.', 'broadsheet' ) );
		}
		if ( Json::pick( $run->variables, 'out', 'skip' ) ) {
			return '';
		}
		$html = MergeTags::translate( Inliner::inline( trim( $run->output ) ), Json::items( $scope, 'info' ), Handover::tag( ... ) );
		return Wrapper::around( $html, $options, Json::text( Files::read_text( "$this->dir/style.css" ) ), Json::text( $scope, 'composer', 'block_background' ) );
	}

	/**
	 * Reading an option of the block's own form that has no value yet is no fault: Newsletter's form sends them all.
	 *
	 * @param array<string, mixed> $scope The block's variables.
	 */
	private function refuse_warnings( Script $run, array $scope ): void {
		$keys    = $run->warnings ? $this->read_form( $scope )->values : array();
		$excused = array();
		foreach ( $run->warnings as list( 'message' => $message, 'place' => $place ) ) {
			// Nor is what Newsletter's own helpers are warned of.
			if ( str_starts_with( $place, Json::text( constant( 'NEWSLETTER_INCLUDES_DIR' ) ) . '/' ) ) {
				continue;
			}
			if ( preg_match( '/^Undefined array key "(.*)"$/', $message, $key ) && ( array_key_exists( $key[1], $keys ) || str_starts_with( $key[1], 'block_' ) ) ) {
				$excused[ $place ] = true;
			} elseif ( ! isset( $excused[ $place ] ) || ! str_starts_with( $message, 'Trying to access array offset' ) ) {
				throw new RuntimeException( "$message ($place)" );
			}
		}
	}

	/**
	 * @param array<string, mixed> $scope The block's variables.
	 */
	private function read_form( array $scope ): Form {
		$controls = new Options\Controls( Json::items( $scope, 'options' ) );
		$page     = Script::run( "$this->dir/options.php", compact( 'controls' ) + array( 'fields' => new Options\Fields( $controls ) ) + $scope );
		return Options\Page::read( $page->output, $controls->data );
	}

	/**
	 * @param array<mixed> $request  The compiler's.
	 * @param array<mixed> $settings The email's.
	 * @return array<string, mixed>
	 */
	private function scope( array $request, array $settings ): array {
		StandIns::offer_all();
		$block    = array(
			'id'   => sanitize_key( basename( $this->dir ) ),
			'dir'  => $this->dir,
			'url'  => Files::folder_url( $this->dir ),
			'name' => $this->title,
		);
		$defaults = Json::items( Script::run( "$this->dir/defaults.php", compact( 'block' ) + BlockScope::variables( array(), $request, $settings ) )->variables, 'defaults' );
		return compact( 'block', 'defaults' ) + BlockScope::variables( Options\Values::submitted( Json::items( $request, 'block', 'attrs', 'options' ) ) + $defaults, $request, $settings );
	}
}
