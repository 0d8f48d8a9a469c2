import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { block } from '../support/markup';
import { createEmail, EMAILS_SCREEN, expect, finished, php, SITE_DIR, siteInfo, state, test } from './site';

const WORKSHOP = 'workshops/workshop';

test( 'sync needs the site’s version of a renderer, and then stores what the Emails screen does', async ( {
	page,
} ) => {
	php(
		"foreach ( get_posts( 'post_type=broadsheet_email&post_status=any&numberposts=-1' ) as $email ) { wp_trash_post( $email->ID ); }"
	);
	const markup = block( WORKSHOP, { code: 4 }, block( 'workshops/timetable', { lines: '9:30 Mixing' } ) );
	const onScreen = createEmail( { content: markup } );
	await page.goto( EMAILS_SCREEN );
	await expect( state( page ) ).toHaveText( 'Ready' );

	const id = createEmail( { content: markup } );
	const [ secret ] = php(
		"return WP_Application_Passwords::create_new_application_password( 1, [ 'name' => 'blocks' ] );"
	);
	const env = { ...process.env, BROADSHEET_PASSWORD: secret };
	const command = [ 'build/cli.js', 'sync', `--site=${ siteInfo().url }`, '--user=admin' ];
	const sync = ( ...args ) => spawnSync( process.execPath, [ ...command, ...args ], { encoding: 'utf8', env } );
	const local = join( SITE_DIR, 'local-blocks' );
	const script = join( local, 'workshop/render.js' );
	cpSync( 'examples/workshops/blocks', local, { recursive: true } );
	const source = readFileSync( script, 'utf8' );

	expect( sync() ).toMatchObject( { status: 1, stderr: expect.stringContaining( 'renderer is not here' ) } );
	writeFileSync( script, source.replace( 'Book a place', 'Book' ) );
	expect( sync( '--blocks', local ).stderr ).toContain( `${ WORKSHOP }: The site has another version` );
	expect( finished( id ) ).toBe( 'broadsheet_not_compiled' );

	writeFileSync( script, source.replaceAll( '\n', '\r\n' ) );
	expect( sync( '--blocks', local ) ).toMatchObject( { status: 0, stderr: '' } );
	expect( finished( id ).html ).toBe( finished( onScreen ).html );
} );
