import { findSiteBlocks } from '../../src/compiler';
import { block, column, columns, paragraph, rule, when } from '../support/markup';
import { email, message } from './helpers';

const NAME = 'acme/box';
const siteBlocks = [ NAME ];
const answering = ( ...siteAnswers ) => ( { resolved: { siteBlocks, siteAnswers } } );

test( 'asks for each block at the width that it will have', () => {
	const content =
		block( NAME ) + columns( {}, column( {}, block( NAME, {}, block( NAME ) ) ), column( {}, paragraph( 'x' ) ) );
	expect( findSiteBlocks( { content, resolved: { siteBlocks } } ).map( ( { width } ) => width ) ).toEqual( [
		536, 258, 258,
	] );
} );

test( 'the editor’s merge tags pass through PHP, and the site’s text stays literal', async () => {
	const content = block( NAME, { title: 'Hi {{ a | default: "<you>" }}', url: '{{ b }}' } );
	const [
		{
			block: { attrs },
		},
	] = findSiteBlocks( { content, resolved: { siteBlocks } } );
	const html = `<a href="http://${ attrs.url }">${ attrs.title.toUpperCase() }</a> {{ b }}<script>x</script>`;
	expect( ( await message( content, { b: 'https://example.test/b' }, answering( { html } ) ) ).text ).toBe(
		'HI <you> (https://example.test/b) {{ b }}\n'
	);
} );

test( 'a merge tag that the block’s code hands over works', async () => {
	const answer = { html: '<a href="bsxtout1x">Hi bsxtout0x</a>', tags: [ '{{ a }}', '{{ b }}' ] };
	const { text } = await message( block( NAME ), { a: '<i>', b: 'https://example.test/b' }, answering( answer ) );
	expect( text ).toBe( 'Hi <i> (https://example.test/b)\n' );
} );

test( 'inner blocks are compiled into the places that PHP leaves for them', async () => {
	const html =
		'<table><tr><td class="box">Top<div data-broadsheet-inner="0"></div> <div data-broadsheet-inner="1"></div></td></tr></table>';
	const { $, text } = await message(
		block( NAME, {}, paragraph( 'One {{ a }}' ) + paragraph( 'Two' ) ),
		{ a: '&' },
		answering( { html } )
	);
	expect( [ $( '.box p' ).length, text ] ).toEqual( [ 2, 'Top\n\nOne &\n\nTwo\n' ] );
} );

test( 'says when PHP leaves no place for an inner block, or cuts a merge tag', async () => {
	const holding = ( attributes ) => block( NAME, { title: '{{ a }}' }, paragraph( 'In', attributes ) );
	const restyled = '<div style="color:red" data-broadsheet-inner="0"></div>';
	expect( await email( holding(), answering( { html: restyled } ) ) ).toMatchObject( { codes: [], text: 'In\n' } );
	expect( ( await email( holding(), answering( { html: 'Own' } ) ) ).codes ).toEqual( [ 'inner-blocks-unplaced' ] );
	await expect( email( holding( when( rule( 'a', 'is_set' ) ) ), answering( { html: 'Own' } ) ) ).rejects.toThrow(
		'cannot have display conditions'
	);
	await expect( email( holding(), answering( { html: 'bsxta…' } ) ) ).rejects.toThrow( 'cut through a merge tag' );
} );

test( 'braces in an attribute that are no tag raise a warning alone', async () => {
	const content = block( NAME, { format: '{%s}', metadata: { name: '{{ mine' } } );
	expect( ( await email( content, answering( { html: 'Fine' } ) ) ).codes ).toEqual( [ 'unclosed-tag' ] );
} );

test( 'a failure stops the email, and shows in the block’s place in a preview', async () => {
	const [ content, sources ] = [ block( NAME ) + paragraph( 'Next' ), answering( { error: 'No <stock>.' } ) ];
	await expect( email( content, sources ) ).rejects.toThrow(
		'acme/box: The block could not be rendered: No <stock>.'
	);
	expect( await email( content, { ...sources, isPreview: true } ) ).toMatchObject( {
		codes: [ 'renderer-failed' ],
		text: expect.stringMatching( /No <stock>.\n\nNext/ ),
	} );
} );

test( 'is not compiled without the site’s answer, or past the limit', async () => {
	await expect( email( block( NAME ), answering() ) ).rejects.toThrow( /^acme\/box: / );
	await expect( email( block( NAME ).repeat( 201 ), answering() ) ).rejects.toThrow( 'at most 200' );
} );

test( 'an image in a share of a table is that share wide for Outlook', async () => {
	const image = '<img src="https://example.test/a.png" style="width:100%">';
	const html = `<table><tr><td style="width:25%">${ image }</td><td width="50%"><table><tr><td width="50%">${ image }</td></tr></table>${ image }</td></tr></table>${ image }`;
	const { $ } = await email( block( NAME ), answering( { html } ) );
	expect( [ ...$( 'img' ) ].map( ( img ) => img.attribs.width ) ).toEqual( [ '134', '134', '268', '536' ] );
} );

test( 'inner blocks that PHP draws itself are not unknown, and later answers stay in step', async () => {
	const content = block( NAME, {}, block( 'acme/field', {}, block( NAME ) ) ) + block( NAME );
	expect( await email( content, answering( { html: 'Form' }, { html: 'In' }, { html: 'Last' } ) ) ).toMatchObject( {
		codes: [ 'inner-blocks-unplaced' ],
		text: 'Form\n\nLast\n',
	} );
} );

describe( 'handed-over markup', () => {
	const marker = ( index, kind = 'blocks' ) => `<div data-broadsheet-${ kind }="${ index }"></div>`;
	const handing = ( ...blocks ) => ( { html: marker( blocks.length - 1 ), blocks } );
	const button = ( label, attributes = {} ) =>
		block( 'button', attributes, `<div><a href="https://example.test/">${ label }</a></div>` );

	test( 'gives the same email as the editor’s blocks would', async () => {
		const markup = button( 'Buy', { backgroundColor: 'sage' } );
		expect( ( await email( block( NAME ), answering( handing( markup ) ) ) ).html ).toBe(
			( await email( markup ) ).html
		);
	} );

	test( 'stands in the HTML around it, beside inner blocks', async () => {
		const html = `<table><tr><td class="box">Top${ marker( 0 ) }${ marker( 0, 'inner' ) }</td></tr></table>`;
		const answer = { html, blocks: [ paragraph( 'Made' ) ] };
		const { $, text, codes } = await email( block( NAME, {}, paragraph( 'Own' ) ), answering( answer ) );
		expect( [ $( '.box p' ).length, text, codes ] ).toEqual( [ 2, 'Top\n\nMade\n\nOwn\n', [] ] );
	} );

	test( 'has the editor’s tags and the code’s, and all other text is literal', async () => {
		const literal = '{{ a }} {% if %} {<b>{</b> a }} %7B%7Ba%7D%7D &#xfdd0;0&#xfdd3;';
		const link = block( 'social-link', { service: 'chain', url: 'bsxtout0x', label: 'bsxtag0x {{ a }}' } );
		const answer = { ...handing( paragraph( `bsxtag0x ${ literal }` ) + link ), tags: [ '{{ b }}' ] };
		const data = { a: 'Ada', b: 'https://example.test/b' };
		expect( ( await message( block( NAME, { title: '{{ a }}' } ), data, answering( answer ) ) ).text ).toBe(
			'Ada {{ a }} {% if %} {{ a }} %7B%7Ba%7D%7D \ufffd0\ufffd\n\nAda {{ a }} (https://example.test/b)\n'
		);
	} );

	test( 'keeps the editor’s logic', async () => {
		const content = block( NAME, { title: '{% if a %}Yes{% else %}No{% endif %}' } );
		const [ request ] = findSiteBlocks( { content, resolved: { siteBlocks } } );
		const answers = answering( handing( paragraph( request.block.attrs.title ) ) );
		expect( ( await message( content, { a: false }, answers ) ).text ).toBe( 'No\n' );
	} );

	test( 'sets inner blocks from PHP in one line, each with its condition', async () => {
		const content = block( NAME, {}, block( NAME ) + block( NAME, when( rule( 'a', 'is_set' ) ) ) );
		const row = handing( block( 'buttons', {}, marker( 0, 'inner' ) + marker( 1, 'inner' ) ) );
		const answers = answering( row, handing( button( 'One' ) ), handing( button( 'Two' ) ) );
		const { $, codes } = await email( content, answers );
		expect( [ $( '.bs-line' ).length, codes ] ).toEqual( [ 2, [] ] );
		expect( ( await message( content, {}, answers ) ).text ).toBe( 'One (https://example.test/)\n' );
	} );

	test( 'can hold other such markup, and brings what the site looked up', async () => {
		const url = 'https://example.test/film';
		const embeds = { [ url ]: { title: 'Film', thumbnail: { url: 'https://example.test/film.jpg' } } };
		const embed = block( 'embed', { url, broadsheetResolved: { embeds } } );
		const answer = handing( embed, block( 'group', {}, `<div>${ marker( 0 ) }</div>` ) );
		const { $, text } = await email( block( NAME ), answering( answer ) );
		expect( [ $( 'img' ).attr( 'src' ), text ] ).toEqual( [ `${ url }.jpg`, `Film (${ url })\n` ] );
	} );

	const doubling = Array.from( { length: 12 }, ( _item, index ) => marker( index ).repeat( 2 ) );
	test.each( [
		[ 'a PHP block', [ block( 'group', {}, block( NAME ) ) ], 'made a acme/box block' ],
		[ 'a synced pattern', [ block( 'block', { ref: 1 } ) ], 'made a core/block block' ],
		[ 'deep blocks', [ '<!-- wp:group -->'.repeat( 33 ) ], 'more than 32' ],
		[ 'deep HTML', [ '<b>'.repeat( 200 ) ], 'nested' ],
		[ 'itself', [ marker( 0 ) ], 'more than 32' ],
		[ 'markup that multiplies', [ paragraph( 'x'.repeat( 1000 ) ), ...doubling ], '2 MB' ],
	] )( 'is refused with %s, in its own place', async ( _name, blocks, error ) => {
		const [ content, sources ] = [ block( NAME ) + paragraph( 'Next' ), answering( handing( ...blocks ) ) ];
		await expect( email( content, sources ) ).rejects.toThrow( error );
		expect( ( await email( content, { ...sources, isPreview: true } ) ).text ).toMatch( /^acme\/box.*\n\nNext/ );
	} );

	test( 'is limited for the whole email', async () => {
		const large = handing( paragraph( 'x'.repeat( 1_100_000 ) ) );
		await expect( email( block( NAME ).repeat( 2 ), answering( large, large ) ) ).rejects.toThrow( '2 MB' );
	} );
} );
