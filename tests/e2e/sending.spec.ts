import { readFileSync } from 'node:fs';
import { paragraph } from '../support/markup';
import { createEmail, expect, EXTENDED, openEmail, php, siteInfo, test } from './site';

const CSV =
	'Club members\r\n\r\nVorname;E-Mail;Home town\r\nJörg;jorg@example.test;Köln\r\nTwice;JORG@example.test;\r\nNone;nope;\r\nBea;bea@example.test;Oslo\r\n';
const SCREENS = '/wp-admin/edit.php?post_type=broadsheet_email&page=broadsheet-';

const button = ( page, name ) => page.getByRole( 'button', { name, exact: true } );
const shot = ( page, name ) => page.screenshot( { path: test.info().outputPath( `${ name }.png` ) } );

async function chooseAudience( page ) {
	await button( page, 'Send…' ).first().click();
	await page.getByLabel( 'Members' ).check();
	await shot( page, 'choices' );
	await button( page, 'Continue' ).click();
}

test( 'a list is imported and sent to, and a reader leaves it', async ( { page, browser } ) => {
	await page.goto( `${ SCREENS }audiences` );
	await page
		.getByLabel( 'CSV file' )
		.setInputFiles( { name: 'Members.csv', mimeType: 'text/csv', buffer: Buffer.from( CSV, 'latin1' ) } );
	await button( page, 'Preview the import' ).click();
	await expect( page.locator( '.broadsheet-counts dd' ) ).toHaveText( [ '2', '1', '1', '0' ] );
	await expect( page.getByLabel( 'Vorname' ) ).toHaveValue( 'first_name' );
	await page.getByLabel( 'Home town' ).fill( 'town' );
	await shot( page, 'import' );
	await button( page, 'Import' ).click();
	await expect( page.getByText( 'Contacts imported: 2' ) ).toBeVisible();
	await shot( page, 'audiences' );

	await openEmail( page, createEmail( { content: paragraph( 'No way out' ) } ) );
	await chooseAudience( page );
	await expect( page.getByRole( 'dialog' ) ).toContainText( 'no unsubscribe link' );

	const links = [ 'unsubscribe', 'web_version', 'profile', 'forward' ].map(
		( name ) => `<a href="{{ links.${ name } }}">${ name }</a>`
	);
	const content = paragraph( `{{ recipient.first_name }} of {{ recipient.town }}: ${ links.join( ' ' ) }` );
	const id = createEmail( { title: 'Spring letter', content } );
	await openEmail( page, id );
	await chooseAudience( page );
	await expect( page.getByRole( 'heading', { name: '2 recipients' } ) ).toBeVisible();
	await shot( page, 'confirmation' );
	await button( page, 'Send it now' ).click();
	await page.getByRole( 'link', { name: 'See its progress' } ).click();

	await button( page, 'Pause' ).click();
	await button( page, 'Resume' ).click();
	await expect( button( page, 'Pause' ) ).toBeVisible();
	await shot( page, 'send' );
	// WordPress's own events would run first, and are slow with no network.
	php(
		"_set_cron_array( array_filter( array_map( fn ( $hooks ) => wp_array_slice_assoc( $hooks, [ 'broadsheet_run_queue' ] ), _get_cron_array() ) ) );"
	);
	await page.request.get( '/wp-cron.php' );
	await expect( page.locator( '.broadsheet-progress' ) ).toContainText( 'Sent: 2' );
	await expect( button( page, 'Pause' ) ).toBeHidden();

	await page.getByLabel( 'Address or reason' ).fill( 'bea' );
	await page.keyboard.press( 'Enter' );
	await expect( page.locator( 'tbody tr' ) ).toHaveCount( 1 );
	const [ download ] = await Promise.all( [
		page.waitForEvent( 'download' ),
		page.getByRole( 'link', { name: 'Export as CSV' } ).click(),
	] );
	expect( readFileSync( await download.path(), 'utf8' ) ).toMatch( /attempt"\r\n"bea@example.test","sent",.*\r\n$/ );
	await page.goto( `${ SCREENS }sends` );
	await shot( page, 'sends' );

	const inbox = await ( await page.request.get( `${ siteInfo().inboxUrl }/api/email` ) ).json();
	const { text } = inbox.find( ( mail ) => mail.to[ 0 ].address === 'jorg@example.test' );
	const reader = await browser.newPage( { viewport: { width: 375, height: 600 } } );
	const visit = async ( letter ) => {
		await reader.goto( new RegExp( `http\\S+broadsheet=${ letter }[\\w-]+` ).exec( text )[ 0 ] );
		await shot( reader, `page-${ letter }` );
	};
	await visit( 'w' );
	await expect( reader.getByText( 'Jörg of Köln' ) ).toBeVisible();
	await visit( 'f' );
	await visit( 'u' );
	await button( reader, 'Unsubscribe' ).click();
	await expect( reader.getByRole( 'heading' ) ).toHaveText( 'You have unsubscribed' );
	await visit( 'p' );
	await expect( reader.getByLabel( 'Send me these emails' ) ).not.toBeChecked();

	await openEmail( page, id );
	await chooseAudience( page );
	await expect( page.getByRole( 'heading', { name: '1 recipient' } ) ).toBeVisible();
} );

test( 'a stalled queue is shown, and a batch can be sent by hand', EXTENDED, async ( { page } ) => {
	const id = createEmail( { content: paragraph( '<a href="{{ links.unsubscribe }}">Leave</a>' ) } );
	await openEmail( page, id );
	php(
		`broadsheet_send( $data, [ 'stalled@example.test' ] );
		Broadsheet\\Delivery\\Database::run( 'UPDATE {queue} SET due_at = due_at - 900' );
		update_option( 'broadsheet_last_run', time() - 3600 );`,
		id
	);
	await page.goto( `${ SCREENS }sends` );
	await expect( page.getByText( 'The queue last ran on' ) ).toBeVisible();
	await shot( page, 'stalled' );
	await button( page, 'Send a batch now' ).click();
	await expect( page.getByText( 'Recipients handled: 1' ) ).toBeVisible();
	await expect( page.getByText( 'The queue last ran on' ) ).toBeHidden();
	await page.goto( `${ SCREENS }settings` );
	await shot( page, 'settings' );
} );

test( 'a route gives the finished email in each dialect', async ( { page } ) => {
	const id = createEmail( { content: paragraph( 'Hi {{ recipient.first_name }}' ) } );
	await openEmail( page, id );
	const get = ( dialect ) =>
		page.evaluate(
			( path ) => wp.apiFetch( { path } ).catch( ( error ) => error ),
			`/broadsheet/v1/emails/${ id }/finished?dialect=${ dialect }`
		);
	expect( ( await get( '' ) ).text ).toContain( 'Hi {{ recipient.first_name }}' );
	expect( ( await get( 'mailchimp' ) ).text ).toContain( 'Hi *|FNAME|*' );
	expect( await get( 'morse' ) ).toMatchObject( { message: expect.stringContaining( 'handlebars' ) } );
	php( "wp_update_post( [ 'ID' => $data, 'post_content' => 'Changed' ] );", id );
	expect( await get( 'mailchimp' ) ).toMatchObject( { code: 'broadsheet_stale' } );
} );
