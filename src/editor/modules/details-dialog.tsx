import { store as blockEditorStore } from '@wordpress/block-editor';
import { parse, serialize } from '@wordpress/blocks';
import { Modal, SelectControl, Spinner, TextControl, ToggleControl } from '@wordpress/components';
import { dispatch, select } from '@wordpress/data';
import { useId, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { ActionForm, ErrorNotice } from '../action-form';
import { FIELD, TOGGLE } from '../controls';
import { canWrite } from '../permissions/can';
import { useRequest } from '../use-request';
import { loadLibrary, referenceTo, saveModule, type Details, type Library, type Module } from './library';
import { modulesStore } from './store';
import { UsageList } from './usage';

/** For a saved module, or for the blocks that are to become one. */
type Props = { module?: Module; clientIds?: string[]; onClose: () => void };

export function DetailsDialog( props: Props ) {
	const { data: library, error } = useRequest( loadLibrary );
	return (
		<Modal
			title={ props.module ? __( 'Module details', 'broadsheet' ) : __( 'Save as a module', 'broadsheet' ) }
			size="medium"
			onRequestClose={ props.onClose }
		>
			{ library ? <DetailsForm { ...props } library={ library } /> : ( error ?? <Spinner /> ) }
		</Modal>
	);
}

function DetailsForm( { module, clientIds = [], library, onClose }: Props & { library: Library } ) {
	const folders = library.folders.filter( ( folder ) => folder.isWritable );
	const [ details, setDetails ] = useState< Details >(
		() =>
			module ?? {
				name: '',
				markup: serialize( select( blockEditorStore ).getBlocksByClientId( clientIds ) ),
				folder: folders[ 0 ]?.key ?? '',
				category: '',
				isSynced: false,
			}
	);
	const change = ( changes: Partial< Details > ) => setDetails( { ...details, ...changes } );
	const categoriesId = useId();

	const save = async () => {
		const saved = await saveModule( details );
		if ( ! module && saved.isSynced && canWrite( 'content' ) ) {
			dispatch( blockEditorStore ).replaceBlocks( clientIds, parse( referenceTo( saved.id ) ) );
		}
		dispatch( modulesStore ).noteChange();
		dispatch( noticesStore ).createSuccessNotice( __( 'Module saved.', 'broadsheet' ), { type: 'snackbar' } );
		onClose();
	};

	if ( folders.length === 0 ) {
		return <ErrorNotice error={ __( 'There is no folder that you may save modules in.', 'broadsheet' ) } />;
	}
	return (
		<ActionForm label={ __( 'Save the module', 'broadsheet' ) } onSubmit={ save } onCancel={ onClose }>
			<TextControl
				{ ...FIELD }
				required
				// eslint-disable-next-line jsx-a11y/no-autofocus -- It arrives after the dialog has taken the focus.
				autoFocus
				maxLength={ 200 }
				label={ __( 'Name', 'broadsheet' ) }
				value={ details.name }
				onChange={ ( name ) => change( { name } ) }
			/>
			<TextControl
				{ ...FIELD }
				list={ categoriesId }
				maxLength={ 100 }
				label={ __( 'Category', 'broadsheet' ) }
				help={ __( 'Choose one, or type a new one.', 'broadsheet' ) }
				value={ details.category }
				onChange={ ( category ) => change( { category } ) }
			/>
			<datalist id={ categoriesId }>
				{ library.categories.map( ( { id, name } ) => (
					<option key={ id } value={ name } />
				) ) }
			</datalist>
			<SelectControl
				{ ...FIELD }
				label={ __( 'Folder', 'broadsheet' ) }
				value={ details.folder }
				options={ folders.map( ( { key, name } ) => ( { value: key, label: name } ) ) }
				onChange={ ( folder ) => change( { folder } ) }
			/>
			<ToggleControl
				{ ...TOGGLE }
				label={ __( 'Synced', 'broadsheet' ) }
				help={ __( 'An edit then reaches every unsent email that uses it.', 'broadsheet' ) }
				checked={ details.isSynced }
				onChange={ ( isSynced ) => change( { isSynced } ) }
			/>
			{ module?.isSynced && <UsageList id={ module.id } /> }
		</ActionForm>
	);
}
