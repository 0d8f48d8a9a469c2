/** What the worker can be asked to do. */
import { compile, findSiteBlocks } from '../compiler';
import { findFailure } from '../compiler/scripted/failure';
import { loadScripts } from '../compiler/scripted/load';
import { previewPart } from '../compiler/template/preview';
import type { Sources } from '../compiler/types';
import { previewBlock } from '../declarative/preview';
import { ENGINES } from '../templating/engines';
import { exportPlan, renderExport, type ExportOptions } from '../templating/export';
import { exportAll, type SiteFacts } from '../templating/export-all';
import { personalize, type Data, type PersonalizeOptions } from '../templating/personalize';
import type { Plan } from '../templating/plan';

/** The site that serves this worker also chose these. */
const scriptsOf = ( { resolved }: Sources ) => loadScripts( resolved?.renderers );

export const jobs = {
	compile: ( sources: Sources ) => compile( sources, scriptsOf( sources ) ),

	findSiteBlocks: ( sources: Sources ) => findSiteBlocks( sources, scriptsOf( sources ) ),

	findFailure: ( name: string, sources: Sources ) => findFailure( name, sources, scriptsOf( sources ) ),

	previewBlock,

	previewPart,

	personalize: ( plan: Plan, data: Data, options: PersonalizeOptions ) => personalize( plan, data, options ),

	exportAll: ( plan: Plan, facts: SiteFacts ) => exportAll( plan, facts, ENGINES ),

	listDialects: () => ENGINES.map( ( { name, label } ) => ( { name, label } ) ),

	exportPlan( plan: Plan, dialect: string, options: ExportOptions, data: Data ) {
		const engine = ENGINES.find( ( { name } ) => name === dialect );
		if ( ! engine ) {
			throw new Error( `There is no dialect "${ dialect }".` );
		}
		const exported = exportPlan( plan, engine, options );
		return { exported, rendered: renderExport( exported, engine, data ) };
	},
};

export type Jobs = typeof jobs;
