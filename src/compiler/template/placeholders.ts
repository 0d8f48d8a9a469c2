/** What a template asks for at compile time: its colours, the email's settings, and posts. */
import { formatDate, shorten } from '../../../blocks/posts/content';
import { toHex } from '../design/color';
import { escapeAttribute } from '../html/escape';
import { own, pick, pickList } from '../json';
import type { PartScope } from './part';
import type { TemplatePost } from './types';

const PLACEHOLDER = /\[\[broadsheet:([a-z]+)(?::([^\]:]*))?(?::([^\]]*))?\]\]/g;
const EXCERPT_WORDS = 55;

/** How it starts, with or without a fallback. */
export const PREHEADER = '[[broadsheet:preheader';

// Unlike encodeURIComponent() and its opposite, these accept any text.
const percentEncode = ( text: string ) =>
	String( new URLSearchParams( { '': text } ) )
		.slice( 1 )
		.replaceAll( '+', '%20' );
const percentDecode = ( text: string ) => new URLSearchParams( `=${ text }` ).get( '' ) ?? '';

/** The posts that a part names, in their order. */
export function picksIn( html: string ): string[] {
	const found = [ ...html.matchAll( PLACEHOLDER ) ].filter( ( [ , name ] ) => name === 'post' );
	return [ ...new Set( found.map( ( [ , , which = '' ] ) => which ) ) ];
}

/** A field as plain text. */
export function postField( post: TemplatePost | undefined, field: string, language: string ): string {
	const value = own( post, field ) ?? '';
	if ( value && ( field === 'date' || field === 'modified' ) ) {
		return formatDate( value, language );
	}
	return field === 'excerpt' ? shorten( value, EXCERPT_WORDS ) : value;
}

/** Comes after the search for merge tags, so that no value can start one. */
export function fillPlaceholders(
	html: string,
	scope: PartScope,
	postFor: ( which: string ) => TemplatePost | undefined
): string {
	const { context, template, start, preheader } = scope;
	const { design, settings, resolved } = context;
	const texts: Record< string, string | undefined > = {
		preheader,
		language: design.language,
		direction: design.direction,
		sender: settings.senderName || resolved.identity?.name,
		address: settings.postalAddress?.replace( /\s*\n\s*/g, ', ' ),
	};
	return html.replace( PLACEHOLDER, ( _found, name: string, which = '', field = '' ) => {
		if ( name === 'color' ) {
			const chosen = pickList( start, 'colors' )[ Number( which ) ];
			return (
				toHex( String( chosen ?? '' ) ) ??
				escapeAttribute( String( pick( template.colors[ Number( which ) ], 'value' ) ?? '' ) )
			);
		}
		if ( name === 'post' ) {
			const value = postField( postFor( which ), field, design.language );
			return field === 'content' ? value : escapeAttribute( value );
		}
		// After a setting's name come "encoded" or nothing, and a percent-encoded fallback.
		const text = own( texts, name ) || percentDecode( field );
		if ( name === 'address' && ! text ) {
			context.warn( 'missing-address' );
		}
		return escapeAttribute( which === 'encoded' ? percentEncode( text ) : text );
	} );
}
