/** Finds the images of which the site should make a copy, and how wide the email shows each. */
import { decodeHTMLAttribute } from 'entities';
import { hasMask } from '../../templating/masks';
import { VIDEO_THUMBNAIL } from '../layout/tables/play-button';
import type { CopyRequest } from '../types';

const NEEDS_COPY = /^https?:[^?#]*\.(?:webp|avif)(?:[?#]|$)/i;
const IMAGE_OR_SHAPE = /<img\s[^>]*>|<v:rect\s[^>]*><v:fill\s[^>]*>/g;
const BACKGROUND = /\sbackground="([^"]*)"|url\(([^)]*)\)/g;

/** `html` is laid out. An image that does not state its width there may be as wide as the email. */
export function findCopies( html: string, emailWidth: number ): CopyRequest[] {
	const requests = new Map< string, CopyRequest >();
	const ask = ( source = '', width: number, isVideo = false ) => {
		const url = decodeHTMLAttribute( source );
		const key = `${ isVideo } ${ url }`;
		if ( ( isVideo || NEEDS_COPY.test( url ) ) && ! hasMask( url ) ) {
			requests.set( key, { url, isVideo, width: Math.max( width, requests.get( key )?.width ?? 0 ) } );
		}
	};

	for ( const [ element ] of html.matchAll( IMAGE_OR_SHAPE ) ) {
		const source = /\ssrc="([^"]*)"/.exec( element )?.[ 1 ];
		const stated = /\swidth="(\d+)"/.exec( element ) ?? /[";]width:\s*(\d+)px/.exec( element );
		const width = Math.min( Number( stated?.[ 1 ] ) || emailWidth, emailWidth );
		ask( source, width );
		if ( element.includes( `class="${ VIDEO_THUMBNAIL }"` ) ) {
			ask( source, width, true );
		}
	}
	for ( const [ , attribute, inCss ] of html.matchAll( BACKGROUND ) ) {
		const source = attribute ?? inCss ?? '';
		if ( ! requests.has( `false ${ decodeHTMLAttribute( source ) }` ) ) {
			ask( source, emailWidth );
		}
	}
	return [ ...requests.values() ];
}
