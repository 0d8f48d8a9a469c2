import type { Tags } from '../templating/tags';
import { createDesign, type Design } from './design';
import { own } from './json';
import type { Report } from './problems';
import { renderBlocks, type Rendered } from './render';
import { renderers } from './renderers';
import { readBlocks } from './resolve/patterns';
import { scriptedBlock } from './scripted';
import type { Scripts } from './scripted/load';
import type { Sources } from './types';

/** The stages before layout. Without `report`, warnings are dropped. */
export function renderSources(
	sources: Sources,
	tags: Tags,
	report: Report = () => {},
	scripts: Scripts = {}
): Rendered & { design: Design } {
	const blocks = readBlocks( sources, { report, tags, callbacks: sources.resolved?.callbacks } );
	const design = createDesign( sources );
	const scripted = Object.keys( sources.resolved?.renderers ?? {} ).map( ( name ) => [
		name,
		scriptedBlock( own( scripts, name ) ),
	] );
	const all = { ...Object.fromEntries( scripted ), ...renderers };
	return { design, ...renderBlocks( blocks, { sources, design, renderers: all, report, tags } ) };
}
