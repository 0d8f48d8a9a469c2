import fc from 'fast-check';
import { load } from 'cheerio';
import { escapeAttribute, escapeText } from '../../src/compiler/html/escape';
import { asOutlook, codeOf, cssOf, imbalance, WEB_ONLY } from '../support/inspect';
import { block, button, buttons, cover, group, image, paragraph, rawHtml } from '../support/markup';
import { email, SEEDED } from './helpers';

const AWKWARD = [
	'$&',
	'$1',
	'$$',
	"$'",
	'\\',
	'"',
	"'",
	'<',
	'>',
	'&amp;',
	'</title>',
	'<!--',
	'-->',
	'😀',
	'Größe',
	'@@0@@',

	'</mj-text>',
];
const awkwardText = fc
	.array( fc.oneof( fc.constantFrom( ...AWKWARD ), fc.stringMatching( /^[a-z]{1,4}$/ ) ), { minLength: 1 } )
	.map( ( parts ) => parts.join( '' ) );

function expectInert( html ) {
	const $ = load( html );
	expect( $( 'script, iframe, object, embed, svg, math, form, base, link, input' ) ).toHaveLength( 0 );
	const attributes = $( '*' )
		.toArray()
		.flatMap( ( element ) => Object.entries( element.attribs ) );
	const runs = ( name ) => ( name === 'style' ? /expression\(|url\(['"]?javascript/i : /^(?:javascript|data:text)/i );
	expect(
		attributes.filter(
			( [ name, value ] ) => /^on/.test( name ) || runs( name ).test( value.replace( /\s/g, '' ) )
		)
	).toEqual( [] );
}

test( 'any text arrives as typed: in the body, alt text, subject, preheader, footer and text part', async () => {
	await fc.assert(
		fc.asyncProperty( awkwardText, async ( text ) => {
			const content =
				paragraph( escapeText( text ) ) +
				block( 'image', {}, `<figure><img src="/a.png" alt="${ escapeAttribute( text ) }"/></figure>` ) +
				block( 'broadsheet/footer' ) +
				block( 'site-tagline' );
			const result = await email( content, {
				settings: { subject: text, preheader: text, postalAddress: text },
				resolved: { identity: { tagline: text } },
			} );
			const { $ } = result;
			expect(
				$( 'p' )
					.toArray()
					.map( ( p ) => $( p ).text() )
			).toEqual( [ text, text, text ] );
			expect( [
				$( 'img' ).attr( 'alt' ),
				$( 'title' ).text(),
				$( '[role=article]' ).attr( 'aria-label' ),
				result.subject,
			] ).toEqual( [ text, text, text, text ] );
			expect( $( 'body > div' ).first().text().split( '\n' )[ 0 ] ).toBe( text );
			expect( result.text ).toBe( `${ text }\n\n[${ text }]\n\n${ text }\n\n${ text }\n` );
		} ),
		SEEDED
	);
} );

test( 'a subject is one line', async () => {
	expect( ( await email( paragraph( 'x' ), { settings: { subject: 'Hi\r\nBcc: a@example.test' } } ) ).subject ).toBe(
		'Hi Bcc: a@example.test'
	);
} );

test( 'no HTML can bring script into an email', async () => {
	const pieces = fc.constantFrom(
		...[
			'<script>alert(1)</script>',
			'<script>',
			'<img src=x onerror=alert(1)>',
			'<a href="java\nscript:alert(1)">',
			'<a href=" &#106;avascript:x">',
			'<a href="data:text/html,x">',
			'<svg onload=x>',
			'<math><mtext>',
		],
		...[
			'<iframe src="javascript:x">',
			'<form action=x>',
			'<div style="width:expression(x)">',
			'<p style="background:url(javascript:x)">',
			'<style>',
			'</style>',
			'<style>a{color:red}@media(x){a{content:"</style><script>"}}</style>',
		],
		...[
			'<!--[if mso]>',
			'<![endif]-->',
			'<!--',
			'-->',
			'--!>',
			'<noscript>',
			'<textarea>',
			'<title>',
			'<xmp>',
			'<![CDATA[',
			'<table>',
			'<td onclick=x>',
			'"',
			'<',
			'>',
			'text',
		]
	);
	await fc.assert(
		fc.asyncProperty(
			fc.array( pieces, { maxLength: 8 } ),
			fc.constantFrom( rawHtml, paragraph, String ),
			async ( parts, wrap ) => {
				expectInert( ( await email( wrap( parts.join( '' ) ) ) ).html );
			}
		),
		{ ...SEEDED, numRuns: 600 }
	);
} );

test( 'no attribute value can break the email', async () => {
	const value = fc.oneof(
		fc.constantFrom(
			'"><script>x</script>',
			"';background:url(javascript:x)",
			'var:preset|color|nope',
			'var(--x)',
			'clamp(1rem,2vw,3rem)',
			'1e999px',
			'-5px',
			'50%',
			'0',
			'auto',
			'constructor',
			'__proto__',
			'left',
			'full'
		),
		fc.constantFrom( null, true, -1, 0, 1e21, 0.5, [], [ {} ], { top: {} }, { toString: 1 } )
	);
	const of = ( ...keys ) =>
		fc.oneof(
			value,
			fc.record( Object.fromEntries( keys.map( ( key ) => [ key, value ] ) ), { requiredKeys: [] } )
		);
	const sides = of( 'top', 'right', 'bottom', 'left' );
	const style = fc.record( {
		color: of( 'text', 'background', 'gradient' ),
		typography: of( 'fontSize', 'fontFamily', 'lineHeight', 'letterSpacing', 'fontWeight', 'textAlign' ),
		spacing: fc.record( { padding: sides, margin: sides, blockGap: sides } ),
		border: of( 'width', 'color', 'radius', 'style', 'top' ),
		dimensions: of( 'minHeight', 'width' ),
	} );
	const plain = [
		'width',
		'height',
		'align',
		'textColor',
		'fontSize',
		'dimRatio',
		'minHeight',
		'minHeightUnit',
		'overlayColor',
		'columns',
		'mediaWidth',
		'aspectRatio',
		'url',
		'service',
		'size',
		'iconColor',
		'level',
		'items',
		'note',
		'layout',
	];
	const attributes = fc.record(
		{ style, ...Object.fromEntries( plain.map( ( key ) => [ key, value ] ) ) },
		{ requiredKeys: [] }
	);

	await fc.assert(
		fc.asyncProperty( attributes, async ( given ) => {
			const inner =
				paragraph( 'Kept', given ) + image( '/a.png', given ) + buttons( given, button( 'Go', '/', given ) );
			const containers = [ 'group', 'quote', 'cover', 'media-text', 'gallery' ].map( ( name ) =>
				block( name, given, `<div>${ inner }</div>` )
			);
			const leaves = [ 'spacer', 'separator', 'site-title', 'broadsheet/menu', 'broadsheet/footer', 'embed' ].map(
				( name ) => block( name, given )
			);
			const row = block( 'columns', given, block( 'column', given, inner ).repeat( 2 ) );
			const { html, text } = await email(
				[ ...containers, ...leaves, row, block( 'social-links', given, block( 'social-link', given ) ) ].join(
					''
				),
				{ resolved: { identity: { name: 'Site' } } }
			);

			expectInert( html );
			expect( codeOf( html ).match( WEB_ONLY ) ).toBeNull();
			expect( codeOf( html ).match( /(?:width|height|padding|margin):[^;\n{}]*-\d/ ) ).toBeNull();
			expect( imbalance( asOutlook( html ) ) ).toBeUndefined();
			expect( text.match( /Kept/g ) ).toHaveLength( 7 );
		} ),
		SEEDED
	);
} );

describe( 'addresses', () => {
	test.each( [
		[ '/shop?a=1&amp;b={{ id }}#top', 'https://example.test/shop?a=1&b={{ id }}#top' ],
		[ 'page/two', 'https://example.test/blog/page/two' ],
		[ '../up', 'https://example.test/up' ],
		[ '?p=1', 'https://example.test/blog/?p=1' ],
		[ '//cdn.example.test/a', 'https://cdn.example.test/a' ],
		...[
			'mailto:a@example.test',
			'tel:+15550100',
			'#anchor',
			'{{ account_url }}',
			'*|UNSUB|*',
			'{unsubscription_url}',
			'%%unsubscribe%%',
		].map( ( url ) => [ url, url ] ),
	] )( '%s becomes %s, in links, buttons, images and backgrounds', async ( given, expected ) => {
		const { $ } = await email(
			paragraph( `<a href="${ given }">a</a>` ) +
				buttons( {}, button( 'b', given ) ) +
				image( given ) +
				rawHtml( `<a href="${ given }"><img src="${ given }"></a>` )
		);
		expect(
			$( 'a, img' )
				.toArray()
				.map( ( { attribs } ) => attribs.href ?? attribs.src )
		).toEqual( Array( 5 ).fill( expected ) );
	} );

	test( 'a background image is made absolute and cannot leave its url()', async () => {
		const { html } = await email(
			cover( { url: "/a b').png?x=1&y=2" }, paragraph( 'x' ) ) +
				group( {}, group( { backgroundColor: 'paper' }, cover( { url: '/c).png' } ) ) )
		);
		expect( html ).toContain( 'url(https://example.test/a%20b%27%29.png?x=1&amp;y=2)' );
		expect( html ).toContain( 'url(https://example.test/c%29.png)' );
	} );

	test( 'a relative address is reported when there is no site', async () => {
		expect( ( await email( paragraph( '<a href="/shop">a</a>' ), { site: undefined } ) ).warnings ).toEqual( [
			{ code: 'relative-url', block: 'core/paragraph', detail: '/shop' },
		] );
	} );
} );

describe( 'HTML blocks', () => {
	test( 'keep Outlook’s comments and an author’s table', async () => {
		const source =
			'<!--[if mso]><table><tr><td><![endif]--><table cellpadding="0" width="600"><tr><td style="color:red">Mine</td></tr></table><!--[if mso]></td></tr></table><![endif]--><!-- a note -->';
		const { html, around } = await email( rawHtml( source ) );
		expect( html ).toContain(
			'<!--[if mso]><table><tr><td><![endif]--><table cellpadding="0" width="600" style="width:100%;max-width:600px"><tr><td style="color:red"'
		);
		expect( html ).not.toContain( 'a note' );
		expect( cssOf( around( 'Mine' ) ) ).toEqual( { color: 'red' } );
	} );

	test( 'have their CSS inlined into them alone, and media queries moved to a head element of their own', async () => {
		const css =
			'p{color:#123456;padding:1rem;display:flex}@media (max-width:30em){.a{font-size:2rem!important}@font-face{font-family:x}}';
		const { $, around } = await email(
			rawHtml( `<style>${ css }</style><p class="a">Styled</p>` ) + paragraph( 'Other' )
		);
		expect( cssOf( around( 'Styled' ) ) ).toEqual( { margin: '0', color: '#123456', padding: '16px' } );
		expect( cssOf( around( 'Other' ) ).color ).toBeUndefined();
		expect( $( 'head style' ).last().text().replaceAll( '\n', '' ) ).toBe(
			'@media (max-width:480px){.a{font-size:32px!important}}'
		);
	} );

	test( 'cannot push the head past Gmail’s limit', async () => {
		const rules = Array.from( { length: 900 }, ( _value, index ) => `.c${ index }{margin:${ index }px}` ).join(
			''
		);
		const { $, codes } = await email( rawHtml( `<style>@media (max-width:1px){${ rules }}</style><p>x</p>` ) );
		expect( $( 'style' ).text().length ).toBeLessThan( 16_000 );
		expect( codes ).toEqual( [ 'css-too-large' ] );
	} );

	test.each( [
		'<!--[if !mso]><!--><p>Modern</p><!-- <![endif]-->',
		'<!--[if !mso]><!-- --><p>Modern</p>',
		'<![if !mso]><p>Modern</p><![endif]>',
		'<!--<![endif]--><!--[if mso]><table><tr><td>JavaScript: a book<![endif]--><!--[if mso]></td></tr></table><![endif]-->',
	] )( 'leave Outlook a whole email after %s', async ( source ) => {
		const outlook = asOutlook( ( await email( rawHtml( source ) + paragraph( 'After' ) ) ).html );
		expect( [ outlook.includes( 'Modern' ), outlook.includes( 'After' ), imbalance( outlook ) ] ).toEqual( [
			false,
			true,
			undefined,
		] );
	} );

	test( 'have absolute addresses inside Outlook’s comments too', async () => {
		expect( ( await email( rawHtml( '<!--[if mso]><a href="/shop">a</a><![endif]-->' ) ) ).html ).toContain(
			'<a href="https://example.test/shop">'
		);
	} );

	test( 'keep the colours of a whole page’s body, and the size of images in cells', async () => {
		const { around, $ } = await email(
			rawHtml(
				'<html><body bgcolor="#000"><table><tr><td width="300"><img src="/a.png"></td><td width="300"><img src="/b.png" style="max-width:80px">Words</td></tr></table></body></html>'
			)
		);
		expect( cssOf( around( 'Words' ).closest( 'div' ) )[ 'background-color' ] ).toBe( '#000000' );
		expect( cssOf( around( 'Words' ) ).width ).toBeUndefined();
		expect(
			$( 'img' )
				.toArray()
				.map( ( img ) => img.attribs.width )
		).toEqual( [ '300', '80' ] );
	} );

	test.each( [ 'i ~ b ~ b ~ b ~ b{color:red}', 'a{'.repeat( 9000 ), '.a{color:red}'.repeat( 3000 ) ] )(
		'are left unstyled, with a warning, when inlining would take too long (%#)',
		async ( css ) => {
			expect(
				( await email( rawHtml( `<style>${ css }</style>${ '<b>x</b>'.repeat( 300 ) }` ) ) ).codes
			).toEqual( [ 'css-too-complex' ] );
		}
	);

	test( 'turn a player into a link, and report what was removed', async () => {
		const { text, warnings } = await email(
			rawHtml( '<iframe title="Map" src="https://example.test/map"></iframe><script>x</script>' )
		);
		expect( text ).toBe( 'Map (https://example.test/map)\n' );
		expect( warnings ).toEqual( [ { code: 'removed-element', block: 'core/html', detail: 'script' } ] );
	} );
} );
