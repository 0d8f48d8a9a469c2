import type { select } from '@wordpress/data';

import type { Settings } from '../../compiler/types';

type Select = typeof select;

/** The editor that holds the email. Panels and blocks reach it through the store alone. */
export interface Host {
	getSettings: ( from: Select ) => Settings | undefined;
	/** Changes whenever the content does. Cheap, where getContent() is not. */
	getContentVersion: ( from: Select ) => unknown;
	hasUnsavedChanges: ( from: Select ) => boolean;
	getContent: () => string;
	setSettings: ( settings: Settings ) => void;
	/** Fills the email, in place of all that it held, or leaves a new one blank. */
	begin: ( starter?: { title: string; content: string; settings: Settings } ) => void;
	/** Rejects when the email could not be saved. */
	save: () => Promise< void >;
	/** Takes the email as the site now has it. A host that shows no versions needs none. */
	reload?: () => Promise< void >;
	/** Shows a module's blocks in place of the email's. */
	editModule?: ( id: number ) => void;
}

let current: Host | undefined;

export function setHost( host: Host ): void {
	current = host;
}

export function getHost(): Host {
	if ( ! current ) {
		throw new Error( 'The email store was used before its host was set.' );
	}
	return current;
}

/** Those that an editor has set, and that belong to no theme. */
export function ownSettings( {
	subject,
	preheader,
	senderName,
	senderEmail,
	postalAddress,
	language,
	direction,
}: Settings = {} ): Settings {
	const all = { subject, preheader, senderName, senderEmail, postalAddress, language, direction };
	return Object.fromEntries( Object.entries( all ).filter( ( [ , value ] ) => value ) );
}
