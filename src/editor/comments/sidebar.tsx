import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import { CheckboxControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { messageOf } from '../../client/message';
import { ErrorNotice } from '../action-form';
import { setMarkerCss } from '../canvas/frames';
import { TOGGLE } from '../controls';
import { CommentForm, ThreadView } from './thread';
import { canComment, commentsStore, requestThreads, startThread } from './threads';

const REFRESH_INTERVAL = 20_000;

const useThreads = () => useSelect( ( select ) => select( commentsStore ).getThreads(), [] );

/** Marks the blocks that have an open thread, and gives the number of those threads. */
export function useOpenThreads(): number {
	const open = useThreads().filter( ( thread ) => ! thread.isResolved );
	const selector = open.flatMap( ( { clientId } ) => ( clientId ? [ `[data-block="${ clientId }"]` ] : [] ) ).join();
	useEffect(
		() => setMarkerCss( selector && `${ selector }{outline:2px dashed #b26200;outline-offset:-1px}` ),
		[ selector ]
	);
	return open.length;
}

export function CommentsSidebar() {
	const threads = useThreads();
	const [ error, setError ] = useState< string >();
	useEffect( () => {
		const refresh = () =>
			document.hidden ||
			requestThreads().then(
				() => setError( undefined ),
				( failure: unknown ) => setError( messageOf( failure ) )
			);
		refresh();
		const timer = setInterval( refresh, REFRESH_INTERVAL );
		return () => clearInterval( timer );
	}, [] );
	const panel = useRef< HTMLDivElement >( null );
	const keepFocus = () => panel.current?.focus( { preventScroll: true } );
	const list = ( isResolved: boolean ) =>
		threads
			.filter( ( thread ) => thread.isResolved === isResolved )
			.map( ( thread ) => <ThreadView key={ thread.id } thread={ thread } onGone={ keepFocus } /> );
	const resolved = list( true );

	return (
		<div ref={ panel } tabIndex={ -1 } className="broadsheet-fields broadsheet-sidebar">
			{ canComment() && <NewThread /> }
			<ErrorNotice error={ error } />
			{ threads.length === 0 && <p>{ __( 'No comments yet. Readers never see them.', 'broadsheet' ) }</p> }
			<ul className="broadsheet-fields">{ list( false ) }</ul>
			{ resolved.length > 0 && (
				<details className="broadsheet-resolved">
					<summary>
						{
							/* translators: %d: a number of threads. */
							sprintf( __( 'Resolved (%d)', 'broadsheet' ), resolved.length )
						}
					</summary>
					<ul className="broadsheet-fields">{ resolved }</ul>
				</details>
			) }
		</div>
	);
}

function NewThread() {
	const { clientId, name } = useSelect( ( select ) => {
		const id = select( blockEditorStore ).getSelectedBlockClientIds()[ 0 ];
		return { clientId: id, name: id && select( blockEditorStore ).getBlockName( id ) };
	}, [] );
	const [ isOnEmail, setIsOnEmail ] = useState( false );
	const title = name && ! isOnEmail && ( getBlockType( name )?.title ?? name );
	return (
		<div className="broadsheet-fields is-tight">
			{ clientId && (
				<CheckboxControl
					{ ...TOGGLE }
					label={ __( 'About the selected block', 'broadsheet' ) }
					checked={ ! isOnEmail }
					onChange={ ( isOnBlock ) => setIsOnEmail( ! isOnBlock ) }
				/>
			) }
			<CommentForm
				label={
					title
						? /* translators: %s: the name of a block. */
							sprintf( __( 'Comment on this %s block', 'broadsheet' ), title )
						: __( 'Comment on the whole email', 'broadsheet' )
				}
				action={ __( 'Comment', 'broadsheet' ) }
				onSubmit={ ( text ) => startThread( text, title ? clientId : undefined ) }
			/>
		</div>
	);
}
