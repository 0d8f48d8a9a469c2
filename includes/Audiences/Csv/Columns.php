<?php

declare( strict_types = 1 );

namespace Broadsheet\Audiences\Csv;

/**
 * The field that each column becomes.
 */
final class Columns {
	private const USUAL_NAMES = array(
		'email'      => '/^(?:e_?mail|mail)(?:_?(?:address|addr|adresse|adres))?$|^(?:adresse_)?(?:e_?mail|courriel)$|^correo(?:_electronico)?$/',
		'first_name' => '/^(?:first_?name|first|fname|given_?name|forename|vorname|prenom|nombre|voornaam)$/',
		'last_name'  => '/^(?:last_?name|last|lname|surname|family_?name|nachname|nom|apellidos?|achternaam)$/',
	);

	/**
	 * A name that a merge tag can hold, or nothing.
	 */
	public static function key( string $label ): string {
		$key = trim( (string) preg_replace( '/[^a-z0-9]+/', '_', strtolower( remove_accents( $label, 'en_US' ) ) ), '_' );
		foreach ( self::USUAL_NAMES as $usual => $pattern ) {
			if ( preg_match( $pattern, $key ) ) {
				return $usual;
			}
		}
		return substr( preg_match( '/^\d/', $key ) ? "field_$key" : $key, 0, 60 );
	}

	/**
	 * @return list<string> One for each column, and no two alike.
	 */
	public static function guess( Table $table ): array {
		$keys = array();
		foreach ( $table->header as $column => $label ) {
			$key    = $column === $table->email_column ? 'email' : self::key( $label );
			$is_bad = '' === $key || in_array( $key, $keys, true ) || ( 'email' === $key && $column !== $table->email_column );
			$keys[] = $is_bad ? ( $key ?: 'column' ) . '_' . ( $column + 1 ) : $key;
		}
		return $keys;
	}
}
