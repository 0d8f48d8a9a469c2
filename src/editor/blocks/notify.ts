import { dispatch } from '@wordpress/data';
import { store as noticesStore } from '@wordpress/notices';
import { messageOf } from '../../client/message';

/** Tells of a fault in an add-on's code or values. The same one again takes the place of the first. */
export function notify( what: string, error: unknown ): void {
	const message = `${ what } ${ messageOf( error ) }`;
	// Later, as this may be in the middle of rendering.
	queueMicrotask( () => dispatch( noticesStore ).createErrorNotice( message, { id: `broadsheet ${ what }` } ) );
}

/** False if it threw. */
export function attempt( what: string, run: () => void ): boolean {
	try {
		run();
		return true;
	} catch ( error ) {
		notify( what, error );
		return false;
	}
}
