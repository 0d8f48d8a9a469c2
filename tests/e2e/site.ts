/** The running site, reached as PHP code and a person would reach it. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';

export const SITE_DIR = process.env.BROADSHEET_SITE;
export const EMAILS_SCREEN = '/wp-admin/edit.php?post_type=broadsheet_email';
export const NEW_EMAIL = '/wp-admin/post-new.php?post_type=broadsheet_email';

/** For a further case of what another test covers. A plain "npm test" leaves these out, to stay short. */
export const EXTENDED = { tag: '@extended' };

export const siteInfo = ( dir = SITE_DIR ) => JSON.parse( readFileSync( join( dir, 'broadsheet-site.json' ), 'utf8' ) );

/** Runs a function body in WordPress as the administrator, with `$data`, and gives what it returns. */
export function php( code, data = null, dir = SITE_DIR ) {
	const script = `require $argv[1] . '/wp-load.php'; wp_set_current_user( 1 );
		echo json_encode( ( function ( $data ) { ${ code } } )( json_decode( stream_get_contents( STDIN ), true ) ) );`;
	// Compiling WordPress again would take half of each call.
	const cache = [ 'enable_cli=1', `file_cache=${ dir }`, 'file_cache_only=1' ].map( ( one ) => `-dopcache.${ one }` );
	return JSON.parse(
		execFileSync( 'php', [ ...cache, '-r', script, dir ], { input: JSON.stringify( data ), encoding: 'utf8' } )
	);
}

export const createEmail = ( args ) =>
	php( 'return broadsheet_create_email( $data );', { subject: 'Subject', ...args } );

/** The finished email, or the error's code. */
export const finished = ( id, dir = SITE_DIR ) =>
	php(
		'$email = broadsheet_get_email( $data ); return is_wp_error( $email ) ? $email->get_error_code() : $email;',
		id,
		dir
	);

export const savedContent = ( id ) => php( 'return get_post( $data )->post_content;', id );

export async function logIn( page, login = 'admin', url = '' ) {
	const response = await page.request.post( `${ url }/wp-login.php`, {
		form: { log: login, pwd: 'password' },
		maxRedirects: 0,
	} );
	expect( response.status() ).toBe( 302 );
}

export function skipWelcomeGuide( dir = SITE_DIR ) {
	php(
		`foreach ( get_users() as $user ) {
			update_user_meta( $user->ID, 'wp_persisted_preferences', [ 'core/edit-post' => [ 'welcomeGuide' => false ], '_modified' => gmdate( 'c', time() + 3600 ) ] );
		}`,
		null,
		dir
	);
}

export const canvas = ( page ) => page.frameLocator( 'iframe[name=editor-canvas]' );
export const state = ( page ) => page.locator( '.broadsheet-state' );
export const emailId = ( page ) => page.evaluate( () => wp.data.select( 'core/editor' ).getCurrentPostId() );

export async function openEmail( page, id ) {
	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
	await expect( state( page ) ).toHaveText( 'Ready' );
}

export async function showEmailPanel( page, title = 'Message' ) {
	await page.getByRole( 'tab', { name: 'Email' } ).click();
	const toggle = page
		.getByRole( 'region', { name: 'Editor settings' } )
		.getByRole( 'button', { name: title, exact: true } );
	if ( ( await toggle.getAttribute( 'aria-expanded' ) ) === 'false' ) {
		await toggle.click();
	}
}

export async function save( page, expected = 'Ready' ) {
	await showEmailPanel( page );
	await expect( state( page ) ).toHaveText( 'Unsaved changes' );
	await page.getByRole( 'button', { name: 'Save', exact: true } ).click();
	// WordPress 6.6 and 6.7 ask again when a setting has changed.
	const confirmation = page.locator( '.editor-entities-saved-states__save-button' );
	await expect( confirmation.or( state( page ).getByText( expected, { exact: true } ) ) ).toBeVisible();
	if ( await confirmation.isVisible() ) {
		await confirmation.click();
	}
	await expect( state( page ) ).toHaveText( expected );
}

/** Serves one picture for every image outside the site, at the size of a large photo. */
export function standInForImages( page ) {
	return page.route(
		( url ) => url.hostname !== '127.0.0.1',
		( route ) =>
			route.request().resourceType() === 'image'
				? route.fulfill( { path: 'tools/site/demo/lighthouse.jpg' } )
				: route.abort()
	);
}

/** What axe finds in a part of the page. Frames hold emails, which have a test of their own. */
export async function axeViolations( page, selector ) {
	await page.evaluate( readFileSync( 'node_modules/axe-core/axe.min.js', 'utf8' ) );
	// A dialog that is fading in has too little contrast.
	await page
		.waitForFunction(
			() =>
				document
					.getAnimations()
					.every( ( one ) => one.playState !== 'running' || one.effect.getTiming().iterations === Infinity ),
			null,
			{ polling: 50 }
		)
		.catch( () => undefined );
	const { violations } = await page.evaluate(
		( include ) => window.axe.run( include, { iframes: false } ),
		selector
	);
	return violations.flatMap( ( { id, nodes } ) => nodes.map( ( { html } ) => `${ id }: ${ html.slice( 0, 200 ) }` ) );
}

/** Logged in as the administrator. A script error or a PHP notice from the plugin fails the test. */
export const test = base.extend( {
	page: async ( { page }, run ) => {
		const errors = [];
		page.on( 'pageerror', ( error ) => errors.push( error.message ) );
		const logFile = join( SITE_DIR, 'wp-content/debug.log' );
		writeFileSync( logFile, '' );
		skipWelcomeGuide();
		await logIn( page );
		await run( page );
		const log = readFileSync( logFile, 'utf8' ).split( '\n' );
		expect( [
			...errors,
			...log.filter( ( line ) => /Fatal|incorrectly|\/includes\/[A-Z]/.test( line ) ),
		] ).toEqual( [] );
	},
} );

export { expect };
