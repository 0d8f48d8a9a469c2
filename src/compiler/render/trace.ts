/** For the checks: marks in the HTML that say which block each piece came from. Such an email is never stored. */
import type { LayoutNode } from '../layout/nodes';

/** Holds a block's path. An empty one ends a template's module. */
export const TRACE = /\ufdd6([\d.]*)\ufdd7/g;

export const traceOf = ( path: string ) => `\ufdd6${ path }\ufdd7`;

const marked = ( text: string, trace: string ) => ( text.startsWith( '\ufdd6' ) ? text : trace + text );

/** Inner blocks have marked their own nodes already. */
export function withTrace< Node extends LayoutNode >( node: Node, path: string ): Node {
	const trace = traceOf( path );
	const all = < Inner extends LayoutNode >( nodes: Inner[] ) => nodes.map( ( inner ) => withTrace( inner, path ) );
	switch ( node.kind ) {
		case 'text':
		case 'button':
			return { ...node, html: marked( node.html, trace ) };
		case 'image':
			return { ...node, alt: marked( node.alt, trace ) };
		case 'inline':
			return { ...node, items: all( node.items ) };
		case 'row':
			return { ...node, cells: all( node.cells ) };
		case 'box':
			return { ...node, children: all( node.children ) };
		default:
			return node;
	}
}
