import { expect, test } from '@playwright/test';
import { renderToHtml } from '../../build/library/index.js';
import { wholeEmails } from '../support/files';
import {
	block,
	button,
	buttons,
	column,
	columns,
	group,
	hidden,
	image,
	item,
	list,
	paragraph,
	rawHtml,
} from '../support/markup';
import { standInForImages } from './site';

const LONG_WORD = 'Donaudampfschifffahrt'.repeat( 8 );
const nest = ( depth, wrap ) => ( depth > 0 ? wrap( nest( depth - 1, wrap ) ) : paragraph( LONG_WORD ) );
const cells = ( count, text ) => `<tr>${ `<td>${ text }</td>`.repeat( count ) }</tr>`;

const AWKWARD = [
	paragraph( LONG_WORD ),
	block( 'code', {}, `<pre><code>${ LONG_WORD }</code></pre>` ),
	block( 'table', {}, `<figure><table>${ cells( 12, 'Wide cell' ) }</table></figure>` ),
	buttons( {}, button( LONG_WORD, '/' ), ...Array( 6 ).fill( button( 'Short', '/' ) ) ),
	group(
		{ layout: { type: 'flex', flexWrap: 'nowrap' } },
		image( '/a.jpg', { width: '500px' } ),
		paragraph( LONG_WORD ),
		image( '/b.jpg' )
	),
	columns(
		{ isStackedOnMobile: false },
		...Array( 6 ).fill( column( { width: '300px', backgroundColor: 'sage' }, image( '/a.jpg' ) ) )
	),
	rawHtml(
		'<table width="600" cellpadding="0"><tr><td width="600"><img src="/a.jpg" width="600"><div style="min-width:500px;white-space:nowrap">A line of words that an author told never to wrap, whatever the screen</div></td></tr></table>'
	),
	nest( 30, ( inner ) => group( { backgroundColor: 'sage', style: { spacing: { padding: '40px' } } }, inner ) ),
	nest( 15, ( inner ) => list( [ item( `Item${ inner }` ) ] ) ),
];

async function show( page, markup, width, settings = {} ) {
	const html = await renderToHtml( markup, { siteUrl: 'https://example.test', settings } );
	await page.setViewportSize( { width, height: 700 } );
	await page.setContent( html );
}

const overflow = ( page ) => page.evaluate( () => document.documentElement.scrollWidth - window.innerWidth );
const placeOf = ( page, text ) => page.getByText( text, { exact: true } ).boundingBox();

test.beforeEach( ( { page } ) => standInForImages( page ) );

for ( const { name, markup } of [
	...wholeEmails(),
	...AWKWARD.map( ( content, index ) => ( { name: `awkward content ${ index + 1 }`, markup: content } ) ),
] ) {
	test( `${ name } does not scroll sideways`, async ( { page } ) => {
		await show( page, markup, 375 );
		expect( await overflow( page ) ).toBe( 0 );
		await page.setViewportSize( { width: 800, height: 700 } );
		const widest = await page
			.locator( '[role=article] table' )
			.evaluateAll( ( tables ) => Math.max( ...tables.map( ( table ) => table.offsetWidth ) ) );
		expect( widest ).toBe( 600 );
	} );
}

for ( const [ name, wrap ] of Object.entries( {
	'at the top': String,
	nested: ( inner ) => group( { backgroundColor: 'sage' }, inner ),
} ) ) {
	const pair = ( attributes ) =>
		wrap( columns( attributes, column( {}, paragraph( 'First' ) ), column( {}, paragraph( 'Second' ) ) ) );
	const offset = async ( page ) => {
		const [ first, second ] = [ await placeOf( page, 'First' ), await placeOf( page, 'Second' ) ];
		return [ Math.sign( second.x - first.x ), Math.sign( second.y - first.y ) ];
	};

	test( `columns ${ name } stack on phones unless told not to, and mirror in Arabic`, async ( { page } ) => {
		const cases = [
			[ {}, 800, 'en', [ 1, 0 ] ],
			[ {}, 375, 'en', [ 0, 1 ] ],
			[ { isStackedOnMobile: false }, 375, 'en', [ 1, 0 ] ],
			[ {}, 800, 'ar', [ -1, 0 ] ],
			[ {}, 375, 'ar', [ 0, 1 ] ],
		];
		for ( const [ attributes, width, language, expected ] of cases ) {
			await show( page, pair( attributes ), width, { language } );
			expect( await offset( page ) ).toEqual( expected );
		}
	} );
}

test( 'short words stay whole beside a long sentence', async ( { page } ) => {
	const sentence = 'A long sentence that would take all the room if it could, and then some more of it. '.repeat( 3 );
	const table = `<table><tr><td>Monday</td><td>${ sentence }</td></tr></table>`;
	await show(
		page,
		block( 'table', {}, table ) +
			group(
				{ layout: { type: 'flex', flexWrap: 'nowrap' } },
				paragraph( sentence ),
				buttons( {}, button( 'Subscribe', '/' ) )
			),
		375
	);
	const lines = ( element ) => {
		const range = document.createRange();
		range.selectNodeContents( element );
		return range.getClientRects().length;
	};
	expect(
		await Promise.all( [ 'Monday', 'Subscribe' ].map( ( word ) => page.getByText( word ).evaluate( lines ) ) )
	).toEqual( [ 1, 1 ] );
} );

test( 'any block can be hidden on phones or on desktop', async ( { page } ) => {
	const kinds = ( device ) => {
		const only = hidden( device );
		const words = `not-${ device }`;
		return [
			paragraph( words, only ),
			group(
				{ ...only, align: 'full', backgroundColor: 'sage' },
				columns( {}, column( {}, paragraph( words ) ) )
			),
			columns( {}, column( only, paragraph( words ) ), column( {}, paragraph( 'Always' ) ) ),
			columns(
				{ isStackedOnMobile: false },
				column( {}, paragraph( 'Always' ) ),
				column( only, paragraph( words ) )
			),
			list( [ item( 'Always' ), item( words, only ) ] ),
			buttons( {}, button( words, '/', only ), button( 'Always', '/' ) ),
			group( { layout: { type: 'flex' } }, paragraph( words, only ), paragraph( 'Always' ) ),
		].join( '' );
	};
	const visible = ( text ) => page.getByText( text ).filter( { visible: true } ).count();

	await show( page, kinds( 'phone' ) + kinds( 'desktop' ), 375 );
	expect( [ await visible( 'not-phone' ), await visible( 'not-desktop' ), await visible( 'Always' ) ] ).toEqual( [
		0, 7, 10,
	] );
	await page.setViewportSize( { width: 800, height: 700 } );
	expect( [ await visible( 'not-phone' ), await visible( 'not-desktop' ), await visible( 'Always' ) ] ).toEqual( [
		7, 0, 10,
	] );
} );
