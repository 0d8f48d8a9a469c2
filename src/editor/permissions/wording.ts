/** The editor's side of the rule that only wording changes. The site has the last word. */
import { isObject, pickObject, pickString, type JsonObject } from '../../compiler/json';

const EMPHASIS = /^<(?:strong|em|b|i|br)\s*\/?>$/i;
const INLINE = /^<(?:a|span|mark|code|kbd|s|u|sub|sup|bdo|font|strong|em|b|i|br)\b/i;
const BUTTON_MODEL = /^values\.[^.]+\.items\.(\d+)\.from$/;
const CHIP = /^<span (?=[^>]*class="broadsheet-tag")/;

/** Where a block's type keeps text in its HTML, as paths in which a star stands for any key. */
export function richTextPaths( attributes: unknown, prefix = '' ): string[] {
	return Object.entries( pickObject( attributes ) ).flatMap( ( [ key, definition ] ) => {
		const source = pickString( definition, 'source' );
		if ( source === 'query' ) {
			return richTextPaths( pickObject( definition, 'query' ), `${ prefix }${ key }.*.` );
		}
		return source === 'rich-text' || source === 'html' ? [ prefix + key ] : [];
	} );
}

/** Each value by its path. */
export function leaves( value: unknown, path = '' ): [ string, unknown ][] {
	const isBranch = Array.isArray( value ) || ( isObject( value ) && ! ( 'toHTMLString' in value ) );
	return isBranch
		? Object.entries( value ).flatMap( ( [ key, inner ] ) => leaves( inner, path ? `${ path }.${ key }` : key ) )
		: [ [ path, value ] ];
}

export function matches( path: string, pattern: string ): boolean {
	const [ keys, wanted ] = [ path.split( '.' ), pattern.split( '.' ) ];
	return keys.length === wanted.length && wanted.every( ( key, index ) => key === '*' || key === keys[ index ] );
}

function marks( html: string ): string {
	const tags = ( html.match( /<[a-z][^>]*>/gi ) ?? [] ).filter(
		( tag ) => ! EMPHASIS.test( tag ) && ! CHIP.test( tag )
	);
	// Emphasis can split a link in two, but a second paragraph is a new one.
	const counted = tags.filter( ( tag, index ) => ! INLINE.test( tag ) || tags.indexOf( tag ) === index );
	return [ ...counted, logicIn( html ) ].join();
}

const logicIn = ( html: string ) => html.replace( /<[^>]*>/g, '' ).match( /\{%[^]*?(?:%\}|$)/g );

/** For a template's text that has never been edited, whose tags the browser writes in its own way. */
export function keepsLinks( before: string, after: string ): boolean {
	const summary = ( html: string ) => [ new Set( html.match( /<a\s[^>]*>/gi ) ).size, logicIn( html ) ].join();
	return summary( before ) === summary( after );
}

export function isRewording( before: JsonObject, changes: JsonObject, paths: string[] ): boolean {
	const old = new Map( leaves( before ) );
	const next = new Map( leaves( { ...before, ...changes } ) );
	return [ ...new Set( [ ...old.keys(), ...next.keys() ] ) ].every( ( path ) => {
		const [ from, to ] = [ old.get( path ), next.get( path ) ];
		const keepsMarks = () => from === undefined || marks( String( from ) ) === marks( String( to ?? '' ) );
		// With its first new label, a template's group of buttons lists them all, each in its own place.
		const isListed = from === undefined && Number( BUTTON_MODEL.exec( path )?.[ 1 ] ) === to;
		return from === to || isListed || ( paths.some( ( pattern ) => matches( path, pattern ) ) && keepsMarks() );
	} );
}
