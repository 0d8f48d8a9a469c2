/** Checks of values from add-ons. Each throws an Error that names the value's path. */
import { __, sprintf } from '@wordpress/i18n';
import { toHex } from '../compiler/design/color';
import { isObject, own, type JsonObject } from '../compiler/json';

export type Check< T > = ( value: unknown, path: string ) => T;

export function refuse( path: string, expected: string ): never {
	throw new Error(
		sprintf(
			/* translators: 1: the path of a setting, such as button.borderRadius, 2: what it takes, such as "a colour". */
			__( '“%1$s” must be %2$s.', 'broadsheet' ),
			path,
			expected
		)
	);
}

export const text: Check< string > = ( value, path ) =>
	typeof value === 'string' ? value : refuse( path, __( 'text', 'broadsheet' ) );

/** The forms that PHP can check as well. */
export const color: Check< string > = ( value, path ) =>
	typeof value === 'string' && /^(?:#|rgb|hsl)/.test( value ) && toHex( value )
		? value
		: refuse( path, __( 'a colour, such as #ff6600', 'broadsheet' ) );

export const wholeNumber =
	( least: number, most: number ): Check< number > =>
	( value, path ) =>
		typeof value === 'number' && Number.isInteger( value ) && value >= least && value <= most
			? value
			: refuse(
					path,
					/* translators: 1, 2: numbers. */
					sprintf( __( 'a whole number from %1$d to %2$d', 'broadsheet' ), least, most )
				);

export const oneOf =
	( ...choices: string[] ): Check< string > =>
	( value, path ) =>
		choices.find( ( choice ) => choice === value ) ??
		/* translators: %s: a list of values. */
		refuse( path, sprintf( __( 'one of %s', 'broadsheet' ), choices.join( ', ' ) ) );

export const listOf =
	< T >( check: Check< T > ): Check< T[] > =>
	( value, path ) =>
		Array.isArray( value )
			? value.map( ( item, index ) => check( item, `${ path }[${ index }]` ) )
			: refuse( path, __( 'a list', 'broadsheet' ) );

/** PHP writes an empty object as an empty list. */
export const object: Check< JsonObject > = ( value, path ) => {
	if ( Array.isArray( value ) && value.length === 0 ) {
		return {};
	}
	return isObject( value ) ? value : refuse( path, __( 'an object', 'broadsheet' ) );
};

export function refuseKey( path: string, known: string[] ): never {
	throw new Error(
		sprintf(
			/* translators: 1: the path of a setting, 2: a list of names. */
			__( 'There is no “%1$s”. Choose from %2$s.', 'broadsheet' ),
			path,
			known.join( ', ' )
		)
	);
}

/** Runs the check of each key that an object has, and refuses any other key. */
export function eachKey< T >( checks: Record< string, Check< T > >, value: unknown, path: string ): T[] {
	return Object.entries( object( value, path || 'defaults' ) )
		.filter( ( [ , item ] ) => item !== undefined )
		.map( ( [ key, item ] ) => {
			const at = path ? `${ path }.${ key }` : key;
			return ( own( checks, key ) ?? refuseKey( at, Object.keys( checks ) ) )( item, at );
		} );
}
