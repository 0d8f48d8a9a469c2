import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { canvas, emailId, expect, finished, NEW_EMAIL, openEmail, php, save, SITE_DIR, state, test } from './site';

const INSTALLED = join( SITE_DIR, 'wp-content/uploads/mailster/templates/sculls' );

test.afterEach( () => rmSync( INSTALLED, { recursive: true, force: true } ) );

test( 'a Mailster template is chosen, deleted, and still edited in place', async ( { page } ) => {
	const { keyboard } = page;
	const button = ( name, within = page ) => within.getByRole( 'button', { name, exact: true } );
	const frame = ( title ) => canvas( page ).frameLocator( `iframe[title="${ title }"]` );
	const order = () =>
		canvas( page )
			.locator( '.is-root-container > [data-block]' )
			.evaluateAll( ( blocks ) => blocks.map( ( block ) => block.dataset.title ).join() );
	const post = php( "return wp_insert_post( [ 'post_title' => 'Bumps week', 'post_status' => 'publish' ] );" );
	cpSync( 'examples/rowing-club/towpath', INSTALLED, { recursive: true } );

	// Its title is also the example's, so the card names its folder.
	await page.goto( NEW_EMAIL );
	const card = page.getByRole( 'listitem' ).filter( { hasText: 'sculls' } );
	await button( 'Options and preview', card ).press( 'Enter' );
	await button( 'All themes' ).press( 'Enter' );
	await expect( button( 'Options and preview', card ) ).toBeFocused();
	await card.getByRole( 'button', { name: /^Towpath/ } ).click();
	await expect( state( page ) ).toHaveText( 'Ready' );
	const id = await emailId( page );
	rmSync( INSTALLED, { recursive: true } );
	await openEmail( page, id );

	// A module is previewed, and lands below the header in one undo step.
	await frame( 'Template' ).getByRole( 'img' ).click();
	await page.getByLabel( 'Colour scheme' ).selectOption( { index: 1 } );
	await page.getByRole( 'button', { name: /block inserter/i } ).click();
	const offer = page.getByRole( 'option', { name: 'Two stories' } );
	await offer.hover();
	await expect(
		page.frameLocator( '.block-editor-inserter__preview iframe' ).frameLocator( 'iframe' ).getByText( 'One story' )
	).toBeVisible();
	await offer.click();
	await expect.poll( order ).toBe( 'Template,Greeting,Two stories,Story,End of the template' );
	await button( 'Undo' ).click();
	await expect.poll( order ).toBe( 'Template,Greeting,Story,End of the template' );
	await button( 'Redo' ).click();
	await page.getByRole( 'combobox', { name: 'Post 2' } ).fill( 'Bumps' );
	await page.getByRole( 'option', { name: 'Bumps week' } ).click();
	await frame( 'Two stories' ).getByText( 'Bumps week' ).click();
	await keyboard.press( 'Escape' );
	await keyboard.press( 'Enter' );
	await keyboard.type( 'Our own words' );

	// The toolbar comes back after typing, and the caret outlasts undo and redo.
	const heading = frame( 'Greeting' ).getByRole( 'heading' );
	await frame( 'Greeting' ).getByText( 'Eights launch' ).click();
	await button( 'Type in place' ).press( 'Enter' );
	await expect( heading.locator( '[data-label]' ) ).toHaveAttribute( 'data-label', 'First name | rower' );
	await keyboard.type( '!' );
	await keyboard.press( 'ControlOrMeta+z' );
	await expect( heading ).not.toContainText( '!' );
	await keyboard.press( 'ControlOrMeta+Shift+z' );
	await expect( heading ).toContainText( '!' );
	await keyboard.type( '?' );
	await heading.locator( '[data-label]' ).click();
	await button( 'Italic' ).click();

	const popup = page.locator( '.broadsheet-region-popup' );
	await frame( 'Story' )
		.locator( '.textbutton td' )
		.click( { position: { x: 4, y: 4 } } );
	await button( 'Edit link' ).click();
	await button( 'Add a button', popup ).press( 'Enter' );
	await expect( frame( 'Story' ).getByText( 'Read on' ) ).toHaveCount( 2 );
	await expect( button( 'Add a button', popup ) ).toBeFocused();
	await popup.getByLabel( 'Text, as HTML', { exact: true } ).fill( 'Enter now' );
	await button( 'Add a button', popup ).press( 'Enter' );
	await button( 'Remove it', popup ).press( 'Enter' );
	await keyboard.press( 'Escape' );

	await save( page );
	const { html, text } = finished( id );
	php( 'wp_delete_post( $data, true );', post );
	expect( html ).toContain( "Hello <i>{{ recipient.first_name | default: 'rower' }}</i>!?</h1>" );
	expect( html ).toContain( '#9c3d10' );
	expect( text.match( /Bumps week|Our own words|Read on|Enter now/g ).join() ).toBe(
		'Bumps week,Our own words,Read on,Enter now'
	);
} );
