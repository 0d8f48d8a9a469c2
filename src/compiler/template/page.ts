/** The elements that every document has, whatever its author left out. */
import { Element, isDirective, isTag, type ChildNode } from 'domhandler';
import { appendChild, findAll, removeElement, textContent } from 'domutils';
import { hasLogic } from '../../templating/masks';
import { inlineStyles } from '../html/author-css';
import { splitDeclarations } from '../html/declarations';
import { findTag, isBlank } from '../html/dom';

export interface Page {
	/** Empty where the author gave none, as that changes how a browser lays it out. */
	doctype: string;
	html: Element;
	head: Element;
	body: Element;
}

const HEAD_TAGS = /^(?:title|meta|link|base)$/;
const IMPORTANT = 'data-broadsheet-important';

export function readPage( container: Element ): Page {
	const take = ( name: string ) => findTag( container, name ) ?? new Element( name, {} );
	const [ html, head, body ] = [ take( 'html' ), take( 'head' ), take( 'body' ) ];
	const doctype = container.children.find( ( node ) => isDirective( node ) && node.name === '!doctype' );

	// As in a browser, all that is not for the head is in the body, before or after what was written there.
	const inBody: ChildNode[] = [];
	const inHead: ChildNode[] = [];
	const sort = ( node: ChildNode ) => {
		if ( node === body ) {
			inBody.push( ...body.children );
		} else if ( node === html || node === head ) {
			node.children.forEach( sort );
		} else if ( isTag( node ) && findTag( node, 'body' ) === body ) {
			node.children.forEach( sort );
		} else if ( node !== doctype && ( inBody.length > 0 || ! isBlank( node ) ) ) {
			const isForHead = isTag( node )
				? HEAD_TAGS.test( node.name ) || node.name === 'style'
				: node.type !== 'text' && node.parent === head;
			( isForHead && inBody.length === 0 ? inHead : inBody ).push( node );
		}
	};
	container.children.forEach( sort );
	[ html, head, body ].forEach( ( element ) => [ ...element.children ].forEach( removeElement ) );
	inHead.forEach( ( node ) => appendChild( head, node ) );
	inBody.forEach( ( node ) => appendChild( body, node ) );
	[ head, body ].forEach( ( element ) => appendChild( html, element ) );

	const declared = doctype && isDirective( doctype ) ? doctype.data.replace( /[^\w\s!"/:.-]/g, '' ) : '';
	return { doctype: declared && `<${ declared }>`, html, head, body };
}

/** Gmail reads styles in the head alone, and a module that is used twice brings its own twice. */
export function gatherStyles( { head, body }: Page ): void {
	const seen = new Set< string >();
	for ( const style of findAll( ( { name } ) => name === 'style', body.children ) ) {
		removeElement( style );
		if ( ! seen.has( textContent( style ) ) ) {
			appendChild( head, style );
		}
		seen.add( textContent( style ) );
	}
}

/** The inliner takes "!important" out of style attributes too, where an author put it to outrank a media query. */
export function inlinePage( { html }: Page ): Element | undefined {
	for ( const { attribs } of findAll( ( { attribs: { style = '' } } ) => ! hasLogic( style ), [ html ] ) ) {
		const important = splitDeclarations( attribs.style ?? '' ).filter( ( one ) =>
			/!\s*important\s*$/i.test( one )
		);
		if ( important.length > 0 ) {
			attribs[ IMPORTANT ] = important.join( ';' );
		}
	}
	const inlined = inlineStyles( [ html ] );
	for ( const { attribs } of findAll( ( element ) => IMPORTANT in element.attribs, inlined?.children ?? [] ) ) {
		attribs.style = `${ attribs.style?.replace( /;?\s*$/, ';' ) ?? '' }${ attribs[ IMPORTANT ] }`;
	}
	return inlined;
}
