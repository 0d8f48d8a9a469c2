import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import support from 'caniemail/caniemail.json';
import fc from 'fast-check';
import { check, findErrors, inspect } from '../../src/checks';
import { fixture } from '../support/files';
import {
	block,
	button,
	buttons,
	column,
	columns,
	group,
	heading,
	image,
	paragraph,
	rawHtml,
	rule,
	when,
} from '../support/markup';
import { SEEDED } from './helpers';

const LEAVE = paragraph( '<a href="{{ links.unsubscribe }}">Unsubscribe</a>' );
const FIELDS = [ 'recipient.first_name', 'recipient.email', 'links.unsubscribe', 'items' ];

const sourcesOf = ( content, more = {} ) => ( {
	content: content + LEAVE,
	settings: { subject: 'Subject' },
	site: { url: 'https://example.org', assetsUrl: 'https://example.org/assets' },
	...more,
} );
const look = ( content, more, data = {} ) => inspect( sourcesOf( content, more ), { fields: FIELDS, data } );
const findingsOf = async ( ...given ) => check( await look( ...given ), async () => support );
const found = async ( ...given ) =>
	( await findingsOf( ...given ) ).map( ( one ) => `${ one.severity } ${ one.rule } ${ one.path }` );

const colored = ( text, background ) => ( { style: { color: { text, background } } } );
const sized = ( fontSize ) => ( { style: { typography: { fontSize } } } );
const link = ( href, text = 'The full story' ) => paragraph( `<a href="${ href }">${ text }</a>` );
const cover = ( url, inner ) =>
	block(
		'cover',
		{ url, dimRatio: 0 },
		`<div class="wp-block-cover"><div class="wp-block-cover__inner-container">${ inner }</div></div>`
	);

test( 'a sound email has no finding, and does not load the support data', async () => {
	const email = await look( fixture( 'typical.html' ) );
	expect( await check( email, () => Promise.reject( new Error( 'Loaded' ) ) ) ).toEqual( [] );
} );

test.each( [
	[
		'warning low-contrast 1.0.1',
		paragraph( 'A' ) +
			columns(
				{},
				column(
					colored( undefined, '#222222' ),
					paragraph( 'B', colored( '#ffffff' ) ),
					paragraph( 'C', colored( '#444444' ) )
				)
			),
	],
	[
		'warning low-contrast 0.0',
		buttons( {}, button( 'Book a seat', 'https://example.org', colored( '#ffffff', '#ffcc00' ) ) ),
	],
	[
		'warning low-contrast 0',
		rawHtml( '<table><tr><td bgcolor="black"><font color="#333">Dim</font></td></tr></table>' ),
	],
	[ 'warning low-contrast 1', heading( 'Large', colored( '#888888' ) ) + paragraph( 'Small', colored( '#888888' ) ) ],
	[
		'warning small-text 1',
		paragraph( 'H<sub>2</sub>O', sized( '12px' ) ) + paragraph( 'Terms', sized( '0.6rem' ) ),
	],
	[ 'warning missing-alt 1', image( '/a.png' ) + image( '/b.png' ).replace( 'alt="Alt"', 'alt=""' ) ],
	[ 'warning heading-order 1', heading( 'Two' ) + block( 'heading', { level: 4 }, '<h4>Four</h4>' ) ],
	[ 'warning vague-link-text 0', link( '/a', 'Click here!' ) ],
	[ 'warning image-format 1', paragraph( 'A' ) + image( '/logo.svg?v=2' ) ],
	[ 'warning image-format 1', paragraph( 'A' ) + cover( '/photo.webp', paragraph( 'B' ) ) ],
	[ 'warning unknown-tag 1', paragraph( '{{ recipient.email }}' ) + paragraph( '{{ shop.code }}' ) ],
	[ 'warning unknown-tag 0', paragraph( 'Hi *|FNAME|*' ) ],
	[ 'error unknown-tag 1', paragraph( 'A' ) + paragraph( '{{ recipient.email | sparkle }}' ) ],
	[
		'warning missing-fallback 1',
		paragraph( '{{ recipient.first_name | default: "you" }}' ) + paragraph( 'Hi {{ recipient.first_name }}' ),
	],
	[ 'error unrenderable-block 0.1', group( {}, paragraph( 'A' ), block( 'acme/map' ) ) ],
	[ 'warning unrenderable-block 0', block( 'acme/note', {}, '<p>Saved</p>' ) ],
	[ 'error unrenderable-block 0', block( 'broadsheet/module', { ref: 9 } ) ],
	[
		'error broken-link 0.0',
		buttons(
			{},
			block( 'button', {}, '<div class="wp-block-button"><a class="wp-block-button__link">Book</a></div>' )
		),
	],
	[ 'warning client-support 1', paragraph( 'A' ) + rawHtml( '<div style="display:grid">A</div>' ) ],
] )( '%s', async ( expected, content ) => {
	expect(
		( await found( content ) ).filter( ( one ) => ! content.includes( 'grid' ) || one.includes( 'client' ) )
	).toEqual( [ expected ] );
} );

test.each( [
	[
		[
			'',
			'#',
			'http://',
			'http://http://example.org',
			'htp://example.org',
			'https://exa mple.org',
			'https://https//example.org',
			'example.org:8080/a',
			'https:/example.org',
			'mailto:nobody',
			'tel:',
		],
		[ 'error broken-link 0' ],
	],
	[
		[ 'http://localhost:8888/', 'https://192.168.1.4/', 'https://shop.local', 'http://wiki/', '#nowhere' ],
		[ 'warning broken-link 0' ],
	],
	[
		[
			'/shop',
			'https://bücher.example/a b',
			'mailto:a@example.org?subject=Hi',
			'tel:+4930123',
			'webcal://example.org',
			'com.example.app://open',
			'whatsapp://send?text=Hi',
			'https://http.cat/200',
			'https://http-tools.example.org',
			'https://example.org:{{ items }}/',
			'https://*|DOMAIN|*/shop',
			'mailto:help@{{ items }}',
			'mailto:Ann Lee &lt;ann@example.org&gt;',
			'https://example.org/?id={{ recipient.email }}',
			'{{ links.unsubscribe }}',
		],
		[],
	],
] )( 'the links %j give %j', async ( addresses, expected ) => {
	for ( const href of addresses ) {
		expect( [ href, await found( link( href ) ) ] ).toEqual( [ href, expected ] );
	}
} );

test( 'what a condition or a loop provides for needs no fallback, and hidden branches are checked', async () => {
	const content =
		paragraph( 'Hi {{ recipient.first_name }}', when( rule( 'recipient.first_name', 'is_set' ) ) ) +
		block( 'broadsheet/repeat', { list: 'items' }, paragraph( '{{ item.name }}' ) + link( '#' ) );
	expect( await found( content ) ).toEqual( [ 'error broken-link 1.1' ] );
} );

test( 'what no reader misses stops no send', async () => {
	const unseen = { metadata: { blockVisibility: false } };
	const ifNamed = when( rule( 'recipient.first_name', 'is_set' ) );
	const note = block( 'acme/note', {}, '<p>Saved</p>' );
	expect( await found( block( 'acme/note', unseen ) + note ) ).toEqual( [ 'warning unrenderable-block 1' ] );
	expect( await found( group( ifNamed, note ) ) ).toEqual( [ 'warning unrenderable-block 0.0' ] );
	expect( await found( block( 'more', {}, '<!--more-->' ) ) ).toEqual( [ 'warning unrenderable-block 0' ] );
	expect( await found( group( unseen, block( 'broadsheet/module', { ref: 9 } ) ) ) ).toEqual( [] );
	expect( await found( paragraph( 'Words<a href="#"> </a>' ) ) ).toEqual( [] );
	expect( await found( link( '/news' ), { site: { url: 'http://intranet', assetsUrl: '' } } ) ).toEqual( [] );
} );

test( 'each tag with no fallback is named, and none under a condition', async () => {
	const greeting = paragraph( 'Hi {{ recipient.first_name }}' );
	const content =
		group( when( rule( 'recipient.first_name', 'is_set' ) ), greeting ) +
		paragraph( '{% if recipient.first_name %}{{ recipient.first_name }}{% endif %}' ) +
		greeting.repeat( 2 );
	expect( await found( content ) ).toEqual( [ 'warning missing-fallback 2', 'warning missing-fallback 3' ] );
} );

test( 'the compiler’s problems name the module that they are of', async () => {
	const patterns = { 19: paragraph( 'A' ), 29: block( 'acme/map' ) + paragraph( '{{ recipient.emial }}' ) };
	const content = [ 19, 9, 29 ].map( ( ref ) => block( 'broadsheet/module', { ref } ) ).join( '' );
	const findings = await findingsOf( content, { resolved: { patterns } } );
	expect( findings.map( ( one ) => [ one.rule, one.path, one.fix ] ) ).toEqual( [
		[ 'unrenderable-block', '1', undefined ],
		[ 'unrenderable-block', '2', undefined ],
		[ 'unknown-tag', '2', undefined ],
		[ 'missing-fallback', '2', undefined ],
	] );
} );

test( 'a finding in a module names the module', async () => {
	const resolved = { patterns: { 9: paragraph( 'A' ) + group( {}, link( '#' ) ) } };
	expect( await found( paragraph( 'A' ) + block( 'broadsheet/module', { ref: 9 } ), { resolved } ) ).toEqual( [
		'error broken-link 1',
	] );
} );

test( 'clipping is judged as personalised, and names the heaviest block', async () => {
	const content =
		paragraph( 'A' ) + group( {}, block( 'broadsheet/repeat', { list: 'items' }, paragraph( '{{ item.name }}' ) ) );
	const items = ( length ) => ( { items: Array.from( { length }, () => ( { name: 'ö'.repeat( 500 ) } ) ) } );
	expect( await found( content, {}, items( 5 ) ) ).toEqual( [] );
	expect( await findingsOf( content, {}, items( 95 ) ) ).toMatchObject( [
		{ rule: 'gmail-clipping', path: '1', message: expect.stringContaining( 'no. 2 (group, ' ) },
	] );
} );

test( 'styles that Gmail would drop, and heavy images', async () => {
	const rules = Array.from( { length: 600 }, ( _rule, index ) => `.rule-${ index }{padding:${ index }px}` ).join(
		''
	);
	expect(
		await found( rawHtml( `<style>@media (max-width:400px){${ rules }}</style><p class="rule-1">A</p>` ) )
	).toContain( 'warning style-budget 0' );

	const email = await look( image( '/a.png' ) );
	const rulesWith = async ( changes ) =>
		( await check( { ...email, ...changes }, async () => support ) ).map( ( one ) => one.rule );
	expect( await rulesWith( { styles: [ '@media screen{a{color:red}@font-face{src:url(a)}}' ] } ) ).toEqual( [
		'style-budget',
	] );
	expect( await rulesWith( { images: [ { ...email.images[ 0 ], bytes: 900_000 } ] } ) ).toEqual( [ 'image-weight' ] );
} );

test( 'errors alone are stored', async () => {
	const errors = await findErrors( { content: link( '#', 'here' ), settings: { subject: ' ' } } );
	expect( errors.map( ( one ) => one.rule ) ).toEqual( [ 'missing-subject', 'missing-unsubscribe', 'broken-link' ] );
} );

test( 'the colour that a fix gives passes, on any background', async () => {
	const hex = fc
		.integer( { min: 0, max: 0xffffff } )
		.map( ( value ) => `#${ value.toString( 16 ).padStart( 6, '0' ) }` );
	await fc.assert(
		fc.asyncProperty( hex, hex, async ( text, background ) => {
			const findingsIn = async ( color ) => findingsOf( paragraph( 'Words', colored( color, background ) ) );
			const [ finding ] = await findingsIn( text );
			expect( await findingsIn( finding ? finding.fix.attributes.style.color.text : text ) ).toEqual( [] );
		} ),
		{ ...SEEDED, numRuns: 30 }
	);
} );

test( 'the command exits 1 for an error alone, and runs an add-on’s rules', () => {
	const cli = ( input, ...args ) =>
		spawnSync( process.execPath, [ 'build/cli.js', 'check', '-', ...args ], { input, encoding: 'utf8' } );
	const rules = join( mkdtempSync( join( tmpdir(), 'broadsheet-' ) ), 'rules.mjs' );
	writeFileSync(
		rules,
		`export default [ { id: 'shop/size', check: ( { blocks } ) => [ { message: blocks.length + ' blocks' } ] }, { id: 'shop/broken', check() { throw new Error( 'Oops' ); } } ];`
	);

	const warned = cli( LEAVE, '--json', `--rules=${ rules }` );
	expect( [ warned.status, JSON.parse( warned.stdout ) ] ).toEqual( [
		0,
		[
			{ rule: 'shop/size', severity: 'warning', message: '1 blocks' },
			{ rule: 'shop/broken', severity: 'warning', message: expect.stringContaining( 'Oops' ) },
		],
	] );
	expect( cli( LEAVE + link( '#' ) ) ).toMatchObject( {
		status: 1,
		stdout: expect.stringMatching( /^error: broken-link: core\/paragraph at 1: / ),
	} );
	expect( cli( LEAVE, 'another' ).status ).toBe( 2 );
} );
