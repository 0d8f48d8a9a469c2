import { block, group, paragraph } from '../support/markup';
import { attributesOf, content, enterAfter, fromMenu, offered, press, selectBlock, slash } from './blocks';
import { canvas, createEmail, expect, EXTENDED, finished, openEmail, php, save, state, test } from './site';

const WORKSHOP = 'workshops/workshop';
const timetable = ( lines ) => block( 'workshops/timetable', { lines } );
const codes = async ( page ) => ( await attributesOf( page, WORKSHOP ) ).map( ( { code } ) => code );

test( 'the example’s blocks are inserted, copied and mended, and each step undoes as one', async ( { page } ) => {
	const id = createEmail( { content: paragraph( 'Top' ) } );
	await openEmail( page, id );
	await enterAfter( page, 'Top' );
	await slash( page, 'Programme' );
	await expect.poll( () => codes( page ) ).toEqual( [ 1, 2 ] );
	await expect( canvas( page ).getByText( '2 workshops to choose from' ) ).toBeVisible();
	expect( await offered( page ) ).not.toContain( 'workshops/programme' );
	await press( page, 'Undo' );
	await expect.poll( () => content( page ) ).not.toContain( 'workshops/' );
	await expect.poll( () => offered( page ) ).toContain( 'workshops/programme' );
	await press( page, 'Redo' );
	await expect.poll( () => codes( page ) ).toEqual( [ 1, 2 ] );

	const two = await content( page );
	await selectBlock( page, WORKSHOP );
	await fromMenu( page, /^Duplicate/ );
	await expect.poll( () => codes( page ) ).toEqual( [ 1, 3, 2 ] );
	await press( page, 'Undo' );
	await expect.poll( () => content( page ) ).toBe( two );
	await selectBlock( page, 'workshops/programme' );
	await page.getByRole( 'button', { name: 'Add a workshop' } ).press( 'Enter' );
	await expect.poll( () => content( page ) ).toMatch( /"count":3[^]*"code":3/ );
	await press( page, 'Undo' );
	await expect.poll( () => content( page ) ).toBe( two );

	expect(
		await page.evaluate( () => {
			const { canInsertBlockType: can, getBlocksByName } = wp.data.select( 'core/block-editor' );
			const [ structure, container ] = [ 'programme', 'workshop' ].map(
				( n ) => getBlocksByName( `workshops/${ n }` )[ 0 ]
			);
			const isModule = ( name ) => wp.blocks.hasBlockSupport( `workshops/${ name }`, 'reusable', true );
			return [
				can( 'core/image', structure ),
				can( 'core/image', container ),
				isModule( 'programme' ),
				isModule( 'workshop' ),
			];
		} )
	).toEqual( [ false, true, false, true ] );

	await selectBlock( page, WORKSHOP );
	await canvas( page )
		.locator( `[data-type="${ WORKSHOP }"]` )
		.first()
		.getByRole( 'button', { name: 'Add block' } )
		.click();
	await expect( page.getByRole( 'option' ).first() ).toHaveText( 'Timetable' );
	await page.getByRole( 'option' ).first().click();
	await page.getByRole( 'tab', { name: 'Block', exact: true } ).click();
	await page.getByLabel( 'Times', { exact: true } ).fill( 'Soon' );
	await expect( canvas( page ).getByRole( 'alert' ) ).toContainText( '“Soon” does not begin with a time' );
	await save( page, 'Not ready' );
	await press( page, 'Live preview' );
	await expect( page.frameLocator( '.interface-complementary-area iframe' ).first().locator( 'body' ) ).toContainText(
		/Top[^]*“Soon” does not begin[^]*Book a place/
	);
	expect( finished( id ) ).toBe( 'broadsheet_stale' );

	await press( page, 'Settings' );
	await page.getByRole( 'tab', { name: 'Block', exact: true } ).click();
	await page.getByLabel( 'Times', { exact: true } ).fill( '9:30 Tea & {{ recipient.first_name }}' );
	await expect( canvas( page ).getByRole( 'alert' ) ).toHaveCount( 0 );
	await save( page );
	expect(
		php(
			"return broadsheet_get_email( $data )->personalize( [ 'recipient' => [ 'first_name' => 'Al' ] ] )->text;",
			id
		)
	).toMatch( /Tea & Al.*9:30[^]*book\/\?workshop=1[^]*workshop=2/ );
} );

test( 'hooks follow the user and not undo, and one that throws loses nothing', EXTENDED, async ( { page } ) => {
	const ref = php(
		"return wp_insert_post( [ 'post_type' => 'wp_block', 'post_status' => 'publish', 'post_content' => $data ] );",
		paragraph( 'Shared' )
	);
	const locked = group( {}, paragraph( 'Fixed' ) ) + block( 'block', { ref } );
	const configure = () => {
		window.calls = [];
		const note = ( name ) => () => window.calls.push( name );
		window.broadsheet.configureBlock( 'workshops/timetable', {
			onDocumentInit( email ) {
				window.calls.push( 'init' );
				email.update( email.find( 'workshops/timetable' )[ 0 ], { lines: '9:00 A' } );
			},
			onCreated: note( 'create' ),
			onCopy: note( 'copy' ),
			onSelect: note( 'select' ),
			onDelete: ( _block, email ) => email.insert( { name: 'core/separator' }, { index: 1 } ),
		} );
		window.broadsheet.configureBlock( 'core/group', {
			allowInnerBlocksSelection: false,
			allowInnerBlocksDND: false,
			canRemove: false,
		} );
	};
	const calls = () => page.evaluate( () => window.calls.splice( 0 ) );
	await page.route( /workshops\/behaviour\.js/, ( route ) =>
		route.fulfill( { contentType: 'text/javascript', body: `( ${ configure } )()` } )
	);
	await openEmail( page, createEmail( { content: paragraph( 'Top' ) + timetable( '9:00 A' ) + locked } ) );
	await expect.poll( calls ).toEqual( [ 'init' ] );
	await expect( state( page ) ).toHaveText( 'Ready' );
	expect(
		await page.evaluate( () => {
			const editor = wp.data.select( 'core/block-editor' );
			const { clientId, innerBlocks } = editor.getBlocks()[ 2 ];
			return [
				editor.getBlockEditingMode( innerBlocks[ 0 ].clientId ),
				editor.canInsertBlockType( 'core/image', clientId ),
				editor.canRemoveBlock( clientId ),
				wp.data.select( 'core/editor' ).hasEditorUndo(),
			];
		} )
	).toEqual( [ 'disabled', false, false, false ] );

	await canvas( page ).getByText( '9:00 A' ).click();
	await fromMenu( page, /^Delete/ );
	await expect.poll( () => content( page ) ).toMatch( /Top<[^]*wp:separator[^]*Fixed/ );
	expect( await calls() ).toEqual( [ 'select' ] );
	await expect( canvas( page ).getByText( 'Shared' ) ).toBeVisible();
	expect( await page.evaluate( () => wp.data.select( 'core/editor' ).hasNonPostEntityChanges() ) ).toBe( false );
	await press( page, 'Undo' );
	await expect.poll( () => content( page ) ).not.toContain( 'wp:separator' );
	await press( page, 'Redo' );
	await expect.poll( () => attributesOf( page, 'core/separator' ) ).toHaveLength( 1 );
	await press( page, 'Undo' );
	await expect( canvas( page ).getByText( '9:00 A' ) ).toBeVisible();
	expect( await calls() ).toEqual( [] );

	// Two new blocks are as alike as a block and its copy.
	await page.evaluate( async () => {
		const { insertBlock, duplicateBlocks, removeBlocks } = wp.data.dispatch( 'core/block-editor' );
		window.broadsheet.configureBlock( 'workshops/timetable', { onDelete() {} } );
		const made = [ 0, 1 ].map( () => wp.blocks.createBlock( 'workshops/timetable' ) );
		made.forEach( ( one, index ) => insertBlock( one, index, undefined, false ) );
		const copies = await duplicateBlocks( [ made[ 1 ].clientId ], false );
		removeBlocks( [ ...made.map( ( { clientId } ) => clientId ), ...copies ], false );
	} );
	expect( await calls() ).toEqual( [ 'create', 'create', 'copy' ] );

	// Opening and selecting are no undo steps, so these edits are steps of their own.
	await page.evaluate( () =>
		window.broadsheet.configureBlock( 'core/spacer', {
			onDocumentInit: ( email ) => email.insert( { name: 'core/spacer' } ),
			onSelect: ( one, email ) => email.update( one, { height: '33px' } ),
		} )
	);
	await expect.poll( () => attributesOf( page, 'core/spacer' ) ).toMatchObject( [ { height: '100px' } ] );
	await selectBlock( page, 'core/spacer' );
	for ( const spacers of [ [ { height: '33px' } ], [ { height: '100px' } ] ] ) {
		await expect.poll( () => attributesOf( page, 'core/spacer' ) ).toMatchObject( spacers );
		await press( page, 'Undo' );
	}
	await expect.poll( () => attributesOf( page, 'core/spacer' ) ).toEqual( [] );

	// It edits at every call, so it would never end if its own edit set it off.
	await page.evaluate( () =>
		window.broadsheet.configureBlock( 'workshops/timetable', {
			onDocumentChanged( one, email ) {
				email.update( one, { lines: `${ one.attributes.lines }+` } );
				if ( email.blocks[ 0 ].attributes.content.endsWith( '!' ) ) {
					throw new Error( 'Too loud.' );
				}
			},
		} )
	);
	await canvas( page ).getByText( 'Top' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( 'ics' );
	expect( await content( page ) ).toMatch( /Topics<[^]*"9:00 A\+\+\+"/ );
	await press( page, 'Undo' );
	await expect.poll( () => content( page ) ).toMatch( /Top<[^]*"9:00 A"/ );
	await press( page, 'Redo' );
	await canvas( page ).getByText( 'Topics' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( '!' );
	await expect( page.locator( '.components-notice' ) ).toContainText(
		/“Timetable” failed in onDocumentChanged.*Too loud/
	);
	expect( await content( page ) ).toMatch( /Topics!<[^]*"9:00 A\+\+\+"/ );
} );
