import { createReduxStore, register } from '@wordpress/data';

import type { Module } from './library';

export type ModuleDialog =
	{ name: 'new'; clientIds: string[] } | { name: 'details' | 'delete' | 'refresh'; module: Module };

interface State {
	dialog?: ModuleDialog;
	/** Rises whenever the library has changed. */
	version: number;
	sentModules: number[];
}

type Action = { type: 'SHOW'; dialog?: ModuleDialog } | { type: 'CHANGED' } | { type: 'SENT'; ids: number[] };

export const modulesStore = createReduxStore( 'broadsheet/modules', {
	reducer( state: State = { version: 0, sentModules: [] }, action: Action ): State {
		switch ( action.type ) {
			case 'SHOW':
				return { ...state, dialog: action.dialog };
			case 'CHANGED':
				return { ...state, version: state.version + 1 };
			case 'SENT':
				return String( action.ids ) === String( state.sentModules )
					? state
					: { ...state, version: state.version + 1, sentModules: action.ids };
			default:
				return state;
		}
	},
	actions: {
		show: ( dialog?: ModuleDialog ): Action => ( { type: 'SHOW', dialog } ),
		setSentModules: ( ids: number[] ): Action => ( { type: 'SENT', ids } ),
		noteChange: (): Action => ( { type: 'CHANGED' } ),
	},
	selectors: {
		getDialog: ( state: State ) => state.dialog,
		getSentModules: ( state: State ) => state.sentModules,
		getVersion: ( state: State ) => state.version,
	},
} );

register( modulesStore );
