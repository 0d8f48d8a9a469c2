import { spawnSync } from 'node:child_process';
import { block, paragraph } from '../support/markup';
import {
	canvas,
	createEmail,
	emailId,
	EMAILS_SCREEN,
	expect,
	EXTENDED,
	finished,
	php,
	savedContent,
	siteInfo,
	state,
	test,
} from './site';

const createPattern = ( text ) =>
	php(
		"return wp_insert_post( [ 'post_type' => 'wp_block', 'post_status' => 'publish', 'post_content' => $data ] );",
		paragraph( text )
	);
const changeContent = ( id, content ) =>
	php( 'wp_update_post( wp_slash( $data ) );', { ID: id, post_content: content } );

test.beforeEach( () => {
	php(
		"foreach ( get_posts( 'post_type=broadsheet_email&post_status=any&numberposts=-1' ) as $email ) { wp_delete_post( $email->ID, true ); }"
	);
} );

test( 'a changed pattern makes an email stale, and the screen shows that and recompiles it', async ( { page } ) => {
	const pattern = createPattern( 'Old footer' );
	const id = createEmail( {
		title: 'March',
		subject: '<b>Bold</b> &amp; brave',
		content: paragraph( 'Body' ) + block( 'block', { ref: pattern } ),
	} );
	const row = page.locator( `#post-${ id }` );
	await page.goto( EMAILS_SCREEN );
	await expect( row ).toContainText( '<b>Bold</b> &amp; brave' );
	await expect( state( page ) ).toHaveText( 'Ready' );

	changeContent( pattern, paragraph( 'New footer' ) );
	await page.route( /\/finished/, ( route ) => route.abort(), { times: 1 } );
	await page.reload();
	await expect( row ).toContainText( /Stale.*could not be reached/ );
	await row.getByRole( 'button', { name: 'Try again' } ).click();
	await expect( state( page ) ).toHaveText( 'Ready' );
	expect( finished( id ).text ).toBe( 'Body\n\nNew footer\n' );

	php( 'wp_trash_post( $data );', pattern );
	await page.reload();
	await row.getByText( '1 warning' ).click();
	await expect( row.getByText( `Synced pattern or module ${ pattern } was not found` ) ).toBeVisible();
} );

test( 'an email is duplicated with its settings', EXTENDED, async ( { page } ) => {
	const id = createEmail( { title: 'March', subject: 'D:\\news', content: paragraph( 'D:\\body' ) } );
	await page.goto( EMAILS_SCREEN );
	await page.getByRole( 'link', { name: 'Duplicate “March”' } ).press( 'Enter' );
	await expect( canvas( page ).getByText( 'March (copy)' ) ).toBeVisible();
	await expect( state( page ) ).toHaveText( 'Ready' );

	const copy = await emailId( page );
	expect( copy ).not.toBe( id );
	expect( [ savedContent( copy ), finished( copy ).subject ] ).toEqual( [ savedContent( id ), 'D:\\news' ] );
} );

test( 'broadsheet sync stores what the browser would, and names what it cannot compile', async ( { page } ) => {
	const password = php(
		"return WP_Application_Passwords::create_new_application_password( 1, [ 'name' => 'sync' ] )[0];"
	);
	const sync = ( secret = password ) =>
		spawnSync( process.execPath, [ 'build/cli.js', 'sync', '--site', siteInfo().url, '--user', 'admin' ], {
			encoding: 'utf8',
			env: { ...process.env, BROADSHEET_PASSWORD: secret },
		} );

	const inBrowser = createEmail( { starter: 'weekly' } );
	await page.goto( EMAILS_SCREEN );
	await expect( state( page ) ).toHaveText( 'Ready' );

	const bySync = createEmail( { starter: 'weekly' } );
	const tooDeep = createEmail( { title: 'Deep', content: paragraph( 'x' ) } );
	changeContent( tooDeep, '<!-- wp:group -->'.repeat( 33 ) );
	expect( sync( 'wrong' ) ).toMatchObject( { status: 1, stderr: expect.stringContaining( 'did not accept' ) } );
	expect( sync() ).toMatchObject( {
		status: 1,
		stdout: expect.stringContaining( '1 compiled, 1 failed, 1 already ready' ),
		stderr: expect.stringContaining( `error: #${ tooDeep } Deep: Blocks are nested more than 32` ),
	} );
	expect( finished( bySync ).html ).toBe( finished( inBrowser ).html );

	changeContent( tooDeep, paragraph( 'Mended' ) );
	expect( sync().status ).toBe( 0 );
	expect( finished( tooDeep ).text ).toBe( 'Mended\n' );
} );
