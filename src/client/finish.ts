import type { Problem } from '../compiler/problems';
import type { CompiledEmail, Sources } from '../compiler/types';
import type { Finding } from '../public';
import type { Exports, SiteFacts } from '../templating/export-all';
import type { Plan } from '../templating/plan';
import { RestError, type Rest } from './rest';
import { withSiteBlocks, type FindSiteBlocks } from './site-blocks';

export type EmailState = 'ready' | 'stale' | 'not_compiled';

export interface EmailStatus {
	state: EmailState;
	warnings: Problem[];
	/** Whether the email is stored in the providers' dialects too. */
	hasExports?: boolean;
	/** False for a user who may not store a finished email. */
	canStore?: boolean;
	/** The synced modules that it keeps as they were sent. */
	sentModules?: number[];
}

export interface Compiler {
	compile: ( sources: Sources ) => Promise< CompiledEmail >;
	findSiteBlocks: FindSiteBlocks;
	/** Those of the checks, which stop a send. */
	findErrors: ( sources: Sources ) => Promise< Finding[] >;
	exportAll: ( plan: Plan, facts: SiteFacts ) => Exports | Promise< Exports >;
}

const ATTEMPTS = 3;

/**
 * Compiles an email as it is saved, and stores the result. The site refuses
 * it if the sources changed meanwhile, and then the work starts again.
 */
export async function finishEmail(
	id: number,
	rest: Rest,
	{ compile, findSiteBlocks, findErrors, exportAll }: Compiler
): Promise< EmailStatus > {
	for ( let attempt = 1; ; attempt++ ) {
		const { hash, sources, facts } = await rest< { hash: string; sources: Sources; facts?: SiteFacts } >(
			'GET',
			`emails/${ id }/sources`
		);
		const whole = await withSiteBlocks( sources, id, rest, findSiteBlocks );
		const { mjml: _mjml, ...finished } = await compile( whole );
		const errors = ( await findErrors( whole ) ).map( ( { rule, message } ) => ( { rule, message } ) );
		const exports = facts && ( await exportAll( finished.plan, facts ) );
		try {
			return await rest< EmailStatus >( 'POST', `emails/${ id }/finished`, {
				hash,
				...finished,
				exports,
				errors,
			} );
		} catch ( error ) {
			if ( attempt === ATTEMPTS || ! ( error instanceof RestError ) || error.code !== 'broadsheet_stale' ) {
				throw error;
			}
		}
	}
}
