import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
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
	SITE_DIR,
	test,
} from './site';

const inspector = ( page ) => page.getByRole( 'region', { name: 'Editor settings' } );

test( 'a Newsletter block is offered under its section, edited with native controls, and personalised', async ( {
	page,
} ) => {
	const id = createEmail( { content: paragraph( 'Top' ) } );
	await openEmail( page, id );
	await page.getByRole( 'button', { name: /block inserter/i } ).click();
	await page
		.getByRole( 'listbox', { name: 'Newsletter: content' } )
		.getByRole( 'option', { name: 'Swap offer' } )
		.click();
	await expect( canvas( page ).getByText( 'Packets left: 3' ) ).toBeVisible();

	await page.getByRole( 'tab', { name: 'Block', exact: true } ).click();
	await inspector( page ).getByLabel( 'Title', { exact: true } ).fill( 'Peas for {name} {{ recipient.last_name }}' );
	await inspector( page ).getByLabel( 'Packets left' ).fill( '12' );
	await expect( canvas( page ).getByText( 'Packets left: 12' ) ).toBeVisible();
	await save( page );

	expect( finished( id ).html ).toMatch( /<div style="[^"]*font-family:Georgia[^>]*>Peas/ );
	const text = php(
		"return broadsheet_get_email( $data )->personalize( [ 'recipient' => [ 'first_name' => 'A', 'last_name' => 'B' ] ] )->text;",
		id
	);
	expect( text ).toMatch( /^Top\s+Peas for A B\s+Packets left: 12\s+Ask for a packet \(http:\/\/127/ );
} );

test(
	'a preset changes other options once, formatted text is edited visually, and the block can appear twice',
	EXTENDED,
	async ( { page } ) => {
		const extensions = join( SITE_DIR, 'wp-content/extensions' );
		const folder = join( extensions, 'newsletter/blocks/notice' );
		mkdirSync( folder, { recursive: true } );
		writeFileSync(
			join( folder, 'block.php' ),
			`<?php function notice_text( $options ) { return $options['html']; }
		$options += [ 'html' => '<p>Hello</p>', 'tone' => 'calm' ];
		if ( 'loud' === $options['block_style'] ) { $options['tone'] = 'LOUD'; }
		echo notice_text( $options ), $options['tone'];`
		);
		writeFileSync(
			join( folder, 'options.php' ),
			`<?php $fields->block_style( '', [ 'loud' => 'Loud' ] ); $fields->text( 'tone', 'Tone' ); $fields->wp_editor( 'html', 'Text' );`
		);
		try {
			const id = createEmail( { content: block( 'broadsheet-newsletter/notice' ).repeat( 2 ) } );
			await openEmail( page, id );
			await canvas( page ).locator( '[data-type="broadsheet-newsletter/notice"]' ).first().click();
			await inspector( page ).getByLabel( 'Apply a style' ).selectOption( 'Loud' );
			await expect( inspector( page ).getByLabel( 'Tone', { exact: true } ) ).toHaveValue( 'LOUD' );
			await inspector( page ).getByLabel( 'Tone', { exact: true } ).fill( 'brisk' );

			await page.getByRole( 'button', { name: 'Edit as formatted text' } ).click();
			await page.getByRole( 'dialog' ).frameLocator( 'iframe' ).getByText( 'Hello' ).click();
			await page.keyboard.press( 'End' );
			await page.keyboard.press( 'Control+b' );
			await page.keyboard.type( 'there' );
			await page.getByRole( 'button', { name: 'Apply' } ).click();
			await save( page );

			expect( savedContent( id ) ).toContain( '"block_style":"","tone":"brisk"' );
			expect( finished( id ).html ).toMatch( /Hello<strong>there<\/strong><\/p>brisk[^]*Hello<\/p>calm/ );
		} finally {
			rmSync( extensions, { recursive: true } );
		}
	}
);
