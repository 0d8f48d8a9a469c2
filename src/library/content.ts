/** The three forms that an email's content takes. */
import { defined, isObject } from '../compiler/json';
import type { Settings } from '../compiler/types';
import { listOf, object, refuse, text } from '../defaults/check';
import { addTemplateDefaults } from '../defaults/template';
import type { TemplateDefaults } from '../public';
import { checkBlock, writeBlock } from './markup';
import type { EmailJson } from './types';

const TEXT_SETTINGS = [
	'subject',
	'preheader',
	'senderName',
	'senderEmail',
	'postalAddress',
	'language',
	'direction',
	'theme',
] satisfies ( keyof Settings )[];

/** Other keys pass, as a later editor may save more. */
export function checkSettings( value: unknown, path: string ): Settings {
	const settings = defined( object( value, path ) );
	TEXT_SETTINGS.forEach( ( key ) => key in settings && text( settings[ key ], `${ path }.${ key }` ) );
	if ( ! ( 'brand' in settings ) ) {
		return settings;
	}
	const brand = defined( object( settings.brand, `${ path }.brand` ) );
	Object.keys( brand )
		.filter( ( key ) => /(?:Color|Font|Url)$/.test( key ) )
		.forEach( ( key ) => text( brand[ key ], `${ path }.brand.${ key }` ) );
	return { ...settings, brand };
}

export function readContent( given: unknown ): { content: string; settings: Settings } {
	if ( typeof given === 'string' ) {
		// It would otherwise go out as the email's text.
		if ( /^\s*(?:\[\s*)?\{\s*"(?:version|content|settings|blockName)"\s*:/.test( given ) ) {
			refuse( 'content', 'block markup, and this is JSON. Pass it through JSON.parse() first' );
		}
		return { content: given, settings: {} };
	}
	if ( Array.isArray( given ) ) {
		return { content: listOf( checkBlock )( given, 'content' ).map( writeBlock ).join( '\n\n' ), settings: {} };
	}
	if ( ! isObject( given ) || ! ( 'content' in given ) ) {
		refuse( 'content', 'block markup, a list of blocks, or { version: 1, content, settings }' );
	}
	if ( given.version !== 1 ) {
		refuse( 'content.version', '1. A later one needs a later version of this package' );
	}
	return {
		content: text( given.content, 'content.content' ),
		settings: checkSettings( given.settings ?? {}, 'content.settings' ),
	};
}

/** An empty email. A font in the defaults outranks the first argument. */
export function createDefaultTemplateContent( fontFamily?: string, defaults: TemplateDefaults = {} ): EmailJson {
	const settings = addTemplateDefaults( addTemplateDefaults( { version: 1 }, { fontFamily } ), defaults );
	return { version: 1, content: '', settings };
}
