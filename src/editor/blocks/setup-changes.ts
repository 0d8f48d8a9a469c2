/** Add-ons can set blocks up at any time, and the editor follows. */
import { store as blocksStore } from '@wordpress/blocks';
import { dispatch } from '@wordpress/data';
import { useSyncExternalStore } from '@wordpress/element';

const listeners = new Set< () => void >();
let version = 0;

function listen( listener: () => void ): () => void {
	listeners.add( listener );
	return () => listeners.delete( listener );
}

export function announceSetup( { changesTypes }: { changesTypes: boolean } ): void {
	if ( changesTypes ) {
		dispatch( blocksStore ).reapplyBlockTypeFilters();
	}
	version++;
	listeners.forEach( ( listener ) => listener() );
}

export function useSetupVersion(): number {
	return useSyncExternalStore( listen, () => version );
}
