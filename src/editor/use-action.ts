import { useState } from '@wordpress/element';
import { messageOf } from '../client/message';

/** Runs one thing at a time that the user waits for, and keeps why it failed. */
export function useAction(): { isBusy: boolean; error?: string; run: ( action: () => Promise< unknown > ) => void } {
	const [ state, setState ] = useState< { isBusy: boolean; error?: string } >( { isBusy: false } );
	const run = ( action: () => Promise< unknown > ) => {
		if ( ! state.isBusy ) {
			setState( { isBusy: true } );
			action().then(
				() => setState( { isBusy: false } ),
				( failure: unknown ) => setState( { isBusy: false, error: messageOf( failure ) } )
			);
		}
	};
	return { ...state, run };
}
