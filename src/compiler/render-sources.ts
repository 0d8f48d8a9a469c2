import type { Tags } from '../templating/tags';
import { createDesign, type Design } from './design';
import { own } from './json';
import type { Report } from './problems';
import { renderBlocks, type Rendered } from './render';
import { renderers } from './renderers';
import { readBlocks } from './resolve/patterns';
import { scriptedBlock } from './scripted';
import type { Scripts } from './scripted/load';
import { findTemplateEmail, templateRenderers, type TemplateEmail } from './template/blocks';
import type { Sources } from './types';

/** The stages before layout. Without `report`, warnings are dropped. */
export function renderSources(
	sources: Sources,
	tags: Tags,
	report: Report = () => {},
	scripts: Scripts = {}
): Rendered & { design: Design; templateEmail?: TemplateEmail } {
	const blocks = readBlocks( sources, { report, tags, callbacks: sources.resolved?.callbacks } );
	const templateEmail = findTemplateEmail( blocks, sources, tags, report );
	const design = createDesign( { ...sources, theme: templateEmail?.theme ?? sources.theme } );
	const scripted = Object.keys( sources.resolved?.renderers ?? {} ).map( ( name ) => [
		name,
		scriptedBlock( own( scripts, name ) ),
	] );
	const all = { ...Object.fromEntries( scripted ), ...renderers, ...templateRenderers( templateEmail ) };
	return { design, templateEmail, ...renderBlocks( blocks, { sources, design, renderers: all, report, tags } ) };
}
