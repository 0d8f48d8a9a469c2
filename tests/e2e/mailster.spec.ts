import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { block } from '../support/markup';
import { createEmail, expect, finished, php, SITE_DIR, siteInfo, test } from './site';

const EXAMPLE = resolve( 'examples/rowing-club/towpath' );
const SAMPLES = process.env.BROADSHEET_SAMPLES && join( process.env.BROADSHEET_SAMPLES, 'mailster' );
const INSTALLED = join( SITE_DIR, 'wp-content/uploads/mailster/templates' );
const READER = { recipient: { email: 'ann@example.test' }, links: { unsubscribe: 'https://example.test/leave' } };

let secret;

function compile() {
	secret ??= php(
		"return WP_Application_Passwords::create_new_application_password( 1, [ 'name' => uniqid() ] )[0];"
	);
	const { status, stderr } = spawnSync(
		process.execPath,
		[ 'build/cli.js', 'sync', `--site=${ siteInfo().url }`, '--user=admin' ],
		{ encoding: 'utf8', env: { ...process.env, BROADSHEET_PASSWORD: secret } }
	);
	expect( status, stderr ).toBe( 0 );
}

const messages = ( id, ...readers ) =>
	php( 'return array_map( broadsheet_get_email( $data[0] )->personalize( ... ), $data[1] );', [ id, readers ] );

const addPost = ( title, category, age = 0 ) =>
	php(
		`require_once ABSPATH . 'wp-admin/includes/taxonomy.php';
		return wp_insert_post( [ 'post_title' => $data[0], 'post_excerpt' => "About $data[0]", 'post_status' => 'publish',
			'post_date' => wp_date( 'Y-m-d H:i:s', time() - $data[2] ), 'post_category' => [ wp_create_category( $data[1] ) ] ] );`,
		[ title, category, age ]
	);

/** The IDs of two emails of the theme: one as it is made, and one with these blocks in place of its modules. */
function createEmails( theme, blocks ) {
	const module = ( index, more = {} ) =>
		block( 'broadsheet/template-module', { template: 'ID', module: index, ...more } );
	return php(
		`$args = [ 'theme' => $data[0], 'subject' => 'Subject' ];
		$made = parse_blocks( get_post( $id = broadsheet_create_email( $args ) )->post_content );
		$content = serialize_block( $made[0] ) . str_replace( '"ID"', json_encode( $made[0]['attrs']['template'] ), $data[1] ) . serialize_block( end( $made ) );
		return [ $id, broadsheet_create_email( $args + compact( 'content' ) ) ];`,
		[ theme, blocks( module ).join( '' ) ]
	);
}

/** What Mailster makes of a file, worked out apart from the adapter. */
function filledIn( source, showsAll, [ company, year ] ) {
	const link = ( text ) => `<a href="https://example.test/">${ text }</a>`;
	const tags = {
		subject: 'Subject',
		lang: 'en-US',
		dir: 'ltr',
		company,
		'firstname|rower': 'rower',
		'post_title:-1': 'Newest',
		'post_author:-1': 'admin',
		webversion: link( 'View in a browser' ),
		unsub: link( 'Unsubscribe' ),
		profile: link( 'Update your profile' ),
		copyright: `© ${ year } ${ company }`,
		'can-spam': `This email was sent to ann@example.test, which is subscribed to ${ link( company ) }. ${ link( 'Unsubscribe' ) }`,
	};
	const modules = source
		.match( /<module\s[^]*?<\/module>/g )
		.filter( ( module ) => ! /^[^>]*type="notification"/.test( module ) );
	const active = modules.filter( ( module ) => /^[^>]* active/.test( module ) );
	const shown = ( showsAll || active.length === 0 ? modules : active ).filter(
		( module ) => ! /^[^>]*condition=/.test( module )
	);
	const html = source
		.replace( /<modules>[^]*<\/modules>/, () => shown.join( '' ) )
		.replace( /<if [^]*<else>([^]*)<\/else>\s*<\/if>/, '$1' )
		.replace( /<\/?(?:module|single|multi|buttons)\b[^>]*>/g, '' )
		.replaceAll( 'src=""', 'src="https://dummy.example.test/32x32.jpg"' )
		.replace( /<style[^]*?<\/style>|\{([^{}]+)\}/g, ( found, name ) => ( name ? ( tags[ name ] ?? '' ) : found ) );
	return { html, count: modules.length };
}

/** The box and look of all that can be seen. */
async function measure( page, html ) {
	await page.setContent( html );
	const result = [];
	for ( const width of [ 800, 375 ] ) {
		await page.setViewportSize( { width, height: 600 } );
		result.push(
			await page.evaluate( () =>
				[ ...document.querySelectorAll( 'body, body *' ) ]
					.filter( ( element ) => element.checkVisibility() )
					.map( ( element ) => {
						const { x, y, width: across, height } = element.getBoundingClientRect();
						const { color, backgroundColor, font, border, textDecoration, textAlign } =
							window.getComputedStyle( element );
						const look = [ color, backgroundColor, font, border, textDecoration, textAlign ];
						const words = element.children.length ? '' : element.textContent.replace( /\s+/g, ' ' ).trim();
						return [ element.tagName, ...[ x, y, across, height ].map( Math.round ), ...look, words ].join(
							' '
						);
					} )
			)
		);
	}
	return result;
}

const trashEmails = () =>
	php(
		"foreach ( get_posts( 'post_type=broadsheet_email&post_status=any&numberposts=-1' ) as $email ) { wp_trash_post( $email->ID ); }"
	);

test.beforeEach( trashEmails );
test.afterEach( () => rmSync( INSTALLED, { recursive: true, force: true } ) );

test( 'an unedited template looks as its source does, at both widths and with every module', async ( { page } ) => {
	const samples = SAMPLES ? readdirSync( SAMPLES ).map( ( name ) => [ name, join( SAMPLES, name ) ] ) : [];
	samples.forEach( ( [ name, dir ] ) => cpSync( dir, join( INSTALLED, name ), { recursive: true } ) );
	const newest = addPost( 'Newest', 'Club' );
	const site = php( "return [ get_option( 'blogname' ), wp_date( 'Y' ) ];" );
	const cases = [ [ 'towpath', EXAMPLE ], ...samples ].flatMap( ( [ theme, dir ] ) => {
		const source = readFileSync( join( dir, 'index.html' ), 'utf8' );
		const all = filledIn( source, true, site );
		const everyModule = ( module ) => Array.from( { length: all.count }, ( _item, index ) => module( index ) );
		const sources = [ filledIn( source, false, site ).html, all.html ];
		return createEmails( theme, everyModule ).map( ( id, index ) => ( {
			theme,
			dir,
			id,
			source: sources[ index ],
		} ) );
	} );
	compile();
	const sent = php(
		'return array_map( fn ( $id ) => broadsheet_get_email( $id )->personalize( $data[1] )->html, $data[0] );',
		[ cases.map( ( { id } ) => id ), READER ]
	);

	await page.route( /\/\/dummy\./, ( route ) => {
		const [ , width, height ] = /(\d+)x(\d+)/.exec( route.request().url() );
		const body = `<svg xmlns="http://www.w3.org/2000/svg" width="${ width }" height="${ height }"/>`;
		return route.fulfill( { contentType: 'image/svg+xml', body } );
	} );
	await page.route( /\/\/fonts\./, ( route ) => route.abort() );
	for ( const [ index, { theme, dir, source } ] of cases.entries() ) {
		const html = sent[ index ];
		const withFiles = source.replace(
			/src="(img\/[^"]+)"/g,
			( _found, path ) => `src="data:image/png;base64,${ readFileSync( join( dir, path ), 'base64' ) }"`
		);
		const expected = await measure( page, withFiles );
		expect( expected[ 0 ].length ).toBeGreaterThan( 10 );
		expect.soft( await measure( page, html ), theme ).toEqual( expected );

		const comments = ( text ) =>
			text.match( /<!--\[if [^]*?endif\]-->/g )?.map( ( one ) => one.replace( /\s+/g, ' ' ) );
		expect( comments( html ) ).toEqual( comments( source ) );
		expect( html ).not.toMatch(
			/<\/?(?:module|single|multi|buttons|if\b|broadsheet)|data-broadsheet|\[\[|dummy\.|--mailster/
		);
		expect( html.replace( /<style[^]*?<\/style>/g, '' ) ).not.toMatch( /[{}]| (?:editable|label|expect|area)\b/ );
	}
	php( 'wp_delete_post( $data, true );', newest );
} );

test( 'conditions, posts and our own blocks work among modules', () => {
	const [ first, second ] = [ addPost( 'Oars & {{ more }}', 'Kit', 900 ), addPost( 'Floods', 'River', 800 ) ];
	const [ , id ] = createEmails( 'towpath', ( module ) => [
		module( 0 ),
		block( 'paragraph', {}, '<p>Between, {{ recipient.email }}</p>' ),
		module( 1, { posts: [ first ] } ),
		module( 2, { posts: [ second, first ] } ),
		module( 3, { posts: [ second ] } ),
		module( 4 ),
	] );
	compile();

	const lines = [ 'Eights launch', 'take out a single', 'Beginners meet', 'needs fuel' ];
	const readers = [
		[ { boat: 'eight', outings: 30, role: 'coach' }, [ 'Eights launch', 'needs fuel' ] ],
		[ { boat: 'four', outings: 10 }, [ 'take out a single' ] ],
		[ { outings: '11' }, [ 'take out a single' ] ],
		[ { outings: 9, role: 'cox' }, [ 'Beginners meet' ] ],
		[ { first_name: 'Ann <3', email: 'ann@example.test' }, [ 'Beginners meet' ] ],
	];
	const sent = messages( id, ...readers.map( ( [ recipient ] ) => ( { ...READER, recipient } ) ) );
	for ( const part of [ 'html', 'text' ] ) {
		expect( sent.map( ( message ) => lines.filter( ( line ) => message[ part ].includes( line ) ) ) ).toEqual(
			readers.map( ( [ , shown ] ) => shown )
		);
	}
	expect( sent[ 0 ].text ).toContain( 'Hello rower' );

	const { html, text } = sent.at( -1 );
	const links = php( 'return array_map( "get_permalink", $data );', [ first, second ] );
	expect( html ).toMatch( /Hello Ann &lt;3[^]*Between, ann@example.test[^]*>Oars &amp; /u );
	expect( text.split( /\n+/ ).slice( 1, -3 ) ).toEqual( [
		'Hello Ann <3',
		'Beginners meet at nine.',
		'Between, ann@example.test',
		links[ 0 ],
		'Oars & {{ more }}',
		'Kit',
		'About Oars & {{ more }}',
		`Read on (${ links[ 0 ] })`,
		'Floods',
		'Oars & {{ more }}',
		`Floods (${ links[ 1 ] })`,
		'By admin, in River',
	] );
	php( 'foreach ( $data as $id ) { wp_delete_post( $id, true ); }', [ first, second ] );
} );

test( 'tags, fallbacks and patterns mean what they do in Mailster', () => {
	const source = `<html><body>
		<p>{fullname|friend}; {nickname|{firstname|"you" &amp; yours}}; {post-code}; {2nd}; {lists}; {address|No fixed [abode]}</p>
		<p><a href="https://example.test/?n={!fullname}&amp;c={!address|a b}">link</a> {{firstname}} {% x %}</p>
		<table><if field="email" operator="not_pattern" value="\\.test$|^root@"><tr><td>Outside</td></tr>
			<elseif field="firstname" operator="is" value=""><tr><td>Nameless</td></tr></elseif>
			<else><if field="lastname" operator="begin_with" value="O'"><tr><td>Irish</td></tr></if></else>
		</if></table></body></html>`;
	php( "wp_mkdir_p( $data[0] ); file_put_contents( $data[0] . '/index.html', $data[1] );", [
		join( INSTALLED, 'tags' ),
		source,
	] );
	const id = createEmail( { theme: 'tags' } );
	compile();

	const ann = { first_name: 'Ann', last_name: "O'Neil", 'post-code': 'N1', '2nd': 'b', lists: [ 'A', 'B' ] };
	const sent = messages(
		id,
		{ recipient: { ...ann, email: 'a@b.test' } },
		{ recipient: { email: 'a@b.test' } },
		{ recipient: { email: 'a@b.org' } }
	);
	const [ named, nameless, outside ] = sent.map( ( { text } ) => text.trim().split( /\n+/ ) );
	expect( named ).toEqual( [
		"Ann O'Neil; Ann; N1; b; A, B; No fixed [abode]",
		expect.stringMatching(
			/^link \(https:\/\/example.test\/\?n=Ann(?:%20|\+)O(?:%27|')Neil&c=a%20b\) \{Ann\} \{% x %\}$/
		),
		'Irish',
	] );
	expect( [ nameless[ 0 ], ...nameless.slice( 2 ) ] ).toEqual( [
		'friend; "you" & yours; ; ; ; No fixed [abode]',
		'Nameless',
	] );
	expect( outside.slice( 2 ) ).toEqual( [ 'Outside' ] );
} );

test( 'a zip is uploaded and chosen for notifications, and an email outlives it', async ( { page } ) => {
	const zip = join( SITE_DIR, 'Head Race.zip' );
	php(
		`$zip = new ZipArchive(); $zip->open( $data[0], ZipArchive::CREATE | ZipArchive::OVERWRITE );
		foreach ( [ 'index.html', 'notification.html', 'colors.json', 'img/logo.png' ] as $file ) { $zip->addFile( "$data[1]/$file", $file ); }
		$zip->addFromString( 'functions.php', '<?php' ); $zip->close();`,
		[ zip, EXAMPLE ]
	);
	const notice = page.locator( '.notice[role=alert]' );
	const press = ( name ) => page.getByRole( 'button', { name, exact: true } ).press( 'Enter' );
	await page.goto( '/wp-admin/edit.php?post_type=broadsheet_email&page=broadsheet-settings' );
	for ( const result of [
		/“head-race” is now among.*left out: functions.php/,
		/already a theme named “head-race”/,
	] ) {
		await page.getByLabel( 'Template as a zip' ).setInputFiles( zip );
		await press( 'Upload' );
		await expect( notice ).toHaveText( result );
	}
	const layout = page.getByLabel( 'Layout for the site’s mail' );
	await expect( layout ).toHaveValue( '' );
	await layout.selectOption( 'head-race' );
	await press( 'Save' );
	await expect( notice ).toHaveText( 'Saved.' );
	await expect( layout ).toHaveValue( 'head-race' );

	const id = createEmail( { theme: 'head-race', options: { scheme: '0' } } );
	compile();
	const { html } = finished( id );
	expect( html ).toContain( '#9c3d10' );
	expect( html ).not.toContain( '#0f5c8c' );

	const address = await page
		.locator( 'form', { has: page.getByText( 'Delete' ) } )
		.last()
		.getAttribute( 'action' );
	const forged = await page.request.post( address.replace( /nonce=\w+/, 'nonce=0' ), {
		form: { template: 'head-race' },
	} );
	expect( forged.status() ).toBe( 403 );
	await press( 'Delete “head-race”' );
	await expect( notice ).toHaveText( '“head-race” was deleted.' );
	await expect( page.getByText( 'The site’s mail goes out as it is.' ) ).toBeVisible();
	await press( 'Save' );
	await expect( notice ).toHaveText( 'Saved.' );

	expect( finished( id ).html ).toBe( html );
	await page.setContent( html );
	expect( await page.evaluate( () => [ ...document.images ].map( ( image ) => image.naturalWidth ) ) ).toEqual( [
		240, 552,
	] );
} );
