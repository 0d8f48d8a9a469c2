import type { Block } from '../parse';
import type { RenderContext, Renderer } from '../render/context';
import { ownHtml } from '../render/own-html';

/** A layout's own HTML, which may have blocks inside its elements. */
export const WRAPPER_BLOCK = 'broadsheet/layout';

export function renderInner( { innerBlocks }: Block, index: number, context: RenderContext ) {
	const inner = innerBlocks[ index ];
	return inner ? context.render( inner, context ) : [];
}

export const wrapper: Renderer = ( block, context ) =>
	ownHtml( block, context, ( index ) => renderInner( block, index, context ) );
