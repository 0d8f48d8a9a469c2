import { serializeBlocks } from 'broadsheet';
import { everyBlock } from '../support/factories.js';
import { createEmail, expect, openEmail, test } from './site';

const count = ( blocks ) => blocks.reduce( ( sum, block ) => sum + 1 + count( block.innerBlocks ), 0 );

test( 'the editor finds the factories’ blocks valid', async ( { page } ) => {
	await openEmail( page, createEmail( { content: serializeBlocks( everyBlock ) } ) );
	const blocks = await page.evaluate( () => {
		const { getBlock, getClientIdsWithDescendants } = wp.data.select( 'core/block-editor' );
		return getClientIdsWithDescendants()
			.map( ( id ) => getBlock( id ) )
			.map( ( { name, isValid, originalContent, attributes } ) => ( {
				name,
				isValid,
				originalContent,
				className: attributes.className,
			} ) );
	} );
	expect( blocks.filter( ( { name, isValid } ) => ! isValid || name === 'core/missing' ) ).toEqual( [] );
	// WordPress takes a class that it would not have written for the author's own.
	expect( blocks.flatMap( ( { className } ) => className ?? [] ) ).toEqual( [ 'is-style-rounded' ] );
	expect( blocks ).toHaveLength( count( everyBlock ) );
} );
