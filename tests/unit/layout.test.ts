import fc from 'fast-check';
import { load } from 'cheerio';
import { shareWidth } from '../../src/compiler/layout/widths';
import { contrast } from '../../src/compiler/design/color';
import { asOutlook, cssOf, imbalance } from '../support/inspect';
import {
	block,
	button,
	buttons,
	column,
	columns,
	cover,
	group,
	heading,
	hidden,
	image,
	item,
	list,
	paragraph,
	rawHtml,
} from '../support/markup';
import { email, SEEDED } from './helpers';

const sizes = ( images ) => ( { resolved: { images } } );
const pad = ( size ) => ( { top: size, right: size, bottom: size, left: size } );

describe( 'column widths', () => {
	test.each( [
		[
			[ { percent: 25 }, undefined, undefined ],
			[ 150, 225, 225 ],
		],
		[
			[ { pixels: 200 }, { percent: 33.33 } ],
			[ 200, 199 ],
		],
		[
			[ { percent: 70 }, { percent: 50 }, undefined ],
			[ 233, 166, 200 ],
		],
	] )( '%j share 600 pixels as %j', ( asked, widths ) => {
		expect( shareWidth( asked, 600, 0 ).widths ).toEqual( widths );
	} );

	test( 'never pass the room', () => {
		const width = fc.option(
			fc.oneof(
				fc.record( { percent: fc.integer( { min: 1, max: 100 } ) } ),
				fc.record( { pixels: fc.integer( { min: 1, max: 3000 } ) } )
			),
			{ nil: undefined }
		);
		fc.assert(
			fc.property(
				fc.array( width, { minLength: 1 } ),
				fc.integer( { min: 1, max: 900 } ),
				fc.nat( 200 ),
				( asked, room, askedGap ) => {
					const { widths, gap } = shareWidth( asked, room, askedGap );
					expect( widths.every( ( value ) => Number.isInteger( value ) && value >= 0 ) ).toBe( true );
					expect( widths.reduce( ( total, value ) => total + value + gap, -gap ) ).toBeLessThanOrEqual(
						room
					);
				}
			),
			{ ...SEEDED, numRuns: 1000 }
		);
	} );

	test( 'fit Outlook’s row', async () => {
		const { html } = await email(
			columns(
				{},
				column( { width: '70%' }, paragraph( 'a' ) ),
				column( { width: '50%' }, paragraph( 'b' ) ),
				column( {}, paragraph( 'c' ) )
			)
		);
		const cells = [ ...html.matchAll( /<td style="vertical-align:top;width:(\d+)px"/g ) ].map( ( match ) =>
			Number( match[ 1 ] )
		);
		expect( cells ).toHaveLength( 3 );
		expect( cells[ 0 ] ).toBeGreaterThan( cells[ 1 ] );
		expect( cells[ 0 ] + cells[ 1 ] + cells[ 2 ] ).toBeLessThanOrEqual( 600 - 2 * 22 );
	} );
} );

describe( 'sections', () => {
	test( 'neighbours share one', async () => {
		const { mjml } = await email(
			heading( 'a' ) +
				group( {}, paragraph( 'b' ), image( '/a.png' ) ) +
				buttons( {}, button( 'c', '/' ) ) +
				block( 'separator' )
		);
		expect( mjml.split( '<mj-body' )[ 1 ].match( /<mj-section|<mj-text/g ) ).toEqual( [
			'<mj-section',
			'<mj-text',
		] );
	} );

	test( 'coloured groups and columns nest as tables', async () => {
		const inner = columns(
			{},
			column( { backgroundColor: 'ochre' }, paragraph( 'Inner' ) ),
			column( {}, paragraph( 'Beside' ) )
		);
		const { $, around, mjml } = await email(
			columns(
				{},
				column( {}, group( { backgroundColor: 'night' }, group( { backgroundColor: 'sage' }, inner ) ) ),
				column( {}, paragraph( 'b' ) )
			)
		);
		expect(
			around( 'Inner' )
				.parents( 'td[bgcolor]' )
				.toArray()
				.map( ( cell ) => $( cell ).attr( 'bgcolor' ) )
		).toEqual( [ '#e3a72f', '#dfe9db', '#16233f' ] );
		expect( mjml.split( '<mj-body' )[ 1 ].match( /<mj-section/g ) ).toHaveLength( 1 );
	} );

	test( 'any nesting balances, keeps its text, and keeps images inside the email', async () => {
		const look = fc.record(
			{
				backgroundColor: fc.constant( 'sage' ),
				align: fc.constant( 'full' ),
				isStackedOnMobile: fc.boolean(),
				style: fc.constant( { spacing: { padding: pad( '90px' ) }, border: { width: '9px' } } ),
				metadata: fc.constantFrom( 'phone', 'desktop' ).map( ( device ) => hidden( device ).metadata ),
			},
			{ requiredKeys: [] }
		);
		const { tree } = fc.letrec( ( self ) => {
			const children = fc.array( self( 'tree' ), { minLength: 1, maxLength: 3 } );
			return {
				tree: fc.oneof(
					{ maxDepth: 4 },
					look.chain( ( a ) =>
						fc.constantFrom(
							paragraph( 'WORD', a ),
							image( '/big.png', a ),
							buttons( a, button( 'WORD', '/', a ), button( 'WORD', '/' ) ),
							list( [ item( 'WORD', a ) ], a )
						)
					),
					fc.tuple( look, children ).map( ( [ a, inner ] ) => group( a, ...inner ) ),
					fc
						.tuple( look, children )
						.map( ( [ a, inner ] ) => group( { ...a, layout: { type: 'flex' } }, ...inner ) ),
					fc
						.tuple( look, children )
						.map( ( [ a, inner ] ) => cover( { ...a, url: '/c.png', dimRatio: 50 }, ...inner ) ),
					fc
						.tuple( look, look, children )
						.map( ( [ a, b, inner ] ) =>
							columns( a, ...inner.map( ( child, index ) => column( index ? {} : b, child ) ) )
						)
				),
			};
		} );
		await fc.assert(
			fc.asyncProperty( tree, async ( markup ) => {
				const { html, $ } = await email( markup, sizes( { '/big.png': { width: 2400, height: 1600 } } ) );
				expect( imbalance( html ) ).toBeUndefined();
				expect( imbalance( asOutlook( html ) ) ).toBeUndefined();
				expect( $( 'body' ).text().match( /WORD/g )?.length ).toBe( markup.match( /WORD/g )?.length );
				expect(
					$( 'img' )
						.toArray()
						.filter( ( img ) => ! ( img.attribs.width >= 1 && img.attribs.width <= 600 ) )
				).toEqual( [] );
				expect( asOutlook( html ) ).not.toMatch( /<v:rect(?:(?!<\/v:rect)[^])*<v:(?:round)?rect/ );
			} ),
			SEEDED
		);
	} );
} );

describe( 'images', () => {
	const half = ( inner ) =>
		columns(
			{},
			column( { style: { spacing: { padding: pad( '20px' ) }, border: { width: '4px' } } }, inner ),
			column( {}, paragraph( 'x' ) )
		);
	const photo = { url: '/big.jpg', width: 2400, height: 1600 };
	const posts = {
		resolved: {
			images: { '/big.jpg': photo },
			posts: [
				{
					query: {},
					posts: [ { id: 1, title: 'T', url: '/t', date: '2026-01-01', excerpt: '', image: photo } ],
				},
			],
		},
	};

	// Half of 536 less the gap is 258; padding and borders leave 210.
	test.each( [
		[ 'an image block', image( '/big.jpg' ), 210 ],
		[ 'an image with a border', image( '/big.jpg', { style: { border: { width: '5px' } } } ), 200 ],
		[ 'an image resized past its column', image( '/big.jpg', { width: '900px' } ), 210 ],
		[ 'an image of unknown size', image( '/other.jpg' ), 210 ],
		[ 'an image in HTML', rawHtml( '<img src="/big.jpg" width="2400" height="1600">' ), 210 ],
		[ 'a post’s image', block( 'broadsheet/posts' ), 71 ],
	] )( '%s fits its column', async ( _name, markup, width ) => {
		expect( ( await email( half( markup ), posts ) ).$( 'img' ).attr( 'width' ) ).toBe( String( width ) );
	} );

	test( 'a small one is not enlarged', async () => {
		const { $ } = await email(
			image( '/small.png' ) + image( '/unknown.png' ),
			sizes( { '/small.png': { width: 90, height: 90 } } )
		);
		expect( $( 'img' ).attr( 'width' ) ).toBe( '90' );
		expect( cssOf( $( 'img' ).last() ) ).toMatchObject( { width: 'auto', 'max-width': '100%' } );
	} );

	test.each( [ '/logo.webp', '/icon.svg?v=2', '/photo.avif' ] )( '%s is kept, with a warning', async ( src ) => {
		const { $, codes } = await email( image( src ) );
		expect( $( 'img' ).attr( 'src' ) ).toBe( `https://example.test${ src }` );
		expect( codes ).toEqual( [ 'image-format' ] );
	} );
} );

describe( 'covers', () => {
	test( 'have a background for Outlook, and a button that needs no VML', async () => {
		const { html } = await email(
			cover(
				{ url: '/dark.jpg', dimRatio: 50, focalPoint: { x: 0.2, y: 1 } },
				buttons( {}, button( 'Go', '/' ) )
			)
		);
		expect( asOutlook( html ).match( /<v:\w+/g ) ).toEqual( [ '<v:rect', '<v:fill', '<v:textbox' ] );
		expect( html ).toContain( 'src="https://example.test/dark.jpg"' );
		expect( html ).toContain( 'background-position:20% 100%' );
		expect( html ).toContain( 'background-color:rgba(0,0,0,0.5)' );
	} );

	test.each( [
		{},
		{ overlayColor: 'white', dimRatio: 10 },
		{ isDark: false },
		{ textColor: 'ochre', overlayColor: 'ochre' },
	] )( 'stay readable without the image: %j', async ( attributes ) => {
		const { around } = await email(
			group( { backgroundColor: 'paper' }, cover( { url: '/a.jpg', ...attributes }, paragraph( 'Words' ) ) )
		);
		expect(
			contrast( cssOf( around( 'Words' ) ).color, around( 'Words' ).closest( '[bgcolor]' ).attr( 'bgcolor' ) )
		).toBeGreaterThanOrEqual( 4.5 );
	} );
} );

test( 'Outlook, which never wraps a row, gets buttons on as many lines as they need', async () => {
	const { html } = await email( buttons( {}, ...Array( 7 ).fill( button( 'A fairly long label', '/' ) ) ) );
	const $ = load( asOutlook( html ) );
	expect(
		$( 'div[align]' )
			.toArray()
			.map( ( line ) => $( line ).find( '[href]' ).length )
	).toEqual( [ 2, 2, 2, 1 ] );
} );

test( 'what is for phones alone reaches neither Outlook nor the text part', async () => {
	const only = hidden( 'desktop' );
	const { html, text } = await email(
		paragraph( 'Always' ) +
			paragraph( 'Small', only ) +
			list( [ item( 'Small', only ) ] ) +
			columns( {}, column( only, paragraph( 'Small' ) ), column( {}, paragraph( 'Wide', hidden( 'phone' ) ) ) )
	);
	expect( html.match( /Small/g ) ).toHaveLength( 3 );
	expect( asOutlook( html ) ).not.toContain( 'Small' );
	expect( text ).toBe( 'Always\n\nWide\n' );
} );
