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
