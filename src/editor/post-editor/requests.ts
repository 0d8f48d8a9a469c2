import apiFetch, { type APIFetchMiddleware } from '@wordpress/api-fetch';
import { parse, serialize } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { pick, pickObject, pickString } from '../../compiler/json';
import { loadModule, MODULES_PATH, validateSave } from '../modules/library';
import { modulesStore } from '../modules/store';
import { canWrite } from '../permissions/can';
import { spliceWording } from '../permissions/splice';
import { META_KEY } from './host';

const saveWordingAlone: APIFetchMiddleware = ( options, next ) => {
	if ( canWrite( 'content' ) || ! options.data || ! options.path?.startsWith( '/wp/v2/broadsheet-emails/' ) ) {
		return next( options );
	}
	const stored = String( select( editorStore ).getCurrentPostAttribute( 'content' ) );
	const edited = pickString( options.data, 'content' );
	const content = edited && spliceWording( stored, serialize( parse( stored ) ), edited );
	// The editor sends all meta back, changed or not.
	const meta = { [ META_KEY ]: pick( options.data, 'meta', META_KEY ) };
	return next( { ...options, data: { ...pickObject( options.data ), content, meta } } );
};

/** The editor's own Save button, while it shows a module. */
const saveModule: APIFetchMiddleware = async ( options, next ) => {
	const id = Number( new RegExp( `^${ MODULES_PATH }/(\\d+)(?:\\?|$)` ).exec( options.path ?? '' )?.[ 1 ] );
	if ( ! id || options.method !== 'PUT' ) {
		return next( options );
	}
	const module = await loadModule( id );
	const markup = pickString( options.data, 'content' ) ?? module.markup;
	await validateSave( { ...module, markup, name: pickString( options.data, 'title' ) ?? module.name } );
	const saved: unknown = await next( options );
	dispatch( modulesStore ).noteChange();
	if ( module.isSynced && markup !== module.markup ) {
		dispatch( modulesStore ).show( { name: 'refresh', module } );
	}
	return saved;
};

/** Adjusts what the post editor asks of the REST API. */
export function adjustRequests(): void {
	apiFetch.use( saveWordingAlone );
	apiFetch.use( saveModule );
	apiFetch.use( async ( options, next ) => {
		const path = options.path ?? '';
		// The site theme's patterns are web pages. Users' own patterns come by another route.
		if ( path.startsWith( '/wp/v2/block-patterns/patterns' ) ) {
			return [];
		}
		try {
			return await next( options );
		} catch ( error ) {
			if ( path.startsWith( '/wp/v2/broadsheet-emails' ) && pickString( error, 'code' ) === 'invalid_json' ) {
				const message = __(
					'The answer did not come from WordPress. The likely cause is a web firewall that refuses HTML in requests. Your changes are still in the editor.',
					'broadsheet'
				);
				throw { code: 'broadsheet_blocked', message };
			}
			throw error;
		}
	} );
}
