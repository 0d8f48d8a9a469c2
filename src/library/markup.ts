/** Between block markup and blocks. */
import { parse } from '@wordpress/block-serialization-default-parser';
import { byteLength, MAX_BLOCK_DEPTH, MAX_MARKUP_BYTES } from '../compiler/limits';
import { balanceDelimiters } from '../compiler/parse/balance';
import { CompileError, type Report } from '../compiler/problems';
import { listOf, object, refuse, text } from '../defaults/check';
import type { Block } from './types';

const BLOCK_NAME = /^(?:[a-z][a-z0-9_-]*\/)?[a-z][a-z0-9_-]*$/;

/** The parser gave null for attributes that are not JSON. These are not either, so the compiler still warns. */
const UNREADABLE = '{?} ';

/** Keeps the white space between blocks. */
export function readMarkup( markup: string, report: Report ): Block[] {
	if ( markup.length > MAX_MARKUP_BYTES || byteLength( markup ) > MAX_MARKUP_BYTES ) {
		throw new CompileError( { code: 'too-large' } );
	}
	return parse( balanceDelimiters( markup, report ) );
}

export function parseBlocks( markup: string ): Block[] {
	return readMarkup( text( markup, 'markup' ), () => {} ).filter(
		( { blockName, innerContent } ) => blockName !== null || innerContent.join( '' ).trim() !== ''
	);
}

export function serializeBlocks( blocks: readonly Block[] ): string {
	return listOf( checkBlock )( blocks, 'blocks' ).map( writeBlock ).join( '\n\n' );
}

export function checkBlock( value: unknown, path: string, depth = 1 ): Block {
	const { blockName, attrs, innerBlocks, innerContent } = object( value, path );
	if ( blockName !== null && ( typeof blockName !== 'string' || ! BLOCK_NAME.test( blockName ) ) ) {
		refuse( `${ path }.blockName`, 'a block’s name, such as core/paragraph' );
	}
	// This also ends a block that holds itself.
	if ( depth > MAX_BLOCK_DEPTH ) {
		throw new CompileError( { code: 'too-deep', block: blockName ?? undefined } );
	}
	const inner = listOf( ( item, at ) => checkBlock( item, at, depth + 1 ) )( innerBlocks, `${ path }.innerBlocks` );
	const pieces = listOf( ( item, at ) => ( item === null ? null : text( item, at ) ) )(
		innerContent,
		`${ path }.innerContent`
	);
	if ( pieces.filter( ( piece ) => piece === null ).length !== inner.length ) {
		refuse( `${ path }.innerContent`, 'a list with one null for each inner block' );
	}
	return {
		blockName,
		attrs: attrs === null ? null : object( attrs, `${ path }.attrs` ),
		innerBlocks: inner,
		innerContent: pieces,
	};
}

export function writeBlock( { blockName, attrs, innerBlocks, innerContent }: Block ): string {
	let next = 0;
	const html = innerContent
		// Without the space, what looks like a block's comment is an ordinary one and cannot close this block.
		.map(
			( piece ) => piece?.replace( /<!--\s+(?=\/?wp:)/g, '<!--' ) ?? writeBlock( innerBlocks[ next++ ] as Block )
		)
		.join( '' );
	if ( blockName === null ) {
		return html;
	}
	const name = blockName.replace( /^core\//, '' );
	const start = `<!-- wp:${ name } ${ attrs ? writeAttributes( attrs ) : UNREADABLE }`;
	return html === '' ? `${ start }/-->` : `${ start }-->${ html }<!-- /wp:${ name } -->`;
}

/** Escaped as WordPress does, so that nothing in them ends the comment or troubles kses. */
function writeAttributes( attributes: object ): string {
	const json = JSON.stringify( attributes ).replace( /\\[\\"]|--|[<>&]/g, ( found ) =>
		[ ...found.replace( /^\\/, '' ) ].map( ( one ) => `\\u00${ one.charCodeAt( 0 ).toString( 16 ) }` ).join( '' )
	);
	return json === '{}' ? '' : `${ json } `;
}
