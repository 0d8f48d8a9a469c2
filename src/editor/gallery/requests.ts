import { config } from '../../client/config';
import { inWorker } from '../../client/in-worker';
import { siteRest } from '../../client/site-rest';
import type { JsonObject } from '../../compiler/json';
import type { Settings } from '../../compiler/types';
import type { Form } from '../forms/schema';
import { createDraftCompiler } from '../preview/compile-draft';

/** What an email starts from. */
export interface Draft {
	content: string;
	settings: Settings;
}

/** A draft that is only looked at is not kept on the site. */
export type DraftSource = ( keep: boolean ) => Promise< Draft >;

export interface Choice {
	theme: string;
	starter: string;
	/** The email's, for its sender's name and address. */
	settings: Settings;
}

const post = < T >( path: string, body: object ) =>
	siteRest< T >( 'POST', `emails/${ config.emailId }/${ path }`, body );

export const fetchForm = ( choice: Choice, options: JsonObject ) =>
	post< Form >( 'theme-form', { ...choice, options } );

export const themeDraft =
	( choice: Choice, options?: JsonObject ): DraftSource =>
	( keep ) =>
		post< Draft >( 'draft', { ...choice, options, keep } );

export const importDraft =
	( html: string ): DraftSource =>
	( keep ) =>
		post< Draft >( 'import', { html, keep } );

export async function compileDraft( source: DraftSource, { postalAddress, senderName }: Settings ) {
	const { content, settings } = await source( false );
	const { plan } = await createDraftCompiler()( content, { postalAddress, senderName, ...settings } );
	return inWorker( 'personalize', plan, config.sampleData, {
		callbackSamples: config.callbackSamples,
		ignoreScripts: true,
	} );
}
