import { decodeHTMLAttribute } from 'entities';
import type { RenderContext } from '../render/context';
import { escapeAttribute } from './escape';
import { imageUrl, linkUrl } from './url';

const CONDITION = String.raw`\[if [\w\s!()&|.]{1,60}\]`;
const HIDDEN_FROM_OTHERS = new RegExp( String.raw`^${ CONDITION }>[^]*<!\[endif\]$` );
const START_OF_SHOWN = new RegExp( String.raw`^(${ CONDITION })(?:><!(?:--\s*)?)?$` );
const END_OF_SHOWN = /^\s*(?:<!)?\[endif\]$/;
const UNSAFE = /<\s*(?:script|iframe|object|embed)|[\s/"']on[a-z]+\s*=|=[\s"']{0,9}[a-z]*script\s*:|--!?>/i;

const END = '<!--<![endif]-->';

/** One of Outlook's conditionals in its usual spelling. Any other comment gives nothing. */
export function cleanComment( comment: string, context: Pick< RenderContext, 'site' | 'warn' | 'resolved' > ): string {
	const start = START_OF_SHOWN.exec( comment );
	if ( start ) {
		return `<!--${ start[ 1 ] }><!-->`;
	}
	if ( END_OF_SHOWN.test( comment ) ) {
		return END;
	}
	if ( ! HIDDEN_FROM_OTHERS.test( comment ) ) {
		return '';
	}
	if ( UNSAFE.test( comment ) ) {
		context.warn( 'removed-element', '<!--[if]-->' );
		return '';
	}
	const absolute = comment.replace(
		/(\s(?:href|src|background)=)"([^"]*)"/gi,
		( _attribute, name: string, url: string ) => {
			const address = ( /href/i.test( name ) ? linkUrl : imageUrl )( decodeHTMLAttribute( url ), context );
			return `${ name }"${ escapeAttribute( address ?? '' ) }"`;
		}
	);
	return `<!--${ absolute }-->`;
}

/** Left open, a conditional would hide the rest of the email from Outlook. */
export function closeConditionals( html: string ): string {
	if ( ! html.includes( '<!--' ) ) {
		return html;
	}
	let open = 0;
	const paired = html.replace( /<!--\[if [^\]]*\]><!-->|<!--<!\[endif\]-->/g, ( marker ) => {
		if ( marker === END && open === 0 ) {
			return '';
		}
		open += marker === END ? -1 : 1;
		return marker;
	} );
	return paired + END.repeat( open );
}
