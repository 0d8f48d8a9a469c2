import { Text } from 'domhandler';
import { appendChild, prependChild } from 'domutils';
import type { Tags } from '../templating/tags';
import { createDesign, type Design } from './design';
import { own } from './json';
import type { Report } from './problems';
import { renderBlocks, type Rendered } from './render';
import { traceOf } from './render/trace';
import { renderers } from './renderers';
import { readBlocks } from './resolve/patterns';
import { scriptedBlock } from './scripted';
import type { Scripts } from './scripted/load';
import { findTemplateEmail, templateRenderers, type TemplateEmail } from './template/blocks';
import { MODULE_BLOCK } from './template/types';
import { inLayout } from './theme/layout';
import { overridesOf } from './theme/overrides';
import { wrapper, WRAPPER_BLOCK } from './theme/wrapper';
import type { Sources } from './types';

/** The stages before layout. Without `report`, warnings are dropped. */
export function renderSources(
	sources: Sources,
	tags: Tags,
	report: Report = () => {},
	scripts: Scripts = {}
): Rendered & { design: Design; templateEmail?: TemplateEmail } {
	const parsing = { report, tags, callbacks: sources.resolved?.callbacks };
	const content = readBlocks( sources, parsing, sources.isTraced );
	const templateEmail = findTemplateEmail( content, sources, tags, report );
	// A template is a whole document, so the theme gives it nothing but its look.
	const { blocks, theme } = templateEmail
		? { blocks: content, theme: { ...templateEmail.theme, css: undefined, overrides: undefined } }
		: inLayout( content, sources, parsing );
	const design = createDesign( { ...sources, theme } );
	const scripted = Object.keys( sources.resolved?.renderers ?? {} ).map( ( name ) => [
		name,
		scriptedBlock( own( scripts, name ) ),
	] );
	const all = {
		...Object.fromEntries( scripted ),
		...renderers,
		...templateRenderers( templateEmail ),
		[ WRAPPER_BLOCK ]: wrapper,
	};
	const override = overridesOf( theme );
	const rendered = renderBlocks( blocks, { sources, design, renderers: all, report, tags, override } );
	for ( const { block, part } of templateEmail?.parts.values() ?? [] ) {
		if ( block.path && block.name === MODULE_BLOCK && part ) {
			prependChild( part.container, new Text( traceOf( block.path ) ) );
			appendChild( part.container, new Text( traceOf( '' ) ) );
		}
	}
	return { design, templateEmail, ...rendered };
}
