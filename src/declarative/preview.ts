import { escapeAttribute } from '../compiler/html/escape';
import { renderSources } from '../compiler/render-sources';
import type { Sources } from '../compiler/types';
import { MASK } from '../templating/masks';
import { Tags } from '../templating/tags';

/** One declarative block's cleaned HTML, for the canvas. Its merge tags show as they were typed. */
export function previewBlock( sources: Sources ): string {
	const tags = new Tags();
	const [ outer ] = renderSources(
		{ ...sources, theme: sources.theme && { ...sources.theme, layout: undefined } },
		tags
	).nodes;
	// The canvas draws the frame that a theme's style sheet gives the block.
	const node = outer?.kind === 'box' ? outer.children[ 0 ] : outer;
	return node?.kind === 'text'
		? node.html.replace( MASK, ( _mask, index: string ) => escapeAttribute( tags.get( index ).source ) )
		: '';
}
