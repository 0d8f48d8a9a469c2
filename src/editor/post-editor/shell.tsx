import { store as blocksStore } from '@wordpress/blocks';
import { dispatch, select as selectNow, useSelect } from '@wordpress/data';
import { PluginDocumentSettingPanel, PluginSidebar, store as editorStore } from '@wordpress/editor';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { envelope, published } from '@wordpress/icons';
import { config } from '../../client/config';
import { useBlockHooks } from '../blocks/behaviour/use-hooks';
import { useDefaultsCheck } from '../blocks/defaults';
import { useInsertableBlocks } from '../blocks/offered';
import { removeWebOnlyStyles } from '../blocks/styles';
import { useCanvasStyles } from '../canvas/frames';
import { ChecksSidebar } from '../checks/list';
import { Dialogs } from '../dialogs';
import { ModuleDialogs } from '../modules/dialogs';
import { canWrite } from '../permissions/can';
import { emailPanels } from '../panels';
import { PreviewSidebar } from '../preview/sidebar';
import { store } from '../store';
import { TeamPanels } from './team';
import { useFinishOnSave } from './use-finish-on-save';
import { useFirstSave } from './use-first-save';
import { useThemePresets } from './use-theme-presets';

export const PLUGIN_NAME = 'broadsheet';

/** Puts our panels into the post editor's slots. */
export function Shell() {
	// The editor also opens synced patterns and modules, in place of the email.
	const isEmail = useSelect( ( select ) => select( editorStore ).getCurrentPostId() === config.emailId, [] );
	useCanvasStyles();
	useThemePresets();
	useEmailBlocksOnly();
	useDefaultsCheck();
	useBlockHooks( isEmail && canWrite( 'content' ) );
	return (
		<>
			{ isEmail && <EmailPanels /> }
			<ModuleDialogs />
		</>
	);
}

function EmailPanels() {
	useFirstSave();
	useFinishOnSave();
	useEffect( () => {
		const editor = selectNow( editorStore );
		// Status, date and password mean nothing for an email.
		dispatch( editorStore ).removeEditorPanel( 'post-status' );
		if ( ! editor.isEditorPanelOpened( `${ PLUGIN_NAME }/message` ) ) {
			dispatch( editorStore ).toggleEditorPanelOpened( `${ PLUGIN_NAME }/message` );
		}
		if ( editor.isEditedPostNew() && editor.isEditedPostEmpty() ) {
			dispatch( store ).openDialog( 'starters' );
		}
	}, [] );

	return (
		<>
			{ emailPanels().map( ( { name, title, content } ) => (
				<PluginDocumentSettingPanel key={ name } name={ name } title={ title }>
					{ content }
				</PluginDocumentSettingPanel>
			) ) }
			<PluginSidebar name="preview" title={ __( 'Live preview', 'broadsheet' ) } icon={ envelope }>
				<PreviewSidebar />
			</PluginSidebar>
			<PluginSidebar name="checks" title={ __( 'Checks', 'broadsheet' ) } icon={ published }>
				<ChecksSidebar />
			</PluginSidebar>
			<TeamPanels />
			<Dialogs />
		</>
	);
}

// Decided here and not in PHP, as a block may declare supports.email in JavaScript alone.
function useEmailBlocksOnly(): void {
	const { types, allowed } = useSelect(
		( select ) => ( {
			types: select( blocksStore ).getBlockTypes(),
			allowed: select( editorStore ).getEditorSettings().allowedBlockTypes,
		} ),
		[]
	);
	const insertable = useInsertableBlocks();
	const lists = useRef< { sites?: unknown; ours?: string[] } >( {} );
	useEffect( () => {
		// Any list that is not ours is the site's own restriction, which still holds.
		const sites = allowed === lists.current.ours ? lists.current.sites : allowed;
		const isAllowed = ( name: string ) => ( Array.isArray( sites ) ? sites.includes( name ) : sites !== false );
		const ours = insertable.filter( isAllowed );
		if ( String( ours ) !== String( allowed ) ) {
			lists.current = { sites, ours };
			dispatch( editorStore ).updateEditorSettings( { allowedBlockTypes: ours } );
		}
		removeWebOnlyStyles();
	}, [ types, allowed, insertable ] );
}
