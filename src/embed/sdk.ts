/** What a host page loads. It has no dependency, and its messages are for that page's developer. */
import { openChannel, toFailure, type Failure } from './channel';
import type { Editor, EditorError, Options, Setup } from './types';

export type { Editor, EditorError, EmailJson, ExportedEmail, Options } from './types';

const SANDBOX =
	'allow-scripts allow-same-origin allow-forms allow-popups allow-popups-to-escape-sandbox allow-downloads';

/** The frame's scripts have run by the time it has loaded, so its first message is on its way. */
const GREETING_WAIT = 2000;
const PRELOAD_WAIT = 30_000;

const SUGGESTIONS: Record< string, string > = {
	invalid_token: 'Get a new token from your server, with the project’s current secret.',
	token_expired: 'Get a new token, and pass it to setToken(), or give onTokenExpired. No work is lost.',
	missing_scope: 'Ask for that scope when your server makes the token.',
	not_found: 'Use the ID of an email or template that this project has saved.',
	origin_not_allowed: 'Add this page’s origin to the project, under Emails → Embedding.',
	no_container: 'Pass an element that is in the page, or its selector.',
	destroyed: 'Call init() again.',
};

function explained( failure: unknown ): EditorError & Error {
	const { code, message } = toFailure( failure );
	return Object.assign( new Error( message ), {
		code,
		suggestion: SUGGESTIONS[ code ] ?? 'Correct what the message names, and try again.',
	} );
}

function claimsOf( token: string ): { site: URL; project: string } {
	try {
		const { site, project } = JSON.parse(
			atob( ( token.split( '.' )[ 1 ] ?? '' ).replaceAll( '-', '+' ).replaceAll( '_', '/' ) )
		);
		if ( /^https?:/.test( site ) ) {
			return { site: new URL( site ), project };
		}
	} catch {
		// It is told below.
	}
	throw explained( { code: 'invalid_token', message: 'That is not a token.' } );
}

function pageOf( site: URL | string, query: Record< string, string > ): string {
	const url = new URL( site );
	Object.entries( query ).forEach( ( pair ) => url.searchParams.set( ...pair ) );
	return url.href;
}

const element = < Name extends keyof HTMLElementTagNameMap >( name: Name, properties: object ) =>
	Object.assign( document.createElement( name ), properties );

/** A form takes the token to the frame, so that it is in no address. */
function mount(
	container: Element,
	site: URL,
	{ token, emailId = '', locale = '' }: Omit< Options, 'emailId' > & { emailId?: unknown }
) {
	const name = `email-editor-${ Math.random() }`;
	const frame = element( 'iframe', {
		name,
		title: 'Email editor',
		sandbox: SANDBOX,
		allow: 'clipboard-write',
		style: 'display:block;width:100%;height:100%;min-height:480px;border:0',
	} );
	const form = element( 'form', {
		method: 'post',
		target: name,
		hidden: true,
		action: pageOf( site, { broadsheet_embed: 'frame' } ),
	} );
	const fields = { token, origin: window.location.origin, email: emailId, locale };
	form.append(
		...Object.entries( fields ).map( ( [ key, value ] ) =>
			element( 'input', { type: 'hidden', name: key, value } )
		)
	);
	container.append( frame, form );
	form.submit();
	return { frame, form };
}

/** Throws for a wrong call: no container, or no token at all. */
export function init( options: Options ): Editor {
	const container =
		typeof options.container === 'string' ? document.querySelector( options.container ) : options.container;
	const report = ( failure: unknown ) => {
		const error = explained( failure );
		( options.onError ?? reportError )( error );
		return error;
	};
	let site: URL;
	try {
		( { site } = claimsOf( options.token ) );
		if ( ! container?.isConnected ) {
			throw explained( { code: 'no_container', message: 'The container was not found.' } );
		}
	} catch ( error ) {
		options.onError?.( explained( error ) );
		throw error;
	}

	const { frame, form } = mount( container, site, options );
	const sources = { ...options.dataSources };
	options.customBlocks?.forEach( ( { type, dataSource } ) => dataSource && ( sources[ type ] = dataSource ) );

	let timer: ReturnType< typeof setTimeout > | undefined;
	let isGreeted = false;
	let ended: Failure | undefined;
	let settle: ( failure?: Failure ) => void;
	const ready = new Promise< Failure | undefined >( ( resolve ) => ( settle = resolve ) );
	const refuse = ( failure: Failure ) => {
		isGreeted = true;
		settle( failure );
		report( failure );
	};

	const channel = openChannel( frame.contentWindow as Window, site.origin, {
		refused: refuse,
		setup(): Setup {
			isGreeted = true;
			form.remove();
			const { toolbar, blocks, branding, blockDefaults, templateDefaults, json, customBlocks = [] } = options;
			const dataSources = Object.fromEntries(
				Object.entries( sources ).map( ( [ type, { label } ] ) => [ type, label ] )
			);
			const callbacks = Object.keys( options ).filter(
				( key ) => typeof options[ key as keyof Options ] === 'function'
			);
			return JSON.parse(
				JSON.stringify( {
					toolbar,
					blocks,
					branding,
					blockDefaults,
					templateDefaults,
					json,
					customBlocks,
					dataSources,
					callbacks,
				} )
			);
		},
		ready() {
			settle();
			options.onReady?.();
		},
		change: () => void options.onChange?.(),
		save: ( ...args: Parameters< Required< Options >[ 'onSave' ] > ) => void options.onSave?.( ...args ),
		export: ( ...args: Parameters< Required< Options >[ 'onExport' ] > ) => void options.onExport?.( ...args ),
		error: ( failure: Failure ) => void report( failure ),
		renew: () => options.onTokenExpired?.(),
		fetch: ( type: string, context: never ) => sources[ type ]?.onFetch( context ),
		upload: ( file: File ) =>
			new Promise( ( resolve, reject ) => {
				Promise.resolve( options.onImageUpload?.( file, resolve ) ).then(
					( url ) => typeof url === 'string' && resolve( url ),
					reject
				);
			} ),
	} );
	// A frame that the browser has blocked says nothing.
	frame.onload = () => {
		clearTimeout( timer );
		timer = setTimeout(
			() =>
				isGreeted ||
				refuse( {
					code: 'origin_not_allowed',
					message: `${ site.origin } did not let this page show the editor.`,
				} ),
			GREETING_WAIT
		);
	};

	const method =
		( name: string ) =>
		( ...args: unknown[] ) => {
			const callback = args.find( ( given ) => typeof given === 'function' );
			const result = ready.then( ( failure ) => {
				if ( ended ?? failure ) {
					throw explained( ended ?? failure );
				}
				return channel.call( name, ...args.filter( ( given ) => given !== callback ) ).catch( ( error ) => {
					throw ended ? explained( error ) : report( error );
				} );
			} );
			if ( callback ) {
				result.then(
					( value ) => callback( value ),
					() => undefined
				);
			}
			return result;
		};
	const names = [
		'getHtml',
		'getJson',
		'exportTo',
		'loadJson',
		'loadTemplate',
		'saveTemplate',
		'listTemplates',
		'save',
		'setToken',
	];

	return {
		...( Object.fromEntries( names.map( ( name ) => [ name, method( name ) ] ) ) as unknown as Editor ),
		async destroy( callback ) {
			ended = { code: 'destroyed', message: 'The editor has been destroyed.' };
			clearTimeout( timer );
			frame.onload = null;
			settle( ended );
			channel.close( ended );
			frame.remove();
			form.remove();
			callback?.();
		},
	};
}

/** Fills the browser's cache with the editor's scripts. Give a token, or the site's address and the project's ID. */
export function preload( given: { token: string } | { site: string; projectId: string } ): Promise< void > {
	const { site, project } =
		'token' in given ? claimsOf( given.token ) : { site: new URL( given.site ), project: given.projectId };
	const frame = element( 'iframe', { hidden: true, src: pageOf( site, { broadsheet_embed: 'preload', project } ) } );
	document.body.append( frame );
	return new Promise( ( resolve ) => {
		const finish = () => {
			clearTimeout( timer );
			channel.close( { code: 'destroyed', message: '' } );
			frame.remove();
			resolve();
		};
		const timer = setTimeout( finish, PRELOAD_WAIT );
		const channel = openChannel( frame.contentWindow as Window, site.origin, { warm: finish } );
	} );
}
