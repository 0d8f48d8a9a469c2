import { BlockControls, InspectorControls, useBlockProps } from '@wordpress/block-editor';
import { createBlock, serialize, type BlockEditProps } from '@wordpress/blocks';
import { Button, PanelBody, ToolbarButton } from '@wordpress/components';
import { useCallback } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { config } from '../../client/config';
import { inWorker } from '../../client/in-worker';
import type { JsonObject } from '../../compiler/json';
import { themeOf } from '../store';
import { useEmailSettings } from '../store/hooks';
import { useRequest } from '../use-request';
import { CanvasPreview } from './canvas-preview';
import { definitions } from './definitions';
import { FieldList } from './fields';
import { useDataSource } from './use-data-source';

const TYPING_PAUSE = 100;

function usePreview( name: string, { metadata: _metadata, ...values }: JsonObject ) {
	const [ { theme, brand, language, direction } ] = useEmailSettings();
	const content = serialize( [ createBlock( name, values ) ] );
	const load = useCallback( () => {
		const definition = definitions.get( name );
		const settings = { theme, brand, language, direction };
		const resolved = { definitions: definition && { [ name ]: definition } };
		return inWorker( 'previewBlock', {
			content,
			settings,
			theme: themeOf( settings ),
			site: config.site,
			resolved,
		} );
	}, [ name, content, theme, brand, language, direction ] );
	return useRequest( load, TYPING_PAUSE );
}

export function DeclarativeEdit( props: BlockEditProps< JsonObject > ) {
	const { name, attributes, setAttributes } = props;
	const definition = definitions.get( name );
	const { data: html, error } = usePreview( name, attributes );
	const source = useDataSource( props );

	return (
		<div { ...useBlockProps( { className: 'broadsheet-declarative' } ) }>
			{ source?.isFetched && (
				<BlockControls group="other">
					<ToolbarButton onClick={ source.fetch }>{ __( 'Change', 'broadsheet' ) }</ToolbarButton>
				</BlockControls>
			) }
			<InspectorControls>
				<PanelBody title={ __( 'Content', 'broadsheet' ) }>
					<FieldList
						fields={ definition?.fields ?? [] }
						values={ attributes }
						isFetched={ Boolean( source?.isFetched ) }
						onChange={ setAttributes }
					/>
				</PanelBody>
			</InspectorControls>
			<CanvasPreview html={ html } error={ error } title={ definition?.name } />
			{ source && ! source.isFetched && (
				<div className="broadsheet-declarative__prompt">
					<Button __next40pxDefaultSize variant="primary" isBusy={ source.isBusy } onClick={ source.fetch }>
						{ source.label }
					</Button>
				</div>
			) }
		</div>
	);
}
