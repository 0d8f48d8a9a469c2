/** The classes by which a theme's style sheet knows a block. */
import { classesOf } from '../html/dom';
import { pickString } from '../json';
import type { LayoutNode } from '../layout/nodes';
import type { Block } from '../parse';
import { stack } from '../render/build';

const FRAMED_TEXT = [ 'core/paragraph', 'core/heading', 'core/list' ];

export function blockClasses( { name, attributes, root }: Block ): string[] {
	const usual = `wp-block-${ name.replace( /^core\//, '' ).replace( '/', '-' ) }`;
	const custom = pickString( attributes, 'className' )?.split( /\s+/ ) ?? [];
	return [ ...new Set( [ usual, ...custom, ...( name === 'core/html' ? [] : classesOf( root ) ) ] ) ];
}

/** Lets the theme's media queries reach a block in the finished email. */
export function withClasses( node: LayoutNode, { name, headClasses: className }: Block ): LayoutNode {
	if ( ! className ) {
		return node;
	}
	if ( node.kind === 'box' && FRAMED_TEXT.includes( name ) ) {
		// The text states its own size and colour, so it would inherit none from the box.
		const children = node.children.map( ( child ) => ( { ...child, className, isFramed: true } ) );
		return { ...node, className, children };
	}
	const takesClass = node.kind === 'text' || node.kind === 'box' || node.kind === 'button';
	return { ...( takesClass ? node : stack( [ node ], 0 ) ), className };
}
