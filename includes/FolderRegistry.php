<?php

declare( strict_types = 1 );

namespace Broadsheet;

use WP_Error;

/**
 * Things that live in folders, by folder name. Its action fires when they are first needed.
 *
 * @template T of object
 */
abstract class FolderRegistry {
	/** @var array<string, T> */
	private array $items = array();

	/** @var array<string, string> */
	private array $folders = array();

	/** @var list<WP_Error> */
	private array $errors = array();

	private bool $has_fired = false;

	abstract protected function fire_action(): void;

	/**
	 * @return T|WP_Error
	 */
	abstract protected function load( string $dir ): object;

	/**
	 * @param string|null $name In place of the folder's.
	 * @return true|WP_Error
	 */
	public function register( string $dir, ?string $name = null ): bool|WP_Error {
		$this->all();
		$dir    = untrailingslashit( $dir );
		$name ??= basename( $dir );
		$item   = isset( $this->folders[ $name ] ) ? $this->clash( $dir, $this->folders[ $name ] ) : $this->load( $dir );
		if ( $item instanceof WP_Error ) {
			return $this->report( $item );
		}
		$this->items[ $name ]   = $item;
		$this->folders[ $name ] = $dir;
		return true;
	}

	/**
	 * @return array<string, T>
	 */
	public function all(): array {
		if ( ! $this->has_fired ) {
			$this->has_fired = true;
			$this->fire_action();
		}
		return $this->items;
	}

	/**
	 * Notes why a folder was skipped, for the Emails screen.
	 */
	public function report( WP_Error $error ): WP_Error {
		$this->errors[] = $error;
		return $error;
	}

	/**
	 * @return list<WP_Error> Why folders were skipped.
	 */
	public function errors(): array {
		$this->all();
		return $this->errors;
	}

	private function clash( string $dir, string $first ): WP_Error {
		/* translators: 1, 2: paths of folders. */
		return new WP_Error( 'broadsheet_name_taken', sprintf( __( '%1$s was skipped, because %2$s has the same folder name.', 'broadsheet' ), $dir, $first ) );
	}
}
