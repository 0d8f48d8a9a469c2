import fc from 'fast-check';
import { asOutlook } from '../support/inspect';
import { block, button, buttons, paragraph, rawHtml } from '../support/markup';
import { email, message, SEEDED } from './helpers';

const settings = { utm: { source: 'news' } };
const link = ( href ) => paragraph( `<a href="${ href.replaceAll( '&', '&amp;' ) }">Go</a>` );

test( 'any web link gets each parameter once, before its fragment, and its tags still resolve', async () => {
	const part = ( ...values ) => fc.constantFrom( '', ...values );
	const address = fc
		.tuple(
			part( '/', '/a(1)', '/{{ id }}/b', '/$&' ),
			part(
				'?',
				'?a=1',
				'?a=1&b={{ id }}',
				'?a=1&',
				'?utm_source=own',
				'?x_utm_source=1',
				'?to=https://a.test',
				'?a=1{% if id %}&c=2{% endif %}'
			),
			part( '#top', '#a?utm_source=b', '#{{ id }}' )
		)
		.map( ( parts ) => `https://a.test${ parts.join( '' ) }`.replace( 'test#', 'test/#' ) );
	const campaign = fc
		.oneof( fc.constant( 'A & "$&" #1?' ), fc.string( { unit: 'grapheme', minLength: 1 } ) )
		.filter( ( text ) => text.trim() && ! text.includes( '{' ) );
	const blocks = [ link, ( href ) => buttons( {}, button( 'Go', href.replaceAll( '&', '&amp;' ) ) ) ];

	await fc.assert(
		fc.asyncProperty( address, campaign, fc.constantFrom( ...blocks ), async ( href, name, wrap ) => {
			const send = ( given, utm ) => message( wrap( given ), { id: 'x#y' }, { settings: { utm } } );
			const utm = { source: 'news', campaign: name };
			const plain = new URL( ( await send( href ) ).$( 'a' ).attr( 'href' ) );
			const { $, html, text } = await send( href, utm );
			const sent = $( 'a' ).attr( 'href' );
			const url = new URL( sent );

			expect( [ url.pathname, url.hash ] ).toEqual( [ plain.pathname, plain.hash ] );
			expect( [ ...url.searchParams ] ).toEqual( [
				...plain.searchParams,
				...( plain.searchParams.has( 'utm_source' ) ? [] : [ [ 'utm_source', 'news' ] ] ),
				[ 'utm_campaign', name.trim() ],
			] );
			expect( text ).toBe( `Go (${ sent })\n` );
			expect( asOutlook( html ) ).toContain( `href="${ sent.replaceAll( '&', '&amp;' ) }"` );
			expect( ( await send( sent, utm ) ).$( 'a' ).attr( 'href' ) ).toBe( sent );
		} ),
		{ ...SEEDED, numRuns: 80 }
	);
} );

test.each( [
	'{{ links.unsubscribe }}',
	'{{ links.web_version }}#top',
	'{{ account_url }}',
	'*|UNSUB|*',
	'mailto:a@a.test?body=https://a.test/',
	'tel:+15550100',
	'#top',
	'https://a.test/{% if a %}?b=1{% endif %}',
	'https://a.test/?a{% if a %}#b{% endif %}',
] )( '%s is left as it is', async ( href ) => {
	const { html, text } = await email( link( href ), { settings } );
	expect( html + text ).not.toContain( 'utm_' );
} );

test( 'images, fonts and addresses that are only text get none, and the MJML export does', async () => {
	const { html, text, mjml } = await email(
		rawHtml(
			'<a title="href=" href="https://a.test/x"><img src="https://a.test/x" alt="A"></a> https://a.test/xy'
		),
		{ settings: { ...settings, brand: { bodyFont: 'Lato', bodyFontUrl: 'https://a.test/font.css' } } }
	);
	expect( [ html, text, mjml ].map( ( part ) => part.match( /\S{0,9}utm_source/g ) ) ).toEqual(
		Array( 3 ).fill( [ 'a.test/x?utm_source' ] )
	);
} );

test( 'a template’s links get them, in Outlook’s copy and in its own text part too', async () => {
	const shell =
		'<body><!--[if mso]><v:roundrect href="https://a.test/go"></v:roundrect><![endif]--><a href="https://a.test/go">Go</a></body>';
	const { html, text } = await email( block( 'broadsheet/template-start', { template: 't' } ), {
		settings,
		resolved: {
			templates: {
				t: { version: 1, modules: [], colors: [], schemes: [], shell, text: 'See https://a.test/go.' },
			},
		},
	} );
	expect( html.match( /href="[^"]*"/g ) ).toEqual( Array( 2 ).fill( 'href="https://a.test/go?utm_source=news"' ) );
	expect( text ).toBe( 'See https://a.test/go?utm_source=news.\n' );
} );
