import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import support from 'caniemail/caniemail.json';
import { check, inspect } from '../checks';
import { checkRule, errorsFirst, isError, runRules } from '../checks/run';
import { messageOf } from '../client/message';
import { isObject, merge } from '../compiler/json';
import type { CheckRule } from '../public';
import { InputError, UsageError } from './errors';
import { readData } from './input';
import { readSources, SOURCE_OPTIONS } from './sources';

const LINK = 'https://example.org/?broadsheet=u123456-0123456789abcdef01234567';

/** What every site gives. */
const SAMPLE = {
	recipient: { email: 'reader@example.org', first_name: 'Sample', last_name: 'Reader' },
	links: { unsubscribe: LINK, web_version: LINK, profile: LINK, forward: LINK },
	site: { name: 'Site', tagline: 'Tagline', url: 'https://example.org/', timezone: 'UTC' },
	email: { subject: 'Subject', is_test: false },
};

const fieldsIn = ( data: object, prefix = '' ): string[] =>
	Object.entries( data ).flatMap( ( [ key, value ] ) =>
		isObject( value ) ? fieldsIn( value, `${ prefix }${ key }.` ) : [ prefix + key ]
	);

async function loadRules( path: string ): Promise< CheckRule[] > {
	try {
		return [ ( await import( pathToFileURL( resolve( path ) ).href ) ).default ].flat().map( checkRule );
	} catch ( error ) {
		throw new InputError( `Cannot load ${ path }: ${ messageOf( error ) }` );
	}
}

export async function checkCommand( args: string[] ): Promise< number > {
	const { values, positionals } = parseArgs( {
		args,
		allowPositionals: true,
		options: { ...SOURCE_OPTIONS, json: { type: 'boolean' }, rules: { type: 'string', multiple: true } },
	} );
	const [ path, ...others ] = positionals;
	if ( path === undefined || others.length > 0 || ( path === '-' && values.data === '-' ) ) {
		throw new UsageError( 'check takes one file, or - for standard input.' );
	}
	const added = ( await Promise.all( ( values.rules ?? [] ).map( loadRules ) ) ).flat();
	const data = merge( SAMPLE, values.data === undefined ? {} : await readData( values.data ) );
	const { sources, scripts } = await readSources( path, values );

	const email = await inspect( sources, { data, fields: fieldsIn( data ) }, scripts );
	const findings = errorsFirst( [
		...( await check( email, async () => support ) ),
		...( await runRules( added, email ) ),
	] );
	const lines = findings.map(
		( { severity, rule, block, path: place, message } ) =>
			`${ severity }: ${ rule }: ${ block ? `${ block } at ${ place }: ` : '' }${ message }\n`
	);
	process.stdout.write(
		values.json ? `${ JSON.stringify( findings, null, 2 ) }\n` : lines.join( '' ) || 'No problems found.\n'
	);
	return findings.some( isError ) ? 1 : 0;
}
