/** The email that is being edited, with its undo history. It is the editor's host in place of WordPress's post. */
import { parse, serialize, type BlockInstance } from '@wordpress/blocks';
import { createReduxStore, dispatch, register, select } from '@wordpress/data';
import type { Settings } from '../../compiler/types';
import type { EmailJson } from '../types';

const MAX_STEPS = 200;

export interface Draft {
	blocks: BlockInstance[];
	settings: Settings;
	selection?: object;
	/** The markup that the blocks were read from. Until they change, it is given back byte for byte. */
	source?: { blocks: BlockInstance[]; content: string };
}

interface State {
	past: Draft[];
	present: Draft;
	future: Draft[];
	saved: Draft;
}

type Action =
	| { type: 'EDIT'; changes: Partial< Draft >; isStep: boolean }
	| { type: 'OPEN' | 'SAVED'; draft: Draft }
	| { type: 'UNDO' | 'REDO' | 'FORGET' };

const EMPTY: Draft = { blocks: [], settings: {} };

function reducer( state: State = { past: [], present: EMPTY, future: [], saved: EMPTY }, action: Action ): State {
	const { past, present, future } = state;
	switch ( action.type ) {
		case 'OPEN':
			return { past: [], present: action.draft, future: [], saved: action.draft };
		case 'SAVED':
			return { ...state, saved: action.draft };
		case 'FORGET':
			return { ...state, past: [] };
		case 'EDIT':
			// The editor marks the end of some typing with the same blocks again.
			if ( ! action.changes.settings && action.changes.blocks === present.blocks ) {
				return state;
			}
			return {
				...state,
				past: action.isStep ? [ ...past.slice( -MAX_STEPS ), present ] : past,
				present: { ...present, ...action.changes },
				future: [],
			};
		case 'UNDO':
			return past.length > 0
				? {
						...state,
						past: past.slice( 0, -1 ),
						present: past.at( -1 ) ?? present,
						future: [ present, ...future ],
					}
				: state;
		case 'REDO':
			return future.length > 0
				? { ...state, past: [ ...past, present ], present: future[ 0 ] ?? present, future: future.slice( 1 ) }
				: state;
		default:
			return state;
	}
}

export const documentStore = createReduxStore( 'broadsheet/document', {
	reducer,
	actions: {
		open: ( draft: Draft ): Action => ( { type: 'OPEN', draft } ),
		markSaved: ( draft: Draft ): Action => ( { type: 'SAVED', draft } ),
		edit: ( changes: Partial< Draft >, isStep = true ): Action => ( { type: 'EDIT', changes, isStep } ),
		forgetPast: (): Action => ( { type: 'FORGET' } ),
		undo: (): Action => ( { type: 'UNDO' } ),
		redo: (): Action => ( { type: 'REDO' } ),
	},
	selectors: {
		getDraft: ( { present }: State ) => present,
		isDirty: ( { present, saved }: State ) =>
			present.blocks !== saved.blocks || present.settings !== saved.settings,
		canUndo: ( { past }: State ) => past.length > 0,
		canRedo: ( { future }: State ) => future.length > 0,
	},
} );
register( documentStore );

export function draftOf( { content, settings }: Pick< EmailJson, 'content' > & { settings: Settings } ): Draft {
	const blocks = parse( content );
	return { blocks, settings, source: { blocks, content }, selection: undefined };
}

export function jsonOf( { blocks, settings, source }: Draft = select( documentStore ).getDraft() ): EmailJson {
	return {
		version: 1,
		content: source?.blocks === blocks ? source.content : serialize( blocks ),
		settings: { ...settings },
	};
}

export const edit = ( changes: Partial< Draft >, isStep = true ) =>
	void dispatch( documentStore ).edit( changes, isStep );
