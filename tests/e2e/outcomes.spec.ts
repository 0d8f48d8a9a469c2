/** Where a condition hides a block, the email must look as if the block had never been there. */
import { expect, test } from '@playwright/test';
import { compileEmail, personalize } from '../../build/library/index.js';
import { block, button, buttons, column, columns, group, paragraph, rule, when } from '../support/markup';

const HIDDEN = when( rule( 'missing', 'is_set' ) );
const BAND = { align: 'full', backgroundColor: 'sage' };
const [ one, two ] = [ paragraph( 'Mark' ), paragraph( 'Mark' ) ];
const repeat = block( 'broadsheet/repeat', { list: 'list' }, one );
const hidden = paragraph( 'Gone', HIDDEN );
const vertical = ( ...inner ) => buttons( { layout: { type: 'flex', orientation: 'vertical' } }, ...inner );

const CASES = {
	'the first block': [ hidden + one, one ],
	'a last full-width block': [ one + group( { ...BAND, ...HIDDEN }, two ), one ],
	'the first in a column': [
		columns( {}, column( {}, hidden, one ), column( {}, two ) ),
		columns( {}, column( {}, one ), column( {}, two ) ),
	],
	'the first in a full-width group': [ group( BAND, hidden, hidden, one ), group( BAND, one ) ],
	'a repeat that starts a group': [
		group( { backgroundColor: 'sage' }, repeat, two ),
		group( { backgroundColor: 'sage' }, one, one, two ),
	],
	'a stacked button': [
		vertical( button( 'Mark', '/' ), button( 'Gone', '/', HIDDEN ), button( 'Mark', '/' ) ),
		vertical( button( 'Mark', '/' ), button( 'Mark', '/' ) ),
	],
	'a column, whose neighbours fill the row': [
		columns( {}, column( {}, one ), column( HIDDEN, two ), column( {}, two ) ),
		columns( {}, column( {}, one ), column( {}, two ) ),
	],
};

async function measure( page, input ) {
	const email = await compileEmail( input, { siteUrl: 'https://example.test' } );
	await page.setContent( personalize( email, { list: [ 1, 2 ] } ).html );
	const boxes = await page
		.getByText( 'Mark' )
		.evaluateAll( ( marks ) => marks.map( ( mark ) => mark.getBoundingClientRect().toJSON() ) );
	return [
		( await page.locator( 'body' ).boundingBox() ).height,
		...boxes.flatMap( ( { left, top, right } ) => [ left, top, right ] ),
	];
}

for ( const [ name, [ conditional, plain ] ] of Object.entries( CASES ) ) {
	test( name, async ( { page } ) => {
		const expected = await measure( page, plain );
		const actual = await measure( page, conditional );
		// The gap between the columns that remain widens with them, by a few pixels.
		expect(
			actual.map( ( pixels, index ) =>
				Math.abs( pixels - expected[ index ] ) < 6 ? expected[ index ] : pixels
			)
		).toEqual( expected );
	} );
}
