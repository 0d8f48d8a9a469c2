import { column, columns, group, heading, paragraph } from '../support/markup';
import { canvas, createEmail, expect, finished, openEmail, php, save, showEmailPanel, test } from './site';

const three = ( inner ) => columns( {}, ...Array( 3 ).fill( column( {}, inner ) ) );
const NESTED =
	heading( 'Nested', { level: 1 } ).replaceAll( 'h2', 'h1' ) +
	group( { backgroundColor: 'sage' }, three( three( paragraph( 'A sentence that needs some room to be read.' ) ) ) );

/** Compiles in the editor's worker, and gives each as a recipient gets it. */
const compileAll = ( page, url, all ) =>
	page.evaluate(
		async ( [ workerUrl, sourcesByName ] ) => {
			const worker = new Worker( workerUrl );
			const run = ( job, ...args ) =>
				new Promise( ( resolve ) => {
					worker.onmessage = ( { data } ) => resolve( data.result );
					worker.postMessage( { job, args } );
				} );
			const data = {
				links: Object.fromEntries( [ 'unsubscribe', 'web_version' ].map( ( name ) => [ name, '/' ] ) ),
			};
			const emails = [];
			for ( const [ name, sources ] of Object.entries( sourcesByName ) ) {
				emails.push( [
					name,
					( await run( 'personalize', ( await run( 'compile', sources ) ).plan, data, {} ) ).html,
				] );
			}
			return emails;
		},
		[ url, all ]
	);

/** What would keep someone from reading the page. */
function unreadable() {
	const faults = [ ...document.querySelectorAll( 'p, li, h1, h2, h3' ) ]
		.filter( ( { innerText } ) => innerText.length > 20 )
		.filter( ( text ) => text.offsetWidth < 200 || parseFloat( window.getComputedStyle( text ).fontSize ) < 12 )
		.map( ( { innerText } ) => innerText );
	return document.documentElement.scrollWidth > window.innerWidth ? [ ...faults, 'It scrolls sideways.' ] : faults;
}

test( 'every starter passes axe, light and dark, and can be read on a phone without head styles', async ( {
	page,
} ) => {
	const [ workerUrl, starters ] = php(
		`$sources = fn ( $content, $settings ) => Broadsheet\\Emails\\Sources::from( $content, $settings + [ 'subject' => 'Subject' ] )->for_compiler();
		$all = [ 'nested columns' => $sources( $data, [] ) ];
		foreach ( array_filter( broadsheet_get_themes(), fn ( $theme ) => $theme->is_packaged() ) as $theme ) {
			foreach ( $theme->starters() as $name => $starter ) {
				$all[ "$theme->name/$name" ] = $sources( $starter['content'], $starter['settings'] );
			}
		}
		return [ Broadsheet\\Plugin::url( 'build/worker.js' ), $all ];`,
		NESTED
	);
	await page.goto( '/readme.html' );
	await page.addScriptTag( { path: 'node_modules/axe-core/axe.min.js' } );
	await page.setViewportSize( { width: 375, height: 700 } );
	const axe = ( options ) =>
		page.evaluate(
			async ( given ) =>
				( await window.axe.run( given ) ).violations.map( ( { id, nodes } ) => `${ id } ${ nodes[ 0 ].html }` ),
			options
		);

	const emails = await compileAll( page, workerUrl, starters );
	expect( emails.length ).toBeGreaterThanOrEqual( 8 );
	for ( const [ name, html ] of emails ) {
		await page.emulateMedia( { colorScheme: 'light' } );
		await page.setContent( html );
		const light = await axe( {} );
		await page.emulateMedia( { colorScheme: 'dark' } );
		const dark = await axe( { runOnly: [ 'color-contrast', 'link-in-text-block' ] } );
		await page.evaluate( () => document.querySelectorAll( 'style' ).forEach( ( style ) => style.remove() ) );
		expect
			.soft( { light, dark, bare: await page.evaluate( unreadable ) }, name )
			.toEqual( { light: [], dark: [], bare: [] } );
	}
} );

test( 'a dark image, link tracking and a web font are set in the editor, previewed and sent', async ( { page } ) => {
	const [ photo, darkId ] = php(
		`require_once ABSPATH . 'wp-admin/includes/admin.php';
		$add = function ( $name ) {
			imagewebp( imagecreatetruecolor( 600, 300 ), $file = wp_tempnam() );
			return media_handle_sideload( [ 'name' => "$name.webp", 'tmp_name' => $file ] );
		};
		return [ wp_get_attachment_url( $add( 'day' ) ), $add( 'night' ) ];`
	);
	const id = createEmail( {
		content:
			`<!-- wp:image {"width":"100px"} --><figure class="wp-block-image is-resized"><img src="${ photo }" alt="Day" style="width:100px"/></figure><!-- /wp:image -->` +
			paragraph( '<a href="https://example.test/#top">Shop</a>' ),
	} );
	await page.emulateMedia( { colorScheme: 'dark' } );
	await openEmail( page, id );
	const press = ( name ) => page.getByRole( 'button', { name, exact: true } ).press( 'Enter' );

	await showEmailPanel( page, 'Link tracking' );
	await page.getByLabel( 'Campaign source' ).fill( 'news' );
	await showEmailPanel( page, 'Brand styles' );
	await page.getByRole( 'combobox', { name: 'Text font' } ).selectOption( 'other' );
	await page.getByLabel( 'Font name' ).fill( 'Lora' );
	await page.getByLabel( 'Web font address' ).fill( 'https://example.test/lora.css' );

	await canvas( page ).getByRole( 'document', { name: 'Block: Image' } ).click();
	await page.getByRole( 'tab', { name: 'Block', exact: true } ).click();
	for ( const tab of await page.getByRole( 'tab', { name: 'Settings', exact: true } ).all() ) {
		await tab.click();
	}
	await press( 'Dark mode' );
	await press( 'Choose an image' );
	await page.getByRole( 'tab', { name: 'Media Library' } ).click();
	await page.locator( `.attachment[data-id="${ darkId }"]` ).click();
	await press( 'Select' );
	await save( page );
	expect( finished( id ).html ).toMatch( /lora\.css[^]*-200\.jpg"[^]*-200\.jpg"[^]*\/\?utm_source=news#top/ );

	await press( 'Preview' );
	const frame = page.getByRole( 'dialog', { name: 'Preview' } ).frameLocator( 'iframe' );
	const shown = frame.locator( 'img:visible' );
	await expect( shown ).toHaveClass( /bs-light-image/ );
	await expect( shown ).toHaveJSProperty( 'naturalWidth', 200 );
	await page.getByRole( 'checkbox', { name: 'Dark mode' } ).press( 'Space' );
	await expect( shown ).toHaveClass( /bs-dark-image/ );
	await expect( frame.locator( 'body' ) ).toHaveCSS( 'background-color', 'rgb(18, 17, 15)' );
	await page.getByRole( 'checkbox', { name: 'Images off' } ).press( 'Space' );
	await expect
		.poll( () => shown.evaluate( ( image ) => image.complete && image.naturalWidth ).catch( String ) )
		.toBe( 0 );
} );
