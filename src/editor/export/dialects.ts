import { config } from '../../client/config';
import { inWorker } from '../../client/in-worker';
import { pickObject, type JsonObject } from '../../compiler/json';
import { exportPlan, renderExport } from '../../templating/export';
import { exportAll, optionsFor, type Exports, type SiteFacts } from '../../templating/export-all';
import type { Plan } from '../../templating/plan';
import { addedEngines } from '../api';

export interface Dialect {
	name: string;
	label: string;
}

export async function listDialects(): Promise< Dialect[] > {
	const shipped = await inWorker( 'listDialects' );
	return [ ...shipped.filter( ( { name } ) => ! addedEngines.has( name ) ), ...addedEngines.values() ];
}

export async function exportEverywhere( plan: Plan, facts: SiteFacts ): Promise< Exports > {
	return {
		...( await inWorker( 'exportAll', plan, facts ) ),
		...exportAll( plan, facts, [ ...addedEngines.values() ] ),
	};
}

/** An add-on's engine is code on this page. The shipped ones are in the worker. */
export async function exportFor( dialect: string, plan: Plan, data: JsonObject ) {
	const options = optionsFor( dialect, { fields: config.fields, site: pickObject( config.baseData, 'site' ) } );
	const engine = addedEngines.get( dialect );
	if ( ! engine ) {
		return inWorker( 'exportPlan', plan, dialect, options, data );
	}
	const exported = exportPlan( plan, engine, options );
	return { exported, rendered: renderExport( exported, engine, data ) };
}
