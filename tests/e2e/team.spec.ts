import { readFileSync } from 'node:fs';
import { block, paragraph } from '../support/markup';
import {
	canvas,
	createEmail,
	EMAILS_SCREEN,
	expect,
	finished,
	logIn,
	openEmail,
	php,
	save,
	savedContent,
	showEmailPanel,
	skipWelcomeGuide,
	state,
	test,
} from './site';

const OUTLOOK =
	'<!-- wp:html -->\n<!--[if mso]><table><tr><td><![endif]--><p style="mso-line-height-rule:exactly">Raw</p><!--[if mso]></td></tr></table><![endif]-->\n<!-- /wp:html -->';

const LIST_AND_TABLE =
	'<!-- wp:list --><ul class="wp-block-list"><!-- wp:list-item --><li>An item</li><!-- /wp:list-item --></ul><!-- /wp:list -->' +
	'<!-- wp:table --><figure class="wp-block-table"><table class="has-fixed-layout"><tbody><tr><td>A cell</td></tr></tbody></table></figure><!-- /wp:table -->';

const button = ( scope, name ) => scope.getByRole( 'button', { name, exact: typeof name === 'string' } );
const shot = ( page, name ) => page.screenshot( { path: test.info().outputPath( `${ name }.png` ) } );
const text = ( page, words ) => canvas( page ).getByText( words, { exact: true } );

async function become( page, preset ) {
	php(
		`$role = get_role( "as_$data" ) ?? add_role( "as_$data", $data, [ 'read' => true ] );
		Broadsheet\\Permissions\\Presets::apply( $role, Broadsheet\\Permissions\\Presets::all()[ $data ] );
		username_exists( $data ) || wp_insert_user( [ 'user_login' => $data, 'user_pass' => 'password', 'role' => "as_$data" ] );
		delete_metadata( 'post', 0, '_edit_lock', '', true );`,
		preset
	);
	skipWelcomeGuide();
	await logIn( page, preset );
}

test( 'a designer makes a synced module, and an edit reaches another email', async ( { page } ) => {
	const id = createEmail( { title: 'First', content: paragraph( 'Brand header' ) + paragraph( 'Story' ) + OUTLOOK } );
	await become( page, 'designer' );
	await openEmail( page, id );
	await page.evaluate( () =>
		window.broadsheet.configureModules( {
			validateModuleSave: async ( { name, type } ) => ( {
				canSave: await new Promise(
					( resolve ) => ( window.answer = resolve ) && name !== 'Draft' && resolve( true )
				),
				errorMessage: `No ${ type } drafts`,
			} ),
			validateModuleDelete: () => ( { ok: window.mayDelete, errorMessage: 'Ask first' } ),
		} )
	);

	await text( page, 'Brand header' ).click();
	await button( page, 'Modules' ).click();
	await button( page, 'Save the selected blocks' ).click();
	await page.getByLabel( 'Name', { exact: true } ).fill( 'Draft' );
	await page.getByRole( 'dialog' ).getByLabel( 'Category' ).fill( 'Headers' );
	await page.getByLabel( 'Synced' ).check();
	await button( page, 'Save the module' ).click();
	await expect( button( page, 'Save the module' ) ).toHaveClass( /is-busy/ );
	await page.evaluate( () => window.answer( false ) );
	await expect( page.getByRole( 'dialog' ) ).toContainText( 'No CONTAINER drafts' );
	await shot( page, 'save-module' );
	await page.getByLabel( 'Name', { exact: true } ).fill( 'Head & <mast>' );
	await button( page, 'Save the module' ).click();
	await expect( page.frameLocator( '.broadsheet-module iframe' ).getByText( 'Brand header' ) ).toBeVisible();

	await button( page, 'Insert “Head & <mast>”' ).click();
	await expect( text( page, 'Brand header' ) ).toHaveCount( 2 );
	await shot( page, 'modules' );
	await button( page, 'Detach' ).click();
	await button( page, 'Settings' ).first().click();
	await save( page );
	expect( savedContent( id ) ).toContain( OUTLOOK );
	const other = createEmail( {
		title: 'Second',
		content: /<!-- wp:broadsheet\/module.*?-->/.exec( savedContent( id ) )[ 0 ],
	} );

	await button( page, 'Modules' ).click();
	await button( page, /^Actions for/ ).click();
	await page.getByRole( 'menuitem', { name: 'Edit its blocks' } ).click();
	await expect( text( page, 'Story' ) ).toBeHidden();
	await text( page, 'Brand header' ).fill( 'New header' );
	await button( page, 'Save' ).click();
	await expect( page.getByRole( 'dialog' ) ).toContainText( '2 of 2 done' );
	await shot( page, 'refresh' );
	await button( page, 'Done' ).click();
	expect( finished( other ).text ).toContain( 'New header' );
	expect( finished( id ).text ).toMatch( /New header\s+Brand header/ );

	await button( page, 'Back' ).click();
	await expect( text( page, 'New header' ) ).toBeVisible();
	if ( await page.getByRole( 'searchbox', { name: 'Search modules' } ).isHidden() ) {
		await button( page, 'Modules' ).click();
	}
	await button( page, /^Actions for/ ).click();
	await page.getByRole( 'menuitem', { name: 'Delete' } ).click();
	await expect( page.getByRole( 'link', { name: 'Second' } ) ).toBeVisible();
	await button( page, 'Delete' ).click();
	await expect( page.getByRole( 'dialog' ) ).toContainText( 'Ask first' );
	await page.evaluate( () => ( window.mayDelete = true ) );
	await button( page, 'Delete' ).click();
	await expect( page.getByText( 'No modules found.' ) ).toBeVisible();
	await expect( text( page, 'New header' ) ).toHaveAttribute( 'contenteditable', 'true' );
	expect( finished( other ).text ).toContain( 'New header' );

	const band = `<!-- wp:group {"align":"full"} --><div class="wp-block-group alignfull">${ paragraph( 'Band' ) }</div><!-- /wp:group -->`;
	await page.evaluate( async ( content ) => {
		const data = { title: 'Band', content, module: { folder: 'shared', isSynced: true } };
		const { id: ref } = await wp.apiFetch( { path: '/wp/v2/broadsheet-modules', method: 'POST', data } );
		wp.data.dispatch( 'core/block-editor' ).insertBlocks( wp.blocks.createBlock( 'broadsheet/module', { ref } ) );
	}, band );
	await expect( canvas( page ).locator( '.wp-block-block.alignfull > .alignfull' ) ).toHaveText( 'Band' );
} );

test( 'a copywriter changes wording alone, and the email waits for a designer', async ( { page } ) => {
	const product = block( 'broadsheet-custom/broadsheet-product', { name: 'Mug' } );
	const content = [
		paragraph( 'First words' ),
		paragraph( 'See <a href="https://example.test/">this</a>' ),
		product,
		LIST_AND_TABLE,
		OUTLOOK,
		readFileSync( 'tests/fixtures/typical.html', 'utf8' ),
	].join( '\n\n' );
	const id = createEmail( { title: 'Worded', content } );
	await become( page, 'copywriter' );
	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
	await expect( state( page ) ).toHaveText( 'Waiting for a designer' );

	await text( page, 'First words' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ', better' );
	await shot( page, 'copywriter-block' );
	await canvas( page ).getByText( 'See this' ).fill( 'No link' );
	await expect( page.locator( '.components-snackbar' ) ).toContainText( 'You can change the wording' );
	await expect( canvas( page ).getByText( 'See this' ) ).toBeVisible();
	await text( page, 'A cell' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( 'ar' );
	await text( page, 'An item' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.press( 'Enter' );
	await canvas( page )
		.locator( ':focus' )
		.evaluate( ( field ) => {
			const clipboardData = new DataTransfer();
			clipboardData.setData( 'text/plain', 'One\nTwo' );
			clipboardData.setData( 'text/html', '<p>One</p><p><a href="/two">Two</a></p>' );
			field.dispatchEvent( new ClipboardEvent( 'paste', { clipboardData, bubbles: true, cancelable: true } ) );
		} );

	await showEmailPanel( page, 'More wording' );
	await page.getByLabel( 'Product: Name' ).fill( 'Cup' );
	await page.getByLabel( 'Subject', { exact: true } ).fill( 'Better subject' );
	await showEmailPanel( page, 'Brand styles' );
	await expect( button( page, 'Links' ) ).toBeDisabled();
	await save( page, 'Waiting for a designer' );
	await shot( page, 'copywriter' );
	expect( savedContent( id ).replace( /.*broadsheet-product.*/, '' ) ).toBe(
		content
			.replace( 'First words', 'First words, better' )
			.replace( 'A cell', 'A cellar' )
			.replace( 'An item', 'An item<br>One<br>Two' )
			.replace( product, '' )
	);

	await page.goto( EMAILS_SCREEN );
	await expect( page.locator( `#post-${ id }` ) ).toContainText( 'Waiting for a designer' );
	await become( page, 'designer' );
	await openEmail( page, id );
	expect( finished( id ) ).toMatchObject( { subject: 'Better subject', text: expect.stringContaining( 'Cup' ) } );

	await button( page, 'Versions' ).click();
	const side = ( name ) => page.getByRole( 'region', { name, exact: true } );
	await expect(
		side( 'Compare' ).frameLocator( 'iframe' ).getByText( 'First words', { exact: true } )
	).toBeVisible();
	await expect( side( 'With' ).frameLocator( 'iframe' ).getByText( 'First words, better' ) ).toBeVisible();
	await expect( side( 'With' ).locator( 'option:checked' ) ).toContainText( 'copywriter' );
	await shot( page, 'versions' );
	await button( page, 'Restore this version' ).click();
	await expect( page.getByLabel( 'Subject', { exact: true } ) ).toHaveValue( 'Subject' );
	expect( savedContent( id ) ).toBe( content );
} );

test( 'a reviewer comments and changes nothing, and the thread follows its block', async ( { page } ) => {
	const id = createEmail( { content: paragraph( 'Opening' ) + paragraph( 'The date' ) } );
	await become( page, 'reviewer' );
	await page.goto( EMAILS_SCREEN );
	await expect( page.locator( '#menu-posts-broadsheet_email .wp-submenu a' ) ).toHaveText( [ 'All emails' ] );
	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
	await expect( page.getByLabel( 'Subject', { exact: true } ) ).toBeDisabled();
	await expect( button( page, 'Modules' ).or( button( page, 'Brand styles' ) ) ).toHaveCount( 0 );

	await text( page, 'The date' ).click();
	for ( const key of [ 'x', 'Enter', 'Backspace' ] ) {
		await page.keyboard.press( key );
	}
	await expect( canvas( page ).locator( 'p[data-block]' ) ).toHaveText( [ 'Opening', 'The date' ] );
	await expect( button( page, 'Save' ) ).toBeDisabled();
	await button( page, 'Comments' ).click();
	await page.getByLabel( 'Comment on this Paragraph block' ).fill( 'Is <b>Monday</b> right?' );
	await button( page, 'Comment' ).click();
	await expect( page.locator( '.broadsheet-comment' ) ).toContainText( 'Is <b>Monday</b> right?' );
	await shot( page, 'reviewer' );

	await become( page, 'designer' );
	await openEmail( page, id );
	await expect( button( page, 'Comments (1)' ) ).toBeVisible();
	await text( page, 'The date' ).fill( 'Tuesday' );
	await page.evaluate( () => {
		const moved = wp.data.select( 'core/block-editor' ).getSelectedBlockClientId();
		wp.data.dispatch( 'core/block-editor' ).moveBlocksUp( [ moved ], '' );
	} );
	await Promise.all( [ page.waitForResponse( /anchors/ ), save( page ) ] );
	await openEmail( page, id );
	await button( page, 'Comments (1)' ).click();
	await button( page, 'Paragraph: Tuesday' ).click();
	await expect( text( page, 'Tuesday' ) ).toHaveClass( /is-selected/ );

	await button( page, 'Reply' ).click();
	await page.keyboard.type( 'Fixed' );
	await button( page, 'Reply' ).click();
	await expect( page.locator( '.broadsheet-comment' ) ).toHaveCount( 2 );
	await shot( page, 'thread' );
	await button( page, 'Resolve' ).click();
	await expect( page.getByText( 'Resolved (1)' ) ).toBeVisible();
	await expect( page.locator( '.broadsheet-sidebar' ) ).toBeFocused();
	expect( JSON.stringify( [ finished( id ), savedContent( id ) ] ) ).not.toContain( 'Monday' );
} );

test( 'an administrator gives a role a preset, and changes one level', async ( { page } ) => {
	await page.goto( `${ EMAILS_SCREEN }&page=broadsheet-roles` );
	await page.getByLabel( 'Name', { exact: true } ).fill( 'Proofreader' );
	await page.getByLabel( 'Preset of the new role' ).selectOption( 'reviewer' );
	await button( page, 'Add the role' ).click();
	const row = page.getByRole( 'row', { name: 'Proofreader' } );
	await expect( row.getByLabel( 'Proofreader' ) ).toHaveValue( 'reviewer' );
	await row.getByText( 'Details' ).click();
	await row.getByLabel( 'Content' ).selectOption( 'text' );
	await shot( page, 'roles' );
	await button( row, 'Save' ).click();
	await expect( page.getByText( 'The role is saved.' ) ).toBeVisible();
	await expect( row.getByLabel( 'Proofreader' ) ).toHaveValue( 'custom' );
	await expect( row.getByLabel( 'Content' ) ).toHaveValue( 'text' );

	await page.goto( `${ EMAILS_SCREEN }&page=broadsheet-settings` );
	await page.getByLabel( 'Folder', { exact: true } ).last().fill( 'Campaigns' );
	await button( page, 'Save the folders' ).click();
	await expect( page.getByLabel( 'Storage key' ).nth( 2 ) ).toHaveValue( 'campaigns' );
	await page.screenshot( { path: test.info().outputPath( 'settings.png' ), fullPage: true } );
} );
