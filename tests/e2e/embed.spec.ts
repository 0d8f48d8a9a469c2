import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { gzipSync } from 'node:zlib';
import { block, paragraph } from '../support/markup';
import { createEmail, EMAILS_SCREEN, expect, EXTENDED, finished, php, siteInfo, test } from './site';

const PICTURE = 'tools/site/demo/orchard.jpg';

const button = ( scope, name ) => scope.getByRole( 'button', { name, exact: true } );
const frame = ( page ) => page.frameLocator( 'iframe[title="Email editor"]' );
const canvas = ( page ) => frame( page ).frameLocator( 'iframe[name=editor-canvas]' );
const status = ( page ) => page.getByRole( 'status' );
const shot = ( page, name ) => page.screenshot( { path: test.info().outputPath( `${ name }.png` ) } );

let host;
let origin;
let secret;

const tokenFor = ( scopes, ttl = 3600 ) =>
	php(
		`$project = Broadsheet\\Embed\\Project::with_secret( $data[0] );
		return ( new Broadsheet\\Embed\\Token( $project, 'demo', $data[1], time() + $data[2] ) )->write();`,
		[ secret, scopes, ttl ]
	);

/** In place of the example's own editor. Gives "ready", or the error's code. */
const restart = ( page, options ) =>
	page.evaluate(
		( given ) =>
			new Promise( ( resolve ) => {
				window.editor?.destroy();
				window.editor = window.Broadsheet.init( {
					container: '#editor',
					onReady: () => resolve( 'ready' ),
					onError: ( { code, suggestion } ) => resolve( suggestion && code ),
					...window.callbacks,
					...given,
				} );
			} ),
		options
	);

const attempt = ( page, method, ...args ) =>
	page.evaluate(
		( [ name, given ] ) => window.editor[ name ]( ...given ).catch( ( { code } ) => code ),
		[ method, args ]
	);

test.describe.configure( { mode: 'serial' } );
test.afterAll( () => host?.kill() );

test( 'a host on another site edits, uploads, saves, exports, destroys and reloads', async ( { page } ) => {
	const probe = createServer().listen( 0, '127.0.0.1' );
	await once( probe, 'listening' );
	const { port } = probe.address();
	await once( probe.close(), 'close' );
	origin = `http://localhost:${ port }`;

	await page.goto( `${ EMAILS_SCREEN }&page=broadsheet-embedding` );
	await page.getByLabel( 'Name', { exact: true } ).fill( 'Portal' );
	await page.getByLabel( 'Origins', { exact: true } ).fill( origin );
	await button( page, 'Create the project' ).click();
	secret = await page.getByLabel( 'The project’s secret' ).inputValue();
	await shot( page, 'projects' );
	await page.reload();
	await expect( page.getByLabel( 'The project’s secret' ) ).toHaveCount( 0 );

	const env = {
		...process.env,
		PORT: String( port ),
		BROADSHEET_SITE_URL: siteInfo().url,
		BROADSHEET_SECRET: secret,
	};
	host = spawn( process.execPath, [ 'examples/embed/server.js' ], { env } );
	await once( host.stdout, 'data' );
	await page.context().clearCookies();
	const addresses = [];
	page.on( 'request', ( request ) => addresses.push( request.url() ) );
	await page.goto( origin );
	await expect( status( page ) ).toHaveText( 'Ready' );

	await frame( page ).getByLabel( 'Subject', { exact: true } ).fill( 'From afar' );
	await canvas( page ).getByRole( 'button', { name: 'Add default block' } ).click();
	await page.keyboard.type( 'Hello there' );
	await expect( status( page ) ).toHaveText( 'Changed' );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.type( '/image' );
	await frame( page ).getByRole( 'option', { name: 'Image', exact: true } ).click();
	await canvas( page ).locator( 'input[type=file]' ).setInputFiles( PICTURE );
	await expect( canvas( page ).locator( 'img[src*="/uploads/"]' ) ).toBeVisible();
	await shot( page, 'editor' );
	await canvas( page ).getByText( 'Hello there' ).click();
	await page.keyboard.press( 'Control+s' );
	await expect( status( page ) ).toContainText( 'Saved' );
	await button( frame( page ), 'Export' ).click();
	await expect( status( page ) ).toHaveText( 'Exported “From afar”' );

	const id = Number( await page.evaluate( 'localStorage.emailId' ) );
	expect( await attempt( page, 'getHtml' ) ).toBe( finished( id ).html );
	expect( finished( id ).html ).toMatch( /Hello there[^]*\/uploads\/.*orchard/ );
	const json = await page.evaluate( () => new Promise( ( resolve ) => window.editor.getJson( resolve ) ) );

	const session = await page.context().newCDPSession( page );
	const listeners = async () => {
		const { objectId } = ( await session.send( 'Runtime.evaluate', { expression: 'window' } ) ).result;
		const found = await session.send( 'DOMDebugger.getEventListeners', { objectId } );
		return found.listeners.filter( ( { type } ) => type === 'message' ).length;
	};
	expect( await listeners() ).toBe( 1 );
	await attempt( page, 'destroy' );
	expect( [
		await listeners(),
		await page.locator( '#editor > *' ).count(),
		await attempt( page, 'getHtml' ),
	] ).toEqual( [ 0, 0, 'destroyed' ] );

	await page.reload();
	await expect( canvas( page ).getByText( 'Hello there' ) ).toBeVisible();
	// The site's copy has been through kses, which writes a space there.
	expect( ( await attempt( page, 'getJson' ) ).content.replace( '" />', '"/>' ) ).toBe( json.content );
	const typical = {
		version: 1,
		content: readFileSync( 'tests/fixtures/typical.html', 'utf8' ) + block( 'acme/unknown', { a: 1 } ),
		settings: { subject: 'A \\ 😀' },
	};
	await attempt( page, 'loadJson', typical );
	await expect( canvas( page ).getByText( 'The March garden letter' ) ).toBeVisible();
	expect( await attempt( page, 'getJson' ) ).toEqual( typical );
	await button( frame( page ), 'Undo' ).click();
	await expect( canvas( page ).getByText( 'Hello there' ) ).toBeVisible();

	const template = await attempt( page, 'saveTemplate', 'Greeting' );
	await attempt( page, 'loadTemplate', 'broadsheet/weekly' );
	await expect( canvas( page ).getByText( 'This week' ) ).toBeVisible();
	await expect( canvas( page ).locator( '.alignfull .wp-block-site-title' ) ).toHaveText( 'Harbour Journal' );
	await shot( page, 'starter' );
	await attempt( page, 'loadTemplate', template );
	await expect( canvas( page ).getByText( 'Hello there' ) ).toBeVisible();

	expect( addresses.filter( ( address ) => /v1\.ey/.test( address ) ) ).toEqual( [] );
	expect( await page.context().cookies() ).toEqual( [] );
	expect( gzipSync( readFileSync( 'build/sdk.js' ) ).length ).toBeLessThan( 5000 );
} );

test( 'the host’s options and callbacks apply, and a token is renewed with no work lost', async ( { page } ) => {
	await page.goto( `${ origin }/react` );
	await expect( status( page ) ).toHaveText( 'Ready' );
	await expect( page.locator( 'iframe' ) ).toHaveCount( 1 );
	await expect( button( frame( page ), 'Save' ) ).toHaveCSS( 'background-color', 'rgb(11, 110, 79)' );
	await expect( frame( page ).getByText( 'Broadsheet' ) ).toHaveCount( 0 );

	await page.goto( origin );
	const token = tokenFor( [ 'edit', 'export' ] );
	await page.evaluate( async ( fresh ) => {
		await window.Broadsheet.preload( { token: fresh } );
		window.callbacks = {
			onImageUpload: ( file, done ) => done( `https://cdn.example.test/${ file.name }` ),
			onTokenExpired: () => ( window.isRenewed = true ) && fresh,
			blockDefaults: { 'core/heading': { content: 'Our usual heading' } },
			customBlocks: [
				{
					type: 'offer',
					name: 'Offer',
					fields: [ { key: 'price', type: 'text', label: 'Price' } ],
					template: '<p>Only {{ price }}</p>',
					dataSource: {
						label: 'Pick an offer',
						onFetch: async () => ( { price: `€9 at ${ document.title }` } ),
					},
				},
			],
		};
	}, token );
	const json = {
		version: 1,
		content: paragraph( 'Start' ) + block( 'image', {}, '<figure class="wp-block-image"><img alt=""/></figure>' ),
		settings: {},
	};
	expect(
		await restart( page, {
			token,
			json,
			toolbar: { items: [ 'text', 'image', 'html' ], hidden: [ 'core/list' ] },
			blocks: { allowHtmlBlock: false, maxImages: 1 },
		} )
	).toBe( 'ready' );

	await expect( button( frame( page ), 'Undo' ) ).toBeDisabled();
	await canvas( page ).locator( 'input[type=file]' ).setInputFiles( PICTURE );
	await frame( page ).locator( 'header' ).getByRole( 'button', { name: 'Add block' } ).click();
	await expect( frame( page ).locator( '.block-editor-block-types-list__item' ) ).toHaveText( [
		'Paragraph',
		'Heading',
		'Offer',
	] );
	await shot( page, 'inserter' );
	await frame( page ).getByRole( 'option', { name: 'Offer' } ).click();

	await button( canvas( page ), 'Pick an offer' ).click();
	await expect( canvas( page ).getByText( 'Only €9 at Plain host' ) ).toBeVisible();

	await frame( page ).locator( 'header' ).getByRole( 'button', { name: 'Add block' } ).click();
	await frame( page ).getByRole( 'option', { name: 'Heading' } ).click();
	await expect( canvas( page ).getByText( 'Our usual heading' ) ).toBeVisible();

	const editor = page.frames().find( ( one ) => one.url().includes( 'broadsheet_embed' ) );
	expect( await editor.evaluate( "wp.blocks.getBlockType( 'opening-hours/box' )?.name" ) ).toBe(
		'opening-hours/box'
	);
	await editor.evaluate(
		( expired ) => ( window.broadsheetConfig.embed.token = expired ),
		tokenFor( [ 'edit' ], -1 )
	);
	expect( await attempt( page, 'getHtml' ) ).toMatch( /cdn\.example\.test\/orchard\.jpg[^]*Only €9/ );
	expect( await page.evaluate( 'window.isRenewed' ) ).toBe( true );

	// Neither side heeds a message from any other window.
	await page.evaluate( () => {
		window.isRenewed = false;
		window.postMessage( { broadsheet: 'call', name: 'renew', args: [] }, '*' );
	} );
	await editor.evaluate( () =>
		window.postMessage( { broadsheet: 'call', name: 'loadJson', args: [ { version: 1, content: '' } ] }, '*' )
	);
	expect( [ ( await attempt( page, 'getJson' ) ).content, await page.evaluate( 'window.isRenewed' ) ] ).toEqual( [
		expect.stringContaining( 'Start' ),
		false,
	] );
} );

test( 'the editor is in the host’s language, if the site has it', EXTENDED, async ( { page } ) => {
	const files = php(
		`wp_mkdir_p( WP_LANG_DIR . '/plugins' );
		$json = fn ( $messages ) => wp_json_encode( [ 'locale_data' => [ 'messages' => [ '' => new stdClass() ] + $messages ] ] );
		$files = [
			WP_LANG_DIR . '/de_DE.l10n.php' => '<?php return [ "messages" => [] ];',
			WP_LANG_DIR . '/plugins/broadsheet-de_DE-' . md5( 'build/embed.js' ) . '.json' => $json( [ 'Save' => [ 'Speichern' ] ] ),
		];
		array_map( 'file_put_contents', array_keys( $files ), $files );
		return array_keys( $files );`
	);
	try {
		await page.goto( origin );
		await expect( status( page ) ).toHaveText( 'Ready' );
		for ( const [ locale, language, label ] of [
			[ 'de', 'de-DE', 'Speichern' ],
			[ 'fi', 'en-US', 'Save' ],
		] ) {
			expect( await restart( page, { token: tokenFor( [ 'edit' ] ), locale } ) ).toBe( 'ready' );
			await expect( button( frame( page ), label ) ).toBeVisible();
			await expect( frame( page ).locator( 'html' ) ).toHaveAttribute( 'lang', new RegExp( `^${ language }` ) );
		}
	} finally {
		files.forEach( ( file ) => rmSync( file ) );
	}
} );

test( 'a bad token, a missing scope, another’s email and an unlisted origin are refused', async ( { page } ) => {
	await page.goto( origin );
	await expect( status( page ) ).toHaveText( 'Ready' );
	const token = tokenFor( [ 'view' ] );
	expect( await restart( page, { token: tokenFor( [ 'edit' ], -1 ) } ) ).toBe( 'token_expired' );
	expect( await restart( page, { token: tokenFor( [ 'edit' ] ).slice( 0, -64 ) + token.slice( -64 ) } ) ).toBe(
		'invalid_token'
	);
	const others = createEmail( { content: paragraph( 'Theirs' ) } );
	php(
		"wp_update_post( [ 'ID' => $data, 'post_author' => Broadsheet\\Embed\\Project::create( 'Other', 'https://other.test' )->user_id ] );",
		others
	);
	expect( await restart( page, { token, emailId: others } ) ).toBe( 'not_found' );

	expect(
		await restart( page, { token, json: { version: 1, content: paragraph( 'To read' ), settings: {} } } )
	).toBe( 'ready' );
	await expect( frame( page ).frameLocator( 'iframe' ).getByText( 'To read' ) ).toBeVisible();
	await shot( page, 'view' );
	for ( const method of [ 'getHtml', 'getJson', 'save', 'listTemplates' ] ) {
		expect( [ method, await attempt( page, method ) ] ).toEqual( [ method, 'missing_scope' ] );
	}

	await page.goto( origin.replace( 'localhost', '127.0.0.1' ) );
	await expect( status( page ) ).toContainText( 'Add this page’s origin' );
	await page.goto( origin );
	await expect( status( page ) ).toHaveText( 'Ready' );
	php( 'Broadsheet\\Embed\\Project::with_secret( $data )->rotate();', secret );
	expect( await restart( page, { token } ) ).toBe( 'invalid_token' );
} );
