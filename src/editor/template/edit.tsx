import { InspectorControls, store as blockEditorStore, useBlockProps } from '@wordpress/block-editor';
import { getBlockType, type BlockEditProps } from '@wordpress/blocks';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useRef, useState } from '@wordpress/element';
import { pickObject, type JsonObject } from '../../compiler/json';
import { START_BLOCK } from '../../compiler/template/types';
import { CanvasPreview } from '../declarative/canvas-preview';
import { canWrite } from '../permissions/can';
import { explain } from '../permissions/restrict-blocks';
import { keepsLinks } from '../permissions/wording';
import { store } from '../store';
import { usePartPreview } from './data';
import { PartFrame } from './frame';
import { useModulesInInserter } from './modules';
import { ContentPanel, PostsPanel, TemplatePanel } from './panels';
import { RegionToolbar } from './toolbar';
import { findRegion, withChange } from './values';

export function PartEdit( { name, clientId, isSelected, attributes, setAttributes }: BlockEditProps< JsonObject > ) {
	const { data, error } = usePartPreview( name, attributes );
	// A merge tag that is half typed is an error, and the text must stay there to be finished.
	const shown = useRef( data );
	shown.current = data ?? shown.current;
	const { html, regions = [], postCount = 0, template, resolved, look } = shown.current ?? {};

	const [ active, setActive ] = useState< string >();
	const [ page, setPage ] = useState< Document >();
	const [ resets, setResets ] = useState( 0 );

	const lastTyped = useRef< unknown >( null );
	useEffect( () => {
		// Redo gives the same values again, which the frame then no longer shows.
		if ( attributes.values !== lastTyped.current ) {
			lastTyped.current = null;
		}
	}, [ attributes.values ] );
	const { selectBlock, stopTyping } = useDispatch( blockEditorStore );
	const isDragging = useSelect( ( select ) => select( blockEditorStore ).isDraggingBlocks(), [] );

	const editing = {
		regions,
		values: attributes.values,
		onActivate: setActive,
		onChange: ( values: JsonObject ) => setAttributes( { values } ),
	};
	const region = isSelected ? findRegion( active, regions ) : undefined;
	const title = template?.modules[ Number( attributes.module ) ]?.label || ( getBlockType( name )?.title ?? '' );
	const choosePosts = ( ids: number[] ) => {
		const filled = regions.filter( ( { takesPost } ) => takesPost ).map( ( { id } ) => id.split( '.' )[ 0 ] );
		const kept = Object.entries( pickObject( attributes.values ) ).filter( ( [ id ] ) => ! filled.includes( id ) );
		setAttributes( {
			posts: ids.some( Boolean ) ? ids : undefined,
			values: kept.length > 0 ? Object.fromEntries( kept ) : undefined,
		} );
	};

	return (
		<div { ...useBlockProps( { className: `broadsheet-template${ isDragging ? ' is-inert' : '' }` } ) }>
			{ name === START_BLOCK && <TemplateEffects id={ String( attributes.template ) } look={ look } /> }
			{ isSelected && <RegionToolbar { ...{ region, page } } { ...editing } /> }
			<InspectorControls>
				{ /* Holds the place of panels that come later, above those of every block. */ }
				<div>
					<ContentPanel region={ region } { ...editing } />
					{ postCount > 0 && (
						<PostsPanel
							count={ postCount }
							chosen={ attributes.posts }
							known={ resolved?.templatePosts }
							onChange={ choosePosts }
						/>
					) }
					{ name === START_BLOCK && template && (
						<TemplatePanel
							template={ template }
							chosen={ attributes.colors }
							onChange={ ( colors ) => setAttributes( { colors } ) }
						/>
					) }
				</div>
			</InspectorControls>
			{ html !== undefined && (
				<PartFrame
					key={ resets }
					{ ...{ title, html, regions } }
					isEcho={ Boolean( page?.hasFocus() ) && attributes.values === lastTyped.current }
					active={ region?.id }
					onPage={ setPage }
					onActivate={ ( id ) => {
						setActive( id );
						// With no position, the caret stays in the frame.
						selectBlock( clientId, null );
						// The editor hides its toolbar until the mouse moves, which it cannot see in a frame.
						stopTyping();
					} }
					onType={ ( id, text ) => {
						if ( ! canWrite( 'content' ) && ! keepsLinks( findRegion( id, regions )?.html ?? '', text ) ) {
							setResets( resets + 1 );
							explain();
							return;
						}
						const values = withChange( attributes.values, id, { html: text }, regions );
						lastTyped.current = values;
						setAttributes( { values } );
					} }
				/>
			) }
			{ ( error || html === undefined ) && <CanvasPreview error={ error } title={ title } /> }
		</div>
	);
}

/** While an email has a template, our blocks take its look, and its modules are offered. */
function TemplateEffects( { id, look }: { id: string; look?: JsonObject } ) {
	const { setTemplateLook } = useDispatch( store );
	const key = JSON.stringify( look );
	useEffect( () => {
		setTemplateLook( key && JSON.parse( key ) );
		return () => void setTemplateLook();
	}, [ key, setTemplateLook ] );
	useModulesInInserter( id );
	return null;
}
