/** Fills a module's regions from the posts that an editor chose. */
import { isTag, type Element, type ParentNode } from 'domhandler';
import { escapeText, tag } from '../html/escape';
import { buttonsOf } from './edits';
import { postField } from './placeholders';
import type { Region } from './regions';
import type { RegionValue, TemplatePost } from './types';

const EXPECT = 'data-broadsheet-expect';
const AREA = 'data-broadsheet-area';

/** What the first region of each kind takes, unless it expects another field. */
const USUAL_FIELDS = { text: 'title', lines: 'excerpt', image: 'image', link: 'link', background: '', buttons: '' };

export interface Filling {
	region: Region;
	field: string;
	/** Which of the chosen posts: each area of a module has its own. */
	place: number;
}

function areaOf( node: ParentNode | null ): Element | undefined {
	if ( ! node || ! isTag( node ) ) {
		return undefined;
	}
	return AREA in node.attribs ? node : areaOf( node.parent );
}

export function findFillings( regions: Region[], isAuto = false ): Filling[] {
	const areas = [ ...new Set( regions.map( ( { element } ) => areaOf( element ) ) ) ].filter( Boolean );
	const taken = new Set< string >();
	return regions
		.flatMap( ( region ) => ( region.kind === 'buttons' ? buttonsOf( region ).slice( 0, 1 ) : region ) )
		.flatMap( ( region ) => {
			const place = Math.max( 0, areas.indexOf( areaOf( region.element ) ) );
			const expected = region.element.attribs[ EXPECT ];
			const usual = region.id.includes( '.' ) ? 'link' : USUAL_FIELDS[ region.kind ];
			const field = expected ?? ( isAuto && ! taken.has( `${ place } ${ usual }` ) ? usual : '' );
			taken.add( `${ place } ${ field }` );
			return field ? { region, field, place } : [];
		} );
}

export function valueFrom( post: TemplatePost, { region, field }: Filling, language: string ): RegionValue {
	const text = postField( post, field, language );
	if ( region.kind === 'link' || field === 'link' ) {
		return region.kind === 'text' || region.kind === 'lines' ? { html: escapeText( text ) } : { href: text };
	}
	if ( region.kind === 'image' || region.kind === 'background' ) {
		return { src: text, ...( field === 'image' && { alt: post.title, href: post.link } ) };
	}
	const html = field === 'content' ? text : escapeText( text );
	return { html: region.kind === 'lines' && field !== 'content' ? tag( 'p', {}, html ) : html };
}
