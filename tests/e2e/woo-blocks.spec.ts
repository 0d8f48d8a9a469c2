import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { block, column, columns, paragraph } from '../support/markup';
import {
	canvas,
	createEmail,
	EMAILS_SCREEN,
	expect,
	finished,
	openEmail,
	php,
	save,
	showEmailPanel,
	SITE_DIR,
	state,
	test,
} from './site';

test( 'a block with render_email_callback is offered, and holds its inner blocks', async ( { page } ) => {
	const id = createEmail( { content: paragraph( 'Top' ) } );
	await openEmail( page, id );
	await canvas( page ).getByText( 'Top' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.type( '/Opening' );
	await page.getByRole( 'option', { name: 'Opening hours' } ).click();
	await canvas( page ).locator( '[data-type="opening-hours/box"]' ).getByLabel( 'Add default block' ).click();
	await page.keyboard.type( 'Closed on Monday' );
	await save( page );

	expect( finished( id ).text ).toBe( 'Top\n\nOpen daily, 9 to 5\n\nClosed on Monday\n' );
} );

test( 'the Emails screen renders it too, at its column’s width', async ( { page } ) => {
	const id = createEmail( {
		content: columns( {}, column( {}, block( 'opening-hours/box' ) ), column( {}, paragraph( 'Beside' ) ) ),
	} );
	await page.goto( EMAILS_SCREEN );
	await expect( page.locator( `#post-${ id } .broadsheet-state` ) ).toHaveText( 'Ready' );
	expect( finished( id ).html ).toMatch( /<table[^>]* width="258"/ );
} );

test( 'blocks that end PHP show their errors in the preview, among the others', async ( { page } ) => {
	const plugin = join( SITE_DIR, 'wp-content/mu-plugins/ending.php' );
	mkdirSync( dirname( plugin ), { recursive: true } );
	writeFileSync(
		plugin,
		`<?php add_action( 'init', function () {
			register_block_type( 'acme/exits', [ 'render_email_callback' => fn () => exit( 'Bye' ) ] );
			register_block_type( 'acme/fatal', [ 'render_email_callback' => function () { function esc_html() {} } ] );
		} );`
	);
	try {
		const id = createEmail( {
			content: block( 'acme/exits' ) + block( 'acme/fatal' ) + block( 'opening-hours/box' ),
		} );
		await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
		await expect( state( page ) ).toHaveText( 'Not ready' );
		await showEmailPanel( page );
		await page.getByRole( 'button', { name: 'Preview', exact: true } ).click();
		const preview = page.getByRole( 'dialog', { name: 'Preview' } );
		await expect( preview.frameLocator( 'iframe' ).locator( 'body' ) ).toContainText(
			/acme\/exits: .*It ended PHP. Bye\s*acme\/fatal: .*Cannot redeclare.*\s*Open daily/
		);
		await expect( preview.getByRole( 'button', { name: 'Export' } ) ).toBeHidden();
		php( 'wp_delete_post( $data, true );', id );
	} finally {
		rmSync( plugin );
		// The fatal error was this test's own.
		writeFileSync( join( SITE_DIR, 'wp-content/debug.log' ), '' );
	}
} );

/** Writes files under wp-content for the length of a test. */
async function withFiles( files: Record< string, string >, run: () => unknown ) {
	const paths = Object.entries( files ).map( ( [ name, code ] ) => {
		const path = join( SITE_DIR, 'wp-content', name );
		mkdirSync( dirname( path ), { recursive: true } );
		writeFileSync( path, `<?php ${ code }` );
		return path;
	} );
	try {
		await run();
	} finally {
		paths.forEach( ( path ) => rmSync( path ) );
	}
}

const PACKAGE = 'Automattic\\WooCommerce\\EmailEditor';

test( 'a renderer that uses the Button class and personalisation tags reaches the reader', async ( { page } ) => {
	const plugin = `add_action( 'init', fn () => register_block_type( 'acme/offer', [
		'render_email_callback' => fn ( $content, $block, $context ) =>
			'<p><!--[woocommerce/customer-full-name default="dear &quot;}}&quot; reader"]--></p>' .
			( new ${ PACKAGE }\\Integrations\\Core\\Renderer\\Blocks\\Button() )->render( '', [
				'innerHTML' => '<div><a href="' . esc_url( '[mailpoet/subscription-manage-url]' ) . '">' . esc_html( $block['attrs']['text'] ) . ' {{ a }}</a></div>',
			], $context ),
	] ) );`;
	await withFiles( { 'mu-plugins/offer.php': plugin }, async () => {
		const id = createEmail( { content: block( 'acme/offer', { text: 'For {{ a }}' } ) } );
		await openEmail( page, id );
		const textFor = ( recipient ) =>
			php( 'return broadsheet_get_email( $data[0] )->personalize( $data[1] )->text;', [
				id,
				{ a: 'you', recipient, links: { profile: 'https://example.test/me' } },
			] );
		const button = 'For you {{ a }} (https://example.test/me)\n';
		expect( textFor( { first_name: 'Ada', last_name: 'King' } ) ).toBe( `Ada King\n\n${ button }` );
		expect( textFor( {} ) ).toBe( `dear "}}" reader\n\n${ button }` );
		php( 'wp_delete_post( $data, true );', id );
	} );
} );

test( 'a real class wins, even when it is asked for before its plugin has loaded', async () => {
	const name = `${ PACKAGE }\\Integrations\\Utils\\Styles_Helper`;
	const files = {
		'plugins/early.php': `class_exists( '${ name }' );`,
		'plugins/shop/shop.php': '',
		'plugins/shop/helper.php': `namespace ${ PACKAGE }\\Integrations\\Utils; class Styles_Helper {}`,
		'plugins/shop/vendor/composer/jetpack_autoload_classmap.php': `return [ '${ name }' => [ 'path' => dirname( __DIR__, 2 ) . '/helper.php' ] ];`,
	};
	await withFiles( files, () => {
		const active = php( "return get_option( 'active_plugins' );" );
		const classWith = ( ...plugins ) => {
			php( "update_option( 'active_plugins', $data );", [ ...active, ...plugins ] );
			return php( 'return ( new ReflectionClass( $data ) )->name;', name );
		};
		try {
			expect( classWith( 'early.php', 'shop/shop.php' ) ).toBe( name );
			expect( classWith( 'early.php' ) ).toBe( 'Broadsheet\\Compat\\Woo\\Styles' );
		} finally {
			classWith();
		}
	} );
} );
