import { __, sprintf } from '@wordpress/i18n';
import { pickString } from '../compiler/json';

/** Calls a route under broadsheet/v1. The editor and the command line each have their own. */
export type Rest = < T >( method: 'GET' | 'POST' | 'DELETE', path: string, body?: object ) => Promise< T >;

export class RestError extends Error {
	readonly status: number;
	/** WordPress's error code. Unset when something in front of WordPress answered. */
	readonly code: string | undefined;

	constructor( message: string, status: number, code?: string ) {
		super( message );
		this.status = status;
		this.code = code;
	}
}

export async function readResponse< T >( response: Response ): Promise< T > {
	const body: unknown = await response.json().catch( () => undefined );
	if ( response.ok && body !== undefined ) {
		return body as T;
	}
	const code = pickString( body, 'code' );
	const message = code && pickString( body, 'message' );
	throw new RestError( message || likelyCause( response.status ), response.status, code );
}

function likelyCause( status: number ): string {
	if ( status === 413 ) {
		return __(
			'The web server refused the request as too large (HTTP 413). Shorten the email, or ask your host to raise the limit.',
			'broadsheet'
		);
	}
	if ( [ 403, 406, 418, 501 ].includes( status ) ) {
		return sprintf(
			/* translators: %d: an HTTP status code. */
			__(
				'The request was blocked before it reached WordPress (HTTP %d). The likely cause is a web firewall or security plugin that refuses HTML in requests. Ask your host to allow the REST routes under broadsheet/v1.',
				'broadsheet'
			),
			status
		);
	}
	return sprintf(
		/* translators: %d: an HTTP status code. */
		__(
			'The site’s answer (HTTP %d) did not come from the WordPress REST API. A PHP error, a proxy or a firewall is the likely cause.',
			'broadsheet'
		),
		status
	);
}
