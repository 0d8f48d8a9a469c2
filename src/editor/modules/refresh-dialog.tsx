import { Button, Modal } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { finishEmail } from '../../client/finish';
import { messageOf } from '../../client/message';
import { siteRest } from '../../client/site-rest';
import { ErrorNotice } from '../action-form';
import { storingCompiler } from '../store/finishing';
import { loadUsage, type Module } from './library';

interface Progress {
	done: number;
	total: number;
	failures: string[];
}

async function refresh( id: number, report: ( progress: Progress ) => void ): Promise< void > {
	const { emails, hidden } = await loadUsage( id );
	const unsent = emails.filter( ( email ) => ! email.isSent );
	const failures: string[] = hidden
		? [ __( 'Emails that you cannot open get the change when they are next compiled.', 'broadsheet' ) ]
		: [];
	report( { done: 0, total: unsent.length, failures } );
	for ( const [ index, email ] of unsent.entries() ) {
		await finishEmail( email.id, siteRest, storingCompiler ).catch( ( error: unknown ) =>
			failures.push( `${ email.title }: ${ messageOf( error ) }` )
		);
		report( { done: index + 1, total: unsent.length, failures } );
	}
}

/** Compiles the emails that use a module which has changed. Any that is left out is stale, and so is never sent. */
export function RefreshDialog( { module, onClose }: { module: Module; onClose: () => void } ) {
	const [ progress, setProgress ] = useState< Progress >();
	useEffect( () => {
		refresh( module.id, setProgress ).catch( ( error: unknown ) =>
			setProgress( { done: 0, total: 0, failures: [ messageOf( error ) ] } )
		);
	}, [ module ] );
	const title = __( 'Updating the emails that use it', 'broadsheet' );

	return (
		<Modal title={ title } size="medium" onRequestClose={ onClose }>
			<div className="broadsheet-fields">
				<progress
					className="broadsheet-progress-bar"
					aria-label={ title }
					{ ...( progress && { max: progress.total || 1, value: progress.total ? progress.done : 1 } ) }
				/>
				<p role="status">
					{ progress &&
						sprintf(
							/* translators: 1: a number of emails, 2: the number of all. */
							__( '%1$d of %2$d done. Sent emails stay as they were sent.', 'broadsheet' ),
							progress.done,
							progress.total
						) }
				</p>
				{ progress?.failures.map( ( failure, index ) => (
					<ErrorNotice key={ index } error={ failure } />
				) ) }
				<div className="broadsheet-actions is-at-end">
					<Button __next40pxDefaultSize variant="primary" onClick={ onClose }>
						{ progress && progress.done === progress.total
							? __( 'Done', 'broadsheet' )
							: __( 'Go on in the background', 'broadsheet' ) }
					</Button>
				</div>
			</div>
		</Modal>
	);
}
