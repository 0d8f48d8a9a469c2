/** Runs a theme's Liquid. Its partials come from the sources, never from a disk. */
import { __, sprintf } from '@wordpress/i18n';
import { createEngine, FIRST_STAND_IN, Markup, STAND_IN } from '../../declarative/liquid';
import { brandOf } from '../../declarative/render';
import { MASK } from '../../templating/masks';
import { toHex } from '../design/color';
import { pickObject, type JsonObject } from '../json';
import { MAX_MARKUP_BYTES } from '../limits';
import { CompileError } from '../problems';
import type { RenderContext } from '../render/context';
import { declaredNames, hideMergeTags } from './send-time';

type Context = Pick< RenderContext, 'design' | 'text' | 'background' | 'settings' | 'resolved' >;

/** Each way in which an author might name the file. */
function namesOf( path: string ): string[] {
	return [ path, path.replace( /^(?:partials|layouts|snippets)\//, '' ) ]
		.flatMap( ( name ) => [ name, name.replace( /\.\w+$/, '' ) ] )
		.flatMap( ( name ) => [ name, `./${ name }` ] );
}

function commonValues( context: Context ): JsonObject {
	const { design, settings, resolved } = context;
	const colors = [ ...design.presets ].filter( ( [ key ] ) => key.startsWith( 'color|' ) );
	return {
		broadsheet: brandOf( context ),
		colors: Object.fromEntries(
			colors.map( ( [ key, color ] ) => [ key.replace( 'color|', '' ), toHex( color ) ] )
		),
		sender: { name: settings.senderName || resolved.identity?.name, address: settings.postalAddress },
	};
}

/** `markup` holds values that are HTML already. Merge tags come back as they were, masked or not. */
export function runTemplate(
	template: string,
	theme: JsonObject,
	context: Context,
	markup: Record< string, string >,
	data: JsonObject = {}
): string {
	const hidden: string[] = [];
	const hide = ( source: string ) => String.fromCodePoint( FIRST_STAND_IN + hidden.push( source ) - 1 );
	const hideMasks = ( text: string ) => text.replace( STAND_IN, '' ).replace( MASK, hide );
	const globals: JsonObject = {
		...JSON.parse( JSON.stringify( { ...commonValues( context ), ...data } ), ( _key, value ) =>
			typeof value === 'string' ? hideMasks( value ) : value
		),
		...Object.fromEntries(
			Object.entries( markup ).map( ( [ name, html ] ) => [ name, new Markup( hideMasks( html ) ) ] )
		),
	};

	const partials = Object.entries( pickObject( theme, 'partials' ) ).map( ( [ path, source ] ) => ( {
		path,
		source: String( source ),
	} ) );
	const known = [
		...Object.keys( globals ),
		...declaredNames( [ template, ...partials.map( ( { source } ) => source ) ] ),
	];
	// Getters, so that a fault in one partial stops only the templates that use it.
	const templates: Record< string, string > = Object.create( null );
	for ( const { path, source } of partials ) {
		let prepared: string | undefined;
		const get = () => ( prepared ??= hideMergeTags( source, known, hide ) );
		namesOf( path ).forEach( ( name ) => Object.defineProperty( templates, name, { get, configurable: true } ) );
	}

	let filled: string;
	try {
		const engine = createEngine( { templates, globals, relativeReference: false, cache: true } );
		filled = engine.parseAndRenderSync( hideMergeTags( template, known, hide ) );
	} catch ( error ) {
		throw explained( error );
	}
	if ( filled.length > MAX_MARKUP_BYTES ) {
		throw new CompileError( { code: 'too-large' } );
	}
	return filled.replace( STAND_IN, ( found ) => hidden[ ( found.codePointAt( 0 ) ?? 0 ) - FIRST_STAND_IN ] ?? '' );
}

function explained( error: unknown ): unknown {
	const message = error instanceof Error ? error.message : '';
	const missing = /Failed to lookup "([^"]*)"/.exec( message )?.[ 1 ];
	if ( missing !== undefined ) {
		/* translators: %s: a file's name. */
		return new Error( sprintf( __( 'The theme’s folder has no partial named “%s”.', 'broadsheet' ), missing ) );
	}
	return /call stack|too much recursion/.test( message )
		? new Error( __( 'A partial includes itself without end.', 'broadsheet' ) )
		: error;
}
