import { Button, Modal, Notice } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { config } from '../../client/config';
import { messageOf } from '../../client/message';
import { canWrite } from '../permissions/can';
import { useEmailSettings } from '../store/hooks';
import { getHost } from '../store/host';
import { Card } from './card';
import { ImportPane } from './import-pane';
import { themeDraft, type Choice, type DraftSource } from './requests';
import { ThemePane } from './theme-pane';

type Pane = { choice: Choice; title: string } | 'import';

export function Gallery( { onClose }: { onClose: () => void } ) {
	const [ current ] = useEmailSettings();
	const [ { settings, replaces } ] = useState( () => ( {
		settings: current,
		replaces: getHost().getContent().trim() !== '',
	} ) );
	const [ pane, setPane ] = useState< Pane >();
	const [ unconfirmed, setUnconfirmed ] = useState< () => void >();
	const [ { isBusy, error }, setState ] = useState< { isBusy?: boolean; error?: string } >( {} );

	const list = useRef< HTMLUListElement >( null );
	const opener = useRef< HTMLElement | null >();
	useEffect( () => {
		// Coming back, the focus returns to the card that was opened.
		if ( ! pane && opener.current ) {
			( opener.current.isConnected ? opener.current : list.current?.querySelector( 'button' ) )?.focus();
		}
	}, [ pane ] );

	const begin = async ( source: DraftSource, title: string ) => {
		setUnconfirmed( undefined );
		setState( { isBusy: true } );
		try {
			getHost().begin( { ...( await source( true ) ), title } );
			onClose();
		} catch ( failure ) {
			setState( { error: messageOf( failure ) } );
		}
	};
	const choose = ( source: DraftSource, title: string ) => {
		if ( replaces ) {
			setUnconfirmed( () => () => begin( source, title ) );
		} else if ( ! isBusy ) {
			begin( source, title );
		}
	};
	const show = ( next?: Pane ) => {
		if ( next ) {
			opener.current = list.current?.ownerDocument.activeElement as HTMLElement | null;
		}
		setState( {} );
		setPane( next );
	};
	const leave = () => {
		if ( ! replaces ) {
			getHost().begin();
		}
		onClose();
	};
	const titles = Object.values( config.themes ).map( ( { title } ) => title );
	// Two versions of one template have the same title, and differ in their folders.
	const nameOf = ( id: string, title: string ) =>
		titles.indexOf( title ) === titles.lastIndexOf( title ) ? title : id;
	const frame = { isBusy, onBack: () => show(), onChoose: choose };

	return (
		<Modal
			title={ __( 'Choose a theme', 'broadsheet' ) }
			className="broadsheet-gallery"
			size="fill"
			onRequestClose={ leave }
			headerActions={
				! pane && (
					<div className="broadsheet-actions">
						{ config.settingsUrl && (
							<Button size="compact" variant="tertiary" href={ config.settingsUrl }>
								{ __( 'Upload a template', 'broadsheet' ) }
							</Button>
						) }
						{ canWrite( 'codeEditor' ) && (
							<Button size="compact" variant="secondary" onClick={ () => show( 'import' ) }>
								{ __( 'Import HTML', 'broadsheet' ) }
							</Button>
						) }
						{ ! replaces && (
							<Button size="compact" variant="secondary" onClick={ leave }>
								{ __( 'Start with a blank email', 'broadsheet' ) }
							</Button>
						) }
					</div>
				)
			}
		>
			{ error && (
				<Notice className="broadsheet-gallery__error" status="error" isDismissible={ false }>
					{ error }
				</Notice>
			) }
			<ul ref={ list } className="broadsheet-starters" hidden={ Boolean( pane ) } aria-busy={ isBusy }>
				{ Object.entries( config.themes ).flatMap( ( [ theme, { title: themeTitle, starters } ] ) =>
					( starters.length > 0 ? starters : [ { name: '', title: themeTitle, description: '' } ] ).map(
						( starter ) => {
							const choice = { theme, starter: starter.name, settings };
							return (
								<Card
									key={ `${ theme }/${ starter.name }` }
									{ ...{ starter, choice } }
									themeTitle={ nameOf( theme, themeTitle ) }
									onChoose={ () => choose( themeDraft( choice ), starter.title ) }
									onOpen={ () => show( { choice, title: starter.title } ) }
								/>
							);
						}
					)
				) }
			</ul>
			{ pane === 'import' && <ImportPane { ...frame } /> }
			{ pane && pane !== 'import' && <ThemePane { ...frame } { ...pane } /> }
			{ unconfirmed && <Warning onConfirm={ unconfirmed } onCancel={ () => setUnconfirmed( undefined ) } /> }
		</Modal>
	);
}

function Warning( { onConfirm, onCancel }: { onConfirm: () => void; onCancel: () => void } ) {
	return (
		<Modal title={ __( 'Replace this email’s content?', 'broadsheet' ) } size="medium" onRequestClose={ onCancel }>
			<p>
				{ __(
					'Every block, with all that you wrote in it, makes way for the new page. The subject and the sender stay. Undo brings the old content back.',
					'broadsheet'
				) }
			</p>
			<div className="broadsheet-actions is-at-end">
				<Button __next40pxDefaultSize variant="tertiary" onClick={ onCancel }>
					{ __( 'Cancel', 'broadsheet' ) }
				</Button>
				<Button __next40pxDefaultSize variant="primary" isDestructive onClick={ onConfirm }>
					{ __( 'Replace', 'broadsheet' ) }
				</Button>
			</div>
		</Modal>
	);
}
