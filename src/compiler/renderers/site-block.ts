/** A block that PHP renders. The first pass writes its request, and the second uses the site's answer. */
import { TagFinder } from '../../templating/find-tags';
import { innerMarker, type LayoutNode } from '../layout/nodes';
import type { Block } from '../parse';
import type { RenderContext, Renderer } from '../render/context';
import { renderAnswer, type Answer } from '../site-blocks/answer';
import { isMarker, splitAtMarkers } from '../site-blocks/markers';
import { addRequest } from '../site-blocks/request';
import { Words } from '../site-blocks/words';

export const siteBlock: Renderer = ( block, context ) => {
	const words = new Words( new TagFinder( context.tags, block.name ) );
	const { request, place } = addRequest( block, context, words );

	const answer = context.resolved.siteAnswers?.[ place ];
	if ( ! answer ) {
		const inner = block.innerBlocks.map( ( child ) => context.render( child, context ) );
		return [
			{
				kind: 'text',
				tag: 'div',
				html: inner.map( ( _nodes, index ) => innerMarker( index ) ).join( '' ),
				style: context.text,
				inner,
				onWidth: ( width ) => ( request.width = width ),
			},
		];
	}
	const inner = renderInner( block, context, 'error' in answer ? { html: '' } : answer );
	if ( 'error' in answer ) {
		throw new Error( answer.error );
	}
	return renderAnswer( block, context, { answer, inner, words } );
};

const namesIn = ( { name, innerBlocks }: Block ): string[] => [ name, ...innerBlocks.flatMap( namesIn ) ];

/** Those with no place are rendered too, as they may have asked PHP, and its answers go by their order. */
function renderInner( block: Block, context: RenderContext, { html, blocks = [] }: Answer ): LayoutNode[][] {
	const markers = [ html, ...blocks ].flatMap( splitAtMarkers ).filter( isMarker );
	const wanted = new Set( markers.filter( ( { kind } ) => kind === 'inner' ).map( ( { index } ) => index ) );
	// The block's own code draws them, as it does a form's fields, so they are not reported as unknown.
	const drawnByPhp = ( child: Block ): RenderContext => ( {
		...context,
		resolved: { ...context.resolved, callbacks: namesIn( child ) },
	} );
	return block.innerBlocks.map( ( child, index ) =>
		context.render( child, wanted.has( index ) ? context : drawnByPhp( child ) )
	);
}
