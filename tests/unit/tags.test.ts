import { load } from 'cheerio';
import fc from 'fast-check';
import { Liquid } from 'liquidjs';
import { escapeAttribute, escapeText } from '../../src/compiler/html/escape';
import { fromLiquid, toLiquid } from '../../src/editor/tags/choice';
import { personalize } from '../../src/templating/personalize';
import { asOutlook, cssOf, imbalance } from '../support/inspect';
import { block, button, buttons, cover, heading, item, list, paragraph, rawHtml } from '../support/markup';
import { email, message, SEEDED } from './helpers';

describe( 'a typed tag is read', () => {
	test.each( [
		[ 'with curled quotes', '{{ city | default: “home” }}', '{{ city | default: "home" }}', 'home' ],
		[ 'with German quotes', '{{ city | default: „Größe“ }}', '{{ city | default: "Größe" }}', 'Größe' ],
		[
			'with an apostrophe in curled single quotes',
			'{{ city | default: ‘it’s’ }}',
			"{{ city | default: 'it’s' }}",
			'it’s',
		],
		[
			'with curled quotes inside straight ones',
			'{{ city | default: "“home”" }}',
			'{{ city | default: "“home”" }}',
			'“home”',
		],
		[ 'with entities', '{%&nbsp;if n &gt; 2 %}big{% endif %}', '{% if n > 2 %}big{% endif %}', 'big' ],
		[ 'when formatting splits its name', '{{ <strong>na</strong>me }}', '{{ name }}', 'Size' ],
		[ 'when formatting splits its braces', '{<em>{ name }</em>}', '{{ name }}', 'Size' ],
		[ 'with braces in a string', '{{ city | default: "a}}b" }}', '{{ city | default: "a}}b" }}', 'a}}b' ],
	] )( '%s', async ( _how, typed, stored, shown ) => {
		const result = await email( paragraph( typed ) );
		expect( result.html ).toContain( stored );
		expect( imbalance( personalize( result.plan, {} ).html ) ).toBeUndefined();
		expect( personalize( result.plan, { n: 3, name: 'Size' } ).text ).toBe( `${ shown }\n` );
	} );

	test.each( [
		'{{ url }}',
		'http://{{ url }}',
		'%7B%7B%20url%20%7D%7D',
		'{{ none | default: url }}',
		'{% if url %}{{ url }}{% else %}#{% endif %}',
	] )( 'as the address %s', async ( href ) => {
		const { $ } = await message( buttons( {}, button( 'Go', href ) ) + paragraph( `<a href="${ href }">a</a>` ), {
			url: 'https://example.test/?a=1&b=2',
		} );
		expect(
			$( 'a' )
				.toArray()
				.map( ( a ) => a.attribs.href )
		).toEqual( Array( 2 ).fill( 'https://example.test/?a=1&b=2' ) );
	} );

	test( 'in styles, byte for byte through inlining', async () => {
		const content = rawHtml(
			'<style>div{color:red}</style><div style="width: {{ done }}%">a</div><div style="{% if done > 50 %}color:green;{% endif %}padding:1px">b</div>'
		);
		const { html, plan } = await email( content );
		expect( html ).toContain( 'width:{{ done }}%' );
		expect( html ).toContain( '{% if done > 50 %}color:green;{% endif %}padding:1px' );
		const $ = load( personalize( plan, { done: 75 } ).html );
		expect( [
			cssOf( $( 'div:contains("a")' ).last() ).width,
			cssOf( $( 'div:contains("b")' ).last() ).color,
		] ).toEqual( [ '75%', 'green' ] );
	} );

	test( 'between table rows, around that row alone', async () => {
		const content = rawHtml(
			'<style>td{color:red}</style><table><tr><td>1</td></tr>{% if n < 2 %}<tr><td>2</td></tr>{% endif %}<tr><td>3</td></tr></table>'
		);
		expect( ( await message( content, { n: 1 } ) ).text ).toBe( '1\n2\n3\n' );
		expect( ( await message( content, { n: 5 } ) ).around( '3' ).closest( 'table' ).find( 'tr' ) ).toHaveLength(
			2
		);
	} );

	test( 'when bold covers one end of a condition', async () => {
		const content = paragraph( '{% if a %}one <strong>two{% else %}three{% endif %} four</strong>' );
		expect( ( await message( content, { a: 1 } ) ).$( 'p' ).html() ).toBe(
			'one <strong>two</strong><strong> four</strong>'
		);
		expect( ( await message( content, {} ) ).$( 'p' ).html() ).toBe(
			'<strong>three</strong><strong> four</strong>'
		);
	} );
} );

test( 'a chip with any fallback gives that fallback, and reads back into the picker', async () => {
	const fallback = fc
		.array( fc.constantFrom( '"', "'", '“', '’', '\\', '}}', '%}', '{{', '<b>', '&amp;', '|', '$&', 'a', '😀' ), {
			minLength: 1,
		} )
		.map( ( parts ) => parts.join( '' ) );
	await fc.assert(
		fc.asyncProperty( fallback, async ( text ) => {
			const liquid = toLiquid( { field: 'recipient.city', fallback: text } );
			const result = await message(
				paragraph( `<span data-tag="${ escapeAttribute( liquid ) }" class="broadsheet-tag">City</span>` ),
				{},
				{ settings: { subject: liquid } }
			);
			expect( [ result.$( 'p' ).text(), result.text, result.subject, fromLiquid( liquid ).fallback ] ).toEqual( [
				text,
				`${ text }\n`,
				text,
				text,
			] );
		} ),
		SEEDED
	);
} );

test( 'code, raw text and the site’s own text stay literal, here and in any Liquid engine', async () => {
	const braces = '{{ a }} {% if {% endraw %} {';
	const content =
		block( 'code', {}, `<pre><code>${ escapeText( braces ) }</code></pre>` ) +
		paragraph( '<code>{{ a }}</code> {% raw %}{{ a }}{% endraw %} {<b></b>x' ) +
		block( 'site-tagline' );
	const result = await email( content, {
		resolved: { identity: { tagline: `${ braces }\ufdd00\ufdd3` } },
		settings: { subject: '{{ a }}' },
	} );
	const expected = `${ braces }\n\n{{ a }} {{ a }} {x\n\n${ braces }0\n`;
	const data = { a: 'VALUE' };

	expect( personalize( result.plan, data ).text ).toBe( expected );
	expect( new Liquid().parseAndRenderSync( result.text, data ) ).toBe( expected );
	expect( load( new Liquid().parseAndRenderSync( result.html, data ) )( 'pre' ).text() ).toBe( braces );
} );

test( 'each value is escaped for its place, and never read as a template', async () => {
	const value = 'Salt & <b>"Pepper"</b>\r\n{{ secret }} $&';
	const content =
		heading( '{{ v }}' ) +
		paragraph( '<a href="/s?q={{ v }}&amp;e={{ v | url_encode }}#top">{{ v | escape }}</a>' ) +
		rawHtml(
			'<img src="/a.png" alt="{{ v }}"><a href="{{ bad }}" style="color:{{ css }}">x</a><a href="mailto:{{ mail }}">y</a>'
		) +
		cover( { url: '{{ picture }}' } );
	const data = {
		v: value,
		secret: 'SECRET',
		bad: ' Java\tScript:alert(1)',
		css: 'red;background:url(x)',
		mail: 'a+b@example.test?bcc=c',
		picture: "https://example.test/a').png",
	};
	const { $, subject, text, html } = await message( content, data, {
		settings: { subject: '{{ v }}', preheader: '{{ v }}' },
	} );

	const [ search, bad, mail ] = $( 'a' )
		.toArray()
		.map( ( a ) => a.attribs );

	expect( [ $( 'h2' ).text(), $( 'a' ).first().text(), $( 'img' ).attr( 'alt' ) ] ).toEqual( [
		value,
		value,
		value,
	] );
	expect( subject ).toBe( 'Salt & <b>"Pepper"</b> {{ secret }} $&' );
	expect( Object.fromEntries( new URL( search.href ).searchParams ) ).toEqual( { q: value, e: value } );
	expect( text ).toContain( `${ value }\n\n${ value } (${ search.href })` );
	expect( [ bad.href, bad.style, mail.href ] ).toEqual( [
		'',
		'color:redbackgroundurlx',
		'mailto:a+b@example.test%3Fbcc%3Dc',
	] );
	expect( html ).toContain( 'url(https://example.test/a%27%29.png)' );
	expect( [ $( 'b' ).length, html.includes( 'SECRET' ), imbalance( asOutlook( html ) ) ] ).toEqual( [
		0,
		false,
		undefined,
	] );
} );

test( 'a template reaches nothing but its data', async () => {
	expect(
		( await message( paragraph( '[{{ a.constructor }}{{ a.__proto__ }}{{ broadsheet_literals }}]' ), { a: {} } ) )
			.text
	).toBe( '[]\n' );
} );

test.each( [
	[ paragraph( 'Hi {{ name' ), 'core/paragraph: The merge tag that starts “{{ name” is never closed' ],
	[ heading( '{% if a %}x' ), 'core/heading: {% if a %} has no matching tag' ],
	[ paragraph( '{% if a %}x' ) + paragraph( '{% endif %}' ), 'core/paragraph: {% if a %} has no matching tag' ],
	[ list( [ item( '{% endfor %}' ) ] ), 'core/list-item: {% endfor %}' ],
	[ paragraph( '{% raw %}x' ), '{% raw %} has no matching tag' ],
	[ paragraph( '{% if a %}{% else %}{% else %}{% endif %}' ), '{% else %} has no matching tag' ],
	[ paragraph( '{% include "secret" %}' ), 'core/paragraph: The Liquid tag “include”' ],
	[ paragraph( '{% assign a = 1 %}' ), '“assign”' ],
	[ paragraph( '{{ a | where: "x" }}' ), 'filter “where”' ],
	[ paragraph( '{{ a | truncate: b }}' ), '“truncate” does not take' ],
	[ paragraph( '{{ a | date: "%c" }}' ), '“date” does not take' ],
	[ paragraph( '{% for i in (1..1000000000) %}{% endfor %}' ), 'cannot be read' ],
	[ paragraph( '{{ a b }}' ), '{{ a b }} cannot be read' ],
	[ paragraph( '{{ a | default: "b }}' ), 'cannot be read' ],
	[ paragraph( '{{}}' ), 'cannot be read' ],
	[ paragraph( '{% case a %}{% when 1 %}{% when 1 %}{% endcase %}' ), 'needs fixed values' ],
	[ paragraph( '{% if a %}'.repeat( 101 ) + '{% endif %}'.repeat( 101 ) ), '100 deep' ],
	[ rawHtml( '<div>{% if a %}</div><div>{% endif %}</div>' ), 'core/html: {% if a %} must end in the same element' ],
	[ rawHtml( '<p {% if a %}class="b"{% endif %}>x</p>' ), 'stands inside an HTML tag' ],
	[ block( 'broadsheet/menu', { items: [ { label: '{{ a' } ] } ), 'broadsheet/menu: ' ],
] )( 'refuses %#, naming the block and the cause', async ( content, reason ) => {
	await expect( email( content ) ).rejects.toThrow( reason );
} );

test( 'refuses a broken tag in the subject by that name', async () => {
	await expect( email( paragraph( 'x' ), { settings: { subject: '{% if a %}' } } ) ).rejects.toThrow( /^subject: / );
} );

test( 'any scrap of Liquid either compiles to balanced HTML or is refused by its block', async () => {
	const scrap = fc.constantFrom(
		'{{',
		'}}',
		'{%',
		'%}',
		'{{ a }}',
		'{% if a %}',
		'{% else %}',
		'{% endif %}',
		'{% for x in a %}',
		'{% endfor %}',
		'{% raw %}',
		'{% endraw %}',
		'<b>',
		'</b>',
		'<div>',
		'</div>',
		'<a href="',
		'">',
		'"',
		'“',
		'|',
		'a',
		' ',
		'\n\n'
	);
	await fc.assert(
		fc.asyncProperty(
			fc.array( scrap, { maxLength: 9 } ),
			fc.constantFrom( paragraph, rawHtml, String ),
			async ( scraps, wrap ) => {
				const result = await email( wrap( scraps.join( '' ) ) ).catch( ( error ) => error );
				const faults =
					result instanceof Error
						? [ result.problem?.block ? undefined : result.stack ]
						: [ {}, { a: [ 1, 2 ] } ].map( ( data ) => imbalance( personalize( result.plan, data ).html ) );
				expect( faults.filter( Boolean ) ).toEqual( [] );
			}
		),
		{ ...SEEDED, numRuns: 1000 }
	);
} );

test.each( [
	[ '{% if a %}/shop{% else %}/join{% endif %}/now', {}, 'https://example.test/join/now' ],
	[
		'{% case a %}{% when 1 %}/one{% else %}/other{% endcase %}?q={{ b }}',
		{ b: '/' },
		'https://example.test/other?q=%2F',
	],
	[ "{{ a | default: '/shop' }}", {}, 'https://example.test/shop' ],
	[ '{{ a }}', { a: '/account' }, 'https://example.test/account' ],
	[ '{{ a }}', { a: 'a@example.test' }, 'mailto:a@example.test' ],
] )( 'the address %s is whole', async ( href, data, expected ) => {
	const { $, text } = await message( paragraph( `<a href="${ href }">x</a>` ), data );
	expect( [ $( 'a' ).attr( 'href' ), text ] ).toEqual( [ expected, `x (${ expected })\n` ] );
} );

test( 'refuses a tag that starts an address for some readers alone', async () => {
	await expect( email( paragraph( '<a href="{% if a %}{{ a }}{% endif %}{{ b }}">x</a>' ) ) ).rejects.toThrow(
		'{{ b }} would be the whole address'
	);
} );
