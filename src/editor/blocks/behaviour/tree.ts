import type { BlockInstance } from '@wordpress/blocks';

/** Parents before their children. */
export function flatten< T extends { innerBlocks: readonly T[] } >( blocks: readonly T[], into: T[] = [] ): T[] {
	for ( const block of blocks ) {
		into.push( block );
		flatten( block.innerBlocks, into );
	}
	return into;
}

export function findBlock( blocks: BlockInstance[], clientId: string | null ): BlockInstance | undefined {
	return flatten( blocks ).find( ( block ) => block.clientId === clientId );
}

export function haveSameIds( some: BlockInstance[], others: BlockInstance[] ): boolean {
	return (
		some.length === others.length && some.every( ( block, index ) => block.clientId === others[ index ]?.clientId )
	);
}

/** Replaces one block, or removes it for null. All that does not change stays the same object. */
export function changeBlock(
	blocks: BlockInstance[],
	clientId: string,
	change: ( block: BlockInstance ) => BlockInstance | null
): BlockInstance[] {
	for ( const [ index, block ] of blocks.entries() ) {
		const innerBlocks = changeBlock( block.innerBlocks, clientId, change );
		const around = innerBlocks === block.innerBlocks ? block : { ...block, innerBlocks };
		const changed = block.clientId === clientId ? change( block ) : around;
		if ( changed !== block ) {
			return changed ? blocks.with( index, changed ) : blocks.toSpliced( index, 1 );
		}
	}
	return blocks;
}
