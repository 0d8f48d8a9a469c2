import { execFileSync } from 'node:child_process';
import { createEmail, expect, openEmail, test } from './site';

/** Run by Node itself: here, tsconfig.json leads "broadsheet" to the types alone. */
const SCRIPT = `import { serializeBlocks } from 'broadsheet';
	import { everyBlock } from './tests/support/factories.js';
	process.stdout.write( serializeBlocks( everyBlock ) );`;

const compile = ( input ) =>
	execFileSync( process.execPath, [ 'build/cli.js', 'compile', '-', '--site-url', 'https://example.test' ], {
		input,
		encoding: 'utf8',
		stdio: 'pipe',
	} );

test( 'the editor finds the factories’ blocks valid, and saves the same email', async ( { page } ) => {
	const content = execFileSync( process.execPath, [ '--input-type=module', '-e', SCRIPT ], { encoding: 'utf8' } );
	await openEmail( page, createEmail( { content } ) );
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
	// WordPress takes a class that it would not have written for the author's own. In 6.6, a row of buttons
	// does so with the class of its background, which later versions need. In 7.0, so does any coloured
	// paragraph that is aligned as 6.6 saves it.
	const others = blocks.filter(
		( { name, className } ) =>
			name !== 'core/buttons' && ! ( name === 'core/paragraph' && className === 'has-text-color has-background' )
	);
	expect( others.flatMap( ( { className } ) => className ?? [] ) ).toEqual( [ 'is-style-rounded' ] );
	expect( blocks ).toHaveLength( content.match( /<!-- wp:/g ).length );

	const saved = await page.evaluate( () => wp.blocks.serialize( wp.data.select( 'core/block-editor' ).getBlocks() ) );
	expect( compile( saved ) ).toBe( compile( content ) );
} );
