import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { describeBlock, findAnchor } from '../../src/editor/comments/anchors';
import { spliceWording } from '../../src/editor/permissions/splice';
import { isRewording, keepsLinks } from '../../src/editor/permissions/wording';

describe( 'wording that is put into stored markup', () => {
	const older = ( text ) =>
		`<!-- wp:paragraph {"align":"center"} --><p class="has-text-align-center">${ text }</p><!-- /wp:paragraph -->`;
	const newer = ( text ) =>
		`<!-- wp:paragraph {"style":{"typography":{"textAlign":"center"}}} -->\n<p class="has-text-align-center">${ text }</p>\n<!-- /wp:paragraph -->`;

	test( 'lands in its own block, and leaves all else byte for byte', () => {
		const text = fc.constantFrom(
			'Same',
			'Same',
			'',
			'日本語',
			'$& &amp; $1',
			'A <a href="/x">link</a>',
			'<em>Hi</em><br>'
		);
		fc.assert(
			fc.property( fc.array( fc.tuple( text, text ), { minLength: 1 } ), ( pairs ) => {
				const [ before, after ] = [ 0, 1 ].map( ( side ) => pairs.map( ( pair ) => pair[ side ] ) );
				expect(
					spliceWording(
						before.map( older ).join( '' ),
						before.map( newer ).join( '\n\n' ),
						after.map( newer ).join( '\n\n' )
					)
				).toBe( after.map( older ).join( '' ) );
			} ),
			{ seed: 7 }
		);
	} );

	test( 'a caption that was emptied goes, and can come back', () => {
		const quote = ( source ) => `<!-- wp:quote --><blockquote>${ source }</blockquote><!-- /wp:quote -->`;
		const [ full, empty ] = [ quote( '<cite>Ann</cite>' ), quote( '' ) ];
		const splice = ( from, to ) => spliceWording( older( 'A' ) + from, newer( 'A' ) + from, newer( 'A' ) + to );
		expect( splice( full, empty ) ).toBe( older( 'A' ) + empty );
		expect( splice( empty, full ) ).toBe( older( 'A' ) + full );
	} );

	test( 'a new block is not dropped, but left for the site to refuse', () => {
		expect( spliceWording( older( 'A' ), newer( 'A' ), newer( 'A' ) + newer( 'B' ) ) ).toContain( 'B' );
	} );
} );

test.each( [
	[ { content: '<strong>Do</strong> <a href="/a">this</a>' }, true ],
	[ { content: 'Read <a href="/b">more</a>' }, false ],
	[ { content: 'Read more' }, false ],
	[ { content: '{% if a %}<a href="/a">more</a>{% endif %}' }, false ],
	[ { level: 3 }, false ],
] )( 'the editor takes %j for wording: %s', ( changes, expected ) => {
	expect( isRewording( { content: 'Read <a href="/a">more</a>', level: 2 }, changes, [ 'content' ] ) ).toBe(
		expected
	);
} );

test( 'in a template, a label is wording, and a new paragraph, order or lost link is not', () => {
	const passes = ( values ) =>
		isRewording( { values: { 0: { html: '<p>A</p>' } } }, { values: { 0: { html: '<p>A</p>' }, ...values } }, [
			'values.*.html',
			'values.*.items.*.html',
		] );
	expect( passes( { 1: { items: [ { from: 0 }, { from: 1, html: 'Go' } ] } } ) ).toBe( true );
	expect( passes( { 1: { items: [ { from: 1 }, { from: 0 } ] } } ) ).toBe( false );
	expect( passes( { 0: { html: '<p>A</p><p>B</p>' } } ) ).toBe( false );
	expect( keepsLinks( `<a href='/a'>Leave</a>`, 'Or <a href="/a">go</a>' ) ).toBe( true );
	expect( keepsLinks( `<a href='/a'>Leave</a>`, 'Leave' ) ).toBe( false );
} );

test( 'a thread finds its block when that was moved or reworded elsewhere, and no other', () => {
	const blocks = ( ...texts ) =>
		texts.map( ( text, index ) => describeBlock( 'core/paragraph', `${ index }`, text, text ) );
	const [ , anchor ] = blocks( 'Hello', 'The fair opens on Monday' );
	expect( findAnchor( anchor, blocks( 'The fair opens on Monday', 'Hello' ) ).path ).toBe( '0' );
	expect( findAnchor( anchor, blocks( 'A', 'B', 'The fair opens on Friday' ) ).path ).toBe( '2' );
	expect( findAnchor( anchor, blocks( 'Hello', 'Rewritten' ) ).path ).toBe( '1' );
	expect( findAnchor( { ...anchor, path: '' }, blocks( 'Hello', 'Another' ) ) ).toBeUndefined();
} );
