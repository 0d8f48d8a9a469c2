import type { Settings, SiteBlockAnswer, SiteBlockRequest, Sources } from '../compiler/types';
import type { Rest } from './rest';

export type FindSiteBlocks = ( sources: Sources ) => SiteBlockRequest[] | Promise< SiteBlockRequest[] >;

/** Adds the HTML of the blocks that PHP renders, which needs the widths that only the compiler knows. */
export async function withSiteBlocks(
	sources: Sources,
	id: number,
	rest: Rest,
	find: FindSiteBlocks
): Promise< Sources > {
	if ( ! sources.resolved?.siteBlocks?.length ) {
		return sources;
	}
	const siteAnswers = await askSite( await find( sources ), sources.settings, id, rest );
	return { ...sources, resolved: { ...sources.resolved, siteAnswers } };
}

export async function askSite(
	requests: SiteBlockRequest[],
	settings: Settings | undefined,
	id: number,
	rest: Rest
): Promise< SiteBlockAnswer[] > {
	const all: SiteBlockAnswer[] = [];
	// A block that ends PHP also ends the batch, so the rest are asked for again.
	while ( all.length < requests.length ) {
		const blocks = requests.slice( all.length );
		const answers = await rest< SiteBlockAnswer[] >( 'POST', `emails/${ id }/blocks`, { blocks, settings } );
		all.push( ...( answers.length > 0 ? answers : blocks.map( () => ( { error: '' } ) ) ) );
	}
	return all;
}
