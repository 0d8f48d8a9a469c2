import { errorsFirst, runRules } from '../../checks/run';
import { config } from '../../client/config';
import { inWorker } from '../../client/in-worker';
import { withSiteBlocks } from '../../client/site-blocks';
import { siteRest } from '../../client/site-rest';
import type { Settings, Sources } from '../../compiler/types';
import type { CheckedEmail, CheckRule, Finding } from '../../public';
import { editorCompiler, withDefinitions } from '../declarative/definitions';
import { getHost } from '../store/host';

const MAX_IMAGES = 500;

export const addedRules = new Map< string, CheckRule >();

export function inspectSources( sources: Sources ): Promise< CheckedEmail > {
	const { fields, sampleData: data, callbackSamples } = config;
	const names = [ ...fields.map( ( { name } ) => name ), 'email.is_test', 'site.timezone' ];
	return inWorker( 'inspect', withDefinitions( sources ), { fields: names, data, callbackSamples } );
}

async function withWeights( email: CheckedEmail ): Promise< CheckedEmail > {
	const urls = [ ...new Set( email.images.map( ( { src } ) => src ) ) ]
		.filter( ( src ) => /^https?:/.test( src ) )
		.slice( 0, MAX_IMAGES );
	const weights =
		urls.length > 0
			? await siteRest< number[] >( 'POST', `emails/${ config.emailId }/image-weights`, { urls } )
			: [];
	return {
		...email,
		images: email.images.map( ( image ) => ( {
			...image,
			bytes: weights[ urls.indexOf( image.src ) ] || undefined,
		} ) ),
	};
}

/** Of the email as it is in the editor now. */
export async function checkDraft( settings: Settings ): Promise< Finding[] > {
	const content = getHost().getContent();
	const sources = await siteRest< Sources >( 'POST', `emails/${ config.emailId }/preview`, { content, settings } );
	const draft = { ...sources, settings: { subject: '', ...sources.settings }, isPreview: true };
	// If that fails, so does the compiler, and the checks say why.
	const whole = await withSiteBlocks( draft, config.emailId, siteRest, editorCompiler.findSiteBlocks ).catch(
		() => draft
	);
	const email = await withWeights( await inspectSources( whole ) );
	return errorsFirst( [
		...( await inWorker( 'check', email, config.supportUrl ) ),
		...( await runRules( [ ...addedRules.values() ], email ) ),
	] );
}
