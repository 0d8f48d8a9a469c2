import fc from 'fast-check';
import { Liquid } from 'liquidjs';
import { personalize } from '../../src/templating/personalize';
import { asOutlook, imbalance } from '../support/inspect';
import { data as anyData, rules as anyRules } from '../support/liquid-cases';
import {
	block,
	button,
	buttons,
	column,
	columns,
	cover,
	group,
	hidden,
	item,
	list,
	paragraph,
	rule,
	when,
} from '../support/markup';
import { email, message, SEEDED } from './helpers';

const OTHERWISE = when( undefined, { otherwise: true } );
const ifSet = ( field ) => when( rule( field, 'is_set' ) );
const isShown = async ( rules, data ) =>
	( await message( paragraph( 'Yes', when( rules ) ) + paragraph( 'No', OTHERWISE ), data ) ).text.trim() === 'Yes';

test.each( [
	[ 'is', 'gold', [ 'gold' ], [ 'Gold', '', undefined ] ],
	[ 'is', '5', [ 5, '5' ], [ 50, '05' ] ],
	[ 'is', 'true', [ true, 'true' ], [ false, 1 ] ],
	[ 'is_not', '0', [ 1, '', undefined ], [ 0, '0' ] ],
	[ 'contains', 'ol', [ 'gold', [ 'ol' ] ], [ 'silver', [ 'gold' ], undefined ] ],
	[ 'contains', '5', [ [ 5, 6 ], [ '5' ], '456' ], [ [ 55 ], undefined ] ],
	[ 'starts_with', '😀1', [ '😀12' ], [ '1', undefined ] ],
	[ 'ends_with', '23', [ 123, '23' ], [ '3', '230' ] ],
	[ 'greater', '9', [ 10, '10', '9.5' ], [ 9, 'many', '', undefined ] ],
	[ 'less', '9', [ 0, '0', -1 ], [ '10', '', null, undefined ] ],
	[ 'greater', '2026-01-31', [ '2026-02-01' ], [ '2025-12-01' ] ],
	[ 'is_set', undefined, [ 'a', 0, '0', [ 1 ], true ], [ '', ' ', [], null, false, undefined ] ],
	[ 'is_empty', undefined, [ '', ' ', [], null, undefined ], [ 'a', 0, '0' ] ],
] )( '%s %s', async ( operator, value, holds, fails ) => {
	const results = ( values ) =>
		Promise.all(
			values.map( ( field ) => isShown( rule( 'recipient.field', operator, value ), { recipient: { field } } ) )
		);
	expect( [ await results( holds ), await results( fails ) ] ).toEqual( [
		holds.map( () => true ),
		fails.map( () => false ),
	] );
} );

test( 'groups hold as their rules do, and the stored Liquid agrees', async () => {
	await fc.assert(
		fc.asyncProperty( anyRules, anyData, async ( rules, data ) => {
			const join = ( match, results ) => ( match === 'any' ? results.some( Boolean ) : results.every( Boolean ) );
			const alone = ( each ) => isShown( rule( each.field, each.operator, each.value ), data );
			const expected = join(
				rules.match,
				await Promise.all(
					rules.groups.map( async ( each ) =>
						join( each.match, await Promise.all( each.rules.map( alone ) ) )
					)
				)
			);
			const { text, plan } = await email( paragraph( 'Yes', when( rules ) ) );
			expect( [
				personalize( plan, data ).text.trim(),
				new Liquid().parseAndRenderSync( text, data ).trim(),
			] ).toEqual( Array( 2 ).fill( expected ? 'Yes' : '' ) );
		} ),
		{ ...SEEDED, numRuns: 100 }
	);
} );

test( 'every outcome, on any kind of block, is balanced and shows the right words in both parts', async () => {
	const look = fc.constantFrom(
		{},
		{ align: 'full', backgroundColor: 'sage' },
		{ backgroundColor: 'sage' },
		{ isStackedOnMobile: false },
		hidden( 'phone' )
	);
	const conditioned = fc
		.tuple( fc.constantFrom( undefined, 'a', 'b' ), look )
		.map( ( [ field, attributes ] ) => ( {
			field,
			attributes: field
				? { ...attributes, ...when( rule( field, 'is_set' ), attributes.metadata?.broadsheet ) }
				: attributes,
		} ) );
	const node = ( wrap, children ) =>
		fc
			.tuple( conditioned, children )
			.map( ( [ { field, attributes }, inner ] ) => ( {
				markup: wrap( attributes, ...inner.map( ( child ) => child.markup ) ),
				words: ( data ) =>
					field && ! data[ field ] ? 0 : inner.reduce( ( total, child ) => total + child.words( data ), 0 ),
			} ) );
	const some = ( child ) => fc.array( child, { minLength: 1, maxLength: 3 } );
	const word = fc.constant( [ { markup: 'WORD', words: () => 1 } ] );
	const { tree } = fc.letrec( ( self ) => ( {
		tree: fc.oneof(
			{ maxDepth: 3 },
			node( ( a, text ) => paragraph( text, a ), word ),
			node( ( a, ...inner ) => list( inner, a ), some( node( ( a, text ) => item( text, a ), word ) ) ),
			node( buttons, some( node( ( a, text ) => button( text, '/', a ), word ) ) ),
			node( group, some( self( 'tree' ) ) ),
			node( ( a, ...inner ) => group( { ...a, layout: { type: 'flex' } }, ...inner ), some( self( 'tree' ) ) ),
			node( ( a, ...inner ) => cover( { ...a, url: '/c.png', dimRatio: 50 }, ...inner ), some( self( 'tree' ) ) ),
			node( columns, some( node( column, some( self( 'tree' ) ) ) ) )
		),
	} ) );

	await fc.assert(
		fc.asyncProperty( tree, async ( { markup, words } ) => {
			const { plan } = await email( markup );
			for ( const data of [ {}, { a: 1 }, { b: 1 }, { a: 1, b: 1 } ] ) {
				const { html, text } = personalize( plan, data );
				expect( [ imbalance( html ), imbalance( asOutlook( html ) ) ] ).toEqual( [ undefined, undefined ] );
				const shown = html.replace( /<!--[^]*?-->/g, '' );
				expect( [ shown, text ].map( ( part ) => part.split( 'WORD' ).length - 1 ) ).toEqual( [
					words( data ),
					words( data ),
				] );
			}
		} ),
		{ ...SEEDED, numRuns: 250 }
	);
} );

test( 'the text part has no gap where a block is hidden', async () => {
	const content =
		paragraph( 'One' ) +
		paragraph( 'Two', ifSet( 'a' ) ) +
		list( [ item( 'Three' ), item( 'Four', ifSet( 'a' ) ), item( 'Five' ) ] );
	expect( ( await message( content, {} ) ).text ).toBe( 'One\n\n- Three\n- Five\n' );
	expect( ( await message( content, { a: 1 } ) ).text ).toBe( 'One\n\nTwo\n\n- Three\n- Four\n- Five\n' );
} );

test( 'the text part starts with whatever is shown first', async () => {
	const repeat = block( 'broadsheet/repeat', { list: 'list' }, paragraph( '{{ item }}' ) );
	const content = paragraph( 'A', ifSet( 'a' ) ) + repeat + paragraph( 'End' );
	const texts = await Promise.all(
		[ {}, { list: [ 1, 2 ] }, { a: 1 } ].map( async ( data ) => ( await message( content, data ) ).text )
	);
	expect( texts ).toEqual( [ 'End\n', '1\n\n2\n\nEnd\n', 'A\n\nEnd\n' ] );
} );

test( '“otherwise” blocks chain, and a pattern’s condition covers all its blocks', async () => {
	const content =
		block( 'block', { ref: 1, ...ifSet( 'a' ) } ) +
		paragraph( 'B', when( rule( 'b', 'is_set' ), { otherwise: true } ) ) +
		paragraph( 'C', OTHERWISE );
	const { plan } = await email( content, {
		resolved: { patterns: { 1: paragraph( 'A' ) + paragraph( 'AB', ifSet( 'b' ) ) } },
	} );
	expect(
		[ { a: 1, b: 1 }, { a: 1 }, { b: 1 }, {} ].map( ( data ) =>
			personalize( plan, data ).text.match( /\w+/g ).join()
		)
	).toEqual( [ 'A,AB', 'A', 'B', 'C' ] );
} );

test( 'a repeat has an item name, a limit and an empty state', async () => {
	const inner = block( 'broadsheet/repeat', { list: 'line.tags', itemName: 'tag' }, paragraph( '#{{ tag }}' ) );
	const content =
		paragraph( 'Order' ) +
		block(
			'broadsheet/repeat',
			{ list: 'order.lines', itemName: 'line', limit: 2 },
			paragraph( '{{ forloop.index }}. {{ line.name }}' ) + inner
		) +
		paragraph( 'Nothing', OTHERWISE );
	const words = async ( lines ) => ( await message( content, { order: { lines } } ) ).text.split( /\n+/ ).join( '|' );
	expect( await words( [ { name: 'A', tags: [ 'x', 'y' ] }, { name: 'B' }, { name: 'C' } ] ) ).toBe(
		'Order|1. A|#x|#y|2. B|'
	);
	expect( [ await words( [] ), await words( undefined ) ] ).toEqual( [ 'Order|Nothing|', 'Order|Nothing|' ] );
} );

test( 'an add-on’s scripts are stored untouched, and refused by name when personalising', async () => {
	const external = { name: 'VIP segment', beforeScript: '<% if ( a < "b" && $& ) { %>', afterScript: '<% } %>' };
	const { html, text, plan } = await email( paragraph( 'Inside', when( undefined, { external } ) ) );
	for ( const part of [ html, text ] ) {
		expect( part ).toMatch( /<% if \( a < "b" && \$& \) \{ %>[^%]*Inside[^%]*<% \} %>/ );
	}
	expect( () => personalize( plan, {} ) ).toThrow( 'core/paragraph: The condition “VIP segment”' );
} );

test.each( [
	[ paragraph( 'x', OTHERWISE ), 'the block before it has no condition' ],
	[ paragraph( 'x', when( rule( 'a b', 'is_set' ) ) ), 'core/paragraph: The display condition is incomplete' ],
	[ paragraph( 'x', when( rule( 'a', 'is', '' ) ) ), 'incomplete' ],
	[ paragraph( 'x', when( rule( 'a', 'matches', 'b' ) ) ), 'incomplete' ],
	[ paragraph( 'x', when( { groups: [] } ) ), 'incomplete' ],
	[ block( 'broadsheet/repeat', {}, paragraph( 'x' ) ), 'broadsheet/repeat: Choose a list' ],
] )( 'a condition that cannot be read stops the email (%#)', async ( content, reason ) => {
	await expect( email( content ) ).rejects.toThrow( reason );
} );
