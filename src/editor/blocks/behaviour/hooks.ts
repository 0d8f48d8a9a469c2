/** Works out what defaults and hooks make of a change. It edits a copy, so nothing here can set off a hook. */
import { getBlockType, type BlockInstance } from '@wordpress/blocks';
import { __, sprintf } from '@wordpress/i18n';
import type { BlockBehaviour, EditorBlock, EmailDocument } from '../../../public';
import { applyDefaults, hasDefaults } from '../defaults';
import { attempt, notify } from '../notify';
import { areAlike, compare, withOrigin } from './arrivals';
import { createDraft } from './draft';
import type { Gesture } from './gesture';
import { behaviours, namesWhere } from './registry';
import { changeBlock, findBlock, flatten } from './tree';
import { snapshot } from './view';

type Blocks = BlockInstance[];

export function failureOf( name: string, part: string ): string {
	return sprintf(
		/* translators: 1: a block's title, 2: the name of a function or the label of a button. */
		__( 'The block “%1$s” failed in %2$s, which changed nothing.', 'broadsheet' ),
		getBlockType( name )?.title ?? name,
		part
	);
}

function run(
	blocks: Blocks,
	name: string,
	hook: keyof BlockBehaviour,
	call: ( behaviour: BlockBehaviour, document: EmailDocument ) => unknown
): Blocks {
	const behaviour = behaviours.get( name );
	if ( ! behaviour?.[ hook ] ) {
		return blocks;
	}
	const { document, applyTo } = createDraft( blocks );
	const failure = failureOf( name, hook );
	const isDone = attempt( failure, () => {
		Promise.resolve( call( behaviour, document ) ).catch( ( error ) => notify( failure, error ) );
	} );
	const edited = applyTo( blocks );
	return isDone ? edited : blocks;
}

/** With the block as earlier hooks left it, and not at all if one removed it. */
export function runFor(
	blocks: Blocks,
	clientId: string,
	hook: 'onCreated' | 'onCopy' | 'onSelect' | 'onDocumentChanged',
	source?: EditorBlock
): Blocks {
	const block = findBlock( blocks, clientId );
	return block
		? run( blocks, block.name, hook, ( behaviour, document ) =>
				hook === 'onCopy'
					? source && behaviour.onCopy?.( snapshot( block ), source, document )
					: behaviour[ hook ]?.( snapshot( block ), document )
			)
		: blocks;
}

export function afterInit( blocks: Blocks, names = [ ...behaviours.keys() ] ): Blocks {
	return names.reduce(
		( result, name ) =>
			run( result, name, 'onDocumentInit', ( behaviour, document ) => behaviour.onDocumentInit?.( document ) ),
		blocks
	);
}

export function afterArrivals( before: Blocks, after: Blocks, gesture?: Gesture ): Blocks {
	const { arrivals: all, removed } = compare( before, after, gesture );
	const arrivals = all.filter( ( { block: { name } } ) => behaviours.has( name ) || hasDefaults( name ) );
	let blocks = after;
	for ( const { block, kind } of arrivals ) {
		blocks = changeBlock( blocks, block.clientId, ( found ) =>
			withOrigin( kind === 'new' ? applyDefaults( found ) : found )
		);
	}
	for ( const block of removed ) {
		blocks = run( blocks, block.name, 'onDelete', ( behaviour, document ) =>
			behaviour.onDelete?.( snapshot( block ), document )
		);
	}
	const kept = flatten( before ).filter( ( block ) => behaviours.has( block.name ) && ! removed.includes( block ) );
	for ( const { block, kind } of arrivals.filter( ( arrival ) => arrival.kind !== 'moved' ) ) {
		const sources = kind === 'copied' ? kept.filter( ( other ) => areAlike( other, block ) ) : [];
		const source = sources.find( ( { clientId } ) => clientId === block.broadsheetOrigin ) ?? sources[ 0 ];
		blocks = runFor( blocks, block.clientId, source ? 'onCopy' : 'onCreated', source && snapshot( source ) );
	}
	return blocks;
}

export function afterChange( blocks: Blocks ): Blocks {
	const names = namesWhere( ( { onDocumentChanged } ) => onDocumentChanged );
	return flatten( names.length > 0 ? blocks : [] )
		.filter( ( { name } ) => names.includes( name ) )
		.reduce( ( result, { clientId } ) => runFor( result, clientId, 'onDocumentChanged' ), blocks );
}
