import { dispatch } from '@wordpress/data';

import { config } from '../../client/config';
import { finishEmail, type EmailStatus } from '../../client/finish';
import { messageOf } from '../../client/message';
import { siteRest } from '../../client/site-rest';
import { whyWaiting } from '../../client/states';
import { editorCompiler } from '../declarative/definitions';
import { exportEverywhere } from '../export/dialects';
import { modulesStore } from '../modules/store';
import { store, type Status } from '.';
import { getHost } from './host';

export const storingCompiler = { ...editorCompiler, exportAll: exportEverywhere };

let queue: Promise< unknown > = Promise.resolve();

/** Makes the saved email ready, if it is not. Calls run in turn, and none rejects. */
export function ensureFinished(): Promise< Status > {
	const result = queue.then( async () => {
		const status = await finish().catch( ( error: unknown ): Status => ( {
			state: 'failed',
			warnings: [],
			error: messageOf( error ),
		} ) );
		dispatch( store ).setStatus( status );
		return status;
	} );
	queue = result;
	return result;
}

async function finish(): Promise< Status > {
	dispatch( store ).setStatus( { state: 'compiling', warnings: [] } );
	const status = await siteRest< EmailStatus >( 'GET', `emails/${ config.emailId }` );
	dispatch( modulesStore ).setSentModules( status.sentModules ?? [] );
	if ( ! status.canStore ) {
		return status.state === 'ready' ? status : { state: 'waiting', warnings: [] };
	}
	return status.state === 'ready' && status.hasExports
		? status
		: finishEmail( config.emailId, siteRest, storingCompiler );
}

/** For what goes out, which is the stored email: the very one that a delivery engine would get. */
export async function saveAndFinish(): Promise< void > {
	await getHost().save();
	const { state, error } = await ensureFinished();
	if ( error || state === 'waiting' ) {
		throw new Error( error ?? whyWaiting() );
	}
}
