import { readdirSync } from 'node:fs';
import { defineConfig } from '@playwright/test';
import { findChromium } from './tools/lib/system.js';

if ( ! process.env.BROADSHEET_SITES ) {
	throw new Error( 'Run these with "npm test -- e2e", which chooses folders and ports for the sites.' );
}
const sites = JSON.parse( process.env.BROADSHEET_SITES );
// Each worker reads this file again, and takes its own site.
const site = sites[ process.env.TEST_PARALLEL_INDEX ?? 0 ];
process.env.BROADSHEET_SITE = site.dir;

const examples = readdirSync( 'examples' )
	.filter( ( name ) => name !== 'embed' )
	.map( ( name ) => `--plugin examples/${ name }` );

export default defineConfig( {
	testDir: 'tests/e2e',
	timeout: 180_000,
	expect: { timeout: 40_000 },
	workers: sites.length,
	forbidOnly: Boolean( process.env.CI ),
	reporter: 'list',
	build: { external: [ '**/build/library/*' ] },
	use: {
		baseURL: `http://127.0.0.1:${ site.port }`,
		viewport: { width: 1400, height: 900 },
		actionTimeout: 40_000,
		// Drawing animations in software takes an eighth of the run.
		contextOptions: { reducedMotion: 'reduce' },
		screenshot: 'only-on-failure',
		launchOptions: {
			executablePath: findChromium(),
			// The browser reaches loopback alone.
			args: [ '--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1' ],
		},
	},
	webServer: sites.map( ( { port, dir } ) => ( {
		command: `node tools/start.js --offline ${ examples.join( ' ' ) } --port ${ port } --data "${ dir }"`,
		url: `http://127.0.0.1:${ port }/wp-login.php`,
		timeout: 180_000,
		gracefulShutdown: { signal: 'SIGTERM', timeout: 5000 },
	} ) ),
} );
