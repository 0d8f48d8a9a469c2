import { parseArgs } from 'node:util';
import { compile } from '../compiler';
import { merge } from '../compiler/json';
import { describeProblem } from '../compiler/problems';

import type { CompiledEmail } from '../compiler/types';
import type { Engine } from '../templating/engine';
import { exportPlan, renderExport } from '../templating/export';
import { personalize, type Data } from '../templating/personalize';
import { loadEngine, parseMapping } from './dialect';
import { UsageError } from './errors';
import { readData } from './input';
import { readSources, siteUrlOf, SOURCE_OPTIONS } from './sources';

const FORMATS = [ 'html', 'text', 'mjml', 'json' ] as const;

type Result = Partial< CompiledEmail > & Pick< CompiledEmail, 'warnings' >;

export async function compileCommand( args: string[] ): Promise< number > {
	const { values, positionals } = parseArgs( {
		args,
		allowPositionals: true,
		options: {
			format: { type: 'string', default: 'html' },
			...SOURCE_OPTIONS,
			dialect: { type: 'string' },
			map: { type: 'string', multiple: true },
		},
	} );
	const [ path, ...others ] = positionals;
	const format = FORMATS.find( ( name ) => name === values.format );
	if ( path === undefined || others.length > 0 || ( path === '-' && values.data === '-' ) ) {
		throw new UsageError( 'compile takes one file, or - for standard input.' );
	}
	if ( ! format ) {
		throw new UsageError( `--format takes one of ${ FORMATS.join( ', ' ) }, not "${ values.format }".` );
	}
	if ( format === 'mjml' && ( values.data !== undefined || values.dialect !== undefined ) ) {
		throw new UsageError( 'MJML keeps its Liquid tags, so it takes neither --data nor --dialect.' );
	}
	if ( values.map && values.dialect === undefined ) {
		throw new UsageError( '--map needs --dialect.' );
	}
	const url = siteUrlOf( values );
	const engine = values.dialect === undefined ? undefined : await loadEngine( values.dialect );
	const fields = parseMapping( values.map ?? [] );
	const data =
		values.data === undefined ? undefined : merge( url ? { site: { url } } : {}, await readData( values.data ) );

	const { sources, scripts } = await readSources( path, values );
	const email = await compile( sources, scripts );
	let result: Result = email;
	if ( engine ) {
		result = inDialect( email, engine, { fields, constants: url ? { 'site.url': url } : {} }, data );
	} else if ( data ) {
		result = { ...personalize( email.plan, data ), warnings: email.warnings };
	}

	const warnings = result.warnings.map( ( problem ) => ( { ...problem, message: describeProblem( problem ) } ) );
	for ( const { message } of warnings ) {
		process.stderr.write( `warning: ${ message }\n` );
	}
	process.stdout.write(
		format === 'json' ? `${ JSON.stringify( { ...result, warnings }, null, 2 ) }\n` : ( result[ format ] ?? '' )
	);
	return 0;
}

function inDialect(
	email: CompiledEmail,
	engine: Engine,
	options: Parameters< typeof exportPlan >[ 2 ],
	data?: Data
): Result {
	const exported = exportPlan( email.plan, engine, options );
	const message = data ? renderExport( exported, engine, data ) : exported;
	if ( ! message ) {
		throw new UsageError(
			`${ engine.label }'s templates cannot be rendered here, so --data cannot go with that dialect.`
		);
	}
	return { ...message, warnings: [ ...email.warnings, ...exported.warnings ] };
}
