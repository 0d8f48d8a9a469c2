import { readdirSync, readFileSync } from 'node:fs';
import mjml2html from 'mjml-browser';
import { fixture, wholeEmails } from '../support/files';
import { asOutlook, codeOf, contentOf, imbalance, WEB_ONLY } from '../support/inspect';
import { email, SITE } from './helpers';

const count = ( items, wanted ) => items.filter( ( item ) => item === wanted ).length;

const otherStarters = readdirSync( 'themes', { recursive: true } )
	.filter( ( path ) => /^(?!broadsheet\/).+\/starters\/./.test( path ) )
	.map( ( name ) => ( {
		name,
		markup: readFileSync( `themes/${ name }`, 'utf8' ).replaceAll( 'file:./', 'https://example.test/theme/' ),
		theme: JSON.parse( readFileSync( `themes/${ name.split( '/' )[ 0 ] }/theme.json`, 'utf8' ) ),
	} ) );

describe.each( [ ...wholeEmails(), ...otherStarters ] )( '$name', ( { markup, theme } ) => {
	let result;
	beforeAll( async () => {
		result = await email( markup, { theme } );
	} );

	test( 'loses no text, link or image', () => {
		const before = contentOf( markup );
		const after = contentOf( result.html );
		const absolute = ( url ) => ( url.startsWith( '/' ) ? new URL( url, SITE.url ).href : url );
		const lost = ( kind, change = ( value ) => value ) =>
			[ ...new Set( before[ kind ] ) ].filter(
				( value ) => count( after[ kind ], change( value ) ) < count( before[ kind ], value )
			);

		expect( before.texts.length ).toBeGreaterThan( 0 );
		expect( [ ...lost( 'texts' ), ...lost( 'links', absolute ), ...lost( 'images', absolute ) ] ).toEqual( [] );
		const plain = result.text.replace( /\s+/g, ' ' );
		expect( before.texts.filter( ( text ) => ! plain.includes( text ) ) ).toEqual( [] );
	} );

	test( 'holds nothing that only a web page can use', () => {
		expect( codeOf( result.html ).match( WEB_ONLY ) ).toBeNull();
		expect( result.html ).not.toMatch( /<script|<iframe|<video|<svg|<link|@import|@@|wp-block/ );
	} );

	test( 'adds no asset from a third party', () => {
		const added = contentOf( result.html ).images.filter( ( src ) => ! markup.includes( src ) );
		expect( added.filter( ( src ) => ! src.startsWith( SITE.assetsUrl ) ) ).toEqual( [] );
	} );

	test( 'balances, in Outlook and elsewhere', () => {
		expect( imbalance( result.html ) ).toBeUndefined();
		expect( imbalance( asOutlook( result.html ) ) ).toBeUndefined();
	} );

	test( 'keeps its head CSS far under what Gmail allows', () => {
		expect( result.$( 'style' ).text().length ).toBeLessThan( 6000 );
	} );

	test( 'exports MJML that is valid and gives the same content', async () => {
		const { html } = await mjml2html( result.mjml, { validationLevel: 'strict', fonts: {} } );
		expect( contentOf( html ) ).toEqual( contentOf( result.html ) );
	} );
} );

test( 'typical.html is at most 26,000 bytes, and the same every time', async () => {
	const { html, warnings } = await email( fixture( 'typical.html' ) );
	const settings = { subject: 'The March garden letter', preheader: 'What to sow, and what to leave alone' };
	expect( Buffer.byteLength( ( await email( fixture( 'typical.html' ), { settings } ) ).html ) ).toBeLessThanOrEqual(
		26_000
	);
	expect( warnings ).toEqual( [] );
	expect( ( await email( fixture( 'typical.html' ) ) ).html ).toBe( html );
} );
