import { store as blockEditorStore } from '@wordpress/block-editor';
import { parse } from '@wordpress/blocks';
import { Modal } from '@wordpress/components';
import { dispatch, select as selectNow, useDispatch, useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';

import { ActionForm } from '../action-form';
import { flatten } from '../blocks/behaviour/tree';
import { DetailsDialog } from './details-dialog';
import { deleteModule, MODULE_BLOCK, type Module } from './library';
import { RefreshDialog } from './refresh-dialog';
import { modulesStore } from './store';
import { UsageList } from './usage';

export function ModuleDialogs() {
	const dialog = useSelect( ( select ) => select( modulesStore ).getDialog(), [] );
	const { show } = useDispatch( modulesStore );
	const onClose = () => void show();
	switch ( dialog?.name ) {
		case 'new':
			return <DetailsDialog clientIds={ dialog.clientIds } onClose={ onClose } />;
		case 'details':
			return <DetailsDialog module={ dialog.module } onClose={ onClose } />;
		case 'delete':
			return <DeleteDialog module={ dialog.module } onClose={ onClose } />;
		case 'refresh':
			return <RefreshDialog module={ dialog.module } onClose={ onClose } />;
		default:
			return null;
	}
}

/** The site keeps the content for saved emails, and cannot know of this one's unsaved changes. */
function detachHere( { id, markup }: Module ): void {
	const blocks = selectNow( modulesStore ).getSentModules().includes( id )
		? []
		: flatten( selectNow( blockEditorStore ).getBlocks() );
	blocks
		.filter( ( { name, attributes } ) => name === MODULE_BLOCK && attributes.ref === id )
		.forEach( ( { clientId } ) => dispatch( blockEditorStore ).replaceBlocks( clientId, parse( markup ) ) );
}

function DeleteDialog( { module, onClose }: { module: Module; onClose: () => void } ) {
	const remove = async () => {
		await deleteModule( module );
		detachHere( module );
		dispatch( modulesStore ).noteChange();
		onClose();
	};
	/* translators: %s: a module's name. */
	const title = sprintf( __( 'Delete “%s”?', 'broadsheet' ), module.name );
	return (
		<Modal title={ title } size="medium" onRequestClose={ onClose }>
			<ActionForm isDestructive label={ __( 'Delete', 'broadsheet' ) } onSubmit={ remove } onCancel={ onClose }>
				<p>{ __( 'It leaves the library for good. Emails that use it keep its content.', 'broadsheet' ) }</p>
				{ module.isSynced && <UsageList id={ module.id } /> }
			</ActionForm>
		</Modal>
	);
}
