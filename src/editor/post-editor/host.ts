import { parse, serialize } from '@wordpress/blocks';
import { dispatch, select, subscribe } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { merge, pick } from '../../compiler/json';
import type { Settings } from '../../compiler/types';
import { afterInit } from '../blocks/behaviour/hooks';
import { getTemplateSettings } from '../blocks/defaults';
import { ownSettings, type Host } from '../store/host';

export const META_KEY = 'broadsheet_settings';

function whenNotSaving(): Promise< void > {
	return new Promise( ( resolve ) => {
		const check = () => {
			if ( ! select( editorStore ).isSavingPost() ) {
				unsubscribe();
				resolve();
			}
		};
		const unsubscribe = subscribe( check, editorStore );
		check();
	} );
}

/** WordPress's post editor as the email's host. */
export const postEditorHost: Host = {
	getSettings: ( from ) =>
		( pick( from( editorStore ).getEditedPostAttribute( 'meta' ), META_KEY ) ?? undefined ) as Settings | undefined,
	// getEditorBlocks() gives the same, but serializes every block to learn whether it may use its cache.
	getContentVersion: ( from ) =>
		from( editorStore ).getEditedPostAttribute( 'blocks' ) ?? from( editorStore ).getEditorBlocks(),
	hasUnsavedChanges: ( from ) =>
		from( editorStore ).isEditedPostDirty() || from( editorStore ).hasNonPostEntityChanges(),
	getContent: () => select( editorStore ).getEditedPostContent(),
	setSettings: ( settings ) => dispatch( editorStore ).editPost( { meta: { [ META_KEY ]: settings } } ),

	begin( starter ) {
		// With this status the main button saves, where it would offer to publish.
		dispatch( editorStore ).editPost( { status: 'private' }, { undoIgnore: true } );
		const defaults = getTemplateSettings();
		if ( starter ) {
			const parsed = parse( starter.content );
			const blocks = afterInit( parsed );
			dispatch( editorStore ).editPost( {
				blocks,
				content: blocks === parsed ? starter.content : serialize( blocks ),
				title: select( editorStore ).getEditedPostAttribute( 'title' ) || starter.title,
				meta: { [ META_KEY ]: { ...starter.settings, ...ownSettings( postEditorHost.getSettings( select ) ) } },
			} );
		} else if ( Object.keys( defaults ).length > 0 ) {
			const settings = merge( { ...defaults }, { ...postEditorHost.getSettings( select ) } );
			dispatch( editorStore ).editPost( { meta: { [ META_KEY ]: settings } }, { undoIgnore: true } );
		}
	},

	reload: () => new Promise( () => window.location.reload() ),

	editModule( postId ) {
		const navigate = select( editorStore ).getEditorSettings().onNavigateToEntityRecord;
		if ( typeof navigate === 'function' ) {
			navigate( { postId, postType: 'broadsheet_module' } );
		}
	},

	async save() {
		await whenNotSaving();
		if ( select( editorStore ).hasNonPostEntityChanges() ) {
			throw new Error(
				__(
					'You have changed something that the whole site shares, such as its title. Save that first.',
					'broadsheet'
				)
			);
		}
		if ( select( editorStore ).isEditedPostDirty() ) {
			await dispatch( editorStore ).savePost();
			if ( select( editorStore ).didPostSaveRequestFail() ) {
				throw new Error(
					__( 'The email could not be saved. Your changes are still in the editor.', 'broadsheet' )
				);
			}
		}
	},
};
