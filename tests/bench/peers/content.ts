/** Block markup as plain data, from which each peer's own input is made. */
import { parse } from '@wordpress/block-serialization-default-parser';
import { load } from 'cheerio';
import { pickString } from '../../../src/compiler/json';

export type Align = 'left' | 'center';

export type Item =
	| { type: 'heading'; level: 1 | 2 | 3; html: string }
	| { type: 'paragraph'; html: string; align: Align }
	| { type: 'list'; items: string[] }
	| { type: 'quote'; html: string; cite: string }
	| { type: 'image'; src: string; alt: string; width?: number }
	| { type: 'button'; label: string; href: string; color: string; background: string }
	| { type: 'social'; links: { service: string; href: string }[] }
	| { type: 'rule' };

/** A top-level block. All but columns have one column. */
export interface Band {
	columns: Item[][];
	/** A group's. */
	box?: { background: string; padding: number };
}

type Block = ReturnType< typeof parse >[ number ];

const find = ( { innerHTML }: Block, selector: string ) => load( innerHTML )( selector );
const htmlOf = ( block: Block, selector: string ) => find( block, selector ).html();

function toItems( block: Block ): Item[] {
	const { blockName, attrs, innerBlocks } = block;
	switch ( blockName ) {
		case 'core/heading':
			return [ { type: 'heading', level: attrs.level ?? 2, html: htmlOf( block, '.wp-block-heading' ) } ];
		case 'core/paragraph':
			return [ { type: 'paragraph', html: htmlOf( block, 'p' ), align: attrs.align ?? 'left' } ];
		case 'core/list':
			return [ { type: 'list', items: innerBlocks.map( ( item ) => htmlOf( item, 'li' ) ) } ];
		case 'core/quote':
			return [ { type: 'quote', html: htmlOf( innerBlocks[ 0 ], 'p' ), cite: htmlOf( block, 'cite' ) } ];
		case 'core/image': {
			const { src, alt } = find( block, 'img' ).attr();
			return [ { type: 'image', src, alt, width: attrs.width && parseInt( attrs.width ) } ];
		}
		case 'core/buttons':
			return innerBlocks.flatMap( toItems );
		case 'core/button': {
			const { text: color, background } = attrs.style.color;
			const link = find( block, 'a' );
			return [ { type: 'button', label: link.text(), href: link.attr( 'href' ), color, background } ];
		}
		case 'core/social-links': {
			const links = innerBlocks.map( ( { attrs: { service, url } } ) => ( { service, href: url } ) );
			return [ { type: 'social', links } ];
		}
		case 'core/separator':
			return [ { type: 'rule' } ];
		default:
			throw new Error( `The peers have no form of ${ blockName }.` );
	}
}

function toBand( block: Block ): Band {
	const inside = ( { innerBlocks }: Block ) => innerBlocks.flatMap( toItems );
	if ( block.blockName === 'core/columns' ) {
		return { columns: block.innerBlocks.map( inside ) };
	}
	if ( block.blockName === 'core/group' ) {
		const background = pickString( block.attrs, 'style', 'color', 'background' );
		const padding = parseInt( pickString( block.attrs, 'style', 'spacing', 'padding', 'top' ) );
		return { columns: [ inside( block ) ], box: { background, padding } };
	}
	return { columns: [ toItems( block ) ] };
}

export const toBands = ( markup: string ) =>
	parse( markup )
		.filter( ( { blockName } ) => blockName )
		.map( toBand );

/** For the peers that have no list or quote of their own. */
export function textHtml( item: Extract< Item, { type: 'paragraph' | 'list' | 'quote' } > ): string {
	switch ( item.type ) {
		case 'paragraph':
			return `<p${ item.align === 'center' ? ' style="text-align:center"' : '' }>${ item.html }</p>`;
		case 'list':
			return `<ul>${ item.items.map( ( html ) => `<li>${ html }</li>` ).join( '' ) }</ul>`;
		case 'quote':
			return `<blockquote><p>${ item.html }</p><cite>${ item.cite }</cite></blockquote>`;
	}
}

export const ICONS_URL = 'https://example.test/social';
export const iconOf = ( service: string ) => `${ ICONS_URL }/${ service }.png`;
