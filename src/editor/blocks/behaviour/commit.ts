import { store as blockEditorStore } from '@wordpress/block-editor';
import type { BlockInstance } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import { findBlock, haveSameIds } from './tree';

export interface Step {
	/** False joins the last undo step, as further typing does. */
	isNew: boolean;
	/** What the user is changing, so that their next keystroke still joins this step. */
	typing?: { clientId: string; keys: string[] };
}

/** Call it inside a batch, so that the editor sees one change. */
export function commit( blocks: BlockInstance[], step: Step ): void {
	const editor = select( blockEditorStore );
	const selected = editor.getSelectedBlockClientId();
	write( editor.getBlocks(), blocks, '' );
	if ( selected && ! editor.getBlockName( selected ) ) {
		dispatch( blockEditorStore ).clearSelectedBlock();
	}
	if ( step.typing || editor.isLastBlockChangePersistent() !== step.isNew ) {
		markStep( blocks, step );
	}
}

/** These two actions heed no lock, which is for users and not for the block's own code. */
function write( before: BlockInstance[], after: BlockInstance[], parent: string ): void {
	const { replaceInnerBlocks, updateBlock } = dispatch( blockEditorStore );
	if ( ! haveSameIds( before, after ) ) {
		replaceInnerBlocks( parent, after, false );
		return;
	}
	after.forEach( ( block, index ) => {
		const { clientId, attributes, broadsheetOrigin, innerBlocks } = block;
		const old = before[ index ] ?? block;
		if ( attributes !== old.attributes || broadsheetOrigin !== old.broadsheetOrigin ) {
			updateBlock( clientId, { attributes, broadsheetOrigin } );
		}
		if ( innerBlocks !== old.innerBlocks ) {
			write( old.innerBlocks, innerBlocks, clientId );
		}
	} );
}

/**
 * WordPress starts no undo step for a change of the same attributes as the one before it, and has no
 * public way to ask for that. So some are changed and changed back, with the same keys or with others.
 */
function markStep( blocks: BlockInstance[], { isNew, typing }: Step ): void {
	const typedIn = typing && findBlock( blocks, typing.clientId );
	const block = typedIn ?? blocks[ 0 ];
	if ( ! block ) {
		return;
	}
	const keys = typing && typedIn ? typing.keys : [ 'lock' ];
	const values = ( valueOf: ( key: string ) => unknown ) =>
		Object.fromEntries( keys.map( ( key ) => [ key, valueOf( key ) ] ) );
	const { updateBlockAttributes } = dispatch( blockEditorStore );
	updateBlockAttributes( block.clientId, { ...values( () => ( {} ) ), ...( isNew && { broadsheet: undefined } ) } );
	updateBlockAttributes(
		block.clientId,
		values( ( key ) => block.attributes[ key ] )
	);
}
