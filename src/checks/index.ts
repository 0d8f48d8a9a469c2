import type { Scripts } from '../compiler/scripted/load';
import type { Sources } from '../compiler/types';
import type { CheckedEmail, Finding } from '../public';
import { inspect, type InspectOptions } from './inspect';
import { builtInRules } from './rules';
import type { LoadSupport } from './rules/client-support';
import { isError, runRules } from './run';

export { inspect, type InspectOptions };

export const check = ( email: CheckedEmail, loadSupport: LoadSupport ) =>
	runRules( builtInRules( email, loadSupport ), email );

/** What stops a send. It is stored with the finished email, so that PHP can refuse. */
export async function findErrors( sources: Sources, scripts?: Scripts ): Promise< Finding[] > {
	const email = await inspect( sources, { fields: [], data: {} }, scripts );
	return ( await runRules( builtInRules( email ), email ) ).filter( isError );
}
