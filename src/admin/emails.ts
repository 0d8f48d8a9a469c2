/** The Emails screen: compiles the listed emails that are not ready, one at a time. */
import { speak } from '@wordpress/a11y';
import { __ } from '@wordpress/i18n';
import { workerCompiler } from '../client/in-worker';
import { finishEmail, type EmailStatus } from '../client/finish';
import { messageOf } from '../client/message';
import { siteRest } from '../client/site-rest';
import { stateLabel, warningCount, type ShownState } from '../client/states';
import { describeProblem, type Problem } from '../compiler/problems';
import './emails.css';

function element( name: string, className: string, ...children: ( Node | string )[] ): HTMLElement {
	const created = Object.assign( document.createElement( name ), { className } );
	created.append( ...children );
	return created;
}

function show( cell: HTMLElement, state: ShownState, ...details: Node[] ): void {
	cell.replaceChildren( element( 'span', `broadsheet-state is-${ state }`, stateLabel( state ) ), ...details );
}

function warningList( warnings: Problem[] ): Node[] {
	const list = element( 'ul', '', ...warnings.map( ( problem ) => element( 'li', '', describeProblem( problem ) ) ) );
	return warnings.length > 0
		? [
				element(
					'details',
					'broadsheet-warnings',
					element( 'summary', '', warningCount( warnings.length ) ),
					list
				),
			]
		: [];
}

async function recompile( cell: HTMLElement, was: ShownState ): Promise< void > {
	show( cell, was, element( 'p', '', stateLabel( 'compiling' ) ) );
	try {
		const { state, warnings } = await finishEmail( Number( cell.dataset.id ), siteRest, workerCompiler );
		show( cell, state, ...warningList( warnings ) );
	} catch ( error ) {
		const retry = element( 'button', 'button-link', __( 'Try again', 'broadsheet' ) );
		retry.setAttribute( 'type', 'button' );
		retry.addEventListener( 'click', () => recompile( cell, was ) );
		show( cell, was, element( 'p', '', messageOf( error ), ' ', retry ) );
		speak( messageOf( error ) );
	}
}

async function refreshRows(): Promise< void > {
	const rows = [ ...document.querySelectorAll< HTMLElement >( '.broadsheet-status' ) ].map( ( cell ) => ( {
		cell,
		...( JSON.parse( cell.dataset.status ?? '' ) as EmailStatus ),
	} ) );
	rows.forEach( ( { cell, state, warnings } ) => show( cell, state, ...warningList( warnings ) ) );
	const due = rows.filter( ( row ) => row.state !== 'ready' );
	due.filter( ( row ) => ! row.canStore ).forEach( ( { cell } ) => show( cell, 'waiting' ) );
	for ( const { cell, state } of due.filter( ( row ) => row.canStore ) ) {
		await recompile( cell, state );
	}
}

refreshRows();
