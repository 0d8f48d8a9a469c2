import { useRegistry } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { useSetupVersion } from '../setup-changes';
import { namesWhere } from './registry';
import { runInitHooks, setBatch } from './watch';

const initialized = new Set< string >();

/** Starts the hooks once the editor shows the email, and those that are added later. */
export function useBlockHooks( isEmail: boolean ): void {
	const registry = useRegistry();
	const version = useSetupVersion();
	useEffect( () => setBatch( registry.batch ), [ registry ] );
	useEffect( () => {
		// After the editor's own effects have loaded the blocks.
		const timer = setTimeout( () => {
			const due = namesWhere( ( { onDocumentInit } ) => isEmail && onDocumentInit ).filter(
				( name ) => ! initialized.has( name )
			);
			due.forEach( ( name ) => initialized.add( name ) );
			runInitHooks( due );
		} );
		return () => clearTimeout( timer );
	}, [ isEmail, version ] );
}
