import { __, sprintf } from '@wordpress/i18n';
import { defined, isObject, merge, own, pick, pickObject, type JsonObject } from '../compiler/json';
import { fitsSchema } from '../compiler/scripted/schema';
import { NAMESPACE } from '../declarative/definition';
import { object, refuse, refuseKey } from './check';
import { SHORT_KEYS } from './short-keys';

/** WordPress attributes, by block name. */
export type AttributeDefaults = Record< string, JsonObject >;

/** A preset hides a custom value, so a default preset must give way to the block's own. */
const CUSTOM_FORMS = {
	backgroundColor: [ 'color', 'background' ],
	textColor: [ 'color', 'text' ],
	fontSize: [ 'typography', 'fontSize' ],
	fontFamily: [ 'typography', 'fontFamily' ],
};

/** Lays what a site gave over earlier defaults: objects are merged, and arrays replaced. Throws at the first fault. */
export function addBlockDefaults( earlier: AttributeDefaults, given: unknown ): AttributeDefaults {
	const layers = Object.entries( defined( object( given, 'defaults' ) ) ).map( ( [ key, values ] ) => {
		if ( key.startsWith( NAMESPACE ) ) {
			throw new Error(
				/* translators: %s: a block's name. */
				sprintf( __( '“%s” takes its defaults from its own fields.', 'broadsheet' ), key )
			);
		}
		return key.includes( '/' )
			? { [ key ]: JSON.parse( JSON.stringify( object( values, key ) ) ) }
			: ( own( SHORT_KEYS, key ) ?? refuseKey( key, Object.keys( SHORT_KEYS ) ) )( values, key );
	} );
	return merge( earlier, ...layers ) as AttributeDefaults;
}

/** The defaults as this version of the block takes them. Throws if it would lose one on saving. */
export function fitToBlock( name: string, defaults: JsonObject, schemas: JsonObject ): JsonObject {
	// Before WordPress 7, text alignment was an attribute, and the paragraph's was "align".
	const textAlign = pick( defaults, 'style', 'typography', 'textAlign' );
	const older = name === 'core/paragraph' ? 'align' : 'textAlign';
	const fitted = structuredClone( defaults );
	if ( textAlign && schemas[ older ] && ! pick( schemas, older, 'enum' ) ) {
		delete pickObject( fitted, 'style', 'typography' ).textAlign;
		fitted[ older ] = textAlign;
	}

	for ( const [ key, value ] of Object.entries( fitted ) ) {
		const path = `${ name }.${ key }`;
		const schema = own( schemas, key ) ?? refuseKey( path, Object.keys( schemas ) );
		if ( pick( schema, 'type' ) === 'object' ) {
			fitted[ key ] = object( value, path );
		} else if ( ! fitsSchema( value, schema ) ) {
			refuse( path, [ pick( schema, 'enum' ) ?? pick( schema, 'type' ) ].flat().join( ' | ' ) );
		}
	}
	return fitted;
}

/** A new block's attributes. What it was made with, as by a variation or from its neighbour, outranks the defaults. */
export function withDefaults( attributes: JsonObject, defaults: JsonObject, schemas: JsonObject ): JsonObject {
	const isUnset = ( key: string, value: unknown ) =>
		[ undefined, '""', JSON.stringify( pick( schemas, key, 'default' ) ) ].includes( JSON.stringify( value ) );
	const result = { ...attributes };
	for ( const [ key, value ] of Object.entries( defaults ) ) {
		const current = attributes[ key ];
		const custom = own( CUSTOM_FORMS, key );
		if ( custom && pick( attributes, 'style', ...custom ) ) {
			continue;
		}
		if ( isUnset( key, current ) ) {
			result[ key ] = isObject( value ) ? merge( pickObject( schemas, key, 'default' ), value ) : value;
		} else if ( isObject( value ) && isObject( current ) ) {
			result[ key ] = merge( value, current );
		}
	}
	return result;
}
