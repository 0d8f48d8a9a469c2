/**
 * Applies defaults and hooks to the user's changes. This listens to the block editor before WordPress's
 * own link to the post does, so the post, and its undo history, get a change and its consequences as one.
 */
import { store as blockEditorStore } from '@wordpress/block-editor';
import type { BlockInstance } from '@wordpress/blocks';
import { select, subscribe } from '@wordpress/data';
import { getHost } from '../../store/host';
import { hasAnyDefaults } from '../defaults';
import { commit, type Step } from './commit';
import { currentGesture, watchGestures } from './gesture';
import { afterArrivals, afterChange, afterInit, runFor } from './hooks';
import { behaviours } from './registry';
import { findBlock, haveSameIds } from './tree';

interface Seen {
	blocks: BlockInstance[];
	order: string[];
	selected: string | null;
}

type Batch = ( run: () => void ) => void;

let seen: Seen = { blocks: [], order: [], selected: null };
let batch: Batch | undefined;
let isAmending = false;
let isRestoring = false;
/** Since the content was loaded or restored. Until then, blocks that fill themselves in are part of loading. */
let hasUserEdited = false;

function look(): Seen {
	const editor = select( blockEditorStore );
	return {
		blocks: editor.getBlocks(),
		order: editor.getClientIdsWithDescendants(),
		selected: editor.getSelectedBlockClientId(),
	};
}

function amend( blocks: BlockInstance[], step: Step ): void {
	if ( blocks === seen.blocks ) {
		return;
	}
	isAmending = true;
	try {
		batch?.( () => commit( blocks, step ) );
	} finally {
		isAmending = false;
		seen = look();
	}
}

/** Undo, redo, a starter and the code editor change the post first, and the block editor follows. */
function isFromHost( before: Seen ): boolean {
	return ! haveSameIds( before.blocks, seen.blocks ) || getHost().getContentVersion( select ) !== before.blocks;
}

function typingSince( before: Seen ): Step[ 'typing' ] {
	const [ was, is ] = [ before, seen ].map( ( { blocks } ) => findBlock( blocks, seen.selected ) );
	const keys = Object.keys( is?.attributes ?? {} ).filter(
		( key ) => is?.attributes[ key ] !== was?.attributes[ key ]
	);
	return was && is && keys.length > 0 ? { clientId: is.clientId, keys } : undefined;
}

function onStoreChange(): void {
	if ( isAmending ) {
		return;
	}
	const before = seen;
	seen = look();
	if ( behaviours.size === 0 && ! hasAnyDefaults() ) {
		return;
	}
	const isChanged = seen.blocks !== before.blocks;
	const isNew = ! isChanged || select( blockEditorStore ).isLastBlockChangePersistent();
	if ( isChanged && ! isNew && ( ! hasUserEdited || isFromHost( before ) ) ) {
		hasUserEdited = false;
		// The selection is restored next.
		isRestoring = true;
		queueMicrotask( () => ( isRestoring = false ) );
		return;
	}
	hasUserEdited ||= isChanged;

	let { blocks } = seen;
	if ( isChanged && seen.order !== before.order ) {
		blocks = afterArrivals( before.blocks, blocks, currentGesture() );
	}
	if ( seen.selected && seen.selected !== before.selected && ! isRestoring ) {
		blocks = runFor( blocks, seen.selected, 'onSelect' );
	}
	if ( isChanged ) {
		blocks = afterChange( blocks );
	}
	if ( blocks !== seen.blocks ) {
		amend( blocks, { isNew, typing: typingSince( before ) } );
	}
}

/** Must be called before the editor is first drawn. */
export function watchBlocks(): void {
	subscribe( onStoreChange, blockEditorStore );
	watchGestures();
}

/** Only a component can reach the registry, whose batch() this needs. */
export function setBatch( given: Batch ): void {
	batch = given;
}

/** Their edits are an undo step of their own, as opening an email is none. */
export function runInitHooks( names: string[] ): void {
	amend( afterInit( seen.blocks, names ), { isNew: true } );
}
