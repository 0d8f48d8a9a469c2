import { Button } from '@wordpress/components';

import { __ } from '@wordpress/i18n';
import { config } from '../../client/config';
import { siteRest } from '../../client/site-rest';
import { ErrorNotice } from '../action-form';
import { ensureFinished } from '../store/finishing';
import { useAction } from '../use-action';

export function AsSent() {
	const { isBusy, error, run } = useAction();

	const release = async () => {
		await siteRest( 'POST', `emails/${ config.emailId }/release-modules` );

		await ensureFinished();
	};
	return (
		<div className="broadsheet-fields is-tight">
			<p>{ __( 'This email has been sent, so its synced modules stay as they were then.', 'broadsheet' ) }</p>
			<Button variant="link" isBusy={ isBusy } onClick={ () => run( release ) }>
				{ __( 'Follow the library again', 'broadsheet' ) }
			</Button>
			<ErrorNotice error={ error } />
		</div>
	);
}
