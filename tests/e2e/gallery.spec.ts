import {
	canvas,
	emailId,
	expect,
	finished,
	NEW_EMAIL,
	php,
	save,
	savedContent,
	showEmailPanel,
	state,
	test,
} from './site';

const frame = ( page ) => canvas( page ).frameLocator( '.broadsheet-template iframe' );
const press = ( page, name ) => page.getByRole( 'button', { name, exact: true } ).click();

test( 'a Newsletter theme is previewed with its options, edited in place, and made again after a warning', async ( {
	page,
} ) => {
	const openOptions = () =>
		page
			.getByRole( 'listitem' )
			.filter( { hasText: 'Swap letter' } )
			.getByRole( 'button', { name: 'Options and preview' } )
			.click();
	await page.goto( NEW_EMAIL );
	await openOptions();
	await page.getByLabel( 'Title', { exact: true } ).fill( 'Spring swap' );
	await expect(
		page.frameLocator( '.broadsheet-pane iframe' ).getByRole( 'heading', { name: 'Spring swap' } )
	).toBeVisible();
	await press( page, 'Use this theme' );
	await expect( state( page ) ).toHaveText( 'Ready' );

	await frame( page ).getByText( 'Spring swap' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ' for ' );
	await press( page, 'Merge tag' );
	await press( page, 'Insert' );
	await frame( page ).getByAltText( 'Two seeds' ).click();
	await press( page, 'Edit image' );
	await page
		.locator( '.broadsheet-region-popup' )
		.getByLabel( 'Link address', { exact: true } )
		.fill( 'https://example.test/seeds' );
	await page.keyboard.press( 'Escape' );
	await save( page );
	const id = await emailId( page );
	expect( finished( id ).html ).toMatch(
		/<a href="https:\/\/example.test\/seeds"><img[^]*>Spring swap for(?: |&nbsp;){{ recipient.first_name }}<\/h1>/
	);

	await frame( page ).getByAltText( 'Two seeds' ).click();
	await page.getByRole( 'tab', { name: 'Block', exact: true } ).click();
	await press( page, 'Make the email again…' );
	await openOptions();
	await expect( page.getByLabel( 'Title', { exact: true } ) ).toHaveValue( 'Spring swap' );
	await press( page, 'Use this theme' );
	await page
		.getByRole( 'dialog', { name: 'Replace this email’s content?' } )
		.getByRole( 'button', { name: 'Replace' } )
		.click();
	await expect( frame( page ).getByRole( 'heading', { name: 'Spring swap', exact: true } ) ).toBeVisible();
	await save( page );
	expect( savedContent( id ) ).not.toContain( 'values' );
	php( "delete_option( 'broadsheet_theme_options' );" );
} );

test( 'an HTML file of unknown encoding is imported, runs no script, and is edited by keyboard', async ( { page } ) => {
	await page.goto( NEW_EMAIL );
	await press( page, 'Import HTML' );
	const html =
		'<title>Mine</title><p>\xc4\xe0</p><img src=x onerror="top.ran=1"><script>top.ran=1</script><p><a href="https://a.test/">Go</a></p>';
	await page
		.locator( '.broadsheet-pane input[type=file]' )
		.setInputFiles( { name: 'old.html', mimeType: 'text/html', buffer: Buffer.from( html, 'latin1' ) } );
	await page.getByLabel( 'Encoding' ).selectOption( 'windows-1251' );
	await expect( page.frameLocator( '.broadsheet-pane iframe' ).getByText( 'Да' ) ).toBeVisible();
	await press( page, 'Use this page' );
	await showEmailPanel( page );
	await expect( state( page ) ).toHaveText( 'Ready' );

	await canvas( page ).locator( '.broadsheet-template' ).focus();
	await page.getByRole( 'tab', { name: 'Block', exact: true } ).press( 'Enter' );
	await page.getByLabel( 'Part', { exact: true } ).selectOption( 'Link: Go' );
	await page.getByLabel( 'Text, as HTML', { exact: true } ).fill( 'Come' );
	await page.getByLabel( 'Link address', { exact: true } ).fill( '{{ links.unsubscribe }}' );
	await expect( frame( page ).getByText( 'Come' ) ).toBeVisible();
	await save( page );

	expect( finished( await emailId( page ) ) ).toMatchObject( {
		subject: 'Mine',
		text: 'Да\n\nCome ({{ links.unsubscribe }})\n',
	} );
	expect( await page.evaluate( () => window.ran ) ).toBeUndefined();
} );
