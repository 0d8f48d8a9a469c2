/** What the host page, and the frame's own buttons, can ask for. */
import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { config } from '../../client/config';
import { withSiteBlocks } from '../../client/site-blocks';
import { siteRest } from '../../client/site-rest';
import { isObject, merge, pick, pickObject } from '../../compiler/json';
import type { Settings, Sources } from '../../compiler/types';
import { afterInit } from '../../editor/blocks/behaviour/hooks';
import { getTemplateSettings } from '../../editor/blocks/defaults';
import { editorCompiler } from '../../editor/declarative/definitions';
import { exportEverywhere } from '../../editor/export/dialects';
import { themeDraft } from '../../editor/gallery/requests';
import { ensureFinished } from '../../editor/store/finishing';
import { ownSettings, type Host } from '../../editor/store/host';
import type { EmailJson, ExportedEmail } from '../types';
import { documentStore, draftOf, edit, jsonOf } from './document';
import { checkLimits } from './limits';
import { inTurn } from './pacing';
import { embed, hasScope, requireScope, tellHost } from './session';

const settingsNow = () => select( documentStore ).getDraft().settings;

export function readJson( json: unknown ): Pick< EmailJson, 'content' > & { settings: Settings } {
	const content = pick( json, 'content' );
	if (
		pick( json, 'version' ) !== 1 ||
		typeof content !== 'string' ||
		! isObject( pick( json, 'settings' ) ?? {} )
	) {
		throw {
			code: 'invalid_json',
			message: __( 'That is not an email’s JSON of version 1, with its content and settings.', 'broadsheet' ),
		};
	}
	return { content, settings: pickObject( json, 'settings' ) };
}

function checkedJson(): EmailJson {
	checkLimits( select( documentStore ).getDraft().blocks );
	return jsonOf();
}

async function exportAs( dialect: string, json: EmailJson ): Promise< ExportedEmail > {
	const sources = await siteRest< Sources >( 'POST', `emails/${ config.emailId }/embed-export`, json );
	const email = await editorCompiler.compile(
		await withSiteBlocks( sources, config.emailId, siteRest, editorCompiler.findSiteBlocks )
	);
	const facts = { fields: config.fields, site: pickObject( config.baseData, 'site' ) };
	const exported = dialect ? ( await exportEverywhere( email.plan, facts ) )[ dialect ] : email;
	if ( ! exported || 'error' in exported ) {
		throw { code: 'not_exportable', message: exported?.error ?? __( 'There is no such dialect.', 'broadsheet' ) };
	}
	return { subject: exported.subject, html: exported.html, text: exported.text, dialect };
}

async function store(): Promise< EmailJson > {
	const draft = select( documentStore ).getDraft();
	const json = checkedJson();
	await siteRest( 'POST', `emails/${ config.emailId }/embed-save`, json );
	dispatch( documentStore ).markSaved( draft );
	return json;
}

async function saveAndTell(): Promise< number > {
	const json = await store();
	await ensureFinished();
	const shared = hasScope( 'export' ) ? [ ( await exportAs( '', json ) ).html, json ] : [ undefined, undefined ];
	tellHost( 'save', ...shared, config.emailId );
	return config.emailId;
}

export const embedHost: Host = {
	getSettings: ( from ) => from( documentStore ).getDraft().settings,
	getContentVersion: ( from ) => from( documentStore ).getDraft().blocks,
	hasUnsavedChanges: ( from ) => from( documentStore ).isDirty(),
	getContent: () => jsonOf().content,
	setSettings: ( settings ) => edit( { settings } ),
	begin( starter ) {
		const draft =
			starter && draftOf( { ...starter, settings: { ...starter.settings, ...ownSettings( settingsNow() ) } } );
		edit(
			draft
				? { ...draft, blocks: afterInit( draft.blocks ) }
				: { settings: merge( { ...getTemplateSettings() }, { ...settingsNow() } ) }
		);
	},
	save: async () => void ( await store() ),
};

export const commands = {
	getHtml: async () => ( await exportAs( '', checkedJson() ) ).html,

	getJson() {
		requireScope( 'export' );
		return jsonOf();
	},

	async exportTo( dialect = '' ) {
		const email = await exportAs( dialect, checkedJson() );
		tellHost( 'export', email );
		return email;
	},

	loadJson: ( json: unknown ) => edit( draftOf( readJson( json ) ) ),

	async loadTemplate( id: number | string ) {
		requireScope( 'template' );
		const [ theme = '', starter ] = String( id ).split( '/' );
		if ( starter === undefined ) {
			edit( draftOf( readJson( await siteRest( 'GET', `embed/templates/${ Number( id ) || 0 }` ) ) ) );
		} else {
			embedHost.begin( {
				title: '',
				...( await themeDraft( { theme, starter, settings: settingsNow() } )( true ) ),
			} );
		}
	},

	saveTemplate: ( name: string ) => siteRest< number >( 'POST', 'embed/templates', { ...checkedJson(), name } ),

	listTemplates: () => siteRest( 'GET', 'embed/templates' ),

	save: inTurn( () => select( documentStore ).getDraft(), saveAndTell ),

	async setToken( token: string ) {
		const before = embed.token;
		embed.token = token;
		await siteRest( 'GET', `emails/${ config.emailId }` ).catch( ( error: unknown ) => {
			embed.token = before;
			throw error;
		} );
	},
};
