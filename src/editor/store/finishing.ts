import { dispatch } from '@wordpress/data';

import { isError, runRules } from '../../checks/run';
import { config } from '../../client/config';
import { finishEmail, type EmailStatus } from '../../client/finish';
import { workerCompiler } from '../../client/in-worker';
import { messageOf } from '../../client/message';
import { siteRest } from '../../client/site-rest';
import { whyWaiting } from '../../client/states';
import type { Sources } from '../../compiler/types';
import type { Finding } from '../../public';
import { addedRules, inspectSources } from '../checks/run';
import { editorCompiler, withDefinitions } from '../declarative/definitions';
import { exportEverywhere } from '../export/dialects';
import { modulesStore } from '../modules/store';
import { store, type Status } from '.';
import { getHost } from './host';

async function findErrors( sources: Sources ): Promise< Finding[] > {
	const added =
		addedRules.size > 0 ? await runRules( [ ...addedRules.values() ], await inspectSources( sources ) ) : [];
	return [ ...( await workerCompiler.findErrors( withDefinitions( sources ) ) ), ...added.filter( isError ) ];
}

export const storingCompiler = { ...editorCompiler, findErrors, exportAll: exportEverywhere };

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
