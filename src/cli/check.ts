import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import support from 'caniemail/caniemail.json';
import { check, inspect } from '../checks';
import { checkRule, errorsFirst, isError, runRules } from '../checks/run';
import { sampleWith } from '../checks/sample';
import { messageOf } from '../client/message';
import type { CheckRule } from '../public';
import { InputError, UsageError } from './errors';
import { readData } from './input';
import { readSources, SOURCE_OPTIONS } from './sources';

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
	const sample = sampleWith( values.data === undefined ? {} : await readData( values.data ) );
	const { sources, scripts } = await readSources( path, values );

	const email = await inspect( sources, sample, scripts );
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
