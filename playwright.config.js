import { readdirSync } from 'node:fs';
import { defineConfig } from '@playwright/test';
import { findChromium } from './tools/lib/system.js';

const { BROADSHEET_SITE: site, BROADSHEET_PORT: port } = process.env;
if ( ! site || ! port ) {
	throw new Error( 'Run these with "npm test -- e2e", which chooses a folder and a port for the site.' );
}

const examples = readdirSync( 'examples' )
	.filter( ( name ) => name !== 'embed' )
	.map( ( name ) => `--plugin examples/${ name }` );

export default defineConfig( {
	testDir: 'tests/e2e',
	timeout: 90_000,
	expect: { timeout: 20_000 },
	workers: 1,
	forbidOnly: Boolean( process.env.CI ),
	reporter: 'list',
	use: {
		baseURL: `http://127.0.0.1:${ port }`,
		viewport: { width: 1400, height: 900 },
		actionTimeout: 20_000,
		screenshot: 'only-on-failure',
		launchOptions: {
			executablePath: findChromium(),
			// The browser reaches loopback alone.
			args: [ '--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1' ],
		},
	},
	webServer: {
		command: `node tools/start.js --offline ${ examples.join( ' ' ) } --port ${ port } --data "${ site }"`,
		url: `http://127.0.0.1:${ port }/wp-login.php`,
		timeout: 180_000,
		gracefulShutdown: { signal: 'SIGTERM', timeout: 5000 },
	},
} );
