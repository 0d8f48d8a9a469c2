import type { BlockInstance } from '@wordpress/blocks';
import type { JsonObject } from '../../../compiler/json';
import type { DocumentView, EditorBlock } from '../../../public';
import { flatten } from './tree';

const snapshots = new WeakMap< BlockInstance, EditorBlock >();

/** A copy, so that an add-on cannot alter the editor's state. What it never reads is never copied. */
export function snapshot( block: BlockInstance ): EditorBlock {
	let attributes: EditorBlock[ 'attributes' ] | undefined;
	const shown = snapshots.get( block ) ?? {
		clientId: block.clientId,
		name: block.name,
		get attributes() {
			return ( attributes ??= Object.freeze( JSON.parse( JSON.stringify( block.attributes ) ) as JsonObject ) );
		},
		get innerBlocks() {
			return block.innerBlocks.map( snapshot );
		},
	};
	snapshots.set( block, shown );
	return shown;
}

export function viewOf( current: () => BlockInstance[] ): DocumentView {
	return {
		get blocks() {
			return current().map( snapshot );
		},
		find: < Attributes >( name: string ) =>
			flatten( current() )
				.filter( ( block ) => block.name === name )
				.map( snapshot ) as EditorBlock< Attributes >[],
	};
}
