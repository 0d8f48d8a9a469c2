import type { Settings, SiteBlockAnswer, SiteRequest, Sources } from '../compiler/types';
import { withCopies } from './image-copies';
import type { Rest } from './rest';

export type FindSiteBlocks = ( sources: Sources ) => SiteRequest[] | Promise< SiteRequest[] >;

/** Adds the HTML of the blocks that PHP renders and its copies of images, which need the widths that only the compiler knows. */
export async function withSiteBlocks(
	sources: Sources,
	id: number,
	rest: Rest,
	find: FindSiteBlocks
): Promise< Sources > {
	const siteAnswers = sources.resolved?.siteBlocks?.length
		? await askSite( await find( sources ), sources.settings, id, rest )
		: [];
	return withCopies( { ...sources, resolved: { ...sources.resolved, siteAnswers } }, id, rest, find );
}

export async function askSite(
	requests: SiteRequest[],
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
