/** Writes an editor's changes into a template's regions. */
import { Element, isComment, isTag, type ChildNode } from 'domhandler';
import { appendChild, filter, getInnerHTML, prepend, removeElement, textContent } from 'domutils';
import { closestTag, parseHtml } from '../html/dom';
import { escapeAttribute, escapeText } from '../html/escape';
import { isObject, pick, pickList, pickNumber } from '../json';
import { buttonIn, hasOwnLabel, type Region } from './regions';
import type { RegionValue } from './types';

const MAX_BUTTONS = 50;

/** Put merge tags behind masks, in markup and in an attribute's text. */
export interface Masking {
	html: ( typed: string ) => string;
	text: ( typed: string ) => string;
}

/** Saved values may hold anything. */
export function readValue( saved: unknown, mask: Masking ): RegionValue {
	const read = ( key: string, how: keyof Masking ) => {
		const value = pick( saved, key );
		return typeof value === 'string' ? { [ key ]: mask[ how ]( value ) } : {};
	};
	const items = pickList( saved, 'items' ).slice( 0, MAX_BUTTONS ).filter( isObject );
	return {
		...read( 'html', 'html' ),
		...read( 'href', 'text' ),
		...read( 'src', 'text' ),
		...read( 'alt', 'text' ),
		...( Array.isArray( pick( saved, 'items' ) ) && {
			items: items.map( ( item ) => ( {
				...readValue( { ...item, items: undefined }, mask ),
				from: pickNumber( item, 'from' ) ?? 0,
			} ) ),
		} ),
	};
}

export const innerHtml = ( element: Element ) => getInnerHTML( element, { encodeEntities: 'utf8' } );

export function currentValue( { kind, element }: Region ): RegionValue {
	switch ( kind ) {
		case 'image':
			return {
				src: element.attribs.src ?? '',
				alt: element.attribs.alt ?? '',
				href: closestTag( element, 'a' )?.attribs.href ?? '',
			};
		case 'link':
			return {
				href: element.attribs.href ?? '',
				...( hasOwnLabel( element ) && { html: innerHtml( element ) } ),
			};
		case 'background':
			return { src: element.attribs.background ?? '' };
		case 'buttons':
			return {};
		default:
			return { html: innerHtml( element ) };
	}
}

export function buttonsOf( { id, element }: Region ): Region[] {
	return element.children
		.filter( isTag )
		.map( ( item, index ) => ( { id: `${ id }.${ index }`, ...buttonIn( item ) } ) );
}

export function applyValue( region: Region, value: RegionValue ): void {
	const { kind, element } = region;
	if ( kind === 'buttons' ) {
		return value.items && setButtons( region, value.items );
	}
	const before = currentValue( region );
	if ( value.html !== undefined && before.html !== undefined ) {
		const label = textContent( element ).trim();
		setChildren( element, parseHtml( [ value.html ] ).children );
		if ( kind === 'link' ) {
			updateOutlookCopy(
				element,
				`>${ escapeText( label ) }<`,
				`>${ escapeText( textContent( element ).trim() ) }<`
			);
		}
	}
	if ( value.alt !== undefined && kind === 'image' ) {
		element.attribs.alt = value.alt;
	}
	if ( value.src !== undefined && before.src !== undefined && value.src !== before.src ) {
		updateOutlookCopy( element, quoted( before.src ), quoted( value.src ) );
		setSource( region, value.src, before.src );
	}
	if ( value.href !== undefined && before.href !== undefined && value.href !== before.href ) {
		updateOutlookCopy( element, quoted( before.href ), quoted( value.href ) );
		setLink( element, value.href );
	}
}

function setChildren( element: Element, children: ChildNode[] ): void {
	[ ...element.children ].forEach( removeElement );
	[ ...children ].forEach( ( child ) => appendChild( element, child ) );
}

function setButtons( group: Region, items: NonNullable< RegionValue[ 'items' ] > ): void {
	const models = group.element.children.filter( isTag );
	// White space between inline buttons is their gap.
	const gap = models[ 0 ]?.next && ! isTag( models[ 0 ].next ) ? ' ' : '';
	const copies = items.flatMap( ( { from } ) => {
		const model = models[ from ] ?? models[ 0 ];
		return model ? [ model.cloneNode( true ), ...parseHtml( [ gap ] ).children ] : [];
	} );
	setChildren( group.element, copies );
	buttonsOf( group ).forEach( ( button, index ) => applyValue( button, items[ index ] ?? {} ) );
}

function setSource( { kind, element: { attribs } }: Region, src: string, old: string ): void {
	if ( kind === 'background' ) {
		attribs.background = src;
		attribs.style = old ? ( attribs.style ?? '' ).replaceAll( old, () => src ) : ( attribs.style ?? '' );
		return;
	}
	attribs.src = src;
	delete attribs.srcset;
	// The new picture has a shape of its own.
	if ( attribs.width || /(?:^|[;\s])width\s*:/.test( attribs.style ?? '' ) ) {
		delete attribs.height;
		attribs.style = [ attribs.style?.replace( /;\s*$/, '' ), 'height:auto' ].filter( Boolean ).join( ';' );
	}
}

function setLink( element: Element, href: string ): void {
	const link = element.name === 'img' ? closestTag( element, 'a' ) : element;
	if ( link ) {
		link.attribs.href = href;
	} else {
		const added = new Element( 'a', { href } );
		prepend( element, added );
		appendChild( added, element );
	}
}

const quoted = ( address: string ) => `="${ escapeAttribute( address ) }"`;

/** A button or a background often has a second form, in a comment, for Outlook alone. */
function updateOutlookCopy( element: Element, old: string, next: string ): void {
	const cell = element.name === 'td' ? element : ( closestTag( element, 'td' ) ?? element.parent );
	if ( old.length > 3 && cell ) {
		for ( const comment of filter( isComment, cell ).filter( isComment ) ) {
			comment.data = comment.data.replaceAll( old, () => next );
		}
	}
}
