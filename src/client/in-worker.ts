import { __, getLocaleData } from '@wordpress/i18n';
import { CompileError } from '../compiler/problems';
import { config } from './config';
import type { Compiler } from './finish';
import type { Jobs } from './jobs';
import type { WorkerRequest, WorkerResponse } from './worker';

const waiting = new Map< number, { resolve: ( result: unknown ) => void; reject: ( error: Error ) => void } >();
let worker: Worker | undefined;
let lastId = 0;

function startWorker(): Worker {
	const url = new URL( config.workerUrl, window.location.href );
	// A worker must be of the page's origin, and plugin files may be served by a CDN.
	const started = new Worker(
		url.origin === window.location.origin
			? url
			: URL.createObjectURL(
					new Blob( [ `importScripts(${ JSON.stringify( url ) })` ], { type: 'text/javascript' } )
				)
	);

	started.addEventListener( 'message', ( { data }: MessageEvent< WorkerResponse > ) => {
		const job = waiting.get( data.id );
		waiting.delete( data.id );
		if ( 'problem' in data ) {
			job?.reject( new CompileError( data.problem ) );
		} else {
			job?.resolve( data.result );
		}
	} );
	started.addEventListener( 'error', () => {
		started.terminate();
		worker = undefined;
		waiting.forEach( ( { reject } ) =>
			reject(
				new Error(
					__( 'The email compiler could not be loaded. Check your connection and try again.', 'broadsheet' )
				)
			)
		);
		waiting.clear();
	} );
	return started;
}

/** The worker's script is downloaded at the first call. */
export function inWorker< Job extends keyof Jobs >(
	job: Job,
	...args: Parameters< Jobs[ Job ] >
): Promise< Awaited< ReturnType< Jobs[ Job ] > > > {
	return new Promise( ( resolve, reject ) => {
		// Through JSON, since the locale's plural rule may be a function.
		const localeData = worker ? undefined : JSON.parse( JSON.stringify( getLocaleData( 'broadsheet' ) ?? {} ) );
		const request: WorkerRequest = { id: ++lastId, job, args, localeData };
		worker ??= startWorker();
		waiting.set( request.id, { resolve: resolve as ( result: unknown ) => void, reject } );
		worker.postMessage( request );
	} );
}

export const workerCompiler: Compiler = {
	compile: ( sources ) => inWorker( 'compile', sources ),
	findSiteBlocks: ( sources ) => inWorker( 'findSiteBlocks', sources ),
	findErrors: ( sources ) => inWorker( 'findErrors', sources ),
	exportAll: ( plan, facts ) => inWorker( 'exportAll', plan, facts ),
};
