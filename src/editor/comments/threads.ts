/** The email's threads, each tied to its block for as long as the editor is open. */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { serialize, type BlockInstance } from '@wordpress/blocks';
import { createReduxStore, dispatch, register, select } from '@wordpress/data';
import { config } from '../../client/config';
import { siteRest } from '../../client/site-rest';
import { canRead, canWrite, canWriteText } from '../permissions/can';
import { describeBlock, findAnchor, type Anchor } from './anchors';

export interface Comment {
	id: number;
	/** Empty for a first comment that was deleted. */
	text: string;
	author: string;
	date: string;
	canChange: boolean;
}

export interface Thread {
	id: number;
	anchor: Anchor | null;
	isResolved: boolean;
	comments: Comment[];
	clientId?: string;
}

type Placed = Anchor & { clientId: string };
type Action = { type: 'RECEIVE'; threads: Thread[] };

export const canReadComments = () => canRead( 'manageOwnComments' ) || canRead( 'manageAllComments' );
export const canComment = () => canWrite( 'manageOwnComments' ) || canWrite( 'manageAllComments' );

export const commentsStore = createReduxStore( 'broadsheet/comments', {
	reducer: ( threads: Thread[] = [], action: Action ) => ( action.type === 'RECEIVE' ? action.threads : threads ),
	actions: { receive: ( threads: Thread[] ): Action => ( { type: 'RECEIVE', threads } ) },
	selectors: { getThreads: ( threads: Thread[] ) => threads },
} );
register( commentsStore );

/** Others comment on the email as it is saved. */
let savedBlocks: BlockInstance[] = [];

function describeAll( blocks: BlockInstance[], prefix = '' ): Placed[] {
	return blocks.flatMap( ( block, index ) => {
		const markup = serialize( [ block ] );
		const text = new DOMParser().parseFromString( markup.replaceAll( '</', ' </' ), 'text/html' ).body.textContent;
		return [
			{ ...describeBlock( block.name, prefix + index, markup, text ?? '' ), clientId: block.clientId },
			...describeAll( block.innerBlocks, `${ prefix }${ index }.` ),
		];
	} );
}

const blocksNow = () => describeAll( select( blockEditorStore ).getBlocks() );

function anchorOf( clientId: string | undefined, blocks: Placed[] ): Anchor | undefined {
	const found = blocks.find( ( block ) => block.clientId === clientId );
	return found && { name: found.name, path: found.path, text: found.text, digest: found.digest };
}

function receive( threads: Thread[] ): Thread[] {
	const known = select( commentsStore ).getThreads();
	const [ saved, now ] = threads.some( ( { anchor } ) => anchor ) ? [ describeAll( savedBlocks ), blocksNow() ] : [];
	const placed = threads.map( ( thread ): Thread => {
		if ( ! thread.anchor || ! saved || ! now ) {
			return thread;
		}
		const exact = now.find(
			( { digest, path } ) => digest === thread.anchor?.digest && path === thread.anchor.path
		);
		const was = known.find( ( { id } ) => id === thread.id ) ?? exact ?? findAnchor( thread.anchor, saved );
		// Cutting and pasting makes a new block.
		const block = anchorOf( was?.clientId, now ) ? was : findAnchor( { ...thread.anchor, path: '' }, now );
		return { ...thread, clientId: block?.clientId };
	} );
	dispatch( commentsStore ).receive( placed );
	return placed;
}

export async function requestThreads( method: 'GET' | 'POST' | 'DELETE' = 'GET', path = 'comments', body?: object ) {
	return receive( await siteRest< Thread[] >( method, `emails/${ config.emailId }/${ path }`, body ) );
}

export function startThread( text: string, clientId?: string ) {
	return requestThreads( 'POST', 'comments', { text, anchor: anchorOf( clientId, blocksNow() ) } );
}

/** Call it when the email is opened, and after each save. Tells the site where each thread's block now is. */
export async function followSave(): Promise< void > {
	const blocks = select( blockEditorStore ).getBlocks();
	const isOpening = savedBlocks.length === 0;
	savedBlocks = isOpening ? blocks : savedBlocks;
	const threads = await requestThreads();
	savedBlocks = blocks;

	const now = threads.length > 0 ? describeAll( blocks ) : [];
	const moved = threads.flatMap( ( { id, anchor, clientId } ) => {
		const next = anchor && ( anchorOf( clientId, now ) ?? { ...anchor, path: '' } );
		return next && ( next.path !== anchor.path || next.digest !== anchor.digest ) ? [ [ id, next ] ] : [];
	} );
	if ( moved.length > 0 && ! isOpening && canWriteText() ) {
		await requestThreads( 'POST', 'anchors', { anchors: Object.fromEntries( moved ) } );
	}
}
