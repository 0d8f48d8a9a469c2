/** How soon a key lands in the embedded editor and in wp-admin's, with an empty cache. They take turns, in one browser. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import { createEmail, logIn, php, skipWelcomeGuide } from '../e2e/site';
import { median } from '../support/bench';
import { fixture } from '../support/files';

const ROUNDS = 7;
const site = process.env.BROADSHEET_URL;

let hostPage = '';
const host = createServer( ( _request, response ) =>
	response.setHeader( 'Content-Type', 'text/html' ).end( hostPage )
);
await once( host.listen( 0, '127.0.0.1' ), 'listening' );
const origin = `http://localhost:${ host.address().port }`;

const id = createEmail( { content: fixture( 'typical.html' ) } );
const token = php(
	`$made = Broadsheet\\Embed\\Project::create( 'Benchmark', $data[0] );
	$project = Broadsheet\\Embed\\Project::with_secret( $made->rotate() );
	wp_update_post( [ 'ID' => $data[1], 'post_author' => $project->user_id ] );
	return ( new Broadsheet\\Embed\\Token( $project, 'user', [ 'edit' ], time() + 3600 ) )->write();`,
	[ origin, id ]
);
hostPage = `<div id="editor" style="height:95vh"></div><script src="${ site }/?broadsheet_embed=sdk-v1"></script>
	<script>Broadsheet.init( { container: '#editor', token: '${ token }', emailId: ${ id } } )</script>`;
skipWelcomeGuide();

const browser = await chromium.launch( {
	executablePath: process.env.CHROMIUM,
	args: [ '--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1' ],
} );

async function timeToFirstKey( isEmbedded ) {
	const page = await browser.newPage( { viewport: { width: 1400, height: 900 } } );
	await logIn( page, 'admin', site );
	const start = performance.now();
	await page.goto( isEmbedded ? origin : `${ site }/wp-admin/post.php?post=${ id }&action=edit`, {
		waitUntil: 'commit',
	} );
	const canvas = ( isEmbedded ? page.frameLocator( 'iframe' ) : page ).frameLocator( 'iframe[name=editor-canvas]' );
	await canvas.getByText( 'The frost has left' ).click();
	await page.keyboard.type( '¶' );
	await canvas.getByText( '¶' ).waitFor();
	const time = performance.now() - start;
	await page.context().close();
	return time;
}

const times = { embedded: [], admin: [] };
for ( let round = -1; round < ROUNDS; round++ ) {
	for ( const side of round % 2 ? [ 'embedded', 'admin' ] : [ 'admin', 'embedded' ] ) {
		times[ side ].push( await timeToFirstKey( side === 'embedded' ) );
	}
}
await browser.close();
host.close();

// The first round warms the server, and compiles the email.
const [ embedded, admin ] = Object.values( times ).map( ( all ) => median( all.slice( 1 ) ) );
process.stdout.write(
	`Until the first key lands, on WordPress ${ php( "return get_bloginfo( 'version' );" ) }: embedded ${ Math.round( embedded ) } ms, wp-admin ${ Math.round( admin ) } ms. That is ${ ( embedded / admin ).toFixed( 2 ) } (at most 1).\n`
);
process.exitCode = embedded <= admin ? 0 : 1;
