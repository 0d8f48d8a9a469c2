/** The frame's two connections: to the host page, and by the token to the site. */
import apiFetch, { type APIFetchOptions } from '@wordpress/api-fetch';
import { __, sprintf } from '@wordpress/i18n';
import { config } from '../../client/config';
import { pickString, type JsonObject } from '../../compiler/json';
import { openChannel, toFailure, type Handlers } from '../channel';
import type { EmailJson, Setup } from '../types';

export interface EmbedConfig {
	token: string;
	origin: string;
	scopes: string[];
	restUrl: string;
	document: EmailJson;
	/** Of the email blocks, as PHP knows them. */
	types: Record< string, JsonObject >;
	settings: JsonObject;
}

export const { embed } = config as typeof config & { embed: EmbedConfig };

export const handlers: Handlers = {};
export const host = openChannel( window.parent, embed.origin, handlers );

/** The host's, once it has answered. */
export const setup: Setup = { customBlocks: [], dataSources: {}, callbacks: [] };

export const hasScope = ( scope: string ) => embed.scopes.includes( scope );
export const tellHost = ( name: string, ...args: unknown[] ) =>
	void host.call( name, ...args ).catch( () => undefined );
export const reportFailure = ( error: unknown ) => tellHost( 'error', toFailure( error ) );

export function requireScope( scope: string ): void {
	if ( ! hasScope( scope ) ) {
		throw {
			code: 'missing_scope',
			message: sprintf(
				/* translators: %s: the name of a scope, such as export. */
				__( 'The token lacks the scope “%s”.', 'broadsheet' ),
				scope
			),
		};
	}
}

const NEEDS_TOKEN = /^\/(?:broadsheet|oembed)\//;

let renewal: Promise< boolean > | undefined;

/** Requests that fail together share one. */
function renew( expired: string ): Promise< boolean > {
	if ( embed.token !== expired || ! setup.callbacks.includes( 'onTokenExpired' ) ) {
		return Promise.resolve( embed.token !== expired );
	}
	return ( renewal ??= host
		.call< unknown >( 'renew' )
		.then(
			( token ) => typeof token === 'string' && Boolean( ( embed.token = token ) ),
			() => false
		)
		.finally( () => ( renewal = undefined ) ) );
}

/** An unparsed request fails with the response itself. */
async function codeOf( failure: unknown ): Promise< string | undefined > {
	return pickString(
		failure instanceof Response
			? await failure
					.clone()
					.json()
					.catch( () => undefined )
			: failure,
		'code'
	);
}

export function connectToSite(): void {
	apiFetch.use( apiFetch.createRootURLMiddleware( embed.restUrl ) );
	apiFetch.use( async ( options, next ) => {
		const anonymous: APIFetchOptions = { ...options, credentials: 'omit' };
		if ( ! NEEDS_TOKEN.test( options.path ?? '' ) ) {
			// Blocks ask for posts as an author would. A visitor's view of them is enough.
			const asVisitor = ( address?: string ) => address?.replace( 'context=edit', 'context=view' );
			return next( { ...anonymous, ...( options.path && { path: asVisitor( options.path ) } ) } );
		}
		const { token } = embed;
		const send = () => next( { ...anonymous, headers: { ...options.headers, 'X-Broadsheet-Token': embed.token } } );
		try {
			return await send();
		} catch ( failure ) {
			if (
				/^broadsheet_(?:token_expired|invalid_token)$/.test( ( await codeOf( failure ) ) ?? '' ) &&
				( await renew( token ) )
			) {
				return send();
			}
			throw failure;
		}
	} );
}
