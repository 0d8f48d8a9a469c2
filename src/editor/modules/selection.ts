import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockType } from '@wordpress/blocks';
import { useDispatch, useSelect } from '@wordpress/data';
import { TOP_LEVEL } from '../blocks/behaviour/registry';
import { canWrite } from '../permissions/can';
import { modulesStore } from './store';

/** A template's parts, and blocks that live inside another, mean nothing in any other email. */
function standsAlone( name: string ): boolean {
	const { parent, ancestor, supports } = getBlockType( name ) ?? {};
	const isInner = Boolean( ancestor ?? parent ) && ! parent?.includes( TOP_LEVEL );
	return ! isInner && ! name.startsWith( 'broadsheet/template-' ) && supports?.reusable !== false;
}

/** Opens the dialog that saves the selected blocks, if they can be a module. A column stands for what it holds. */
export function useSaveSelection(): ( () => void ) | undefined {
	const { show } = useDispatch( modulesStore );
	const selection = useSelect( ( select ) => {
		const editor = select( blockEditorStore );
		const selected = editor.getSelectedBlockClientIds();
		const [ first = '' ] = selected;
		const isColumn = selected.length === 1 && editor.getBlockName( first ) === 'core/column';
		const ids = isColumn ? editor.getBlockOrder( first ) : selected;
		return ids.every( ( id ) => standsAlone( editor.getBlockName( id ) ?? '' ) ) ? ids.join() : '';
	}, [] );
	return selection && canWrite( 'modules' )
		? () => void show( { name: 'new', clientIds: selection.split( ',' ) } )
		: undefined;
}
