import { store as blockEditorStore } from '@wordpress/block-editor';
import { registerBlockVariation, unregisterBlockVariation } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import { useCallback, useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { footer, header, layout } from '@wordpress/icons';
import { END_BLOCK, MODULE_BLOCK, START_BLOCK, type TemplateModule } from '../../compiler/template/types';
import { useRequest } from '../use-request';
import { loadTemplate } from './data';

export function useModulesInInserter( id: string ): void {
	const { data: template } = useRequest( useCallback( () => loadTemplate( id ), [ id ] ) );
	useEffect( () => {
		const variations = ( template?.modules ?? [] ).map( ( { label, type }, module ) => ( {
			name: `module-${ module }`,
			title: label || __( 'Module', 'broadsheet' ),
			icon: type ? { header, footer }[ type ] : layout,
			// A default one takes the place of the bare block.
			isDefault: module === 0,
			attributes: { template: id, module },
			isActive: [ 'template', 'module' ],
			scope: [ 'inserter' ],
		} ) );
		variations.forEach( ( variation ) => registerBlockVariation( MODULE_BLOCK, variation ) );
		return () => variations.forEach( ( { name } ) => unregisterBlockVariation( MODULE_BLOCK, name ) );
	}, [ id, template ] );
}

/** Moves a new module between the template's start and end: a header to the top, and a footer to the bottom. */
export function useModulePlacement( clientId: string, name: string, module?: TemplateModule ): void {
	const [ isNew ] = useState(
		() =>
			name === MODULE_BLOCK &&
			select( blockEditorStore ).wasBlockJustInserted( clientId ) &&
			! placed.has( clientId )
	);
	const isKnown = Boolean( module );
	const type = module?.type;
	useEffect( () => {
		const blocks = select( blockEditorStore ).getBlocks();
		const index = blocks.findIndex( ( block ) => block.clientId === clientId );
		const others = blocks.filter( ( block ) => block.clientId !== clientId ).map( ( block ) => block.name );
		const [ first, last ] = [ others.indexOf( START_BLOCK ) + 1, others.indexOf( END_BLOCK ) ];
		if ( ! isNew || ! isKnown || index < 0 || first === 0 || last < 0 ) {
			return;
		}
		placed.add( clientId );
		const wanted = type ? { header: first, footer: last }[ type ] : Math.min( Math.max( index, first ), last );
		if ( wanted !== index ) {
			dispatch( blockEditorStore ).moveBlockToPosition( clientId, '', '', wanted );
		}
	}, [ clientId, isNew, isKnown, type ] );
}

/** Redo brings a block back as new. */
const placed = new Set< string >();
