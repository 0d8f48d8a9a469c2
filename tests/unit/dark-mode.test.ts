import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { contrast } from '../../src/compiler/design/color';
import { asOutlook, cssOf } from '../support/inspect';
import { block, button, buttons, cover, group, image, paragraph, rawHtml } from '../support/markup';
import { email, SEEDED } from './helpers';

const themeOf = ( name ) => JSON.parse( readFileSync( `themes/${ name }/theme.json`, 'utf8' ) );
const darkCss = ( $ ) => $( 'style:contains(prefers-color-scheme)' ).first().text();

/** An element's text colour and the colour behind it, as a browser finds them. */
function colorsOf( { $, around }, text, isDark = true ) {
	const rules = new Map(
		[ ...darkCss( $ ).matchAll( /\.(bs-d\d+)\{(.*?)\}/g ) ].map( ( [ , name, css ] ) => [ name, css ] )
	);
	const find = ( property, attribute ) =>
		[ around( text )[ 0 ], ...around( text ).parents() ]
			.map( ( element ) => {
				const rule = isDark && rules.get( element.attribs.class?.split( ' ' ).at( -1 ) );
				const dark = new RegExp( `(?:^|;)${ property }:(#\\w+)` ).exec( rule || '' )?.[ 1 ];
				return dark ?? cssOf( $( element ) )[ property ] ?? element.attribs[ attribute ];
			} )
			.find( Boolean );
	return [ find( 'color', 'color' ), find( 'background-color', 'bgcolor' ) ];
}

test( 'the email declares the theme’s dark palette, in an element of its own and before authors’ rules', async () => {
	const own =
		'<style>@media (prefers-color-scheme:dark){.mine{color:#ffff00!important}}</style><p class="mine">Mine</p>';
	const result = await email(
		paragraph( 'Plain <a href="/">Link</a>' ) + paragraph( 'Tinted', { backgroundColor: 'sage' } ) + rawHtml( own )
	);
	expect( result.$( 'meta[name=color-scheme]' ).attr( 'content' ) ).toBe( 'light dark' );
	expect( darkCss( result.$ ) ).toMatch(
		/^:root\{color-scheme:light dark\}@media \(prefers-color-scheme:dark\)\{[^@]*\}$/
	);
	expect( result.$( 'style' ).last().text() ).toContain( '.mine' );
	expect( [ 'Plain', 'Link', 'Tinted' ].map( ( text ) => colorsOf( result, text ) ) ).toEqual( [
		[ '#f1ece2', '#1e1c19' ],
		[ '#f29b76', '#1e1c19' ],
		[ '#f1ece2', '#26332a' ],
	] );
} );

test( 'a theme with no dark palette declares none', async () => {
	expect( ( await email( paragraph( 'Plain' ), { theme: {} } ) ).html ).not.toMatch( /color-scheme|bs-d\d/ );
} );

test.each( readdirSync( 'themes' ).filter( ( name ) => name.startsWith( 'broadsheet' ) ) )(
	'the dark palette of %s passes WCAG AA as it is stated',
	( name ) => {
		const { background, palette } = themeOf( name ).settings.custom.dark;
		const ratios = [ background, palette.sage, palette.blush, palette.paper ].flatMap( ( behind ) =>
			[ 'ink', 'slate', 'primary', 'forest' ].map( ( slug ) => contrast( palette[ slug ], behind ) )
		);
		expect( Math.min( ...ratios ) ).toBeGreaterThanOrEqual( 4.5 );
	}
);

test( 'a scheme’s colour keeps its hue, unless the scheme states a dark one', async () => {
	const linkIn = async ( custom ) => {
		const settings = { custom, color: { palette: [ { slug: 'primary', color: '#004400' } ] } };
		const theme = { ...themeOf( 'broadsheet' ), schemes: { green: { settings } } };
		const result = await email( paragraph( '<a href="/">Link</a>' ), {
			theme,
			settings: { brand: { scheme: 'green' } },
		} );
		return colorsOf( result, 'Link' )[ 0 ];
	};
	expect( await linkIn( {} ) ).toMatch( /^#([c-e].)f.\1$/ );
	expect( await linkIn( { dark: { palette: { primary: '#88ff88' } } } ) ).toBe( '#88ff88' );
} );

test( 'whatever colours an author chose, text is as readable as it was, or passes AA', async () => {
	const color = fc.oneof(
		fc.constantFrom( '#ffffff', '#000000', '#1f2430', '#efe9dd', '#dfe9db', '#b03f1c' ),
		fc.tuple( ...Array( 3 ).fill( fc.nat( 255 ) ) ).map( ( rgb ) => `#${ Buffer.from( rgb ).toString( 'hex' ) }` )
	);
	const maybe = fc.option( color, { nil: undefined, freq: 2 } );
	const pair = fc.record( { text: maybe, background: maybe } );
	const leaves = [
		( colors ) => paragraph( 'WORD', { style: { color: colors } } ),
		( colors ) => paragraph( '<a href="/">WORD</a>', { style: { color: colors } } ),
		( colors ) => buttons( {}, button( 'WORD', '/', { style: { color: colors } } ) ),
		( { text = 'inherit', background = 'transparent' } ) =>
			rawHtml( `<table><tr><td bgcolor="${ background }"><b style="color:${ text }">WORD</b></td></tr></table>` ),
	];
	const brands = fc.record( { pageColor: maybe, contentColor: maybe, textColor: maybe } );
	await fc.assert(
		fc.asyncProperty(
			fc.constantFrom( ...leaves ),
			pair,
			fc.array( pair, { maxLength: 3 } ),
			brands,
			async ( leaf, own, boxes, brand ) => {
				const markup = boxes.reduce(
					( inner, colors ) => group( { style: { color: colors } }, inner ),
					leaf( own )
				);
				const result = await email(
					markup.replace( ' bgcolor="transparent"', '' ).replace( 'color:inherit', '' ),
					{ settings: { brand } }
				);
				expect( contrast( ...colorsOf( result, 'WORD' ) ) ).toBeGreaterThanOrEqual(
					Math.min( 4.5, contrast( ...colorsOf( result, 'WORD', false ) ) )
				);
			}
		),
		SEEDED
	);
} );

test.each( [
	cover( { url: '/a.jpg', isDark: false, dimRatio: 0 }, paragraph( 'WORD' ) ),
	group( { style: { color: { gradient: 'linear-gradient(#ffffff,#eeeeee)' } } }, paragraph( 'WORD' ) ),
	rawHtml( '<p style="background-color:{{ tint }}">WORD</p>' ),
] )( 'text keeps its colour over an image, a gradient or a merge tag: %#', async ( markup ) => {
	const result = await email( markup );
	expect( colorsOf( result, 'WORD' )[ 0 ] ).toBe( colorsOf( result, 'WORD', false )[ 0 ] );
} );

test( 'an image and the logo swap with their alternatives, which Outlook and the text part never get', async () => {
	const dark = { metadata: { broadsheet: { darkImage: { id: 1, url: '/white.png' } } } };
	const { $, html, text } = await email( image( '/black.png', dark ) + block( 'site-logo', dark ), {
		resolved: { identity: { name: 'Name', logo: { url: '/black.png' } } },
	} );
	expect(
		$( 'img' )
			.toArray()
			.map( ( img ) => `${ img.attribs.src.slice( 21 ) } ${ cssOf( $( img ) ).display }` )
	).toEqual( [ 'black.png block', 'white.png none', 'black.png block', 'white.png none' ] );
	expect( darkCss( $ ) ).toContain(
		'.bs-light-image{display:none!important}.bs-dark-image{display:block!important}'
	);
	expect( asOutlook( html ) + text ).not.toContain( 'white.png' );
} );

test( 'an image that may be transparent and has no alternative keeps its light ground', async () => {
	const { $ } = await email( image( '/logo.png' ) + image( '/photo.jpg' ) );
	expect( darkCss( $ ) ).toContain( `.${ $( 'img' ).attr( 'class' ) }{background-color:#ffffff!important` );
	expect( $( 'img' ).last().attr( 'class' ) ).toBeUndefined();
} );

test( 'an email with more colours than the head has room for stays light throughout', async () => {
	const spans = Array.from(
		{ length: 900 },
		( _span, index ) => `<b style="color:hsl(${ index % 300 },70%,${ 10 + Math.floor( index / 300 ) * 12 }%)">x</b>`
	);
	expect( ( await email( rawHtml( spans.join( '' ) ) ) ).html ).not.toMatch( /color-scheme|bs-d\d/ );
} );
