import { inlineAuthorCss } from '../html/author-css';
import { cleanHtml } from '../html/clean';
import { innerMarker, type LayoutNode } from '../layout/nodes';
import type { Block } from '../parse';
import { blockClasses } from '../theme/classes';
import { Matcher } from '../theme/match';
import { readSlots, writeSlots } from '../theme/slots';
import { framed, text } from './build';
import type { RenderContext } from './context';
import { readLook } from './look';

/** A block's HTML as its author laid it out, with its CSS and the theme's inlined. `slot` gives the blocks that stand in it. */
export function ownHtml( block: Block, outer: RenderContext, slot?: ( index: number ) => LayoutNode[] ): LayoutNode[] {
	const look = block.themed && readLook( block, outer, {}, {} );
	const context = look?.inner ?? outer;
	const { container, headCss } = inlineAuthorCss( slot ? writeSlots( block.saved ) : block.saved, context );
	if ( slot ) {
		readSlots( container );
	}
	context.addHeadCss( headCss );
	if ( context.design.sheet ) {
		const matcher = new Matcher();
		const classes = blockClasses( { ...block, root: container } ).join( ' ' );
		matcher.match( [ matcher.element( 'div', { class: classes }, matcher.copy( container.children ) ) ], context );
	}

	const inner: LayoutNode[][] = [];
	const html = cleanHtml( container.children, context, {
		keepClasses: true,
		slot: slot && ( ( index ) => innerMarker( inner.push( slot( index ) ) - 1 ) ),
	} );
	const nodes = text( 'div', html.trim(), context.text ).map( ( node ) => ( slot ? { ...node, inner } : node ) );
	return look ? framed( look, nodes ) : nodes;
}
