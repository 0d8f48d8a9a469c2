/** A synced module in an email: its blocks, which are edited in the library. */
import {
	BlockControls,
	InspectorControls,
	store as blockEditorStore,
	useBlockProps,
	useInnerBlocksProps,
} from '@wordpress/block-editor';
import { parse, registerBlockType, type BlockEditProps } from '@wordpress/blocks';
import { PanelBody, Placeholder, Spinner, ToolbarButton } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { createContext, useCallback, useContext, useEffect, useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { symbol } from '@wordpress/icons';
import { PLAIN_SUPPORTS } from '../declarative/registry';
import { canRead } from '../permissions/can';
import { fetchSources } from '../preview/compile-draft';
import { getHost } from '../store/host';
import { useRequest } from '../use-request';
import { AsSent } from './as-sent';
import { loadModule, MODULE_BLOCK, referenceTo, type Module } from './library';
import { modulesStore } from './store';
import { UsageList } from './usage';

type Props = BlockEditProps< { ref: number } >;

const Enclosing = createContext< number[] >( [] );
const ignore = () => undefined;

export function registerModuleBlock(): void {
	const metadata = {
		apiVersion: 3,
		name: MODULE_BLOCK,
		title: __( 'Synced module', 'broadsheet' ),
		description: __( 'It follows the library. Detach it to change it in this email alone.', 'broadsheet' ),
		category: 'design',
		attributes: { ref: { type: 'number', default: 0 } },
		supports: { ...PLAIN_SUPPORTS, inserter: false },
	};
	registerBlockType( metadata, { icon: symbol, edit: ModuleEdit, save: () => null } );
}

function ModuleEdit( props: Props ) {
	const { ref } = props.attributes;
	const isCycle = useContext( Enclosing ).includes( ref );
	const version = useSelect( ( select ) => select( modulesStore ).getVersion(), [] );
	const load = useCallback( async () => {
		// Through the email, whose readers may have no access to the module's folder.
		const [ { resolved }, module ] = await Promise.all( [
			fetchSources( referenceTo( ref ) ),
			canRead( 'modules' ) ? loadModule( ref ).catch( ignore ) : undefined,
		] );
		return { markup: resolved?.patterns?.[ ref ], module };
		// eslint-disable-next-line react-hooks/exhaustive-deps -- The library has changed.
	}, [ ref, version ] );
	const { data, error } = useRequest( load );

	return data?.markup && ! isCycle ? (
		<ModuleBlocks { ...props } markup={ data.markup } module={ data.module } />
	) : (
		<Missing reason={ error ?? ( data && __( 'This module no longer exists.', 'broadsheet' ) ) } />
	);
}

function Missing( { reason }: { reason?: string } ) {
	return (
		<div { ...useBlockProps() }>
			<Placeholder icon={ symbol } label={ __( 'Synced module', 'broadsheet' ) }>
				{ reason ?? <Spinner /> }
			</Placeholder>
		</div>
	);
}

function ModuleBlocks( {
	clientId,
	attributes: { ref },
	markup,
	module,
}: Props & { markup: string; module?: Module } ) {
	const enclosing = useContext( Enclosing );
	const { replaceBlocks, setBlockEditingMode, unsetBlockEditingMode } = useDispatch( blockEditorStore );
	const value = useMemo( () => parse( markup ), [ markup ] );
	const isFull = value.some( ( block ) => block.attributes.align === 'full' );
	const children = useSelect( ( select ) => select( blockEditorStore ).getBlockOrder( clientId ), [ clientId ] );
	useEffect( () => {
		children.forEach( ( child ) => setBlockEditingMode( child, 'disabled' ) );
		return () => children.forEach( ( child ) => unsetBlockEditingMode( child ) );
	}, [ children, setBlockEditingMode, unsetBlockEditingMode ] );

	const blocks = useInnerBlocksProps(
		useBlockProps( { className: `wp-block-block${ isFull ? ' alignfull' : '' }` } ),
		{ value, onInput: ignore, onChange: ignore, templateLock: 'all', renderAppender: false }
	);
	const isSent = useSelect( ( select ) => select( modulesStore ).getSentModules().includes( ref ), [ ref ] );

	return (
		<Enclosing.Provider value={ useMemo( () => [ ...enclosing, ref ], [ enclosing, ref ] ) }>
			<BlockControls group="other">
				{ module?.isWritable && ! isSent && (
					<ToolbarButton onClick={ () => getHost().editModule?.( ref ) }>
						{ __( 'Edit the module', 'broadsheet' ) }
					</ToolbarButton>
				) }
				<ToolbarButton onClick={ () => replaceBlocks( clientId, parse( markup ) ) }>
					{ __( 'Detach', 'broadsheet' ) }
				</ToolbarButton>
			</BlockControls>
			<InspectorControls>
				<PanelBody title={ module?.name ?? __( 'Not in your library', 'broadsheet' ) }>
					<div className="broadsheet-fields">
						{ isSent && <AsSent /> }
						{ module ? (
							<UsageList id={ ref } />
						) : (
							<p>{ __( 'It has been deleted, or is in someone else’s folder.', 'broadsheet' ) }</p>
						) }
					</div>
				</PanelBody>
			</InspectorControls>
			<div { ...blocks } />
		</Enclosing.Provider>
	);
}
