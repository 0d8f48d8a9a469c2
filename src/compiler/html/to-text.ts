import { isTag, isText, type ChildNode, type Element } from 'domhandler';
import { textContent } from 'domutils';
import { parseDocument } from 'htmlparser2';
import { hasMask, isOnlyLogic, joinAroundLogic, URL_END, URL_START } from '../../templating/masks';
import type { Tags } from '../../templating/tags';

const BLOCK_TAGS =
	/^(?:p|div|h[1-6]|blockquote|pre|ul|ol|dl|dt|dd|li|table|caption|hr|center|address|body|section|article|header|footer|aside|main|nav|figure)$/;

export function linkText( label: string, href: string | undefined, tags: Tags ): string {
	if ( ! href || href.startsWith( '#' ) ) {
		return label;
	}
	const bare = href.replace( /^(?:mailto|tel):/, '' );
	const address = bare === href && hasMask( href ) ? URL_START + href + URL_END : bare;
	// Each use of a merge tag has a mask of its own.
	const asTyped = ( text: string ) => tags.unmask( text ).replace( /\/$/, '' );
	return ! label || asTyped( label ) === asTyped( bare ) ? address : `${ label } (${ address })`;
}

/** Cleaned HTML as readable text, with the address after each link. */
export function htmlToText( html: string, tags: Tags ): string {
	return paragraphs( parseDocument( html ).children, tags );
}

function paragraphs( nodes: ChildNode[], tags: Tags ): string {
	const result: string[] = [];
	let line = '';
	const endLine = () => {
		result.push(
			line
				.split( '\n' )
				.map( ( part ) => part.replace( / +/g, ' ' ).trim() )
				.join( '\n' )
				.trim()
		);
		line = '';
	};
	for ( const node of nodes ) {
		if ( isTag( node ) && isHidden( node ) ) {
			continue;
		}
		if ( isTag( node ) && BLOCK_TAGS.test( node.name ) ) {
			endLine();
			result.push( blockText( node, tags ) );
		} else {
			line += inlineText( node, tags );
		}
	}
	endLine();
	return joinAroundLogic( result, '\n\n' );
}

function isHidden( element: Element ): boolean {
	return /(?:^|;)\s*display:\s*none/.test( element.attribs.style ?? '' );
}

function inlineText( node: ChildNode, tags: Tags ): string {
	if ( isText( node ) ) {
		return node.data.replace( /[ \t\n\f\u00a0]+/g, ' ' );
	}
	if ( ! isTag( node ) ) {
		return '';
	}
	if ( node.name === 'br' ) {
		return '\n';
	}
	if ( node.name === 'img' ) {
		return node.attribs.alt ? `[${ node.attribs.alt }]` : '';
	}
	const inner = node.children.map( ( child ) => inlineText( child, tags ) ).join( '' );
	if ( node.name === 'a' ) {
		const label = inner.trim();
		return inner.replace( label, () => linkText( label, node.attribs.href, tags ) );
	}
	return BLOCK_TAGS.test( node.name ) || node.name === 'td' ? `\n${ inner }\n` : inner;
}

function blockText( element: Element, tags: Tags ): string {
	switch ( element.name ) {
		case 'hr':
			return '----------';
		case 'pre':
			return preformattedText( element, tags );
		case 'ul':
		case 'ol':
			return listText( element, tags );
		case 'table':
			return tableText( element, tags );
		default:
			return paragraphs( element.children, tags );
	}
}

function preformattedText( node: ChildNode, tags: Tags ): string {
	if ( ! isTag( node ) ) {
		return isText( node ) ? node.data : '';
	}
	if ( node.name === 'a' ) {
		return linkText( textContent( node ), node.attribs.href, tags );
	}
	return node.name === 'br' ? '\n' : node.children.map( ( child ) => preformattedText( child, tags ) ).join( '' );
}

function listText( list: Element, tags: Tags ): string {
	const items = list.children.map( ( child ) => paragraphs( [ child ], tags ) ).filter( Boolean );
	// Where a condition may hide an item, fixed numbers would skip.
	const isNumbered = list.name === 'ol' && ! items.some( isOnlyLogic );
	const step = list.attribs.reversed === undefined ? 1 : -1;
	const first = parseInt( list.attribs.start ?? '', 10 ) || ( step > 0 ? 1 : items.length );
	const marked = items.map( ( item, index ) => {
		const marker = isNumbered ? `${ first + index * step }. ` : '- ';
		return isOnlyLogic( item ) ? item : marker + item.replace( /\n+/g, `\n${ ' '.repeat( marker.length ) }` );
	} );
	return joinAroundLogic( marked, '\n' );
}

function tableText( table: Element, tags: Tags ): string {
	const lines = ( node: ChildNode ): string[] => {
		if ( ! isTag( node ) || ! /^t(?:head|body|foot|r)$/.test( node.name ) ) {
			return [ paragraphs( [ node ], tags ) ];
		}
		if ( node.name !== 'tr' ) {
			return node.children.flatMap( lines );
		}
		const cells = node.children.map( ( cell ) => paragraphs( isTag( cell ) ? cell.children : [ cell ], tags ) );
		// An author's layout table sets its own spacing. In data, an empty cell keeps its place.
		if ( table.attribs.cellpadding !== undefined || cells.some( ( cell ) => cell.includes( '\n\n' ) ) ) {
			return [ joinAroundLogic( cells, '\n\n' ) ];
		}
		return [
			joinAroundLogic(
				cells.map( ( cell, index ) => cell || ( isTag( node.children[ index ] ?? node ) ? '–' : '' ) ),
				' | '
			),
		];
	};
	return joinAroundLogic( table.children.flatMap( lines ), '\n' );
}
