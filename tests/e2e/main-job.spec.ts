import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzip, wordpressCore } from '../../tools/site/downloads.js';
import { startSite } from '../../tools/site/index.js';
import { stopServers } from '../../tools/site/servers.js';
import {
	canvas,
	emailId,
	EMAILS_SCREEN,
	expect,
	EXTENDED,
	finished,
	logIn,
	NEW_EMAIL,
	php,
	save,
	showEmailPanel,
	SITE_DIR,
	siteInfo,
	skipWelcomeGuide,
	test,
} from './site';

const SUBJECT = 'Größe & <grace> 😀';
const HEADLINE = 'Now $15, $& D:\\news 😀';

async function doTheMainJob( page, dir ) {
	const { url, inboxUrl } = siteInfo( dir );
	await page.goto( url + EMAILS_SCREEN );
	await page.locator( '.page-title-action' ).click();
	await page.getByRole( 'button', { name: 'Weekly letter' } ).click();

	await canvas( page ).getByText( 'The harbour wakes up' ).click();
	await page.keyboard.press( 'ControlOrMeta+a' );
	await page.keyboard.type( HEADLINE );
	await showEmailPanel( page );
	await page.getByLabel( 'Subject', { exact: true } ).fill( SUBJECT );
	await page.getByLabel( 'Preheader', { exact: true } ).fill( 'A short preheader' );
	await showEmailPanel( page, 'Sender' );
	await page.getByLabel( 'From name' ).fill( 'The Quay' );
	await page.getByLabel( 'From address' ).fill( 'quay@example.test' );
	await page.getByLabel( 'Postal address' ).fill( '2 Test Street' );

	await page.getByRole( 'button', { name: 'Preview', exact: true } ).click();
	const preview = page.getByRole( 'dialog', { name: 'Preview' } );
	await expect( preview.frameLocator( 'iframe' ).getByRole( 'heading', { level: 1 } ) ).toHaveText( HEADLINE );
	await expect( preview.getByText( /^\d+(\.\d)? KB$/ ) ).toBeVisible();
	await preview.getByRole( 'tab', { name: 'Source' } ).click();
	const previewed = await preview.getByRole( 'textbox' ).inputValue();
	await page.keyboard.press( 'Escape' );

	await save( page );
	await page.getByRole( 'button', { name: 'Send a test' } ).click();
	await page.getByLabel( 'Send to' ).fill( 'reader@example.test' );
	await page.keyboard.press( 'Enter' );
	await expect( page.getByRole( 'dialog' ).getByText( 'Test sent to reader@example.test.' ) ).toBeVisible();

	const stored = finished( await emailId( page ), dir );
	// Previews and tests fill in the sample link.
	const filled = ( part ) => part.replace( '{{ links.unsubscribe }}', `${ url }/#unsubscribe` );
	const email = { ...stored, html: filled( stored.html ), text: filled( stored.text ) };
	expect( email ).toMatchObject( {
		subject: SUBJECT,
		preheader: 'A short preheader',
		html: previewed,
		sender_name: 'The Quay',
	} );
	expect( email.text ).toContain( HEADLINE );

	const mail = ( await ( await page.request.get( `${ inboxUrl }/api/email` ) ).json() ).find(
		( { subject } ) => subject === SUBJECT
	);
	expect( mail.from ).toEqual( [ { name: 'The Quay', address: 'quay@example.test' } ] );
	expect( mail.text.trim() ).toBe( email.text.trim() );
	const source = await ( await page.request.get( `${ inboxUrl }/api/email/${ mail.id }/download` ) ).text();
	expect( php( 'return quoted_printable_decode( $data );', source, dir ).replaceAll( '\r\n', '\n' ) ).toContain(
		email.html
	);

	await page.goto( inboxUrl );
	await page.getByText( SUBJECT ).first().click();
	const message = page.frameLocator( 'iframe' );
	await expect( message.getByRole( 'heading', { level: 1 } ) ).toHaveText( HEADLINE );
	await expect( message.getByText( '2 Test Street' ) ).toBeVisible();
	await expect
		.poll( () =>
			message
				.locator( 'img' )
				.evaluateAll( ( images ) =>
					images.filter( ( image ) => ! image.naturalWidth ).map( ( image ) => image.src )
				)
		)
		.toEqual( [] );
}

test( 'an editor goes from a starter to the inbox, and PHP gets the same email', EXTENDED, async ( { page } ) => {
	await doTheMainJob( page, SITE_DIR );
} );

test.describe( 'the packaged zip, on a clean site', () => {
	let scratch, dir, plugin;

	test.beforeAll( async () => {
		scratch = mkdtempSync( join( tmpdir(), 'broadsheet-' ) );
		dir = join( scratch, 'site' );
		plugin = join( dir, 'wp-content/plugins/broadsheet' );
		await startSite( { dir, core: wordpressCore(), plugins: [], offline: true } );
		const zip = execFileSync( process.execPath, [ 'tools/package.js' ], { encoding: 'utf8' } )
			.trim()
			.split( '\n' )
			.at( -1 );
		unzip( zip, join( dir, 'wp-content/plugins' ) );
		skipWelcomeGuide( dir );
	} );

	test.afterAll( async () => {
		await stopServers();
		rmSync( scratch, { recursive: true } );
	} );

	test( 'does the main job, and without build/ says what is missing', async ( { page } ) => {
		const { url } = siteInfo( dir );
		expect(
			[ 'src', 'node_modules', 'vendor', 'tests' ].filter( ( name ) => existsSync( join( plugin, name ) ) )
		).toEqual( [] );
		await logIn( page, 'admin', url );
		await page.goto( `${ url }/wp-admin/plugins.php` );
		await page.getByRole( 'link', { name: 'Activate Broadsheet' } ).click();
		await doTheMainJob( page, dir );

		rmSync( join( plugin, 'build' ), { recursive: true } );
		await page.goto( url + EMAILS_SCREEN );
		await expect( page.locator( '.notice-error:visible' ) ).toContainText( 'npm ci' );
		await expect( page.locator( '.broadsheet-state' ) ).toHaveText( 'Ready' );
		await page.goto( url + NEW_EMAIL );
		await expect( page.getByText( 'build folder is missing' ) ).toBeVisible();
	} );
} );
