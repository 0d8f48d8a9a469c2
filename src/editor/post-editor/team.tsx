/** Puts the module library and the comments into the post editor, and tells a restricted user what they can do. */
import { dispatch, useSelect } from '@wordpress/data';
import {
	PluginBlockSettingsMenuItem,
	PluginDocumentSettingPanel,
	PluginSidebar,
	store as editorStore,
} from '@wordpress/editor';
import { useEffect } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { comment, symbol } from '@wordpress/icons';
import { store as noticesStore } from '@wordpress/notices';
import { config } from '../../client/config';
import { CommentsSidebar, useOpenThreads } from '../comments/sidebar';
import { canReadComments, followSave } from '../comments/threads';
import { useSaveSelection } from '../modules/selection';
import { ModulesSidebar } from '../modules/sidebar';
import { canRead, canWrite, canWriteText } from '../permissions/can';
import { useBlocksWithFields, WordingPanel } from '../permissions/wording-panel';

export function TeamPanels() {
	useEffect( announceLimits, [] );
	return (
		<>
			{ canWriteText() && ! canWrite( 'content' ) && <Wording /> }
			{ canRead( 'modules' ) && <Modules /> }
			{ canReadComments() && <Comments /> }
		</>
	);
}

function announceLimits(): void {
	if ( ! canWriteText() ) {
		dispatch( editorStore ).lockPostSaving( 'broadsheet' );
		dispatch( editorStore ).lockPostAutosaving( 'broadsheet' );
	}
	if ( ! canWrite( 'content' ) ) {
		const reading = config.endpointFails
			? __( 'The site’s permissions service does not answer, so for now you can only read.', 'broadsheet' )
			: __( 'You can read this email, but not change it.', 'broadsheet' );
		dispatch( noticesStore ).createInfoNotice(
			canWriteText() ? __( 'You can change this email’s wording. Its design is locked.', 'broadsheet' ) : reading,
			{ id: 'broadsheet-limits' }
		);
	}
}

function Wording() {
	const blocks = useBlocksWithFields();
	return (
		blocks.length > 0 && (
			<PluginDocumentSettingPanel name="wording" title={ __( 'More wording', 'broadsheet' ) }>
				<WordingPanel blocks={ blocks } />
			</PluginDocumentSettingPanel>
		)
	);
}

function Modules() {
	const save = useSaveSelection();
	return (
		<>
			<PluginSidebar name="modules" title={ __( 'Modules', 'broadsheet' ) } icon={ symbol }>
				<ModulesSidebar />
			</PluginSidebar>
			{ save && (
				<PluginBlockSettingsMenuItem
					icon={ symbol }
					label={ __( 'Save as a module', 'broadsheet' ) }
					onClick={ save }
				/>
			) }
		</>
	);
}

function Comments() {
	const open = useOpenThreads();
	const isAtRest = useSelect( ( select ) => {
		const editor = select( editorStore );
		return ! editor.isSavingPost() || editor.isAutosavingPost();
	}, [] );
	useEffect( () => {
		// After the editor's own effects have loaded the blocks. The sidebar tells of a failure.
		const timer = setTimeout( () => isAtRest && followSave().catch( () => undefined ) );
		return () => clearTimeout( timer );
	}, [ isAtRest ] );
	/* translators: %d: a number of open threads. */
	const title = open ? sprintf( __( 'Comments (%d)', 'broadsheet' ), open ) : __( 'Comments', 'broadsheet' );
	return (
		<PluginSidebar name="comments" title={ title } icon={ comment }>
			<CommentsSidebar />
		</PluginSidebar>
	);
}
