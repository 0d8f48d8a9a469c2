import { parseArgs } from 'node:util';
import { finishEmail, type Compiler } from '../client/finish';
import { messageOf } from '../client/message';
import { readResponse, RestError, type Rest } from '../client/rest';
import { compile, findSiteBlocks } from '../compiler';
import { describeProblem } from '../compiler/problems';
import { ENGINES } from '../templating/engines';
import { findErrors } from '../checks';
import { exportAll } from '../templating/export-all';
import { InputError, parseSiteUrl, UsageError } from './errors';
import { loadRenderers, scriptsFor } from './renderers';

const REQUEST_TIMEOUT = 60_000;

interface EmailPage {
	emails: { id: number; title: string; state: string; hasExports?: boolean }[];
	/** Where the next page starts, if there is one. */
	next: number | null;
}

export async function syncCommand( args: string[] ): Promise< number > {
	const { values } = parseArgs( {
		args,
		options: { site: { type: 'string' }, user: { type: 'string' }, blocks: { type: 'string', multiple: true } },
	} );
	const password = process.env.BROADSHEET_PASSWORD;
	if ( ! values.site || ! values.user ) {
		throw new UsageError( 'sync needs --site and --user.' );
	}
	if ( ! password ) {
		throw new UsageError( 'Set BROADSHEET_PASSWORD to an application password of that user.' );
	}
	const rest = siteRest( parseSiteUrl( values.site, '--site' ), values.user, password );
	const renderers = await loadRenderers( values.blocks ?? [] );
	const compiler: Compiler = {
		compile: ( sources ) => compile( sources, scriptsFor( sources, renderers ) ),
		findSiteBlocks: ( sources ) => findSiteBlocks( sources, scriptsFor( sources, renderers ) ),
		findErrors: ( sources ) => findErrors( sources, scriptsFor( sources, renderers ) ),
		exportAll: ( plan, facts ) => exportAll( plan, facts, ENGINES ),
	};

	const counts = { compiled: 0, failed: 0, ready: 0 };
	for await ( const { id, title, state, hasExports } of listEmails( rest ) ) {
		const name = `#${ id } ${ title }`.trim();
		if ( state === 'ready' && hasExports !== false ) {
			counts.ready++;
			continue;
		}
		try {
			const { warnings } = await finishEmail( id, rest, compiler );
			warnings.forEach( ( problem ) =>
				process.stderr.write( `warning: ${ name }: ${ describeProblem( problem ) }\n` )
			);
			process.stdout.write( `compiled ${ name }\n` );
			counts.compiled++;
		} catch ( error ) {
			process.stderr.write( `error: ${ name }: ${ messageOf( error ) }\n` );
			counts.failed++;
		}
	}
	process.stdout.write(
		`${ counts.compiled } compiled, ${ counts.failed } failed, ${ counts.ready } already ready\n`
	);
	return counts.failed > 0 ? 1 : 0;
}

async function* listEmails( rest: Rest ): AsyncGenerator< EmailPage[ 'emails' ][ number ] > {
	for ( let after: number | null = 0; after !== null; ) {
		const page: EmailPage = await rest< EmailPage >( 'GET', `emails?after=${ after }` ).catch( ( error ) => {
			throw explain( error );
		} );
		yield* page.emails;
		after = page.next;
	}
}

function explain( error: unknown ): unknown {
	if ( error instanceof RestError && error.status === 401 ) {
		return new InputError(
			'The site did not accept the user name and application password. WordPress takes them over HTTPS only.'
		);
	}
	if ( error instanceof RestError && error.code === 'rest_no_route' ) {
		return new InputError( 'Broadsheet is not active on that site.' );
	}
	return error;
}

function siteRest( site: string, user: string, password: string ): Rest {
	const headers = {
		Authorization: `Basic ${ Buffer.from( `${ user }:${ password }` ).toString( 'base64' ) }`,
		'Content-Type': 'application/json',
	};
	return async ( method, path, body ) => {
		// This form works with any permalink setting.
		const response = await fetch( `${ site }/?rest_route=/broadsheet/v1/${ path.replace( '?', '&' ) }`, {
			method,
			headers,
			body: body && JSON.stringify( body ),
			redirect: 'manual',
			signal: AbortSignal.timeout( REQUEST_TIMEOUT ),
		} ).catch( ( error ) => {
			throw new InputError( `Cannot reach ${ site }: ${ messageOf( error.cause ?? error ) }` );
		} );
		const location = response.headers.get( 'location' );
		if ( location ) {
			throw new InputError( `${ site } redirects to ${ location }. Give --site the site's own address.` );
		}
		return readResponse( response );
	};
}
