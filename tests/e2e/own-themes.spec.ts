import {
	canvas,
	createEmail,
	expect,
	finished,
	openEmail,
	php,
	save,
	savedContent,
	showEmailPanel,
	test,
} from './site';

const invalidBlocks = ( page, markup ) =>
	page.evaluate( ( content ) => {
		const flat = ( blocks ) => blocks.flatMap( ( block ) => [ block, ...flat( block.innerBlocks ) ] );
		return flat( wp.blocks.parse( content ) )
			.filter( ( { isValid, name } ) => ! isValid || name === 'core/missing' )
			.map( ( block ) => block.originalContent );
	}, markup );

test( 'an add-on’s theme styles the canvas and the email, and gives way to another', async ( { page } ) => {
	const id = createEmail( { theme: 'harbour', starter: 'tide-times' } );
	const content = savedContent( id );
	await openEmail( page, id );
	const heading = canvas( page ).getByText( 'This week’s tides' );
	const notice = canvas( page ).getByText( 'The slipway' );
	const primary = () =>
		page.evaluate(
			() =>
				wp.data
					.select( 'core/block-editor' )
					.getSettings()
					.__experimentalFeatures.color.palette.theme.find( ( { slug } ) => slug === 'primary' ).color
		);
	await expect( heading ).toHaveCSS( 'color', 'rgb(11, 90, 115)' );
	await expect( notice ).toHaveCSS( 'background-color', 'rgb(255, 244, 214)' );
	expect( finished( id ).html ).toMatch(
		/\.notice\{font-size:14px!important[^]*bgcolor="#fff4d6"[^]*“[^]*Red sky[^]*href="\{\{ links.unsubscribe/
	);

	await showEmailPanel( page, 'Brand styles' );
	await page.getByLabel( 'Colour scheme' ).selectOption( 'Sunset' );
	await expect( heading ).toHaveCSS( 'color', 'rgb(163, 52, 26)' );
	await expect.poll( primary ).toBe( '#a3341a' );

	await page.getByLabel( 'Theme', { exact: true } ).selectOption( 'Plain letter' );
	await page.getByLabel( 'Colour scheme' ).selectOption( 'Blue' );
	await expect( notice ).toHaveCSS( 'font-family', /^Georgia/ );
	await expect( notice ).toHaveCSS( 'background-color', 'rgba(0, 0, 0, 0)' );
	await expect.poll( primary ).toBe( '#1f4fa3' );
	await save( page );
	expect( savedContent( id ) ).toBe( content );
	expect( finished( id ).html ).toContain( '#1b2a4a' );
	expect( finished( id ).html ).not.toContain( 'harbour club' );

	const starters = php(
		'return array_map( fn ( $theme ) => array_column( $theme->starters(), "content" ), array_values( broadsheet_get_themes() ) );'
	);
	expect( await invalidBlocks( page, starters.flat().join( '\n' ) ) ).toEqual( [] );
} );
