import { store as blockEditorStore, useBlockEditingMode } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { useDispatch, useSelect } from '@wordpress/data';
import { createContext, useContext, useEffect } from '@wordpress/element';
import type { ComponentType } from 'react';
import type { JsonObject } from '../../../compiler/json';
import { hasRenderer, RendererFailure } from '../renderer-failure';
import { useSetupVersion } from '../setup-changes';
import { ContextActions } from './actions';
import { behaviours, namesWhere } from './registry';

const CORE_CONTAINERS = [ 'core/column', 'core/group' ];

const IsInsideLocked = createContext( false );

function Unselectable() {
	useBlockEditingMode( 'disabled' );
	return null;
}

/** A block's edit component sets these options for its inner blocks. This keeps one of ours among them. */
function ListSetting( { clientId, name, value }: { clientId: string; name: string; value: unknown } ) {
	const { updateBlockListSettings } = useDispatch( blockEditorStore );
	const settings = useSelect(
		( select ) => select( blockEditorStore ).getBlockListSettings( clientId ),
		[ clientId ]
	);
	useEffect( () => {
		if ( settings && String( settings[ name ] ) !== String( value ) ) {
			updateBlockListSettings( clientId, { ...settings, [ name ]: value } );
		}
	}, [ clientId, name, value, settings, updateBlockListSettings ] );
	return null;
}

function QuickAdd( { clientId, names }: { clientId: string; names: string[] } ) {
	const isEmpty = useSelect( ( select ) => select( blockEditorStore ).getBlockCount( clientId ) === 0, [ clientId ] );
	return <ListSetting clientId={ clientId } name="prioritizedInserterBlocks" value={ isEmpty ? names : [] } />;
}

export const withBehaviour = ( BlockEdit: ComponentType< BlockEditProps< JsonObject > > ) =>
	function WithBehaviour( props: BlockEditProps< JsonObject > ) {
		const { clientId, name, isSelected } = props;
		useSetupVersion();
		const isInsideLocked = useContext( IsInsideLocked );
		const { type, contextActions, allowInnerBlocksDND, allowInnerBlocksSelection } = behaviours.get( name ) ?? {};
		const isContainer = type === 'container' || type === 'structure' || CORE_CONTAINERS.includes( name );
		const quick = isContainer ? namesWhere( ( { quickAdd } ) => quickAdd ) : [];
		return (
			<IsInsideLocked.Provider value={ isInsideLocked || allowInnerBlocksSelection === false }>
				{ hasRenderer( name ) && <RendererFailure clientId={ clientId } name={ name } /> }
				<BlockEdit { ...props } />
				{ isInsideLocked && <Unselectable /> }
				{ allowInnerBlocksDND === false && (
					<ListSetting clientId={ clientId } name="templateLock" value="all" />
				) }
				{ quick.length > 0 && <QuickAdd clientId={ clientId } names={ quick } /> }
				{ isSelected && contextActions && <ContextActions clientId={ clientId } actions={ contextActions } /> }
			</IsInsideLocked.Provider>
		);
	};
