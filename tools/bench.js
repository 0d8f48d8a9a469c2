/** npm run bench -- [NAME]... Builds each benchmark as the command line is built, and runs it. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from './lib/paths.js';
import { ensureBuild, ensurePeers, scratchFolder } from './lib/setup.js';
import { attempt, main, ToolError } from './lib/shell.js';
import { ensureChromium, ensurePhp, findChromium } from './lib/system.js';
import { stopServers } from './site/servers.js';

const FOLDER = join( ROOT, 'tests/bench' );

/**
 * Each gives the benchmark's environment.
 *
 * @type {Record<string, () => Promise<NodeJS.ProcessEnv>>}
 */
const SETUPS = {
	async compile() {
		ensurePeers();
		// React is several times slower without this.
		return { ...process.env, NODE_ENV: 'production' };
	},
	typing: onServedSite,
	embed: onServedSite,
};

async function onServedSite() {
	ensurePhp();
	ensureChromium();
	const { wordpressCore } = await import( './site/downloads.js' );
	const { startSite } = await import( './site/index.js' );
	const dir = join( scratchFolder(), 'site' );
	const { url } = await startSite( { dir, core: wordpressCore(), plugins: [ ROOT ], offline: true } );
	return { ...process.env, BROADSHEET_SITE: dir, BROADSHEET_URL: url, CHROMIUM: findChromium() };
}

const onMariaDb = async () => ( await import( './site/bare.js' ) ).installMariaDbSite( scratchFolder() );

await main( async () => {
	const all = readdirSync( FOLDER )
		.filter( ( file ) => file.endsWith( '.ts' ) )
		.map( ( file ) => basename( file, '.ts' ) );
	const names = process.argv.length > 2 ? process.argv.slice( 2 ) : all;
	if ( names.some( ( name ) => ! all.includes( name ) ) ) {
		throw new ToolError( `Choose from ${ all.join( ', ' ) }.` );
	}

	ensureBuild();
	const { build } = await import( 'esbuild' );
	const { NODE_OPTIONS } = await import( './lib/bundling.js' );
	// The peers run as they are published, so the script must be where Node finds them.
	const peers = Object.keys( JSON.parse( readFileSync( join( FOLDER, 'package.json' ), 'utf8' ) ).dependencies );
	const external = [ ...peers, '@playwright/test' ];
	const outfile = join( FOLDER, '.local/bench.mjs' );
	const missed = [];
	for ( const name of names ) {
		await build( {
			...NODE_OPTIONS,
			entryPoints: [ join( FOLDER, `${ name }.ts` ) ],
			outfile,
			external,
			jsx: 'automatic',
		} );
		try {
			const env = await ( SETUPS[ name ] ?? onMariaDb )();
			if ( ! attempt( process.execPath, [ outfile ], { env } ) ) {
				missed.push( name );
			}
		} finally {
			await stopServers();
		}
	}
	if ( missed.length > 0 ) {
		throw new ToolError( `Missed: ${ missed.join( ', ' ) }` );
	}
} );
