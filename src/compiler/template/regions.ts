/** Finds what can be edited. Saved edits name a region by its place in this order, so the order is part of the format. */
import { Element, isTag, isText, type ChildNode } from 'domhandler';
import { appendChild, existsOne, prepend, textContent } from 'domutils';
import { LOGIC_MASK } from '../../templating/masks';
import { findTag, isBlank } from '../html/dom';
import { BUTTONS, TEXT, type RegionKind } from './types';

export interface Region {
	id: string;
	kind: RegionKind;
	element: Element;
}

const EDITABLE = 'data-broadsheet-editable';
const UNSEEN = /^(?:head|title|style|script|template|noscript|xml|svg|select|textarea)$/;
const INLINE =
	/^(?:a|abbr|b|bdi|bdo|big|br|cite|code|del|em|font|i|ins|mark|nobr|o:p|q|s|small|span|strike|strong|sub|sup|time|tt|u|wbr)$/;

export function findRegions( container: Element, marksAll = false ): Region[] {
	if ( marksAll ) {
		markAll( container );
	}
	const regions: Region[] = [];
	const visit = ( element: Element ) => {
		const region = regionAt( element );
		if ( region ) {
			regions.push( { id: String( regions.length ), ...region } );
		}
		if ( ! region || region.kind === 'background' || ( region.kind === 'link' && ! hasOwnLabel( element ) ) ) {
			element.children.filter( isTag ).forEach( visit );
		}
	};
	container.children.filter( isTag ).forEach( visit );
	return regions;
}

function regionAt( element: Element ): Omit< Region, 'id' > | undefined {
	if ( element.name === TEXT ) {
		return { kind: 'lines' in element.attribs ? 'lines' : 'text', element };
	}
	if ( element.name === BUTTONS ) {
		return { kind: 'buttons', element };
	}
	if ( ! ( EDITABLE in element.attribs ) ) {
		return undefined;
	}
	return element.name === 'a' || element.name === 'img' ? buttonIn( element ) : { kind: 'background', element };
}

/** The link or the image that makes a button. */
export function buttonIn( item: Element ): Omit< Region, 'id' > {
	const link = item.name === 'a' ? item : findTag( item, 'a' );
	const image = item.name === 'img' ? item : findTag( link ?? item, 'img' );
	return image && ! hasWords( link ? [ link ] : [] )
		? { kind: 'image', element: image }
		: { kind: 'link', element: link ?? item };
}

/** A link around a whole card has an address alone, and its texts are regions of their own. */
export function hasOwnLabel( link: Element ): boolean {
	return ! existsOne( ( { name, attribs } ) => name === TEXT || EDITABLE in attribs, link.children );
}

function hasWords( nodes: ChildNode[] ): boolean {
	return /[^\s\u034f\u200b-\u200d]/.test( textContent( nodes ).replace( LOGIC_MASK, '' ) );
}

function isInline( node: ChildNode ): boolean {
	return (
		isText( node ) ||
		( isTag( node ) &&
			INLINE.test( node.name ) &&
			node.children.every( ( child ) => ! isTag( child ) || isInline( child ) ) )
	);
}

function markAll( parent: Element ): void {
	let run: ChildNode[] = [];
	for ( const node of [ ...parent.children, undefined ] ) {
		if ( node && isInline( node ) ) {
			run.push( node );
			continue;
		}
		markRun( run );
		run = [];
		if ( node && isTag( node ) && ! UNSEEN.test( node.name ) ) {
			if ( node.name === 'img' || node.attribs.background || ( node.name === 'a' && hasWords( [ node ] ) ) ) {
				node.attribs[ EDITABLE ] = '';
			}
			markAll( node );
		}
	}
}

function markRun( run: ChildNode[] ): void {
	const nodes = run.slice(
		run.findIndex( ( node ) => ! isBlank( node ) ),
		run.findLastIndex( ( node ) => ! isBlank( node ) ) + 1
	);
	const [ first ] = nodes;
	if ( ! first || ! hasWords( nodes ) ) {
		return;
	}
	if ( nodes.length === 1 && isTag( first ) ) {
		// Its look then stays, whatever is typed in it.
		return first.name === 'a' ? void ( first.attribs[ EDITABLE ] = '' ) : markAll( first );
	}
	const wrapper = new Element( TEXT, {} );
	prepend( first, wrapper );
	nodes.forEach( ( node ) => appendChild( wrapper, node ) );
}
