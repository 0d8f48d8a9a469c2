import { Button, Modal, Notice, TextControl } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { FormEvent } from 'react';
import { config } from '../../client/config';
import { messageOf } from '../../client/message';
import { siteRest } from '../../client/site-rest';
import { FIELD } from '../controls';
import { RecipientControl, useRecipient } from '../recipient/control';
import { dataOf, type Recipient } from '../recipient/data';
import { store } from '../store';
import { saveAndFinish } from '../store/finishing';

let lastRecipients = config.userEmail;

async function sendTest( to: string, recipient: Recipient ): Promise< string[] > {
	const data = await dataOf( recipient );
	await saveAndFinish();
	return ( await siteRest< { sent: string[] } >( 'POST', `emails/${ config.emailId }/test`, { to, data } ) ).sent;
}

export function TestButton() {
	const { openDialog } = useDispatch( store );
	return config.canSendTests ? (
		<Button __next40pxDefaultSize variant="secondary" onClick={ () => openDialog( 'test' ) }>
			{ __( 'Send a test', 'broadsheet' ) }
		</Button>
	) : null;
}

export function TestDialog( { onClose }: { onClose: () => void } ) {
	const [ to, setTo ] = useState( lastRecipients );
	const recipient = useRecipient();
	const [ isSending, setIsSending ] = useState( false );
	const [ outcome, setOutcome ] = useState< { status: 'success' | 'error'; message: string } >();

	const submit = async ( event: FormEvent ) => {
		event.preventDefault();
		if ( isSending ) {
			return;
		}
		lastRecipients = to;
		setOutcome( undefined );
		setIsSending( true );
		try {
			setOutcome( {
				status: 'success',
				message: sprintf(
					/* translators: %s: one or more email addresses. */
					__( 'Test sent to %s.', 'broadsheet' ),
					( await sendTest( to, recipient ) ).join( ', ' )
				),
			} );
		} catch ( error ) {
			setOutcome( { status: 'error', message: messageOf( error ) } );
		}
		setIsSending( false );
	};

	return (
		<Modal
			title={ __( 'Send a test', 'broadsheet' ) }
			size="medium"
			focusOnMount="firstContentElement"
			onRequestClose={ onClose }
		>
			<form className="broadsheet-fields" onSubmit={ submit }>
				<TextControl
					{ ...FIELD }
					required
					label={ __( 'Send to', 'broadsheet' ) }
					help={ __(
						'Up to five addresses, with commas between them. Your changes are saved first.',
						'broadsheet'
					) }
					value={ to }
					onChange={ setTo }
				/>
				<RecipientControl label={ __( 'Personalise as', 'broadsheet' ) } />
				{ outcome && (
					<Notice status={ outcome.status } isDismissible={ false }>
						{ outcome.message }
					</Notice>
				) }
				<div className="broadsheet-actions is-at-end">
					<Button __next40pxDefaultSize variant="tertiary" onClick={ onClose }>
						{ outcome?.status === 'success' ? __( 'Done', 'broadsheet' ) : __( 'Cancel', 'broadsheet' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="primary"
						type="submit"
						isBusy={ isSending }
						aria-disabled={ isSending }
					>
						{ __( 'Send', 'broadsheet' ) }
					</Button>
				</div>
			</form>
		</Modal>
	);
}
