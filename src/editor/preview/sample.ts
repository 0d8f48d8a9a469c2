import { config } from '../../client/config';
import { inWorker } from '../../client/in-worker';
import type { CompiledEmail } from '../../compiler/types';

/** The message that the sample recipient would get. */
export const asSample = ( { plan }: CompiledEmail ) =>
	inWorker( 'personalize', plan, config.sampleData, {
		callbackSamples: config.callbackSamples,
		ignoreScripts: true,
	} );
