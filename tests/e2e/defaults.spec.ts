import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { block, item, list, paragraph } from '../support/markup';
import { attributesOf, content, enterAfter, fromMenu, offered, press, selectBlock, slash } from './blocks';
import {
	canvas,
	createEmail,
	emailId,
	expect,
	EXTENDED,
	finished,
	NEW_EMAIL,
	openEmail,
	save,
	SITE_DIR,
	test,
} from './site';

const PLUGIN = join( SITE_DIR, 'wp-content/mu-plugins/site-defaults.php' );

function filter( values ) {
	const lines = Object.entries( values ).map(
		( [ name, value ] ) =>
			`add_filter( '${ name }', fn () => json_decode( '${ JSON.stringify( value ) }', true ) );`
	);
	writeFileSync( PLUGIN, `<?php ${ lines.join( '\n' ) }` );
}

test.afterEach( () => rmSync( PLUGIN, { force: true } ) );

test( 'defaults reach new blocks and no others, and undo with them', async ( { page } ) => {
	filter( {
		broadsheet_block_defaults: {
			title: { color: '#000000', textAlign: 'center' },
			paragraph: {},
			button: { backgroundColor: '#ff6600', textColor: '#ffffff', styles: { padding: { top: 20, bottom: 20 } } },
			divider: { color: '#eeeeee', thickness: 2 },
			image: { alt: 'Brand image' },
		},
	} );
	const id = createEmail( { content: paragraph( 'Top' ) } );
	await openEmail( page, id );
	await page.evaluate( () => window.broadsheet.setBlockDefaults( { 'core/paragraph': { textColor: 'forest' } } ) );
	const colors = async () => ( await attributesOf( page, 'core/paragraph' ) ).map( ( one ) => one.textColor ?? '' );

	await enterAfter( page, 'Top' );
	expect( await colors() ).toEqual( [ '', 'forest' ] );
	await press( page, 'Undo' );
	await expect.poll( colors ).toEqual( [ '' ] );
	await selectBlock( page, 'core/paragraph' );
	await fromMenu( page, /^Duplicate/ );
	await expect.poll( colors ).toEqual( [ '', '' ] );
	await press( page, 'Undo' );

	await enterAfter( page, 'Top' );
	await canvas( page )
		.locator( '.is-selected' )
		.evaluate( ( target ) => {
			const clipboardData = new DataTransfer();
			clipboardData.setData( 'text/html', '<h2>Pasted</h2><hr><p>Too</p>' );
			target.dispatchEvent( new ClipboardEvent( 'paste', { clipboardData, bubbles: true, cancelable: true } ) );
		} );
	await expect( canvas( page ).getByText( 'Too' ) ).toBeVisible();
	await selectBlock( page, 'core/separator' );
	await fromMenu( page, /^Duplicate/ );
	await expect( canvas( page ).locator( 'hr' ) ).toHaveCount( 2 );
	expect( await content( page ) ).not.toMatch( /#000000|#eeeeee/ );
	await page.evaluate( ( markup ) => {
		const pattern = wp.blocks.parse( markup ).map( ( one ) => wp.blocks.cloneBlock( one ) );
		wp.data.dispatch( 'core/block-editor' ).insertBlocks( pattern );
	}, paragraph( 'Pattern' ) );
	expect( ( await colors() ).at( -1 ) ).toBe( '' );

	await enterAfter( page, 'Pattern' );
	await slash( page, 'Buttons' );
	await expect.poll( () => content( page ) ).toContain( '#ff6600' );
	await press( page, 'Undo' );
	await expect.poll( () => content( page ) ).not.toContain( 'wp:button' );
	await press( page, 'Redo' );
	await canvas( page ).getByLabel( 'Button text' ).click();
	await page.keyboard.type( 'One' );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.type( 'Two' );
	expect( await attributesOf( page, 'core/button' ) ).toMatchObject(
		[ 'One', 'Two' ].map( ( text ) => ( { text, style: { color: { background: '#ff6600' } } } ) )
	);

	await enterAfter( page, 'Top' );
	await slash( page, 'Heading' );
	await page.keyboard.type( 'New' );
	await page.getByRole( 'button', { name: /block inserter/i } ).click();
	await page.getByRole( 'option', { name: 'Separator' } ).hover();
	await page.mouse.down();
	const target = await canvas( page ).getByText( 'Pattern' ).boundingBox();
	await expect( async () => {
		await page.mouse.move( target.x + 200, target.y + 2, { steps: 5 } );
		expect( await page.locator( '.block-editor-block-list__insertion-point-indicator' ).count() ).toBe( 1 );
	} ).toPass( { timeout: 10_000 } );
	await page.mouse.up();
	await expect( canvas( page ).locator( 'hr' ).last() ).toHaveCSS( 'height', '2px' );
	await save( page );
	expect( finished( id ).html ).toMatch( /center[^<>]*>New<[^]*2px solid #eeeeee/ );

	await openEmail( page, id );
	await expect( canvas( page ).getByText( 'Two' ) ).toBeVisible();
	await expect( canvas( page ).locator( '.block-editor-warning' ) ).toHaveCount( 0 );
} );

test( 'a site offers fewer blocks, and those already in an email stay editable', EXTENDED, async ( { page } ) => {
	filter( {
		broadsheet_offered_blocks: [ 'core/heading', 'core/button', 'core/image' ],
		broadsheet_block_defaults: { 'core/heading': { levle: 3 } },
	} );
	const id = createEmail( {
		content: paragraph( 'Top' ) + list( [ item( 'First' ) ] ) + block( 'broadsheet/footer' ),
	} );
	await openEmail( page, id );
	await page.evaluate( () => [ [ '!core/image' ], 'core/html' ].map( window.broadsheet.restrictBlocks ) );
	await expect.poll( async () => ( await offered( page ) ).sort() ).toEqual( [ 'core/buttons', 'core/heading' ] );
	await expect( page.locator( '.components-notice' ) ).toContainText( [
		'There is no “core/heading.levle”',
		'“blocks” must be a list',
	] );

	for ( const text of [ 'Top', 'First' ] ) {
		await enterAfter( page, text );
		await page.keyboard.type( 'More' );
	}
	await save( page );
	expect( finished( id ).text ).toContain( 'Top\n\nMore\n\n- First\n- More' );
} );

test( 'template defaults reach a blank email, and not a starter', EXTENDED, async ( { page } ) => {
	filter( { broadsheet_template_defaults: { width: 640, preheaderText: 'News' } } );
	const settings = () => page.evaluate( () => wp.data.select( 'broadsheet/email' ).getSettings() );
	await page.goto( NEW_EMAIL );
	await page.getByRole( 'button', { name: /^Weekly letter/ } ).click();
	expect( ( await settings() ).brand?.width ).toBeUndefined();

	page.on( 'dialog', ( dialog ) => dialog.accept() );
	await page.goto( NEW_EMAIL );
	await page.evaluate( () => window.broadsheet.setTemplateDefaults( { backgroundColor: '#f5f5f5' } ) );
	await press( page, 'Start with a blank email' );
	await canvas( page ).getByRole( 'button', { name: 'Add default block' } ).click();
	const id = await emailId( page );
	await expect.poll( settings ).toMatchObject( { preheader: 'News', brand: { width: 640, pageColor: '#f5f5f5' } } );
	await page.keyboard.type( 'Hello' );
	await expect.poll( () => finished( id ).html ).toMatch( /#f5f5f5[^]*640px|640px[^]*#f5f5f5/ );
} );
