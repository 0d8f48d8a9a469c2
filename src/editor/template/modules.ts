import { store as blockEditorStore } from '@wordpress/block-editor';
import { registerBlockVariation, unregisterBlockVariation, type BlockInstance } from '@wordpress/blocks';
import { dispatch, select, subscribe } from '@wordpress/data';
import { useCallback, useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { footer, header, layout } from '@wordpress/icons';
import { END_BLOCK, MODULE_BLOCK, START_BLOCK, type TemplateModule } from '../../compiler/template/types';
import { useRequest } from '../use-request';
import { loadTemplate } from './data';
import { numberRepeats } from './names';

/** Wide enough that a template does not take its layout for phones. */
const PREVIEW_SCREEN_WIDTH = 720;

/** By template. */
const offered = new Map< string, TemplateModule[] >();

export function useModulesInInserter( id: string ): void {
	const { data: template } = useRequest( useCallback( () => loadTemplate( id ), [ id ] ) );
	useEffect( () => {
		const modules = template?.modules ?? [];
		offered.set( id, modules );
		const titles = numberRepeats( modules.map( ( { label } ) => label || __( 'Module', 'broadsheet' ) ) );
		const variations = modules.map( ( { type }, module ) => ( {
			name: `module-${ module }`,
			title: titles[ module ],
			icon: type ? { header, footer }[ type ] : layout,
			// A default one takes the place of the bare block.
			isDefault: module === 0,
			attributes: { template: id, module },
			example: { attributes: { template: id, module }, viewportWidth: PREVIEW_SCREEN_WIDTH },
			isActive: [ 'template', 'module' ],
			scope: [ 'inserter' ],
		} ) );
		variations.forEach( ( variation ) => registerBlockVariation( MODULE_BLOCK, variation ) );
		return () => variations.forEach( ( { name } ) => unregisterBlockVariation( MODULE_BLOCK, name ) );
	}, [ id, template ] );
}

/** Redo brings a block back as new. */
const placed = new Set< string >();

const typeOf = ( { attributes }: BlockInstance ) =>
	offered.get( String( attributes.template ) )?.[ Number( attributes.module ) ]?.type;

/** Moves a new module between the template's start and end: a header to the top, a footer to the bottom, and others between them. */
function place( block: BlockInstance ): void {
	const { clientId } = block;
	placed.add( clientId );
	const blocks = select( blockEditorStore ).getBlocks();
	const index = blocks.findIndex( ( each ) => each.clientId === clientId );
	const others = blocks.toSpliced( index, 1 ).map( ( other ) => typeOf( other ) ?? other.name );
	const [ first, last ] = [ others.indexOf( START_BLOCK ) + 1, others.indexOf( END_BLOCK ) ];
	const top = others.findIndex( ( kind, at ) => at >= first && kind !== 'header' );
	const bottom = others.findLastIndex( ( kind, at ) => at < last && kind !== 'footer' ) + 1;
	const type = typeOf( block );
	const wanted = type ? { header: first, footer: last }[ type ] : Math.min( Math.max( index, top ), bottom );
	if ( first > 0 && last >= 0 && wanted !== index ) {
		dispatch( blockEditorStore ).moveBlockToPosition( clientId, '', '', wanted );
	}
}

/** Must be called before the editor is first drawn, so that the insertion and the move are one undo step. */
export function placeNewModules(): void {
	subscribe( () => {
		const { getBlocks, wasBlockJustInserted } = select( blockEditorStore );
		for ( const block of getBlocks() ) {
			if (
				block.name === MODULE_BLOCK &&
				! placed.has( block.clientId ) &&
				wasBlockJustInserted( block.clientId )
			) {
				place( block );
			}
		}
	}, blockEditorStore );
}
