import { Tags } from '../../templating/tags';
import { describeProblem } from '../problems';
import { renderSources } from '../render-sources';
import type { Sources } from '../types';
import type { Scripts } from './load';

/** Why the block of that name cannot be rendered, for the canvas. Empty when it can. */
export function findFailure( name: string, sources: Sources, scripts: Scripts ): string {
	const tags = new Tags();
	let failure = '';
	renderSources(
		{ ...sources, isPreview: true },
		tags,
		( { code, block, detail = '' } ) => {
			if ( code === 'renderer-failed' && block === name ) {
				failure ||= describeProblem( { code, detail: tags.unmask( detail ) } );
			}
		},
		scripts
	);
	return failure;
}
