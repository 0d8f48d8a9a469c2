/** The editor around the same blocks and panels that WordPress's post editor shows. */
import {
	BlockCanvas,
	BlockEditorProvider,
	BlockInspector,
	BlockList,
	store as blockEditorStore,
} from '@wordpress/block-editor';
import type { BlockInstance } from '@wordpress/blocks';
import { NoticeList, PanelBody, SnackbarList, TabPanel } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { pickList, pickObject } from '../../compiler/json';
import { useBlockHooks } from '../../editor/blocks/behaviour/use-hooks';
import { useDefaultsCheck } from '../../editor/blocks/defaults';
import { useInsertableBlocks } from '../../editor/blocks/offered';
import { useCanvasStyles } from '../../editor/canvas/frames';
import { withThemePresets } from '../../editor/canvas/presets';
import { ChecksSidebar } from '../../editor/checks/list';
import { Dialogs } from '../../editor/dialogs';
import { emailPanels } from '../../editor/panels';
import { canWrite } from '../../editor/permissions/can';
import { Preview } from '../../editor/preview';
import { useEmailSettings } from '../../editor/store/hooks';
import { documentStore, edit } from './document';
import { Header } from './header';
import { embed, tellHost } from './session';
import { canUpload, mediaUpload } from './upload';

type Change = ( blocks: BlockInstance[], options?: { selection?: object } ) => void;

const onInput: Change = ( blocks, options ) => edit( { blocks, selection: options?.selection }, false );
const onChange: Change = ( blocks, options ) => edit( { blocks, selection: options?.selection } );

export function Shell() {
	useEffect( () => tellHost( 'ready' ), [] );
	return canWrite( 'content' ) ? (
		<Editor />
	) : (
		<main className="broadsheet-embed is-reading">
			<Preview actions={ () => null } />
		</main>
	);
}

function Editor() {
	const { blocks, selection } = useSelect( ( select ) => select( documentStore ).getDraft(), [] );
	const [ { theme, brand: { scheme } = {} } ] = useEmailSettings();
	const allowedBlockTypes = useInsertableBlocks();
	const settings = useMemo(
		() => ( {
			...embed.settings,
			allowedBlockTypes,
			mediaUpload: canUpload() ? mediaUpload : undefined,
			__experimentalFeatures: withThemePresets(
				pickObject( embed.settings, '__experimentalFeatures' ),
				theme,
				scheme
			),
		} ),
		[ allowedBlockTypes, theme, scheme ]
	);
	useCanvasStyles();
	useDefaultsCheck();
	useBlockHooks( true );

	return (
		<BlockEditorProvider
			useSubRegistry={ false }
			value={ blocks }
			{ ...{ selection, settings, onInput, onChange } }
		>
			<div className="broadsheet-embed">
				<Header />
				<main className="broadsheet-embed__canvas">
					<Notices />
					<BlockCanvas height="100%" styles={ pickList( embed.settings, 'styles' ) }>
						<BlockList className="is-layout-constrained" layout={ LAYOUT } />
					</BlockCanvas>
				</main>
				<Sidebar />
			</div>
			<Dialogs />
		</BlockEditorProvider>
	);
}

const LAYOUT = { type: 'constrained' };

function Sidebar() {
	const hasSelection = useSelect(
		( select ) => select( blockEditorStore ).getSelectedBlockClientIds().length > 0,
		[]
	);
	const [ isChecking, setIsChecking ] = useState( false );
	const tab = hasSelection ? 'block' : 'email';
	const tabs = [
		{ name: 'email', title: __( 'Email', 'broadsheet' ) },
		{ name: 'block', title: __( 'Block', 'broadsheet' ) },
		{ name: 'checks', title: __( 'Checks', 'broadsheet' ) },
	];
	const panels = emailPanels().map( ( { name, title, content } ) => (
		<PanelBody key={ name } title={ title } initialOpen={ name === 'message' }>
			{ content }
		</PanelBody>
	) );
	const first = isChecking ? 'checks' : tab;
	const [ shown, setShown ] = useState( 0 );
	// The tab follows the selection, except while the checks are what selects.
	useEffect( () => setShown( ( count ) => count + Number( ! isChecking ) ), [ tab ] ); // eslint-disable-line react-hooks/exhaustive-deps

	return (
		<aside className="broadsheet-embed__sidebar" aria-label={ __( 'Settings', 'broadsheet' ) }>
			<TabPanel
				key={ shown }
				tabs={ tabs }
				initialTabName={ first }
				onSelect={ ( name ) => setIsChecking( name === 'checks' ) }
			>
				{ ( { name } ) => ( { email: panels, block: <BlockInspector />, checks: <ChecksSidebar /> } )[ name ] }
			</TabPanel>
		</aside>
	);
}

function Notices() {
	const notices = useSelect( ( select ) => select( noticesStore ).getNotices(), [] );
	const { removeNotice } = useDispatch( noticesStore );
	const ofType = ( isSnackbar: boolean ) => notices.filter( ( { type } ) => ( type === 'snackbar' ) === isSnackbar );
	return (
		<>
			<NoticeList notices={ ofType( false ) } onRemove={ removeNotice } />
			<SnackbarList
				className="broadsheet-embed__snackbars"
				notices={ ofType( true ) }
				onRemove={ removeNotice }
			/>
		</>
	);
}
