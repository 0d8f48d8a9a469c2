import { createBlock, getBlockType, type BlockInstance } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';
import type { EmailDocument, NewBlock } from '../../../public';
import { applyDefaults } from '../defaults';
import { withOrigin } from './arrivals';
import { changeBlock, findBlock } from './tree';
import { snapshot, viewOf } from './view';

type Edit = ( blocks: BlockInstance[] ) => BlockInstance[];

export interface Draft {
	document: EmailDocument;
	/** Ends the draft, and makes its edits on these blocks, which may have moved on since it began. */
	applyTo: Edit;
}

function build( { name, attributes = {}, innerBlocks = [] }: NewBlock ): BlockInstance {
	if ( ! getBlockType( name ) ) {
		/* translators: %s: a block's name. */
		throw new Error( sprintf( __( 'There is no block “%s”.', 'broadsheet' ), name ) );
	}
	return withOrigin( applyDefaults( createBlock( name, attributes, innerBlocks.map( build ) ) ) );
}

/** Gathers an add-on's edits aside, so that none is made if its code throws halfway. */
export function createDraft( start: BlockInstance[] ): Draft {
	const edits: Edit[] = [];
	let current = start;
	let isEnded = false;
	const add = ( edit: Edit ) => {
		if ( isEnded ) {
			throw new Error( __( 'A hook can edit the email only until it returns.', 'broadsheet' ) );
		}
		edits.push( edit );
		current = edit( current );
	};

	const editing: Omit< EmailDocument, 'blocks' | 'find' > = {
		update( { clientId }, values ) {
			// An edit that changes nothing must not make the email unsaved.
			const merged = ( block: BlockInstance ) => {
				const changes = Object.entries( values ).filter(
					( [ key, value ] ) => JSON.stringify( value ) !== JSON.stringify( block.attributes[ key ] )
				);
				const attributes = { ...block.attributes, ...Object.fromEntries( changes ) };
				return changes.length > 0 ? { ...block, attributes } : block;
			};
			add( ( blocks ) => changeBlock( blocks, clientId, merged ) );
		},
		insert( given, { parent, index = Infinity } = {} ) {
			if ( parent && ! findBlock( current, parent.clientId ) ) {
				throw new Error( __( 'The parent of the new block is not in the email.', 'broadsheet' ) );
			}
			const block = build( given );
			const among = ( siblings: BlockInstance[] ) => siblings.toSpliced( index, 0, block );
			const inside = ( holder: BlockInstance ) => ( { ...holder, innerBlocks: among( holder.innerBlocks ) } );
			add( parent ? ( blocks ) => changeBlock( blocks, parent.clientId, inside ) : among );
			return snapshot( block );
		},
		remove: ( { clientId } ) => add( ( blocks ) => changeBlock( blocks, clientId, () => null ) ),
	};

	return {
		document: Object.assign(
			viewOf( () => current ),
			editing
		),
		applyTo( blocks ) {
			isEnded = true;
			return blocks === start ? current : edits.reduce( ( result, edit ) => edit( result ), blocks );
		},
	};
}
