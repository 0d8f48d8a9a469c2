import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { block, paragraph, rawHtml } from '../support/markup';
import {
	canvas,
	createEmail,
	emailId,
	expect,
	EXTENDED,
	finished,
	logIn,
	NEW_EMAIL,
	openEmail,
	php,
	save,
	savedContent,
	showEmailPanel,
	skipWelcomeGuide,
	state,
	test,
} from './site';

const invalidBlocks = ( page ) =>
	page.evaluate( () => {
		const editor = wp.data.select( 'core/block-editor' );
		return editor
			.getClientIdsWithDescendants()
			.filter( ( id ) => ! editor.isBlockValid( id ) || editor.getBlockName( id ) === 'core/missing' );
	} );

async function insert( page, name ) {
	await page.keyboard.type( `/${ name }` );
	await page.getByRole( 'option', { name, exact: true } ).waitFor();
	await page.keyboard.press( 'Enter' );
	await page.getByRole( 'tab', { name: 'Block', exact: true } ).click();
}

async function typeAtEnd( page, text, addition ) {
	await canvas( page ).getByText( text ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( addition );
}

test( 'the inserter offers the blocks that have a renderer, and any that declares supports.email', async ( {
	page,
} ) => {
	await openEmail( page, createEmail( { content: paragraph( 'Hello' ) } ) );
	await page.evaluate( () => {
		wp.blocks.registerBlockType( 'acme/mail', {
			apiVersion: 3,
			title: 'For mail',
			category: 'text',
			supports: { email: true },
		} );
		wp.blocks.registerBlockType( 'acme/web', { apiVersion: 3, title: 'For web', category: 'text' } );
	} );
	await page.getByRole( 'button', { name: /block inserter/i } ).click();
	await expect( page.getByRole( 'option', { name: 'For mail' } ) ).toBeVisible();

	const offered = await page.evaluate( () => [
		...new Set(
			wp.data
				.select( 'core/block-editor' )
				.getInserterItems()
				.map( ( { name } ) => name )
		),
	] );
	const core =
		'buttons code columns cover embed gallery group heading html image list media-text paragraph preformatted pullquote quote separator site-logo site-tagline site-title social-links spacer table video';
	// Each example's own test looks for its blocks.
	const known = offered.filter( ( name ) =>
		/^(?:acme|core|garden-shop|broadsheet)\/|^broadsheet-custom\/broadsheet-/.test( name )
	);
	expect( known.sort() ).toEqual( [
		'acme/mail',
		...[ 'broadsheet-event', 'broadsheet-product', 'broadsheet-testimonial' ].map(
			( type ) => `broadsheet-custom/${ type }`
		),
		'broadsheet/footer',
		'broadsheet/menu',
		'broadsheet/posts',
		'broadsheet/repeat',
		...core.split( ' ' ).map( ( name ) => `core/${ name }` ),
		'garden-shop/coupon',
	] );

	const unrendered = execFileSync( process.execPath, [ 'build/cli.js', 'compile', '-', '--format', 'json' ], {
		input: known.map( ( name ) => block( name, { list: 'items' } ) ).join( '' ),
		stdio: 'pipe',
	} );
	expect( JSON.parse( unrendered ).warnings.filter( ( { code } ) => code === 'unknown-block' ) ).toMatchObject( [
		{ block: 'acme/mail' },
		{ block: 'garden-shop/coupon' },
	] );
} );

test( 'a post’s editor is left as it was', async ( { page } ) => {
	await page.goto( '/wp-admin/post-new.php' );
	await page.waitForFunction( () => window.wp?.blocks?.getBlockType( 'core/search' ) );
	expect(
		await page.evaluate( () => [ window.broadsheetConfig, wp.blocks.getBlockType( 'broadsheet/posts' ) ] )
	).toEqual( [ undefined, undefined ] );
} );

for ( const starter of [ 'weekly', 'launch', 'invitation' ] ) {
	test(
		`the ${ starter } starter opens valid and clean, and warns only of the missing address`,
		EXTENDED,
		async ( { page } ) => {
			await openEmail( page, createEmail( { starter } ) );
			expect( await invalidBlocks( page ) ).toEqual( [] );
			await page.getByText( '1 warning' ).click();
			await expect( page.getByText( 'postal address is empty' ) ).toBeVisible();
		}
	);
}

test( 'brand styles, language and direction reach the canvas and the email', async ( { page } ) => {
	const id = createEmail( { content: paragraph( 'Hello' ) } );
	await openEmail( page, id );
	await showEmailPanel( page, 'Brand styles' );
	await page.getByRole( 'spinbutton', { name: 'Width' } ).fill( '500' );
	await page.getByRole( 'button', { name: 'Text', exact: true } ).click();
	await page.getByRole( 'option', { name: /Forest/ } ).click();
	await page.keyboard.press( 'Escape' );
	await page.getByRole( 'combobox', { name: 'Text font' } ).selectOption( 'Another font…' );
	await page.getByLabel( 'Font name' ).pressSequentially( 'Open Sans' );
	await page.getByLabel( 'Fallback' ).selectOption( 'Verdana' );
	await showEmailPanel( page, 'Language' );
	await page.getByRole( 'combobox', { name: 'Language' } ).selectOption( 'Arabic' );

	const text = canvas( page ).getByText( 'Hello' );
	await expect( text ).toHaveCSS( 'color', 'rgb(31, 77, 63)' );
	await expect( text ).toHaveCSS( 'font-family', '"Open Sans", Verdana, Geneva, sans-serif' );
	await expect( text ).toHaveCSS( 'direction', 'rtl' );
	await expect( text ).toHaveCSS( 'width', '436px' );

	await save( page );
	for ( const part of [
		'lang="ar" dir="rtl"',
		'max-width:500px',
		'color:#1f4d3f',
		"font-family:'Open Sans',Verdana",
	] ) {
		expect( finished( id ).html ).toContain( part );
	}
} );

test( 'our blocks and visibility are set by keyboard in a blank email', EXTENDED, async ( { page } ) => {
	await page.goto( NEW_EMAIL );
	await page.getByRole( 'button', { name: 'Start with a blank email' } ).press( 'Enter' );
	await canvas( page ).getByRole( 'button', { name: 'Add default block' } ).click();

	await insert( page, 'Posts' );
	await expect( canvas( page ).locator( '.broadsheet-post' ) ).toHaveCount( 3 );
	await page.getByLabel( 'Outdoors' ).press( 'Space' );
	await expect( canvas( page ).locator( '.broadsheet-post h3' ) ).toHaveText( [ /lighthouse/, /orchard/ ] );
	await page.getByLabel( 'Posts that I pick' ).press( 'Space' );
	for ( const title of [ 'orchard', 'cycle lane' ] ) {
		await page.getByRole( 'combobox', { name: 'Add a post' } ).fill( title );
		await page.getByRole( 'option', { name: title } ).waitFor();
		await page.keyboard.press( 'Enter' );
	}
	await page.getByRole( 'button', { name: /Move “A cycle lane.*” up/ } ).press( 'Enter' );
	await expect( canvas( page ).locator( '.broadsheet-post h3' ) ).toHaveText( [ /cycle lane/, /orchard/ ] );

	await canvas( page ).locator( '.broadsheet-posts' ).focus();
	await page.keyboard.press( 'Enter' );
	await insert( page, 'Menu' );
	await page.getByRole( 'button', { name: 'Add a link' } ).press( 'Enter' );
	await page.getByLabel( 'Label', { exact: true } ).fill( 'Shop & more' );
	await page.getByLabel( 'Address', { exact: true } ).fill( '/shop' );
	await page.getByRole( 'button', { name: 'Visibility' } ).press( 'Enter' );
	await page.getByLabel( 'Not on phones' ).press( 'Space' );
	await expect( canvas( page ).getByText( 'Shop & more' ) ).toHaveAttribute(
		'data-broadsheet-badge',
		'Not on phones'
	);

	await save( page );
	const { html, text } = finished( await emailId( page ) );
	expect( text ).toMatch( /^A cycle lane[^]*Pickers wanted[^]*Shop & more \(http:\/\/127\.0\.0\.1:\d+\/shop\)\n$/ );
	await page.setContent( html );
	await expect( page.getByText( 'Shop & more' ) ).toBeVisible();
	await page.setViewportSize( { width: 375, height: 700 } );
	await expect( page.getByText( 'Shop & more' ) ).toBeHidden();
} );

test( 'the preview follows typing, and exports what it shows', async ( { page, context } ) => {
	await context.grantPermissions( [ 'clipboard-read', 'clipboard-write' ] );
	await openEmail( page, createEmail( { content: paragraph( 'Hello' ), subject: 'My letter' } ) );
	await page.getByRole( 'button', { name: 'Live preview' } ).click();
	const sidebar = page.locator( '.broadsheet-preview' );
	await expect( sidebar.frameLocator( 'iframe' ).getByText( 'Hello' ) ).toBeVisible();

	const requests = [];
	page.on( 'request', ( request ) => request.url().includes( 'broadsheet/v1' ) && requests.push( request.url() ) );
	await typeAtEnd( page, 'Hello', ' again' );
	await expect( sidebar.frameLocator( 'iframe' ).getByText( 'Hello again' ) ).toBeVisible();
	expect( requests ).toEqual( [] );

	await sidebar.getByRole( 'button', { name: 'Full size' } ).click();
	const dialog = page.getByRole( 'dialog', { name: 'Preview' } );
	await dialog.getByRole( 'tab', { name: 'Phone' } ).click();
	await expect( dialog.locator( 'iframe' ) ).toHaveCSS( 'width', '375px' );
	await dialog.getByRole( 'tab', { name: 'Plain text' } ).click();
	await expect( dialog.getByRole( 'textbox' ) ).toHaveValue( 'Hello again\n' );

	await dialog.getByRole( 'button', { name: 'Export' } ).click();
	for ( const [ format, start ] of [
		[ 'HTML', '<!doctype html>' ],
		[ 'MJML', '<mjml ' ],
	] ) {
		const download = page.waitForEvent( 'download' );
		await page.getByRole( 'menuitem', { name: `Download ${ format }` } ).click();
		const file = readFileSync( await ( await download ).path(), 'utf8' );
		expect( ( await download ).suggestedFilename() ).toBe( `my-letter.${ format.toLowerCase() }` );
		expect( file ).toMatch( new RegExp( `^${ start }[^]*Hello again` ) );
		await page.getByRole( 'menuitem', { name: `Copy ${ format }` } ).click();
		await expect.poll( () => page.evaluate( () => navigator.clipboard.readText() ) ).toBe( file );
	}
} );

test( 'typing and saving do not wait for the compiler, which a ready email never loads', async ( { page } ) => {
	const id = createEmail( { content: paragraph( 'Hello' ) } );
	await openEmail( page, id );

	const held = [];
	await page.route( '**/build/worker.js*', ( route ) => held.push( route ) );
	await openEmail( page, id );
	expect( held ).toHaveLength( 0 );

	await typeAtEnd( page, 'Hello', ' there' );
	await save( page, 'Compiling…' );
	expect( [ savedContent( id ), finished( id ) ] ).toEqual( [ paragraph( 'Hello there' ), 'broadsheet_stale' ] );

	await expect.poll( () => held.length ).toBe( 1 );
	await held[ 0 ].continue();
	await expect( state( page ) ).toHaveText( 'Ready' );
	expect( finished( id ).text ).toBe( 'Hello there\n' );
} );

test( 'a firewall that blocks a save is named, and the work is kept', async ( { page } ) => {
	const id = createEmail( { content: paragraph( 'Hello' ) } );
	const firewall = ( route ) =>
		route.fulfill( { status: 403, contentType: 'text/html', body: '<h1>Forbidden</h1>' } );
	const notice = page.locator( '.components-notice.is-error' );
	await openEmail( page, id );
	await typeAtEnd( page, 'Hello', ' there' );

	await page.route( /wp\/v2\/broadsheet-emails\/\d+/, firewall, { times: 1 } );
	await page.getByRole( 'button', { name: 'Save', exact: true } ).click();
	await expect( notice ).toContainText( 'firewall' );

	await page.route( /\/finished/, firewall, { times: 1 } );
	await save( page, 'Not ready' );
	await expect( notice ).toContainText( /saved work is safe.*HTTP 403.*firewall/ );
	expect( [ savedContent( id ), finished( id ) ] ).toEqual( [ paragraph( 'Hello there' ), 'broadsheet_stale' ] );

	await notice.getByRole( 'button', { name: 'Try again' } ).click();
	await expect( state( page ) ).toHaveText( 'Ready' );
	await expect( notice ).toBeHidden();
} );

test( 'a preview runs no script, even if the compiler were to let one through', async ( { page } ) => {
	const attack = '<img src="x" onerror="top.attacked=1"><script>top.attacked=1</script>';
	await openEmail( page, createEmail( { content: paragraph( 'Hello' ), subject: attack, preheader: attack } ) );
	await page.getByRole( 'button', { name: 'Preview', exact: true } ).click();
	const frame = page.getByRole( 'dialog' ).locator( 'iframe' );
	await expect( page.locator( '.broadsheet-preview__inbox strong' ) ).toHaveText( attack );

	await frame.evaluate(
		( element, html ) =>
			new Promise( ( onload ) => Object.assign( element, { onload, srcdoc: `${ html }Loaded` } ) ),
		attack
	);
	await expect( frame.contentFrame().getByText( 'Loaded' ) ).toBeVisible();
	expect( await page.evaluate( () => window.attacked ) ).toBeUndefined();
} );

test( 'an author without unfiltered_html edits an administrator’s email and damages nothing', async ( { page } ) => {
	const trusted = rawHtml( '<!--[if mso]><p>Outlook</p><![endif]--><style>b{color:red}</style><b>Bold</b>' );
	const id = createEmail( {
		content: `${ trusted }\n\n${ paragraph( 'Hello' ) }\n\n${ block( 'broadsheet/footer', { note: 'Q &amp; A' } ) }`,
	} );
	php(
		"wp_update_post( [ 'ID' => $data, 'post_author' => wp_insert_user( [ 'user_login' => 'writer', 'user_pass' => 'password', 'role' => 'author' ] ) ] );",
		id
	);
	const before = savedContent( id );
	skipWelcomeGuide();
	await logIn( page, 'writer' );

	await openEmail( page, id );
	await typeAtEnd( page, 'Hello', ' there' );
	await page.evaluate( () => wp.data.dispatch( 'core/editor' ).autosave() );
	await save( page );

	expect( savedContent( id ) ).toBe( before.replace( 'Hello', 'Hello there' ) );
	expect( finished( id ).html ).toMatch(
		/<!--\[if mso\]><p>Outlook<\/p><!\[endif\]--><b style="color:red"[^>]*>Bold<\/b>/
	);
	await openEmail( page, id );
	expect( await invalidBlocks( page ) ).toEqual( [] );
} );
