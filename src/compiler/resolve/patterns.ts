import { nestGuards } from '../../templating/guards';
import { merge, own, pickNumber, pickObject } from '../json';
import { byteLength, MAX_BLOCK_DEPTH, MAX_MARKUP_BYTES } from '../limits';
import { parseBlocks, type Block, type ParseContext } from '../parse';
import { CompileError } from '../problems';
import type { Sources } from '../types';
import { applyOverrides } from './overrides';

const SYNCED_PATTERN = 'core/block';
/** It differs from a pattern only in where the site keeps it. */
const SYNCED_MODULE = 'broadsheet/module';

/** Parses the content, with each synced pattern's blocks inside the block that refers to it. */
export function readBlocks( { content, resolved }: Sources, context: ParseContext, isTraced = false ): Block[] {
	let bytes = 0;

	const read = ( markup: string, depth: number, openPatterns: string[] ): Block[] => {
		// Counted for each use, so patterns that multiply one another stop early.
		bytes += markup.length > MAX_MARKUP_BYTES ? markup.length : byteLength( markup );
		if ( bytes > MAX_MARKUP_BYTES ) {
			throw new CompileError( { code: 'too-large' } );
		}
		return parseBlocks( markup, context ).map( ( block ) => expand( block, depth, openPatterns ) );
	};

	const expand = ( block: Block, depth: number, openPatterns: string[] ): Block => {
		if ( depth > MAX_BLOCK_DEPTH ) {
			throw new CompileError( { code: 'too-deep', block: block.name } );
		}
		if ( block.name === SYNCED_MODULE ) {
			return expand( { ...block, name: SYNCED_PATTERN }, depth, openPatterns );
		}
		if ( block.name !== SYNCED_PATTERN ) {
			return {
				...block,
				innerBlocks: block.innerBlocks.map( ( inner ) => expand( inner, depth + 1, openPatterns ) ),
			};
		}

		const id = String( pickNumber( block.attributes, 'ref' ) ?? 0 );
		const markup = own( resolved?.patterns, id );
		if ( markup === undefined || openPatterns.includes( id ) ) {
			context.report( {
				code: markup === undefined ? 'missing-pattern' : 'pattern-cycle',
				block: block.name,
				detail: id,
			} );
			return { ...block, innerBlocks: [] };
		}
		const innerBlocks = read( markup, depth + 1, [ ...openPatterns, id ] );
		applyOverrides( innerBlocks, pickObject( block.attributes, 'content' ) );
		return { ...block, innerBlocks };
	};

	const blocks = read( content, 1, [] );
	return ( isTraced ? withPaths( blocks ) : blocks ).flatMap( dissolve );
}

/** All that a pattern holds has that pattern's path. */
function withPaths( blocks: Block[], prefix = '', fixed?: string ): Block[] {
	return blocks.map( ( block, index ) => {
		const path = fixed ?? prefix + index;
		const inner = block.name === SYNCED_PATTERN ? path : fixed;
		return { ...block, path, innerBlocks: withPaths( block.innerBlocks, `${ path }.`, inner ) };
	} );
}

// At the top level a pattern's blocks stand in its place, so that they can be full width.
function dissolve( block: Block ): Block[] {
	if ( block.name !== SYNCED_PATTERN ) {
		return [ block ];
	}
	const { broadsheet, blockVisibility } = pickObject( block.attributes, 'metadata' );
	const guard = block.guard && { open: block.guard.open, close: block.guard.close };
	return block.innerBlocks
		.map( ( inner ) => ( {
			...inner,
			attributes: merge( inner.attributes, { metadata: { broadsheet, blockVisibility } } ),
			guard: nestGuards( guard, inner.guard ),
		} ) )
		.flatMap( dissolve );
}
