import { spawnSync } from 'node:child_process';
import { block, paragraph } from '../support/markup';
import {
	canvas,
	createEmail,
	expect,
	EXTENDED,
	finished,
	openEmail,
	php,
	save,
	savedContent,
	state,
	test,
} from './site';

const press = ( scope, name ) => scope.getByRole( 'button', { name, exact: true } ).click();

async function insert( page, title ) {
	const id = createEmail( { content: paragraph( 'Top' ) } );
	await openEmail( page, id );
	await canvas( page ).getByText( 'Top' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.type( `/${ title }` );
	await page.getByRole( 'option', { name: title } ).click();
	await page.getByRole( 'tab', { name: 'Block' } ).click();
	return id;
}

test( 'a folder’s block is filled by its data source, and its items are added, moved and removed', async ( {
	page,
} ) => {
	const id = await insert( page, 'Plant' );
	await expect( page.getByLabel( 'Name', { exact: true } ) ).toBeEnabled();
	await expect( canvas( page ).getByRole( 'heading', { name: 'A plant' } ) ).toBeVisible();
	page.once( 'dialog', ( prompt ) => prompt.accept( 'Fern & {{ moss }}' ) );
	await press( canvas( page ), 'Pick a plant' );
	await expect( page.getByLabel( 'Name', { exact: true } ) ).toBeDisabled();
	page.once( 'dialog', ( prompt ) => prompt.dismiss() );
	await press( page, 'Change' );

	for ( const tip of [ 'Water', 'Shade' ] ) {
		await press( page, 'Add an item' );
		await page.getByLabel( 'Tip', { exact: true } ).last().fill( tip );
	}
	await expect( page.getByRole( 'button', { name: 'Add an item' } ) ).toBeDisabled();
	await press( page.getByRole( 'group', { name: 'Item 2' } ), 'Move up' );
	await expect( canvas( page ).locator( '.broadsheet-declarative li' ) ).toHaveText( [ 'Shade', 'Water' ] );
	await press( page.getByRole( 'group', { name: 'Item 2' } ), 'Remove' );
	await save( page );

	expect( php( 'return broadsheet_get_email( $data )->personalize( [] )->text;', id ) ).toBe(
		'Top\n\nFern & {{ moss }}\n\n- Shade\n'
	);
} );

test( 'a script’s block keeps to its constraints, and only the editor can compile it', EXTENDED, async ( { page } ) => {
	const id = await insert( page, 'Frost warning' );
	await page.getByLabel( 'Lowest temperature' ).fill( '99' );
	await page.keyboard.press( 'Tab' );
	await expect( page.getByLabel( 'Lowest temperature' ) ).toHaveValue( '5' );
	await save( page );
	expect( finished( id ).text ).toContain( '5 °C tonight' );

	const { status, stderr } = spawnSync( process.execPath, [ 'build/cli.js', 'compile', '-' ], {
		input: savedContent( id ),
		encoding: 'utf8',
	} );
	expect( [ status, stderr ] ).toEqual( [
		1,
		expect.stringContaining( 'frost-warning: The block’s definition is not here' ),
	] );
} );

test( 'a faulty definition is skipped, and a faulty template shows its error in its own place', async ( { page } ) => {
	const id = createEmail( {
		content:
			block( 'broadsheet-custom/broadsheet-product' ) +
			block( 'broadsheet-custom/broadsheet-event' ) +
			block( 'broadsheet-custom/broadsheet-testimonial' ),
	} );
	await openEmail( page, id );

	await page.evaluate( () => {
		window.broadsheet.registerBlock( { type: 'fieldless', name: 'A', template: 'x' } );
		window.broadsheet.registerBlock( { type: 'broken', name: 'B', fields: [], template: '{% if a %}' } );
	} );
	await page.waitForFunction( () =>
		wp.data.select( 'core/block-editor' ).canInsertBlockType( 'broadsheet-custom/broken' )
	);
	await page.evaluate( () =>
		wp.data.dispatch( 'core/block-editor' ).insertBlock( wp.blocks.createBlock( 'broadsheet-custom/broken' ), 0 )
	);
	await expect( page.locator( '.components-notice' ) ).toContainText(
		'“fieldless” was skipped. The block’s definition has no valid “fields”.'
	);
	await expect( canvas( page ).getByRole( 'alert' ) ).toContainText( 'not closed' );
	await expect( canvas( page ).getByText( 'Stoneware mug' ) ).toBeVisible();
	await save( page, 'Not ready' );
	expect( finished( id ) ).toBe( 'broadsheet_stale' );
} );

test( 'a block whose definition is gone keeps its data', EXTENDED, async ( { page } ) => {
	const gone = block( 'broadsheet-custom/gone', { title: 'Kept' } );
	const id = createEmail( { content: paragraph( 'Top' ) + gone } );
	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
	await expect( state( page ) ).toHaveText( 'Not ready' );
	await expect( canvas( page ).locator( '[data-type="core/missing"]' ) ).toContainText( 'broadsheet-custom/gone' );
	await canvas( page ).getByText( 'Top' ).fill( 'Changed' );
	await save( page, 'Not ready' );
	expect( savedContent( id ) ).toMatch( /Changed[^]*broadsheet-custom\/gone {"title":"Kept"}/ );
} );
