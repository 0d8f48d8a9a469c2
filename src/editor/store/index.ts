import { createReduxStore, createRegistrySelector, register } from '@wordpress/data';
import { config } from '../../client/config';
import type { ShownState } from '../../client/states';
import { createDesign, type Design } from '../../compiler/design';
import { merge, own, type JsonObject } from '../../compiler/json';
import type { Problem } from '../../compiler/problems';
import type { Settings } from '../../compiler/types';
import type { Recipient } from '../recipient/data';
import { getHost } from './host';

/** Of the email as it is saved. */
export interface Status {
	state: ShownState;
	warnings: Problem[];
	error?: string;
}

export type Dialog = 'preview' | 'test' | 'send' | 'starters' | 'versions';

interface State {
	status: Status;
	dialog?: Dialog;
	recipient: Recipient;
	/** Of the email's template, as a theme.json. */
	templateLook?: JsonObject;
}

type Action =
	| { type: 'SET_STATUS'; status: Status }
	| { type: 'SET_DIALOG'; dialog?: Dialog }
	| { type: 'SET_TEMPLATE_LOOK'; look?: JsonObject }
	| { type: 'SET_RECIPIENT'; recipient: Recipient };

const NO_SETTINGS: Settings = {};

function reducer(
	state: State = { status: { state: 'not_compiled', warnings: [] }, recipient: { kind: 'sample' } },
	action: Action
): State {
	switch ( action.type ) {
		case 'SET_STATUS':
			return { ...state, status: action.status };
		case 'SET_DIALOG':
			return { ...state, dialog: action.dialog };
		case 'SET_TEMPLATE_LOOK':
			return { ...state, templateLook: action.look };
		case 'SET_RECIPIENT':
			return { ...state, recipient: action.recipient };
		default:
			return state;
	}
}

export function themeOf( settings: Settings ): JsonObject | undefined {
	return ( own( config.themes, settings.theme ?? '' ) ?? own( config.themes, config.defaultTheme ) )?.design;
}

export function designOf( settings: Settings, templateLook?: JsonObject ): Design {
	return createDesign( {
		settings,
		theme: templateLook ? merge( themeOf( settings ) ?? {}, templateLook ) : themeOf( settings ),
		site: config.site,
		resolved: { presets: config.sitePresets },
	} );
}

// Typing a subject gives new settings, but must not restyle the canvas.
let lastDesign: { key: string; design: Design } | undefined;

export const store = createReduxStore( 'broadsheet/email', {
	reducer,
	actions: {
		setStatus: ( status: Status ): Action => ( { type: 'SET_STATUS', status } ),
		openDialog: ( dialog: Dialog ): Action => ( { type: 'SET_DIALOG', dialog } ),
		setRecipient: ( recipient: Recipient ): Action => ( { type: 'SET_RECIPIENT', recipient } ),
		setTemplateLook: ( look?: JsonObject ): Action => ( { type: 'SET_TEMPLATE_LOOK', look } ),
		closeDialog: (): Action => ( { type: 'SET_DIALOG' } ),
		updateSettings:
			( changes: Settings ) =>
			( { select }: { select: { getSettings: () => Settings } } ) =>
				getHost().setSettings( { ...select.getSettings(), ...changes } ),
	},
	selectors: {
		getStatus: ( state: State ) => state.status,
		getRecipient: ( state: State ) => state.recipient,
		getDialog: ( state: State ) => state.dialog,
		getSettings: createRegistrySelector(
			( select ) => (): Settings => getHost().getSettings( select ) ?? NO_SETTINGS
		),
		getDesign: createRegistrySelector( ( select ) => ( { templateLook }: State ): Design => {
			const {
				subject: _subject,
				preheader: _preheader,
				senderName: _name,
				senderEmail: _email,
				postalAddress: _address,
				...settings
			} = getHost().getSettings( select ) ?? NO_SETTINGS;
			const key = JSON.stringify( [ settings, templateLook ] );
			if ( lastDesign?.key !== key ) {
				lastDesign = { key, design: designOf( settings, templateLook ) };
			}
			return lastDesign.design;
		} ),
		getContentVersion: createRegistrySelector( ( select ) => (): unknown => getHost().getContentVersion( select ) ),
		hasUnsavedChanges: createRegistrySelector( ( select ) => (): boolean => getHost().hasUnsavedChanges( select ) ),
	},
} );

register( store );
