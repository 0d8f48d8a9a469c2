/**
 * A host application: node examples/embed/server.js, with BROADSHEET_SITE_URL and BROADSHEET_SECRET set.
 * Add the origin that it prints to the project. It serves a plain page at / and a React one at /react.
 */
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const { BROADSHEET_SITE_URL: site = '', BROADSHEET_SECRET: secret = '', PORT: port = '8800' } = process.env;
const path = ( /** @type {string} */ name ) => fileURLToPath( new URL( name, import.meta.url ) );

/** A real host checks its own login here, and chooses that user's scopes. */
async function makeToken() {
	const answer = await fetch( `${ site }/?rest_route=/broadsheet/v1/embed/token`, {
		method: 'POST',
		headers: { 'Content-Type': 'application/json' },
		body: JSON.stringify( { secret, userId: 'demo', scopes: [ 'edit', 'export', 'template', 'upload' ] } ),
	} );
	const { token, message } = await answer.json();
	if ( ! token ) {
		throw new Error( message );
	}
	return token;
}

const bundleReact = () =>
	buildSync( {
		entryPoints: [ path( 'react.jsx' ) ],
		bundle: true,
		write: false,
		jsx: 'automatic',
		alias: { 'broadsheet/sdk': path( '../../build/sdk.mjs' ) },
	} ).outputFiles[ 0 ]?.text;

/** @type {Record<string, [string, () => unknown]>} */
const PAGES = {
	'/': [ 'text/html', () => readFileSync( path( 'index.html' ), 'utf8' ).replace( 'https://example.org', site ) ],
	'/react': [
		'text/html',
		() => '<!doctype html><title>React host</title><div id="root"></div><script src="/react.js"></script>',
	],
	'/react.js': [ 'text/javascript', bundleReact ],
	'/token': [ 'text/plain', makeToken ],
};

createServer( async ( request, response ) => {
	const [ type, make ] = PAGES[ request.url ?? '' ] ?? [ 'text/plain', () => ( response.statusCode = 404 ) ];
	response.setHeader( 'Content-Type', `${ type }; charset=utf-8` ).setHeader( 'Cache-Control', 'no-store' );
	try {
		response.end( String( await make() ) );
	} catch ( error ) {
		response.writeHead( 500 ).end( String( error ) );
	}
} ).listen( Number( port ), '127.0.0.1', () => process.stdout.write( `http://localhost:${ port }\n` ) );
