import { load } from 'cheerio';
import fc from 'fast-check';
import { decodeHtml } from '../../src/client/encodings';
import { previewPart } from '../../src/compiler/template/preview';
import { block, paragraph, rule, when } from '../support/markup';
import { email, message } from './helpers';

const START = 'broadsheet/template-start';
const MODULE = 'broadsheet/template-module';

const stored = ( template ) => ( {
	resolved: { templates: { t: { version: 1, modules: [], colors: [], schemes: [], ...template } } },
} );
const page = ( shell, more ) => stored( { shell, findsRegions: true, ...more } );
const part = ( name, attributes ) => block( name, { template: 't', ...attributes } );
const start = ( values ) => part( START, { values } );
const regionsOf = ( sources, name = START, attributes = {} ) =>
	previewPart( name, { template: 't', ...attributes }, {}, sources ).regions;

const PAGE = `<!DOCTYPE html><html><head><title>T</title><style>p { color: red }</style></head><body>
<table><tr><td background="https://a.test/b.png"><h1><b>Big</b></h1>Loose <i>text</i> <a href="/x">here</a>
<a href="https://a.test/"><img src="https://a.test/i.png" width="90" height="30" alt="Logo"></a>&nbsp;
<!--[if mso]><v:roundrect href="https://a.test/go"><center>Go</center></v:roundrect><![endif]--><a href="https://a.test/go">Go</a>
<div><a href="https://a.test/card"><p>Card</p></a></div></td></tr></table></body></html>`;

test( 'the regions of a page keep their numbers, which saved edits name', () => {
	expect( regionsOf( page( PAGE ) ).map( ( { id, kind, label } ) => `${ id } ${ kind } ${ label }`.trim() ) ).toEqual(
		[
			'0 background',
			'1 text Big',
			'2 text Loose text here',
			'3 image Logo',
			'4 link Go',
			'5 link Card',
			'6 text Card',
		]
	);
} );

test( 'edits reach the email, Outlook’s copy of a button included, and their tags work', async () => {
	const values = {
		1: { html: 'Hi {{ a }} $& <u>u</u>' },
		3: { src: 'https://b.test/n.png', href: '{{ b }}' },
		4: { html: 'Buy', href: 'https://b.test/?x=1&y=2' },
	};
	const { html, text } = await message( start( values ), { a: '<b>', b: 'https://c.test/' }, page( PAGE ) );
	expect( html ).toMatch( /^<!DOCTYPE html>\n<html lang="en[^>]*><head>.*<style>p { color: red }<\/style>/ );
	expect( html ).toContain( '<h1><b>Hi &lt;b&gt; $&amp; <u>u</u></b></h1>' );
	expect( html ).toContain(
		'<a href="https://c.test/"><img src="https://b.test/n.png" width="90" alt="Logo" style="height:auto"></a>'
	);
	expect( html ).toContain( '<v:roundrect href="https://b.test/?x=1&amp;y=2"><center>Buy</center>' );
	expect( html ).not.toContain( 'broadsheet' );
	expect( text ).toContain( 'Buy (https://b.test/?x=1&y=2)' );
} );

test( 'a fragment becomes a document, with our blocks around it and the preheader first', async () => {
	const sources = { ...page( '<p>Mine</p>' ), settings: { preheader: 'Soon' } };
	const { html, text } = await email( paragraph( 'Above' ) + start() + paragraph( 'Below' ), sources );
	expect( html ).toMatch( /<body><div style="display:none[^>]*>Soon<\/div>.*Above.*<p>Mine<\/p>.*Below.*<\/body>/s );
	expect( text ).toBe( 'Above\n\nMine\n\nBelow\n' );
} );

test( 'a page’s own text part serves until the page is edited', async () => {
	const sources = page( '<p>Page</p>', { text: 'Own {{ a }}' } );
	expect( ( await message( start(), { a: 'text' }, sources ) ).text ).toBe( 'Own text\n' );
	expect( ( await email( start( { 0: { html: 'Edited' } } ), sources ) ).text ).toBe( 'Edited\n' );
} );

test( 'another engine’s tags stay as they are, with a warning', async () => {
	const sources = page( '<p>{{#if a}}Hi{{/if}} *|FNAME|*</p>' );
	expect( ( await message( start(), {}, sources ) ).html ).toContain( '<p>{{#if a}}Hi{{/if}} *|FNAME|*</p>' );
	expect( ( await email( start(), sources ) ).codes ).toEqual( [ 'foreign-tags' ] );
} );

test( 'a link that shows its own merge tag is written once in the text part', async () => {
	const links = '<a href="mailto:{{ a }}">{{ a }}</a> <a href="{{ b }}">{{ b }}</a> <a href="{{ b }}">{{ a }}</a>';
	const data = { a: 'a@b.test', b: 'https://b.test/' };
	const expected = 'a@b.test https://b.test/ a@b.test (https://b.test/)\n';
	expect( ( await message( start(), data, page( `<p>${ links }</p>` ) ) ).text ).toBe( expected );
	expect( ( await message( paragraph( links ), data ) ).text ).toBe( expected );
} );

test( 'a background around the modules shows behind each, and only the start offers it', () => {
	const sources = stored( {
		shell: '<table><tr><td background="" data-broadsheet-editable><broadsheet-slot></broadsheet-slot></td></tr></table>',
		modules: [ { label: 'A', html: '<p>A</p>' } ],
	} );
	const values = { 0: { src: 'https://a.test/b.png' } };
	const previews = [ START, MODULE, 'broadsheet/template-end' ].map( ( name ) =>
		previewPart( name, { template: 't' }, { values }, sources )
	);
	previews.forEach( ( { html } ) => expect( html ).toContain( 'background="https://a.test/b.png"' ) );
	expect( previews.map( ( { regions } ) => regions.length ) ).toEqual( [ 1, 0, 0 ] );
} );

test( 'an email whose template is not there is refused', async () => {
	await expect( email( start() ) ).rejects.toThrow( 'Its template is not on this site' );
} );

describe( 'modules', () => {
	const sources = stored( {
		shell: '<style>h2{color:[[broadsheet:color:0]]}</style><div><p>Top</p><broadsheet-slot></broadsheet-slot><p>End</p></div>',
		modules: [
			{
				label: 'A',
				html: '<h2><broadsheet-text>Title</broadsheet-text></h2><broadsheet-buttons><a href="#a">One</a> <a class="b" href="#b">Two</a></broadsheet-buttons>',
			},
		],
		colors: [ { label: 'Ink', value: '#111111' } ],
		inlinesCss: true,
	} );
	const around = ( inner, attributes ) => part( START, attributes ) + inner + part( 'broadsheet/template-end' );

	test( 'take the chosen colours, as do our blocks between them, and follow conditions', async () => {
		const content = around(
			part( MODULE, when( rule( 'a', 'is_set' ) ) ) + block( 'heading', {}, '<h2>Ours</h2>' ) + part( MODULE ),
			{ colors: [ '#abcdef' ] }
		);
		const { $, text } = await message( content, {}, sources );
		expect(
			$( 'h2' )
				.toArray()
				.map( ( heading ) => /color: ?#abcdef/.test( heading.attribs.style ) )
		).toEqual( [ true, true ] );
		expect( text ).toBe( 'Top\n\nOurs\n\nTitle\n\nOne Two\n\nEnd\n' );
	} );

	test( 'a group’s buttons are added, removed and reordered', async () => {
		const values = { 1: { items: [ { from: 1 }, { from: 1, html: 'Three', href: 'https://a.test/' } ] } };
		const { html } = await email( around( part( MODULE, { values } ) ), sources );
		expect( html ).toContain( '</h2><a class="b" href="#b">Two</a> <a class="b" href="https://a.test/">Three</a>' );
		expect( regionsOf( sources, MODULE, { values } ).map( ( { id } ) => id ) ).toEqual( [
			'0',
			'1',
			'1.0',
			'1.1',
		] );
	} );

	test( 'one that is pasted into another email keeps its look', async () => {
		expect( ( await email( paragraph( 'Ours' ) + part( MODULE ), sources ) ).html ).toMatch(
			/<h2 style="[^"]*color:#111111[^>]*>Title/
		);
	} );
} );

test( 'no page and no edit brings script into the email or the canvas', async () => {
	const pieces = fc.constantFrom(
		...'<script>|</script>|<style>|</style>|<svg>|<math>|<title>|</title>|<noscript>|<textarea>|<!--|-->|--!>|<!--[if mso]>|<![endif]-->|<img src=x onerror=f()>|<a href="java\nscript:f()">|<p style="x:expression(f())">|<iframe srcdoc="x">|<body onload=f()>|<meta http-equiv=refresh content=0>|<base href=//a.test>|<form action=javascript:f()>|<p title="|">|</a>|<table>|<td>|<|>|"|text'.split(
			'|'
		)
	);
	const soup = fc.array( pieces, { maxLength: 12 } ).map( ( list ) => list.join( '' ) );

	await fc.assert(
		fc.asyncProperty( soup, soup, fc.boolean(), async ( shell, html, inlinesCss ) => {
			const sources = page( `<p>First</p>${ shell }`, { inlinesCss } );
			const values = { 0: { html } };
			for ( const output of [
				( await email( start( values ), sources ) ).html,
				previewPart( START, { template: 't', values }, {}, sources ).html,
			] ) {
				const $ = load( output );
				expect( $( 'script,iframe,svg,math,base,form,[http-equiv=refresh]' ).length ).toBe( 0 );
				const attributes = $( '*' )
					.toArray()
					.flatMap( ( { attribs } ) => Object.entries( attribs ) );
				expect(
					attributes.filter(
						( [ name, value ] ) =>
							/^on/.test( name ) || ( name !== 'title' && /^javascript:|expression\(/.test( value ) )
					)
				).toEqual( [] );
			}
		} ),
		{ seed: 5, numRuns: 200 }
	);
} );

test.each( [
	[ 'UTF-8 under an old declaration', Buffer.from( '<meta charset="iso-8859-1">Größe' ), 'Größe' ],
	[ 'UTF-16 with no mark', Buffer.from( '<p>Größe', 'utf16le' ), 'Größe' ],
	[
		'a declared code page',
		Buffer.from( '<meta content="text/html; charset=windows-1251">\xc4\xe0', 'latin1' ),
		'Да',
	],
	[ 'Shift JIS', Buffer.from( '<meta charset=Shift_JIS>\x93\xfa', 'latin1' ), '日' ],
	[ 'ISO-2022-JP', Buffer.from( '<meta charset=iso-2022-jp>\x1b$BF|\x1b(B', 'latin1' ), '日' ],
] )( 'a file in %s is read', ( _name, bytes, end ) => {
	expect( decodeHtml( bytes ).slice( -end.length ) ).toBe( end );
} );

test( 'a file that does not say its encoding is not guessed at', () => {
	expect( decodeHtml( Buffer.from( '<p>Gr\xf6\xdfe', 'latin1' ) ) ).toBeUndefined();
} );
