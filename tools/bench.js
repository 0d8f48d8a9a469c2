/** npm run bench -- [NAME]... Builds each benchmark as the command line is built, and runs it. */
import { basename, join } from 'node:path';
import { ROOT } from './lib/paths.js';
import { ensureBuild, listFiles, scratchFolder } from './lib/setup.js';
import { attempt, main, ToolError } from './lib/shell.js';
import { stopServers } from './site/servers.js';

await main( async () => {
	const all = listFiles( 'tests/bench' )
		.filter( ( file ) => file.endsWith( '.ts' ) )
		.map( ( file ) => basename( file, '.ts' ) );
	const names = process.argv.length > 2 ? process.argv.slice( 2 ) : all;
	if ( names.some( ( name ) => ! all.includes( name ) ) ) {
		throw new ToolError( `Choose from ${ all.join( ', ' ) }.` );
	}

	ensureBuild();
	const { build } = await import( 'esbuild' );
	const { NODE_OPTIONS } = await import( './lib/bundling.js' );
	const env = await ( await import( './site/bare.js' ) ).installMariaDbSite( scratchFolder() );
	const outfile = join( ROOT, '.local/bench.mjs' );
	const missed = [];
	for ( const name of names ) {
		await build( { ...NODE_OPTIONS, entryPoints: [ `tests/bench/${ name }.ts` ], outfile } );
		if ( ! ( await attempt( process.execPath, [ outfile ], { env } ) ) ) {
			missed.push( name );
		}
	}
	await stopServers();
	if ( missed.length > 0 ) {
		throw new ToolError( `Missed: ${ missed.join( ', ' ) }` );
	}
} );
