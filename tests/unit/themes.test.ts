import { readdirSync, readFileSync } from 'node:fs';
import { contrast } from '../../src/compiler/design/color';
import { withScheme } from '../../src/compiler/design/scheme';
import {
	block,
	button,
	buttons,
	column,
	columns,
	group,
	heading,
	image,
	item,
	list,
	paragraph,
	rawHtml,
} from '../support/markup';
import { asOutlook, imbalance } from '../support/inspect';
import { email, message } from './helpers';

const PALETTE = {
	settings: {
		color: {
			palette: [
				{ slug: 'brand', color: '#112233' },
				{ slug: 'other', color: '#445566' },
			],
		},
	},
};
const themed = ( parts, content = paragraph( 'Body' ), settings = {} ) =>
	email( content, { theme: { ...PALETTE, ...parts }, settings } );
const styleOf = ( result, text ) => result.around( text ).attr( 'style' );

describe( 'style.css', () => {
	test.each( [
		[ 'p{color:#aa0000}', paragraph( 'Text' ) ],
		[ '.wp-block-paragraph{color:#a00}', paragraph( 'Text' ) ],
		[ ':root{--x:#aa0000} .own{color:var(--x)}', paragraph( 'Text', { className: 'own' } ) ],
		[ '.wp-block-group > h2{color:#aa0000}', group( {}, heading( 'Text' ) ) ],
		[ '.wp-block-group{color:#aa0000}', group( {}, paragraph( 'Text' ) ) ],
		[ 'p a{color:#aa0000}', paragraph( '<a href="/">Text</a>' ) ],
		[ '.wp-block-list li{color:#aa0000}', list( [ item( 'Text' ) ] ) ],
		[ '.wp-block-button__link{color:#aa0000}', buttons( {}, button( 'Text', '/' ) ) ],
		[ '.wp-block-button a{color:#aa0000} a{color:blue}', buttons( {}, button( 'Text', '/' ) ) ],
		[ '.card b{color:#aa0000}', rawHtml( '<div class="card"><b>Text</b></div>' ) ],
		[
			'.wp-block-broadsheet-footer a{color:#aa0000}',
			block( 'broadsheet/footer', { note: '<a href="/">Text</a>' } ),
		],
		[
			'figcaption{color:#aa0000}',
			block( 'image', {}, '<figure><img src="/a.png"><figcaption>Text</figcaption></figure>' ),
		],
	] )( '%s reaches its block', async ( css, content ) => {
		expect( styleOf( await themed( { css }, content ), 'Text' ) ).toContain( 'color:#aa0000' );
	} );

	test( 'loses to a block’s own style and to brand styles', async () => {
		const content = paragraph( 'Own', { textColor: 'brand' } ) + heading( 'Branded' );
		const result = await themed( { css: 'p,h2{color:red!important}' }, content, {
			brand: { headingColor: '#00aa00' },
		} );
		expect( styleOf( result, 'Own' ) ).toContain( 'color:#112233' );
		expect( styleOf( result, 'Branded' ) ).toContain( 'color:#00aa00' );
	} );

	test( 'keeps a rule for links from buttons', async () => {
		expect(
			styleOf( await themed( { css: 'a{color:#aa0000}' }, buttons( {}, button( 'Go', '/' ) ) ), 'Go' )
		).toContain( 'color:#ffffff' );
	} );

	test( 'gives padding that layout knows of, and the page its colour and font', async () => {
		const css =
			'body{background:#eeeeee;font:18px/2 Georgia} .wp-block-group{padding:1rem 2rem;border:2px solid var(--wp--preset--color--brand)}';
		const { $, html } = await themed( { css }, group( {}, image( '/a.png' ) ) + paragraph( 'Text' ) );
		expect( $( 'img' ).attr( 'width' ) ).toBe( String( 536 - 64 - 4 ) );
		expect( html ).toContain( 'border:2px solid #112233' );
		expect( html ).toMatch( /font-family:Georgia;font-size:18px;line-height:36px/ );
		expect( $( 'body' ).attr( 'style' ) ).toContain( '#eeeeee' );
	} );

	test( 'keeps media queries, and the classes that they name', async () => {
		const css = '@media (max-width:30em){.a,.b,.c,.d{font-size:1rem}} .unused{color:red}';
		const content =
			paragraph( 'One <span class="d e">two</span>', { className: 'a unused' } ) +
			group( { className: 'b', align: 'full' }, paragraph( 'Three' ) ) +
			columns( {}, column( { className: 'c' }, paragraph( 'Four' ) ) );
		const { $, html } = await themed( { css }, content );
		expect( html ).toContain( '@media (max-width:480px){.a{font-size:16px!important}' );
		expect( [ '.a', '.b', '.c', '.d', '.e,.unused' ].map( ( name ) => $( name ).text() ) ).toEqual( [
			'One two',
			'Three',
			'Four',
			'two',
			'',
		] );
	} );

	test( 'stays within the limits for the head and for inlining', async () => {
		const many = Array.from( { length: 600 }, ( _none, index ) => `.c${ index }{color:red}` ).join( '' );
		const large = await themed( { css: `@media (max-width:400px){${ many }}` } );
		expect( [ large.codes, large.html.includes( '.c1{' ) ] ).toEqual( [ [ 'css-too-large' ], false ] );
		expect( ( await themed( { css: 'a b c d e f g h{color:red}' } ) ).codes ).toEqual( [
			'theme-css-too-complex',
		] );
	} );
} );

describe( 'a layout', () => {
	const partials = {
		'partials/foot.liquid': '<p>Foot</p>',
		'partials/say.html': '<p>Foot {{ word }}</p>',
		'base.liquid': '<p>Head</p>{% block main %}Default{% endblock %}{% include "foot.liquid" %}',
		'loop.liquid': '{% render "loop" %}',
	};

	test.each( [
		'<p>Head</p>{{ content }}{% render "foot" %}',
		'{% layout "base" %}{% block main %}{{ content }}{% endblock %}',
		'<table><tr><td>Head</td></tr><tr><td>{{ content }}</td></tr></table>{% include "partials/foot" %}',
		'<!DOCTYPE html><html><head><title>{{ subject }}</title></head><body><h1>Head</h1><div>{{ content }}</div>Foot</body></html>',
		heading( 'Head' ) + group( {}, '{{ content }}' ) + paragraph( 'Foot' ),
		rawHtml( '<div>Head {{ content }} Foot</div>' ),
	] )( '%s stands around the content', async ( layout ) => {
		const { $, html, text, codes } = await themed(
			{ layout, partials },
			paragraph( 'Body' ) + buttons( {}, button( 'Go', '#' ) )
		);
		expect( $( 'body' ).text() ).toMatch( /^\s*Head\s*Body\s*Go\s*Foot\s*$/ );
		expect( text ).toMatch( /^Head\s+Body\s+Go\s+Foot\s+$/ );
		expect( [ codes, imbalance( html ), imbalance( asOutlook( html ) ) ] ).toEqual( [ [], undefined, undefined ] );
	} );

	test( 'applies its style elements to the content', async () => {
		expect(
			styleOf(
				await themed( { layout: '<style>h2{color:#aa0000}</style>{{ content }}' }, heading( 'Text' ) ),
				'Text'
			)
		).toContain( '#aa0000' );
	} );

	test( 'leaves merge tags for each recipient, and reads none in its values', async () => {
		const layout = `{% assign n = 2 %}<p>{% if recipient.first_name %}Hi {{ recipient.first_name | upcase }}{% else %}Hello{% endif %}
			{% for i in (1..n) %}{{ i }}{% endfor %} {% for line in order.lines %}{{ line.name }}{% endfor %} {{ sender.name }}</p>
			{{ content }}<a href="{{ links.unsubscribe }}">Stop</a>{% render 'say', word: recipient.email %}`;
		const data = {
			recipient: { first_name: '<a>', email: 'a@example.test' },
			order: { lines: [ { name: 'Mug' } ] },
			links: { unsubscribe: 'https://example.test/u' },
		};
		const { $, text } = await message( paragraph( 'Body' ), data, {
			theme: { layout, partials },
			settings: { senderName: '{{ x }}' },
		} );
		expect( text ).toMatch( /Hi <A> 12 Mug \{\{ x \}\}[^]*Foot a@example.test/ );
		expect( $( 'a' ).attr( 'href' ) ).toBe( 'https://example.test/u' );
	} );

	test.each( [
		[ '<p>No content</p>', '{{ content }} exactly once' ],
		[ '{{ content }}{% include "package.json" %}', 'no partial named “package.json”' ],
		[ '{{ content }}{% render "../other/layout" %}', 'no partial named' ],
		[ '{{ content }}{% render "constructor" %}', 'no partial named' ],
		[ '{{ content }}{% render "loop" %}', /includes itself|limit/ ],
		[ '{{ content }}{% for i in (1..1000000000) %}x{% endfor %}', 'limit' ],
		[ '{{ content }}{% if content %}', 'not closed' ],
		[ '{{ content }}{% if content and recipient.email %}{% endif %}', 'mixes merge tags' ],
	] )( '%s fails with its cause', async ( layout, cause ) => {
		await expect( themed( { layout, partials } ) ).rejects.toThrow( cause );
	} );
} );

describe( 'a block’s template', () => {
	test( 'replaces its output, with its merge tags and inner blocks', async () => {
		const overrides = {
			'core/button': '<a class="x" href="{{ url }}">{{ content }} for {{ recipient.email }}</a>',
			'core/group':
				'<style>td{color:red}</style><table><tr><td>[{{ attributes.tagName }}]{{ content }}</td></tr></table>',
			'core/heading': '{{ original }}<hr>',
		};
		const content = group(
			{ tagName: '<b>' },
			heading( 'Title' ),
			buttons( {}, button( '<em>Go</em>', '{{ links.profile }}' ) )
		);
		const data = { recipient: { email: 'a@example.test' }, links: { profile: 'https://example.test/p' } };
		const { $, text } = await message( content, data, { theme: { overrides } } );
		expect( $( 'td a.x[href="https://example.test/p"]' ).html() ).toBe( '<em>Go</em> for a@example.test' );
		expect( $( 'td h2 + hr' ) ).toHaveLength( 1 );
		expect( text ).toMatch( /\[<b>\]\s+Title/ );
	} );

	test( 'that is faulty names its block', async () => {
		await expect( themed( { overrides: { 'core/paragraph': '{{ text | nope }}' } } ) ).rejects.toThrow(
			/core\/paragraph.*nope/
		);
	} );
} );

test( 'a scheme changes the presets that it names, and a packaged slug is never lost', async () => {
	const schemes = { warm: { settings: { color: { palette: [ { slug: 'brand', color: '#aa0000' } ] } }, styles: [] } };
	const content = [ 'brand', 'other', 'forest' ]
		.map( ( textColor ) => paragraph( textColor, { textColor } ) )
		.join( '' );
	const colors = async ( scheme ) =>
		( await themed( { schemes }, content, { brand: { scheme } } ) ).html.match( /(?<=<p [^>]*color:)#\w+/g );
	expect( await colors( 'warm' ) ).toEqual( [ '#aa0000', '#445566', '#1f4d3f' ] );
	expect( await colors( 'gone' ) ).toEqual( [ '#112233', '#445566', '#1f4d3f' ] );
} );

const json = ( path ) => JSON.parse( readFileSync( `themes/${ path }`, 'utf8' ) );
const files = readdirSync( 'themes', { recursive: true } ).filter( ( path ) => path.endsWith( '.json' ) );

test.each( files )( '%s has the shared slugs, in colours that can be read', ( path ) => {
	const paletteOf = ( theme ) =>
		Object.fromEntries( theme.settings.color.palette.map( ( { slug, color } ) => [ slug, color ] ) );
	const theme = json( `${ path.split( '/' )[ 0 ] }/theme.json` );
	const palette = paletteOf( withScheme( { ...theme, schemes: { one: json( path ) } }, 'one' ) );
	expect( Object.keys( palette ) ).toEqual( Object.keys( paletteOf( json( 'broadsheet/theme.json' ) ) ) );
	const pairs = [ 'ink sage', 'slate paper', 'primary blush', 'white primary', 'white forest', 'ochre night' ];
	expect(
		pairs.filter( ( pair ) => contrast( ...pair.split( ' ' ).map( ( slug ) => palette[ slug ] ) ) < 4.5 )
	).toEqual( [] );
} );
