/** Finds what the theme's style sheet says of each element. juice works on a copy, so no content is rewritten. */
import { Element, isTag, Text, type ChildNode } from 'domhandler';
import { appendChild, findAll } from 'domutils';
import { rulesToCss } from '../design/sheet';
import { inlineStyles } from '../html/author-css';
import type { RenderContext } from '../render/context';

const INDEX = 'data-broadsheet-match';
const OPTIONS = { applyWidthAttributes: false, applyHeightAttributes: false, applyAttributesTableElements: false };

export class Matcher {
	private readonly takers: ( ( css: string ) => void )[] = [];

	/** An element of the copy. `take` is given its declarations, if it has any. */
	element(
		name: string,
		attribs: Element[ 'attribs' ],
		children: Element[],
		take?: ( css: string ) => void
	): Element {
		const { style: _style, ...kept } = attribs;
		const copy = new Element( name, take ? { ...kept, [ INDEX ]: String( this.takers.push( take ) - 1 ) } : kept );
		children.forEach( ( child ) => appendChild( copy, child ) );
		return copy;
	}

	/** Copies elements, each of which takes its declarations before its own, unless `special` copies it. */
	copy( nodes: ChildNode[], special?: ( element: Element ) => Element[] | undefined ): Element[] {
		return nodes
			.filter( isTag )
			.filter( ( { name } ) => name !== 'style' )
			.flatMap(
				( element ) =>
					special?.( element ) ??
					this.element( element.name, element.attribs, this.copy( element.children, special ), ( css ) => {
						element.attribs.style = `${ css };${ element.attribs.style ?? '' }`;
					} )
			);
	}

	match( copies: Element[], { design, warn }: RenderContext ): void {
		const style = new Element( 'style', {}, [ new Text( rulesToCss( design.sheet?.inline ?? [] ) ) ] );
		style.children.forEach( ( child ) => ( child.parent = style ) );
		const inlined = inlineStyles( [ style, this.element( 'body', {}, copies ) ], OPTIONS );
		if ( ! inlined ) {
			warn( 'theme-css-too-complex' );
		}
		for ( const { attribs } of findAll( ( element ) => 'style' in element.attribs, inlined?.children ?? [] ) ) {
			this.takers[ Number( attribs[ INDEX ] ) ]?.( attribs.style ?? '' );
		}
	}
}
