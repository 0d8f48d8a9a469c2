/** Checks the options, since plain JavaScript may pass anything. Each check throws an Error that names the fault. */
import { fontNames } from '../compiler/design/fonts';
import { checkDefinition } from '../declarative/definition';
import { eachKey, listOf, object, refuse, text, type Check } from '../defaults/check';
import { checkSettings } from './content';
import type { RenderOptions } from './types';

/** Nothing that could end an attribute or be read as a merge tag. */
const ADDRESS = /^https?:\/\/[^\s\x00-\x1f"'<>{}\\]+$/i;

export const flag: Check< boolean > = ( value, path ) =>
	typeof value === 'boolean' ? value : refuse( path, 'true or false' );

const callback: Check< unknown > = ( value, path ) =>
	typeof value === 'function' ? value : refuse( path, 'a function' );

const isAddress = ( url: string ) => ADDRESS.test( url ) && URL.canParse( url );

const folder: Check< unknown > = ( value, path ) =>
	( isAddress( text( value, path ) ) && ! /[?#]/.test( String( value ) ) ) ||
	refuse( path, 'a full address with no query, such as https://example.org/path' );

const fontStack: Check< unknown > = ( value, path ) =>
	fontNames( text( value, path ) ).length > 0 || refuse( path, 'a font stack, such as Georgia, serif' );

const fontName: Check< unknown > = ( value, path ) =>
	fontNames( text( value, path ) ).length === 1 || refuse( path, 'one font’s name' );

const fontUrl: Check< unknown > = ( value, path ) =>
	( /^https:/i.test( text( value, path ) ) && isAddress( String( value ) ) ) ||
	refuse( path, 'an address that starts with https://' );

/** An object that has no other keys, and has the required ones. */
export const shape =
	( checks: Record< string, Check< unknown > >, ...required: string[] ): Check< unknown > =>
	( value, path ) => {
		required.forEach( ( key ) => checks[ key ]?.( object( value, path )[ key ], `${ path }.${ key }` ) );
		return eachKey( checks, value, path );
	};

export const recordOf =
	( check: Check< unknown > ): Check< unknown > =>
	( value, path ) =>
		Object.entries( object( value, path ) ).map( ( [ key, item ] ) => check( item, `${ path }.${ key }` ) );

const definition: Check< unknown > = ( value, path ) => {
	try {
		return checkDefinition( value );
	} catch ( error ) {
		throw new Error( `${ path }: ${ ( error as Error ).message }` );
	}
};

export const RENDER_OPTIONS: Record< keyof RenderOptions, Check< unknown > > = {
	customFonts: listOf( shape( { name: fontName, url: fontUrl, fallback: fontStack }, 'name', 'url' ) ),
	defaultFallbackFont: fontStack,
	allowHtmlBlocks: flag,
	renderCustomBlock: callback,
	socialIconsBaseUrl: ( value, path ) => /^\/[\w.~-][\w./~-]*$/.test( text( value, path ) ) || folder( value, path ),
	siteUrl: folder,
	settings: checkSettings,
	theme: object,
	customBlocks: listOf( definition ),
	renderers: recordOf( shape( { render: callback, attributes: object }, 'render' ) ),
	// The rest of it is a site's own answer.
	resolved: ( value, path ) => recordOf( text )( object( value, path ).patterns ?? {}, `${ path }.patterns` ),
	onWarning: callback,
};
