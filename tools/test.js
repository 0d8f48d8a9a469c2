/** npm test -- [unit] [parity] [package] [php] [e2e] [mariadb] [soak] [-- arguments for the runner] */

import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './lib/paths.js';
import { ensureBuild, ensurePhpTools, listFiles, scratchFolder } from './lib/setup.js';
import { attempt, main, say, ToolError } from './lib/shell.js';
import { ensureChromium, ensureMariaDb, ensurePhp } from './lib/system.js';
import { freePort, serveMariaDb, stopServers } from './site/servers.js';

const JEST = 'node_modules/jest/bin/jest.js';
const PLAYWRIGHT = 'node_modules/@playwright/test/cli.js';
/** Each has a site of its own, as tests change a site's theme, roles and settings. */
const BROWSERS = Math.min( availableParallelism(), 4 );

const args = process.argv.slice( 2 );
const divider = args.includes( '--' ) ? args.indexOf( '--' ) : args.length;
const runnerArgs = args.slice( divider + 1 );
const scratch = scratchFolder();

/**
 * @param {string}                                name
 * @param {{ socket?: string, charset?: string }} [database]
 */
async function phpunit( name, database ) {
	const { wordpressCore } = await import( './site/downloads.js' );
	const { startSite } = await import( './site/index.js' );
	const dir = join( scratch, name );
	await startSite( { dir, core: wordpressCore(), plugins: [ ROOT ], offline: true, ...database } );
	return attempt( 'php', [ 'vendor/bin/phpunit', ...runnerArgs ], { env: { ...process.env, BROADSHEET_SITE: dir } } );
}

/** @type {Record<string, () => Promise<boolean>>} */
const SUITES = {
	async unit() {
		return attempt( process.execPath, [ JEST, ...runnerArgs, '--roots=tests/unit' ] );
	},
	async parity() {
		const env = ( await import( './site/bare.js' ) ).installBareSite( scratch );
		return attempt( process.execPath, [ JEST, ...runnerArgs, '--roots=tests/parity' ], { env } );
	},
	async package() {
		ensureChromium();
		// Node's own runner, which loads the built modules as a consumer does.
		const files = listFiles( 'tests/package' ).filter( ( file ) => file.endsWith( '.test.js' ) );
		return attempt( process.execPath, [ '--test', '--test-reporter=spec', ...runnerArgs, ...files ] );
	},
	async php() {
		ensurePhpTools();
		return phpunit( 'sqlite' );
	},
	async mariadb() {
		ensurePhpTools();
		ensureMariaDb();
		// Older sites still have three-byte tables, which cannot hold an emoji.
		const charsets = [ 'utf8mb4', 'utf8mb3' ];
		const socket = await serveMariaDb( scratch, charsets );
		const results = [];
		for ( const charset of charsets ) {
			say( `With ${ charset } tables:` );
			results.push( await phpunit( charset, { socket, charset } ) );
		}
		return results.every( Boolean );
	},
	async soak() {
		const env = await ( await import( './site/bare.js' ) ).installMariaDbSite( join( scratch, 'soak' ) );
		return attempt( process.execPath, [ JEST, ...runnerArgs, '--roots=tests/soak' ], { env } );
	},
	async e2e() {
		ensurePhp();
		ensureChromium();
		( await import( './site/downloads.js' ) ).wordpressCore();
		/** @type {Set<number>} */
		const ports = new Set();
		while ( ports.size < BROWSERS ) {
			ports.add( await freePort() );
		}
		const sites = [ ...ports ].map( ( port ) => ( { port, dir: join( scratch, `e2e-${ port }` ) } ) );
		const env = { ...process.env, BROADSHEET_SITES: JSON.stringify( sites ) };
		const chosen = divider > 0 ? [] : [ '--grep-invert=@extended' ];
		return attempt( process.execPath, [ PLAYWRIGHT, 'test', ...chosen, ...runnerArgs ], { env } );
	},
};

await main( async () => {
	const names = divider > 0 ? args.slice( 0, divider ) : [ 'unit', 'parity', 'package', 'php', 'e2e' ];
	const unknown = names.find( ( name ) => ! Object.hasOwn( SUITES, name ) );
	if ( unknown ) {
		throw new ToolError( `There is no suite "${ unknown }". Choose from ${ Object.keys( SUITES ).join( ', ' ) }.` );
	}

	ensureBuild();
	const failed = [];
	for ( const name of names ) {
		say( `\n== ${ name } ==` );
		try {
			if ( ! ( await SUITES[ name ]?.() ) ) {
				failed.push( name );
			}
		} finally {
			await stopServers();
		}
	}
	if ( failed.length > 0 ) {
		throw new ToolError( `Failed: ${ failed.join( ', ' ) }` );
	}
} );
