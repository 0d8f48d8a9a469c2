import { __ } from '@wordpress/i18n';
import type { EmailRenderer } from '../../public';

/** By block name. They go beside the sources and not in them, so that no code runs unless the caller chose it. */
export type Scripts = Record< string, EmailRenderer >;

/**
 * Runs a renderer's script when its block is first met, so a faulty script fails that block alone.
 * Load them for each compile: what a script remembers must not reach the next email.
 */
export function loadScripts( scripts: Record< string, { source?: string } > = {} ): Scripts {
	return Object.fromEntries(
		Object.entries( scripts ).map( ( [ name, { source } ] ): [ string, EmailRenderer ] => {
			let render: EmailRenderer | undefined;
			return [ name, ( block, email ) => ( render ??= evaluate( name, source ) )( block, email ) ];
		} )
	);
}

function evaluate( name: string, source: string | undefined ): EmailRenderer {
	if ( source === undefined ) {
		throw new Error( __( 'The file that its block.json names as “emailRenderer” cannot be read.', 'broadsheet' ) );
	}
	const registered = new Map< string, EmailRenderer >();
	// As a function's body, so that two scripts can use the same names.
	new Function( 'registerEmailRenderer', source )( registered.set.bind( registered ) );
	const render = registered.get( name );
	if ( typeof render !== 'function' ) {
		throw new Error(
			__( 'Its script did not call registerEmailRenderer() with its name and a function.', 'broadsheet' )
		);
	}
	return render;
}
