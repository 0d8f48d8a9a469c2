/** The plain admin screens: asks before a grave step, and keeps each send's progress up to date. */
import { siteRest } from '../client/site-rest';
import './screens.css';

const INTERVAL = 3000;
const MOVING = [ 'preparing', 'scheduled', 'sending' ];

interface Progress {
	state: string;
	label: string;
	summary: string;
	done: number;
	total: number;
}

document.addEventListener( 'submit', ( event ) => {
	const question = ( event.target as HTMLElement ).dataset.confirm;
	// eslint-disable-next-line no-alert -- As on WordPress's own list screens.
	if ( question && ! window.confirm( question ) ) {
		event.preventDefault();
	}
} );

// A role whose levels are set one by one has no preset.
document.addEventListener( 'change', ( { target } ) => {
	const form = ( target as Element ).closest( '.broadsheet-role details' )?.closest( 'form' );
	Object.assign( form?.elements.namedItem( 'preset' ) ?? {}, { value: 'custom' } );
} );

async function follow( element: HTMLElement ): Promise< void > {
	for ( let { state = '' } = element.dataset; MOVING.includes( state ); ) {
		await new Promise( ( resolve ) => setTimeout( resolve, INTERVAL ) );
		// A failed request is simply made again.
		const now = document.hidden
			? undefined
			: await siteRest< Progress >( 'GET', `sends/${ element.dataset.id }` ).catch( () => undefined );
		if ( now ) {
			state = now.state;
			element.className = `broadsheet-progress is-${ state }`;
			element.querySelector( 'strong' )?.replaceChildren( now.label );
			element.querySelector( 'span' )?.replaceChildren( now.summary );
			Object.assign( element.querySelector( 'progress' ) ?? {}, { max: now.total, value: now.done } );
		}
		// On a send's own screen, its log and its buttons are then out of date.
		if ( ! MOVING.includes( state ) && element.closest( '.card' ) && ! document.querySelector( 'input:focus' ) ) {
			window.location.reload();
		}
	}
}

document.querySelectorAll< HTMLElement >( '.broadsheet-progress' ).forEach( follow );
