/** WordPress does not say how a block came into the email, so that is worked out from the blocks before and after. */
import { getBlockType, serialize, type BlockInstance } from '@wordpress/blocks';
import { pick } from '../../../compiler/json';
import type { Gesture } from './gesture';
import { flatten } from './tree';

export interface Arrival {
	block: BlockInstance;
	/**
	 * new: just inserted. made: from other content, by a transform. copied: duplicated, pasted or from
	 * a pattern. moved: the same block under a new ID, which grouping and ungrouping give it.
	 */
	kind: 'new' | 'made' | 'copied' | 'moved';
}

/** A slash command, or the marks that start a heading, a list or a quote. */
const PLACEHOLDER_TEXT = /^(?:\/.*|(?:[#*`\s-]|&gt;|>|1[.)])*)$/;

/** A clone keeps all of a block's properties but its ID, so this tells a duplicate from a second new block. */
export function withOrigin( block: BlockInstance ): BlockInstance {
	return { ...block, broadsheetOrigin: block.clientId };
}

/** Only a block that was parsed from markup has its original content. */
const isCopy = ( { clientId, broadsheetOrigin = clientId, originalContent }: BlockInstance ) =>
	broadsheetOrigin !== clientId || originalContent !== undefined;

const isPlaceholder = ( { name, attributes }: BlockInstance ) =>
	name === 'core/paragraph' && PLACEHOLDER_TEXT.test( String( attributes.content ?? '' ) );

function textsOf( { name, attributes }: BlockInstance ): string[] {
	return Object.entries( getBlockType( name )?.attributes ?? {} )
		.filter( ( [ key, schema ] ) => key !== 'caption' && pick( schema, 'source' ) === 'rich-text' )
		.map( ( [ key ] ) => String( attributes[ key ] ?? '' ) );
}

export const areAlike = ( one: BlockInstance, other: BlockInstance ) =>
	one.name === other.name && serialize( [ one ] ) === serialize( [ other ] );

export function compare(
	before: BlockInstance[],
	after: BlockInstance[],
	gesture?: Gesture
): { arrivals: Arrival[]; removed: BlockInstance[] } {
	const earlier = flatten( before );
	const oldIds = new Set( earlier.map( ( { clientId } ) => clientId ) );
	const newIds = new Set( flatten( after ).map( ( { clientId } ) => clientId ) );
	const removed = earlier.filter( ( { clientId } ) => ! newIds.has( clientId ) );
	const wereInside = new Set( removed.flatMap( ( { innerBlocks } ) => innerBlocks ) );
	const isTransform = ! removed.every( isPlaceholder );
	const arrivals: Arrival[] = [];

	const kindOf = ( block: BlockInstance, around?: Arrival[ 'kind' ] ): Arrival[ 'kind' ] => {
		if ( gesture ) {
			return gesture === 'paste' ? 'copied' : 'new';
		}
		const twin = removed.findIndex( ( old ) => ( around || wereInside.has( old ) ) && areAlike( old, block ) );
		if ( twin >= 0 ) {
			removed.splice( twin, 1 );
			return 'moved';
		}
		const texts = textsOf( block );
		const hasText = texts.some( Boolean );
		// Blocks that WordPress made while it loaded the email carry no mark for their clones.
		const isUnmarkedCopy = () =>
			hasText && earlier.some( ( old ) => ! old.broadsheetOrigin && areAlike( old, block ) );
		if ( around === 'copied' || isCopy( block ) || isUnmarkedCopy() ) {
			return 'copied';
		}
		// Such as the paragraph that Enter makes at the end of a list, which WordPress replaces.
		const isEmptyText = texts.length > 0 && ! hasText && block.innerBlocks.length === 0;
		return isTransform && ! isEmptyText ? 'made' : 'new';
	};
	const visit = ( blocks: BlockInstance[], around?: Arrival[ 'kind' ] ) => {
		for ( const block of blocks ) {
			const kind = oldIds.has( block.clientId ) ? undefined : kindOf( block, around );
			if ( kind ) {
				arrivals.push( { block, kind } );
			}
			visit( block.innerBlocks, kind );
		}
	};
	visit( after );
	return { arrivals, removed };
}
