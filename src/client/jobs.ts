/** What the worker can be asked to do. */
import { check, findErrors, inspect, type InspectOptions } from '../checks';
import type { Support } from '../checks/rules/client-support';
import { compile, findSiteBlocks } from '../compiler';
import { findFailure } from '../compiler/scripted/failure';
import { loadScripts } from '../compiler/scripted/load';
import { previewPart } from '../compiler/template/preview';
import type { Sources } from '../compiler/types';
import { previewBlock } from '../declarative/preview';
import type { CheckedEmail } from '../public';
import { ENGINES } from '../templating/engines';
import { exportPlan, renderExport, type ExportOptions } from '../templating/export';
import { exportAll, type SiteFacts } from '../templating/export-all';
import { personalize, type Data, type PersonalizeOptions } from '../templating/personalize';
import type { Plan } from '../templating/plan';

/** The site that serves this worker also chose these. */
const scriptsOf = ( { resolved }: Sources ) => loadScripts( resolved?.renderers );

function loadSupport( url: string ): Support {
	const scope = self as unknown as { importScripts: ( url: string ) => void; broadsheetSupport: Support };
	if ( ! scope.broadsheetSupport ) {
		scope.importScripts( url );
	}
	return scope.broadsheetSupport;
}

export const jobs = {
	compile: ( sources: Sources ) => compile( sources, scriptsOf( sources ) ),

	findSiteBlocks: ( sources: Sources ) => findSiteBlocks( sources, scriptsOf( sources ) ),

	findFailure: ( name: string, sources: Sources ) => findFailure( name, sources, scriptsOf( sources ) ),

	findErrors: ( sources: Sources ) => findErrors( sources, scriptsOf( sources ) ),

	inspect: ( sources: Sources, options: InspectOptions ) => inspect( sources, options, scriptsOf( sources ) ),

	check: ( email: CheckedEmail, supportUrl: string ) => check( email, async () => loadSupport( supportUrl ) ),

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
