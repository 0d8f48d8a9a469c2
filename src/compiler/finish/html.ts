import mjml2html from 'mjml-browser';
import { escapeAttribute } from '../html/escape';
import type { MjmlNode } from '../layout/mjml-node';

/** No colour, length, font name or language tag can hold this. */
const MASK = /@@(\d+)@@/g;

/**
 * MJML sees masks in place of everything an author wrote. It can then rewrite
 * no merge tag, and its whitespace can go without harm to preformatted text.
 */
export async function finishHtml( document: MjmlNode ): Promise< string > {
	const masked: string[] = [];
	const mask = ( html: string ) => `@@${ masked.push( html ) - 1 }@@`;

	const toInput = ( { tagName, attributes, children, content }: MjmlNode ): object => ( {
		tagName,
		attributes: Object.fromEntries(
			Object.entries( attributes )
				.filter( ( [ , value ] ) => value !== undefined && value !== false )
				.map( ( [ name, value ] ) => {
					const escaped = escapeAttribute( String( value ) );
					return [ name, name === 'background-url' ? mask( escaped ) : escaped ];
				} )
		),
		children: children.map( toInput ),
		content: content ? mask( content ) : content,
	} );

	// With no fonts named, MJML imports none from Google.
	const { html } = await mjml2html( toInput( document ), { fonts: {}, validationLevel: 'skip' } );

	const restored = new Set< string >();
	const finished = compact( html ).replace( MASK, ( _mask, index: string ) => {
		restored.add( index );
		return masked[ Number( index ) ] ?? '';
	} );
	if ( restored.size !== masked.length ) {
		throw new Error( 'MJML dropped a part of the email.' );
	}
	return finished;
}

function compact( html: string ): string {
	return (
		html
			// These match only what they change, as each match costs. The first takes the bulk.
			.replace( />\s+</g, '><' )
			.replace( /\s{2,}|[^\S ]/g, ' ' )
			.replace( / (?=[<>{}])|(?<=[<>{}]) /g, '' )
			.replace( / (?:class|style|aria-label)=""| type="text\/css"|<\/?tbody>|;(?=["}])/g, '' )
			.replace( /background:(#\w+);(?=background-color:\1)/g, '' )
			.replace( /:0px/g, ':0' )
			// Line breaks where they show nowhere keep lines short for SMTP.
			.replace( /<table |<style|<body/g, ( start ) => `\n${ start }` )
			.trim() + '\n'
	);
}
