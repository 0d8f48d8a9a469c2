/** Typing in a long email against typing in a post with the same blocks. They take turns, in one browser. */
import { cpus } from 'node:os';
import { chromium, expect, type Page } from '@playwright/test';
import { createEmail, logIn, php, skipWelcomeGuide, standInForImages, state } from '../e2e/site';
import { median } from '../support/bench';
import { fixture } from '../support/files';

const COPIES = 10;
const WARM_UP_ROUNDS = 2;
const ROUNDS = 12;
const WORDS = 'sow early ';
const MOST_RATIO = 1.1;
const PATIENCE = 180_000;

const mean = ( values: number[] ) => values.reduce( ( sum, value ) => sum + value ) / values.length;

/** Until the key's result is painted, and the work that it put off is done. */
const settle = ( page: Page ) =>
	page.evaluate(
		() => new Promise( ( resolve ) => requestAnimationFrame( () => requestIdleCallback( () => resolve( null ) ) ) )
	);

const browser = await chromium.launch( {
	executablePath: process.env.CHROMIUM,
	args: [ '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1' ],
} );

/** Each editor has a context, and so a process and a main thread, of its own. */
async function open( name: string, id: number ) {
	const page = await browser.newPage( {
		baseURL: process.env.BROADSHEET_URL,
		viewport: { width: 1400, height: 900 },
	} );
	page.setDefaultTimeout( PATIENCE );
	await standInForImages( page );
	await logIn( page );
	await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
	if ( name === 'Email' ) {
		await expect( state( page ) ).toHaveText( 'Ready', { timeout: PATIENCE } );
	}
	const paragraph = page
		.frameLocator( 'iframe[name=editor-canvas]' )
		.locator( 'p', { hasText: 'The frost has left' } )
		.nth( COPIES / 2 );
	await paragraph.click();
	await page.keyboard.press( 'ControlOrMeta+End' );
	await expect( page.getByRole( 'tab', { name: 'Block', selected: true } ) ).toBeVisible( { timeout: PATIENCE } );
	const blocks = await page.evaluate( () => {
		// An autosave would land on some keys of one editor.
		wp.data.dispatch( 'core/editor' ).lockPostAutosaving( 'benchmark' );
		return wp.data.select( 'core/block-editor' ).getGlobalBlockCount();
	} );

	const session = await page.context().newCDPSession( page );
	// The thread's own clock stands still while other programs have the core.
	await session.send( 'Performance.enable', { timeDomain: 'threadTicks' } );
	const busy = async () => {
		const { metrics } = await session.send( 'Performance.getMetrics' );
		return metrics.find( ( metric ) => metric.name === 'TaskDuration' ).value * 1000;
	};
	return { name, page, paragraph, blocks, busy, times: [] as number[] };
}

const content = fixture( 'typical.html' ).repeat( COPIES );
skipWelcomeGuide();
const email = await open( 'Email', createEmail( { content } ) );
const post = await open(
	'Post',
	php( "return wp_insert_post( wp_slash( [ 'post_title' => 'Post', 'post_content' => $data ] ) );", content )
);
expect( email.blocks ).toBe( post.blocks );

for ( let round = -WARM_UP_ROUNDS; round < ROUNDS; round++ ) {
	for ( const { page, busy, times } of round % 2 ? [ email, post ] : [ post, email ] ) {
		await settle( page );
		for ( const key of WORDS ) {
			const before = await busy();
			await page.keyboard.press( key );
			await settle( page );
			const time = ( await busy() ) - before;
			if ( round >= 0 ) {
				times.push( time );
			}
		}
	}
}

// A key that went astray would cost nothing.
for ( const { paragraph } of [ email, post ] ) {
	await expect( paragraph ).toContainText( WORDS.repeat( WARM_UP_ROUNDS + ROUNDS ).trim() );
}

const ratio = median( email.times ) / median( post.times );
const lines = [
	`WordPress ${ php( "return get_bloginfo( 'version' );" ) }, Chromium ${ browser.version() }, ${ cpus().length } × ${ cpus()[ 0 ].model }`,
	`The main thread's CPU time for each of ${ email.times.length } keys, among ${ email.blocks } blocks:`,
	...[ email, post ].map(
		( { name, times } ) =>
			`${ name }: median ${ median( times ).toFixed( 1 ) } ms, mean ${ mean( times ).toFixed( 1 ) } ms`
	),
	`A key takes ${ ratio.toFixed( 2 ) } times as long in the email (at most ${ MOST_RATIO.toFixed( 2 ) }).`,
];
await browser.close();
process.stdout.write( `${ lines.join( '\n' ) }\n` );
process.exitCode = ratio <= MOST_RATIO ? 0 : 1;
