import { Inserter } from '@wordpress/block-editor';
import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import { __, isRTL } from '@wordpress/i18n';
import { redo as redoIcon, undo as undoIcon } from '@wordpress/icons';
import { store as noticesStore } from '@wordpress/notices';
import { messageOf } from '../../client/message';
import { store } from '../../editor/store';
import { useAction } from '../../editor/use-action';
import { commands } from './commands';
import { documentStore } from './document';
import { hasScope, reportFailure, setup } from './session';

export function Logo() {
	return setup.branding?.logo ? <img className="broadsheet-embed__logo" src={ setup.branding.logo } alt="" /> : null;
}

export function Header() {
	const { undo, redo } = useDispatch( documentStore );
	const { openDialog } = useDispatch( store );
	const { createErrorNotice, createSuccessNotice } = useDispatch( noticesStore );
	const { canUndo, canRedo } = useSelect(
		( select ) => ( { canUndo: select( documentStore ).canUndo(), canRedo: select( documentStore ).canRedo() } ),
		[]
	);
	const act = ( action: () => Promise< unknown >, done: string ) =>
		action().then(
			() => createSuccessNotice( done, { id: 'broadsheet-embed', type: 'snackbar' } ),
			( error: unknown ) => {
				reportFailure( error );
				createErrorNotice( messageOf( error ), { id: 'broadsheet-embed' } );
			}
		);
	const exporting = useAction();
	const exportEmail = () => exporting.run( () => act( commands.exportTo, __( 'Email exported.', 'broadsheet' ) ) );
	// No press is dropped, as something may have been typed since the last.
	const [ saves, setSaves ] = useState( 0 );
	const save = async () => {
		setSaves( ( count ) => count + 1 );
		await act( commands.save, __( 'Email saved.', 'broadsheet' ) );
		setSaves( ( count ) => count - 1 );
	};

	useEffect( () => {
		// The canvas passes its keys on to this page.
		const onKey = ( event: KeyboardEvent ) => {
			const isInField = ( event.target as Element ).matches?.( 'input, textarea' );
			const actions: Record< string, unknown > = {
				s: save,
				...( ! isInField && { z: event.shiftKey ? redo : undo, y: redo } ),
			};
			const action = ( event.ctrlKey || event.metaKey ) && ! event.altKey && actions[ event.key.toLowerCase() ];
			if ( typeof action === 'function' ) {
				event.preventDefault();
				action();
			}
		};
		document.addEventListener( 'keydown', onKey );
		return () => document.removeEventListener( 'keydown', onKey );
	} );

	return (
		<header className="broadsheet-embed__header">
			<Logo />
			<Inserter toggleProps={ { variant: 'primary', size: 'compact' } } />
			<Button
				size="compact"
				icon={ isRTL() ? redoIcon : undoIcon }
				label={ __( 'Undo', 'broadsheet' ) }
				accessibleWhenDisabled
				disabled={ ! canUndo }
				onClick={ undo }
			/>
			<Button
				size="compact"
				icon={ isRTL() ? undoIcon : redoIcon }
				label={ __( 'Redo', 'broadsheet' ) }
				accessibleWhenDisabled
				disabled={ ! canRedo }
				onClick={ redo }
			/>
			<Button size="compact" variant="tertiary" onClick={ () => openDialog( 'starters' ) }>
				{ __( 'Starters', 'broadsheet' ) }
			</Button>
			<span className="broadsheet-embed__credit">
				{ setup.branding?.poweredBy !== false && __( 'Made with Broadsheet', 'broadsheet' ) }
			</span>
			{ hasScope( 'export' ) && setup.callbacks.includes( 'onExport' ) && (
				<Button size="compact" variant="secondary" isBusy={ exporting.isBusy } onClick={ exportEmail }>
					{ __( 'Export', 'broadsheet' ) }
				</Button>
			) }
			<Button size="compact" variant="primary" isBusy={ saves > 0 } onClick={ save }>
				{ __( 'Save', 'broadsheet' ) }
			</Button>
		</header>
	);
}
