/**
 * Gives a finished email its dark colours. It reads the HTML and not the layout nodes,
 * since only there do our tables, authors' HTML and add-ons' all show what is behind their text.
 */
import type { Design } from '../design';
import { DARK_IMAGE, LIGHT_IMAGE } from '../layout/tables/image';
import type { Surface } from './colors';
import type { DarkPalette } from './palette';
import { repaint, type Inherited } from './repaint';

const COMMENT_OR_TAG = /<!--[^]*?-->|<(\/?)([a-z][a-z0-9]*)([^>]*)>/g;
const VOID_TAG = /^(?:br|img|hr|col|wbr)$/;
const MAY_PAINT = /color|background|border[:-]|src=/;

const META =
	'<meta name="color-scheme" content="light dark"><meta name="supported-color-schemes" content="light dark">';
const SWAP_CSS = `.${ LIGHT_IMAGE }{display:none!important}.${ DARK_IMAGE }{display:block!important}`;
/** Gmail's limit is 16 KB. Half a dark email would be unreadable, so past this it gets no dark colours at all. */
const MAX_HEAD_CSS = 15_000;

interface Place extends Inherited {
	/** What became of the elements seen here, as most are seen many times. */
	seen: Map< string, { inside: Place; className?: string } >;
}

/** `authorCss` is the last in the head, and stays so, as authors' own dark rules outrank ours. */
export function withDarkMode( html: string, design: Design, palette: DarkPalette, authorCss: string ): string {
	const bodyStart = html.indexOf( '<body' );
	const classes = new Map< string, string >();
	const places = new Map< string, Place >();
	const placeOf = ( surface: Surface, text: Surface ): Place => {
		const key = surface.light + surface.dark + text.light + text.dark;
		return places.get( key ) ?? ( places.set( key, { surface, text, seen: new Map() } ).get( key ) as Place );
	};
	const open = [ placeOf( { light: '', dark: '' }, { light: '', dark: '' } ) ];

	const visit = ( name: string, attributes: string, around: Place ) => {
		const { surface, text, css } = repaint( name, attributes, around, { design, palette } );
		if ( css && ! classes.has( css ) ) {
			classes.set( css, `bs-d${ classes.size }` );
		}
		const result = { inside: placeOf( surface, text ), className: classes.get( css ) };
		around.seen.set( name + attributes, result );
		return result;
	};
	const body = html
		.slice( bodyStart )
		.replace( COMMENT_OR_TAG, ( found, closes?: string, name?: string, attributes = '' ) => {
			const around = open.at( -1 );
			if ( ! name || ! around ) {
				return found;
			}
			if ( closes ) {
				open.pop();
				return found;
			}
			const { inside, className } = MAY_PAINT.test( attributes )
				? ( around.seen.get( name + attributes ) ?? visit( name, attributes, around ) )
				: { inside: around, className: undefined };
			if ( ! VOID_TAG.test( name ) ) {
				open.push( inside );
			}
			return className ? `<${ name }${ withClass( attributes, className ) }>` : found;
		} );

	const rules = [ ...classes ].map( ( [ css, name ] ) => `.${ name }{${ css }}` );
	const swap = body.includes( DARK_IMAGE ) ? SWAP_CSS : '';
	const css = `:root{color-scheme:light dark}@media (prefers-color-scheme:dark){${ rules.join( '\n' ) }${ swap }}`;
	const head = html.slice( 0, bodyStart );
	if ( ( head.match( /<style[^]*?<\/style>/g ) ?? [] ).join( '' ).length + css.length > MAX_HEAD_CSS ) {
		return html;
	}
	const end = head.lastIndexOf( authorCss ? `<style>${ authorCss }` : '</head>' );
	return `${ head.slice( 0, end ) }${ META }\n<style>${ css }</style>${ head.slice( end ) }${ body }`;
}

// After the element's own, as Outlook reads only the first class.
function withClass( attributes: string, name: string ): string {
	return attributes.includes( ' class="' )
		? attributes.replace( / class="[^"]*/, ( start ) => `${ start } ${ name }` )
		: `${ attributes } class="${ name }"`;
}
