/** The editor's side of the rule that only wording changes. The site has the last word. */
import { isObject, pickObject, pickString, type JsonObject } from '../../compiler/json';

const EMPHASIS = /^<(?:strong|em|b|i|br)\s*\/?>$/i;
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
	return [ ...new Set( tags ), html.replace( /<[^>]*>/g, '' ).match( /\{%[^]*?(?:%\}|$)/g ) ].join();
}

export function isRewording( before: JsonObject, changes: JsonObject, paths: string[] ): boolean {
	const old = new Map( leaves( before ) );
	const next = new Map( leaves( { ...before, ...changes } ) );
	return [ ...new Set( [ ...old.keys(), ...next.keys() ] ) ].every( ( path ) => {
		const [ from, to ] = [ old.get( path ), next.get( path ) ];
		const keepsMarks = () => from === undefined || marks( String( from ) ) === marks( String( to ?? '' ) );
		return from === to || ( paths.some( ( pattern ) => matches( path, pattern ) ) && keepsMarks() );
	} );
}
