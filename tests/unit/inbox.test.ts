import { readFileSync } from 'node:fs';
import { load } from 'cheerio';
import { fixture } from '../support/files';
import { asOutlook, cssOf } from '../support/inspect';
import {
	block,
	button,
	buttons,
	column,
	columns,
	cover,
	group,
	heading,
	item,
	list,
	paragraph,
} from '../support/markup';
import { email } from './helpers';

const inOutlook = async ( ...given ) =>
	load( asOutlook( ( await email( ...given ) ).html ), { xml: { xmlMode: false, recognizeSelfClosing: true } } );
const oneButton = ( label, attributes ) => buttons( {}, button( label, '/go', attributes ) );

describe( 'classic Outlook', () => {
	test( 'draws a nested cover at its column’s width, dimmed and on its focal point, and no shape inside it', async () => {
		const inner = cover( { url: '/inner.jpg' }, oneButton( 'Go' ) );
		const outer = cover( { url: '/a.jpg', dimRatio: 60, focalPoint: { x: 0.2, y: 1 } }, inner );
		const $ = await inOutlook( columns( {}, column( {}, outer ), column( {} ) ) );
		expect(
			$( 'v\\:rect, v\\:roundrect' )
				.toArray()
				.map( ( { attribs } ) => attribs.style )
		).toEqual( [ 'width:258px' ] );
		expect( $( 'v\\:fill' ).attr() ).toMatchObject( {
			src: 'https://example.test/a.jpg',
			opacity: '40%',
			position: '-0.3,0.5',
		} );
		expect( $( 'v\\:rect' ).parent().attr( 'bgcolor' ) ).toBe( '#000000' );
		expect( $( 'v\\:textbox a' ).text() ).toBe( 'Go' );
	} );

	test.each( [
		[ {}, { fillcolor: '#b03f1c', stroked: 'f', arcsize: '9%' } ],
		[ { style: { border: { radius: '100px' } } }, { arcsize: '50%' } ],
		[ { className: 'is-style-outline' }, { filled: 'f', strokecolor: '#b03f1c', strokeweight: '2px' } ],
		[ { width: 100 }, { style: 'width:536px;height:44px;v-text-anchor:middle' } ],
	] )( 'gets a round button as a shape, and that alone: %j', async ( attributes, expected ) => {
		const $ = await inOutlook( oneButton( 'Book now', attributes ) );
		expect(
			$( '[href]' )
				.toArray()
				.map( ( { name } ) => name )
		).toEqual( [ 'v:roundrect' ] );
		expect( $( '[href]' ).attr() ).toMatchObject( { href: 'https://example.test/go', ...expected } );
	} );

	test.each( [ 'Hello {{ name }}', 'Two<br>lines', 'A long label '.repeat( 8 ) ] )(
		'gets a square button where a shape could cut off its label: %s',
		async ( label ) => {
			const $ = await inOutlook( oneButton( label ) );
			expect(
				$( '[href]' )
					.toArray()
					.map( ( { name } ) => name )
			).toEqual( [ 'a' ] );
		}
	);

	test( 'holds text to its line height, unless that would crop something', async () => {
		const { $ } = await email(
			heading( 'A' ) +
				list( [ item( 'B' ) ] ) +
				paragraph( '<img src="/a.png" alt="">' ) +
				paragraph( '<span style="font-size:60px">C</span>' )
		);
		expect(
			$( 'h2, ul, p' )
				.toArray()
				.map( ( element ) => cssOf( $( element ) )[ 'mso-line-height-rule' ] )
		).toEqual( [ 'exactly', 'exactly', 'at-least', undefined ] );
	} );

	test( 'at 120 dpi finds every table’s and cell’s size in CSS too', async () => {
		const $ = await inOutlook( fixture( 'every-block.html' ) + oneButton( 'Half', { width: 50 } ) );
		const sizes = [ 'width', 'height' ].flatMap( ( name ) =>
			$( `table[${ name }], td[${ name }]` )
				.toArray()
				.filter( ( { attribs } ) => ! attribs[ name ].endsWith( '%' ) )
				.map( ( element ) => [ `${ element.attribs[ name ] }px`, cssOf( $( element ) )[ name ] ] )
		);
		expect( sizes.length ).toBeGreaterThan( 5 );
		expect( sizes.filter( ( [ attribute, css ] ) => attribute !== css ) ).toEqual( [] );
		expect( $( 'o\\:pixelsperinch' ).text() ).toBe( '96' );
	} );
} );

test( 'right to left, a theme’s line at the left moves over, and Outlook is told the direction', async () => {
	const theme = JSON.parse( readFileSync( 'themes/broadsheet-letter/theme.json', 'utf8' ) );
	const pair = group(
		{ backgroundColor: 'sage' },
		columns( {}, column( {}, list( [ item( 'Item' ) ] ) ), column( {} ) )
	);
	const { $, around } = await email(
		block( 'quote', {}, `<blockquote>${ paragraph( 'Said' ) }</blockquote>` ) + pair,
		{ theme, settings: { language: 'ar' } }
	);
	const quote = cssOf( around( 'Said' ).closest( 'td' ) );
	expect( [ quote[ 'border-right' ], quote[ 'border-left' ] ] ).toEqual( [ '2px solid #8a3a1e', undefined ] );
	expect( [ $( 'ul' ).attr( 'dir' ), $( 'ul' ).closest( 'table' ).attr( 'dir' ) ] ).toEqual( [ 'rtl', 'rtl' ] );
} );

describe( 'a brand’s web font', () => {
	const withFonts = ( brand ) => email( heading( 'Title' ), { settings: { brand } } );

	test( 'is loaded from a style sheet or a file, out of Outlook’s sight', async () => {
		const { $, html } = await withFonts( {
			bodyFont: '"Open Sans",Verdana',
			bodyFontUrl: 'https://a.test/css?family=Open+Sans&display=swap',
			headingFont: '"Lora",Georgia',
			headingFontUrl: 'https://a.test/lora(1).woff2',
		} );
		expect( $( 'link' ).attr( 'href' ) ).toBe( 'https://a.test/css?family=Open+Sans&display=swap' );
		expect( $( 'style:contains(font-face)' ).text() ).toBe(
			"@font-face{font-family:'Lora';src:url(https://a.test/lora%281%29.woff2)}"
		);
		expect( asOutlook( html ) ).not.toContain( 'a.test' );
	} );

	test.each( [
		[ 'Lora', 'http://a.test/a.css' ],
		[ 'Lora', 'https://a.test/a.woff?</style>' ],
		[ '"",Arial', 'https://a.test/a.woff' ],
		[ undefined, 'https://a.test/a.css' ],
	] )( 'is not loaded for %s at %s', async ( bodyFont, bodyFontUrl ) => {
		expect( ( await withFonts( { bodyFont, bodyFontUrl } ) ).html ).not.toContain( 'a.test' );
	} );
} );
