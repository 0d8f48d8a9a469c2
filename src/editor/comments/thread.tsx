import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import { Button, TextareaControl } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ActionForm, ErrorNotice } from '../action-form';
import { TOGGLE } from '../controls';
import { useAction } from '../use-action';
import { canComment, requestThreads, type Comment, type Thread } from './threads';

const MAX_LENGTH = 5000;

interface FormProps {
	label: string;
	action: string;
	initial?: string;
	onSubmit: ( text: string ) => Promise< unknown >;
	onClose?: () => void;
}

export function CommentForm( { label, action, initial = '', onSubmit, onClose }: FormProps ) {
	const [ text, setText ] = useState( initial );
	const submit = async () => {
		if ( ! text.trim() ) {
			throw new Error( __( 'Write something first.', 'broadsheet' ) );
		}
		await onSubmit( text );
		setText( '' );
		onClose?.();
	};
	return (
		<ActionForm label={ action } onSubmit={ submit } onCancel={ onClose }>
			<TextareaControl
				{ ...TOGGLE }
				// eslint-disable-next-line jsx-a11y/no-autofocus -- It takes the place of the button that was pressed.
				autoFocus={ Boolean( onClose ) }
				dir="auto"
				rows={ 3 }
				maxLength={ MAX_LENGTH }
				label={ label }
				value={ text }
				onChange={ setText }
			/>
		</ActionForm>
	);
}

interface ThreadProps {
	thread: Thread;
	/** It has left its list, and taken the focus along. */
	onGone: () => void;
}

export function ThreadView( { thread: { id, anchor, clientId = '', isResolved, comments }, onGone }: ThreadProps ) {
	const { selectBlock } = useDispatch( blockEditorStore );
	const { exists, isSelected } = useSelect(
		( select ) => ( {
			exists: Boolean( select( blockEditorStore ).getBlockName( clientId ) ),
			isSelected: select( blockEditorStore ).getSelectedBlockClientId() === clientId,
		} ),
		[ clientId ]
	);
	const [ isReplying, setIsReplying ] = useState( false );
	const { error, run } = useAction();
	const item = useRef< HTMLLIElement >( null );
	const keepFocus = () => item.current?.focus();
	const about = anchor && [ getBlockType( anchor.name )?.title, anchor.text ].filter( Boolean ).join( ': ' );

	return (
		<li ref={ item } tabIndex={ -1 } className={ `broadsheet-thread${ isSelected ? ' is-selected' : '' }` }>
			{ exists ? (
				<button type="button" className="broadsheet-thread__about" onClick={ () => selectBlock( clientId ) }>
					{ about }
				</button>
			) : (
				<p className="broadsheet-thread__about">
					{ about ? (
						<del title={ __( 'This block was removed.', 'broadsheet' ) }>{ about }</del>
					) : (
						__( 'The whole email', 'broadsheet' )
					) }
				</p>
			) }
			{ comments.map( ( comment ) => (
				<CommentView key={ comment.id } comment={ comment } onDone={ keepFocus } />
			) ) }
			<ErrorNotice error={ error } />
			{ isReplying && (
				<CommentForm
					label={ __( 'Your reply', 'broadsheet' ) }
					action={ __( 'Reply', 'broadsheet' ) }
					onSubmit={ ( text ) => requestThreads( 'POST', 'comments', { text, thread: id } ) }
					onClose={ () => {
						keepFocus();
						setIsReplying( false );
					} }
				/>
			) }
			{ canComment() && ! isReplying && (
				<div className="broadsheet-actions">
					<Button size="compact" variant="secondary" onClick={ () => setIsReplying( true ) }>
						{ __( 'Reply', 'broadsheet' ) }
					</Button>
					<Button
						size="compact"
						variant="tertiary"
						onClick={ () =>
							run( () =>
								requestThreads( 'POST', `comments/${ id }`, { isResolved: ! isResolved } ).then(
									onGone
								)
							)
						}
					>
						{ isResolved ? __( 'Reopen', 'broadsheet' ) : __( 'Resolve', 'broadsheet' ) }
					</Button>
				</div>
			) }
		</li>
	);
}

function CommentView( { comment, onDone }: { comment: Comment; onDone: () => void } ) {
	const [ mode, setMode ] = useState< 'edit' | 'delete' >();
	const path = `comments/${ comment.id }`;
	const close = () => {
		onDone();
		setMode( undefined );
	};
	if ( ! comment.text ) {
		return <p className="broadsheet-comment__by">{ __( 'A deleted comment', 'broadsheet' ) }</p>;
	}
	return (
		<article className="broadsheet-comment">
			<p className="broadsheet-comment__by">
				<strong>{ comment.author }</strong> { comment.date }
			</p>
			{ mode === 'edit' ? (
				<CommentForm
					label={ __( 'Comment', 'broadsheet' ) }
					action={ __( 'Update', 'broadsheet' ) }
					initial={ comment.text }
					onSubmit={ ( text ) => requestThreads( 'POST', path, { text } ) }
					onClose={ close }
				/>
			) : (
				<p dir="auto">{ comment.text }</p>
			) }
			{ comment.canChange && mode !== 'edit' && (
				<div className="broadsheet-actions">
					<Button variant="link" onClick={ () => setMode( 'edit' ) }>
						{ __( 'Edit', 'broadsheet' ) }
					</Button>
					<Button variant="link" aria-expanded={ mode === 'delete' } onClick={ () => setMode( 'delete' ) }>
						{ __( 'Delete', 'broadsheet' ) }
					</Button>
				</div>
			) }
			{ mode === 'delete' && (
				<ActionForm
					isDestructive
					label={ __( 'Delete for good', 'broadsheet' ) }
					onSubmit={ () => requestThreads( 'DELETE', path ).then( close ) }
					onCancel={ close }
				/>
			) }
		</article>
	);
}
