import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { load } from 'cheerio';
import { buildSync } from 'esbuild';
import { compile } from '../../src/compiler';
import { loadScripts } from '../../src/compiler/scripted/load';
import { personalize } from '../../src/templating/personalize';
import { block, paragraph, rule, when } from '../support/markup';
import { SITE } from './helpers';

const NAME = 'acme/card';
const card = ( attributes = {}, inner = '' ) => block( NAME, attributes, inner );

async function email( body, content = card(), { attributes = {}, source, ...sources } = {} ) {
	source ??= `registerEmailRenderer( '${ NAME }', ( block, email ) => ${ body } );`;
	const renderers = { [ NAME ]: { hash: 'a', attributes, source } };
	const compiled = await compile(
		{ content, site: SITE, resolved: { renderers }, ...sources },
		loadScripts( renderers )
	);
	return { ...compiled, $: load( compiled.html ), codes: compiled.warnings.map( ( { code } ) => code ) };
}

test( 'attributes come from the comment, the saved HTML and the defaults, as in the editor', async () => {
	const attributes = {
		size: { type: 'number', default: 3 },
		tone: { enum: [ 'a', 'b' ], default: 'a' },
		given: { type: 'string', default: 'no' },
		title: { type: 'rich-text', source: 'rich-text', selector: 'h3' },
		plain: { type: 'string', source: 'text', selector: 'h3' },
		gone: { type: 'string', source: 'attribute', selector: 'img', attribute: 'src', default: 'none' },
		links: {
			type: 'array',
			source: 'query',
			selector: 'a',
			query: { to: { source: 'attribute', attribute: 'href' }, label: { source: 'text' } },
		},
	};
	const saved = '<div><h3>Größe &amp; <b>more</b></h3><a href="/a?b&amp;c">A</a><a href="/d">D</a></div>';
	const { warnings } = await email(
		'Object.values( block.attributes ).forEach( ( value ) => email.warn( JSON.stringify( value ) ) )',
		card( { size: 'large', tone: 'c', given: 'yes' }, saved ),
		{ attributes }
	);
	expect( warnings.slice( 0, 7 ).map( ( { detail } ) => JSON.parse( detail ) ) ).toEqual( [
		3,
		'a',
		'yes',
		'Größe &amp; <b>more</b>',
		'Größe & more',
		'none',
		[
			{ to: '/a?b&c', label: 'A' },
			{ to: '/d', label: 'D' },
		],
	] );
} );

describe.each( [
	'email.text( value )',
	'email.text( value, { level: 2 } )',
	'email.html( `<p>${ email.escape( value ) }</p>` )',
	'email.table( [ [ value ] ] )',
	'email.table( [ [ 1 ] ], { header: [ value ] } )',
	'email.button( value, "/a" )',
	'email.columns( [ email.box( email.text( value ) ) ] )',
] )( '%s', ( call ) => {
	const withValue = ( value ) => email( call.replace( 'value', 'block.attributes.value' ), card( { value } ) );

	test.each( [ 'Salt & <b>$& "Pepper"</b>', 'Salt &amp; &lt;b&gt;$&amp; "Pepper"&lt;/b&gt;' ] )(
		'escapes %s once',
		async ( value ) => {
			expect( ( await withValue( value ) ).$( 'body' ).text() ).toContain( 'Salt & <b>$& "Pepper"</b>' );
		}
	);

	test( 'keeps merge tags working', async () => {
		const { plan } = await withValue( `{{ a | default: "A&B's" }}{% if n > 2 %} {{ b }}{% endif %}.` );
		const shown = ( data ) => load( personalize( plan, data ).html )( 'body' ).text();
		expect( shown( { n: 3, b: '<i>' } ) ).toContain( "A&B's <i>." );
		expect( shown( { n: 1, a: 'x' } ) ).toContain( 'x.' );
	} );
} );

test( 'addresses are completed or refused, and HTML is cleaned', async () => {
	const { $, codes, plan } = await email( `[
		email.button( 'Go', '/shop?a=1&who={{ who }}' ),
		email.button( 'Bad', 'javascript:alert(1)' ),
		email.image( '/a.png', { alt: 'An "A"', href: '/a', width: 5000 } ),
		email.text( { html: '<em onclick="x()">Rich</em><script>x()</script>' } ),
	]` );
	expect( personalize( plan, { who: 'a b' } ).html ).toMatch( /example\.test\/shop\?a=1&amp;who=a(?:\+|%20)b"/ );
	expect( $( 'img' ).attr() ).toMatchObject( { src: 'https://example.test/a.png', alt: 'An "A"', width: '536' } );
	expect( $( 'em' ).attr() ).toEqual( {} );
	expect( $.html() ).not.toMatch( /<script|javascript:/ );
	expect( codes ).toEqual( [ 'unsafe-url', 'removed-element' ] );
} );

test( 'a renderer knows the email’s look, and its supports and its boxes style what is inside', async () => {
	const { $, html, codes } = await email(
		`[ email.text( [ email.colors.button, email.colors.background, email.fonts.heading, email.direction ].join( ' ' ) ),
			email.box( email.innerBlocks(), { background: block.attributes.textColor, color: '#fefefe', padding: 7 } ) ]`,
		card( { backgroundColor: 'sage', textColor: '#101010' }, paragraph( 'Inside' ) ),
		{ settings: { language: 'ar', brand: { buttonColor: '#123456', headingFont: 'Verdana' } } }
	);
	expect( $( 'body' ).text() ).toContain( '#123456 #dfe9db Verdana rtl' );
	expect( $( 'p:contains(Inside)' ).attr( 'style' ) ).toContain( 'color:#fefefe' );
	expect( html ).toMatch( /#dfe9db[^]*#101010/ );
	expect( codes ).toEqual( [] );
} );

test( 'inner blocks keep their conditions, and none is lost or shown without its own', async () => {
	const content = card( {}, paragraph( 'All' ) + paragraph( 'Members', when( rule( 'member', 'is_set' ) ) ) );
	const { plan } = await email(
		'email.columns( block.innerBlocks.map( ( b ) => email.innerBlocks( b ) ) )',
		content
	);
	expect( personalize( plan, { member: 'yes' } ).text ).toBe( 'All\n\nMembers\n' );
	expect( personalize( plan, {} ).html ).not.toContain( 'Members' );

	expect( ( await email( 'email.text( "Alone" )', content ) ).codes ).toEqual( [ 'inner-blocks-unplaced' ] );
	await expect( email( 'block.innerBlocks.map( ( b ) => email.html( b.html ) )', content ) ).rejects.toThrow(
		'cannot have display conditions'
	);
	await expect( email( '[ email.innerBlocks(), email.innerBlocks() ]', content ) ).rejects.toThrow( 'each once' );
} );

test.each( [
	[ `registerEmailRenderer( '${ NAME }', () => { throw new Error( '<b>No</b>' ); } );`, '<b>No</b>' ],
	[ `registerEmailRenderer( '${ NAME }', () => '<p>Raw</p>' );`, 'what the helpers make' ],
	[ `registerEmailRenderer( '${ NAME }', () => ( { kind: 'text', html: 'x' } ) );`, 'what the helpers make' ],
	[ `registerEmailRenderer( '${ NAME }', async () => { throw 1; } );`, 'cannot be async' ],
	[ `registerEmailRenderer( 'acme/other', () => [] );`, 'did not call registerEmailRenderer' ],
	[ 'export default 1;', 'Unexpected token' ],
] )( '%s fails its block alone in a preview, and the email otherwise', async ( source, reason ) => {
	const content = paragraph( 'Before' ) + card() + paragraph( 'After' );
	const { text, codes } = await email( '', content, { source, isPreview: true } );
	expect( text.split( '\n\n' ) ).toEqual( [ 'Before', expect.stringContaining( reason ), 'After\n' ] );
	expect( codes ).toEqual( [ 'renderer-failed' ] );
	await expect( email( '', content, { source } ) ).rejects.toThrow( reason );
} );

test( 'the compiler runs no script that only the sources hold', async () => {
	const renderers = { [ NAME ]: { hash: 'a', attributes: {}, source: 'throw new Error( "Ran" )' } };
	await expect( compile( { content: card(), resolved: { renderers } } ) ).rejects.toThrow( 'renderer is not here' );
} );

describe( 'an add-on’s project', () => {
	const dir = mkdtempSync( join( tmpdir(), 'broadsheet-add-on-' ) );
	const node = ( args, input ) => spawnSync( process.execPath, args, { input, encoding: 'utf8' } );
	const typescript = `import type { EmailRenderer } from 'broadsheet';
		const render: EmailRenderer< { who: string } > = ( { attributes }, email ) => email.text( 'Hi ' + attributes.who );
		registerEmailRenderer( '${ NAME }', render );`;
	beforeAll( () => {
		mkdirSync( join( dir, 'card' ) );
		writeFileSync( join( dir, 'card/render.ts' ), typescript );
	} );
	afterAll( () => rmSync( dir, { recursive: true } ) );

	test( 'is built with esbuild and loaded by compile --blocks', () => {
		const attributes = { who: { type: 'string', default: 'you' } };
		const json = { name: NAME, attributes, emailRenderer: 'file:./render.js' };
		writeFileSync( join( dir, 'card/block.json' ), JSON.stringify( json ) );
		const cli = () => node( [ 'build/cli.js', 'compile', '-', '--format=text', '--blocks', dir ], card() );
		expect( cli() ).toMatchObject( { status: 1, stdout: '', stderr: expect.stringContaining( 'cannot be read' ) } );

		buildSync( { entryPoints: [ join( dir, 'card/render.ts' ) ], bundle: true, outdir: join( dir, 'card' ) } );
		expect( cli() ).toMatchObject( { status: 0, stdout: 'Hi you\n', stderr: '' } );
	} );

	test( 'is checked against the published types, as is the example', () => {
		mkdirSync( join( dir, 'node_modules' ) );
		symlinkSync( resolve( '.' ), join( dir, 'node_modules/broadsheet' ) );
		cpSync( 'examples/workshops', join( dir, 'workshops' ), { recursive: true } );
		writeFileSync( join( dir, 'wrong.ts' ), typescript.replace( 'attributes.who', 'attributes.whom' ) );
		const compilerOptions = { strict: true, checkJs: true, noEmit: true, module: 'nodenext', types: [] };
		writeFileSync(
			join( dir, 'tsconfig.json' ),
			JSON.stringify( { compilerOptions, exclude: [ '**/edit.js', '**/wp.d.ts', 'card/*.js', 'node_modules' ] } )
		);
		const { stdout } = node( [ 'node_modules/typescript/bin/tsc', '-p', dir ] );
		expect( stdout.trim().split( '\n' ) ).toEqual( [ expect.stringMatching( /wrong\.ts.*'whom'/ ) ] );
	} );
} );
