/** Adds campaign parameters to a finished email's web links, while its merge tags are still masks. */
import { decodeHTMLAttribute } from 'entities';
import { LOGIC_MASK } from '../../templating/masks';
import { escapeAttribute } from '../html/escape';
import { pickString } from '../json';
import type { Utm } from '../types';

const NAMES: ( keyof Utm )[] = [ 'source', 'medium', 'campaign', 'term', 'content' ];
const LINK = /(<(?:a|area|v:(?:roundrect|rect|oval|shape))(?:\s+[\w:.-]+(?:="[^"]*")?)*?\s+href=")([^"]*)/gi;
/** What may follow an address in the text part. */
const END_OF_ADDRESS = /[).,;:!?>\]]*(?:[\s\ufdd1\ufdd2\ufdd5]|$)/y;

interface Parts {
	html: string;
	text: string;
	mjml: string;
}

export function withUtm( parts: Parts, utm: Utm | undefined ): Parts {
	const parameters = NAMES.flatMap( ( name ): [ string, string ][] => {
		const value = pickString( utm, name )?.trim();
		return value ? [ [ `utm_${ name }`, value ] ] : [];
	} );
	if ( parameters.length === 0 ) {
		return parts;
	}
	const links = new Map< string, string >();
	const inHtml = ( html: string ) =>
		html.replace( LINK, ( found, start: string, href: string ) => {
			const url = decodeHTMLAttribute( href );
			const tagged = addParameters( url, parameters );
			links.set( url, tagged );
			return tagged === url ? found : start + escapeAttribute( tagged );
		} );
	return { html: inHtml( parts.html ), mjml: inHtml( parts.mjml ), text: inText( parts.text, links ) };
}

/** A parameter that the link has already keeps its value. */
function addParameters( url: string, parameters: [ string, string ][] ): string {
	if ( ! /^https?:\/\/./i.test( url ) || dependsOnLogic( url ) ) {
		return url;
	}
	const [ address = '' ] = url.split( '#' );
	const missing = parameters.filter(
		( [ name ] ) => ! new RegExp( `[?&\ufdd3]${ name }(?:[=&]|$)`, 'i' ).test( address )
	);
	if ( missing.length === 0 ) {
		return url;
	}
	const separator = address.includes( '?' ) ? '&' : '?';
	const isOpen =
		address.includes( '?' ) && ( address.endsWith( '&' ) || address.indexOf( '?' ) === address.length - 1 );
	return `${ address }${ isOpen ? '' : separator }${ new URLSearchParams( missing ) }${ url.slice( address.length ) }`;
}

/** Whether a condition decides where the query or the fragment starts, so that no one place is right for all readers. */
function dependsOnLogic( url: string ): boolean {
	const places = [ ...url.matchAll( LOGIC_MASK ) ].map( ( { index } ) => index );
	const isWithin = ( index: number ) => index > Math.min( ...places ) && index < Math.max( ...places );
	return isWithin( url.indexOf( '?' ) ) || isWithin( url.indexOf( '#' ) );
}

// Plain text does not say where an address ends, so only those that the HTML links to are looked for.
function inText( text: string, links: Map< string, string > ): string {
	const lengths = [ ...new Set( [ ...links.keys() ].map( ( url ) => url.length ) ) ].sort( ( a, b ) => b - a );
	const endsAt = ( index: number ) => {
		END_OF_ADDRESS.lastIndex = index;
		return END_OF_ADDRESS.test( text );
	};
	let result = '';
	let position = 0;
	for ( const { index } of text.matchAll( /https?:\/\/[^\s\ufdd5]*/gi ) ) {
		const length = lengths.find(
			( size ) =>
				index + size <= text.length && endsAt( index + size ) && links.has( text.slice( index, index + size ) )
		);
		if ( length && index >= position ) {
			result += text.slice( position, index ) + links.get( text.slice( index, index + length ) );
			position = index + length;
		}
	}
	return result + text.slice( position );
}
