import { Modal } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { Preview } from '../preview';
import { ExportMenu } from '../export/menu';
import { Gallery } from '../gallery';
import { canRead } from '../permissions/can';
import { store } from '../store';
import { VersionsDialog } from '../versions/dialog';

import { SendDialog } from './send';
import { TestButton, TestDialog } from './test';

export function Dialogs() {
	const dialog = useSelect( ( select ) => select( store ).getDialog(), [] );
	const { closeDialog } = useDispatch( store );
	const close = () => void closeDialog();

	switch ( dialog ) {
		case 'starters':
			return <Gallery onClose={ close } />;
		case 'versions':
			return <VersionsDialog onClose={ close } />;
		case 'send':
			return <SendDialog onClose={ close } />;
		case 'test':
			return <TestDialog onClose={ close } />;
		case 'preview':
			return (
				<Modal
					title={ __( 'Preview', 'broadsheet' ) }
					className="broadsheet-preview-dialog"
					size="fill"
					onRequestClose={ close }
				>
					<Preview
						actions={ ( email ) => (
							<>
								{ canRead( 'codeEditor' ) && <ExportMenu email={ email } /> }
								<TestButton />
							</>
						) }
					/>
				</Modal>
			);
		default:
			return null;
	}
}
