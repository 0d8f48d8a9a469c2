import { InspectorControls, useBlockProps } from '@wordpress/block-editor';
import { createBlock, serialize, type BlockEditProps } from '@wordpress/blocks';
import { Notice, PanelBody, Spinner } from '@wordpress/components';
import { useResizeObserver } from '@wordpress/compose';
import { useCallback, useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { config } from '../../client/config';
import { inWorker } from '../../client/in-worker';
import { askSite } from '../../client/site-blocks';
import { siteRest } from '../../client/site-rest';
import type { JsonObject } from '../../compiler/json';
import type { Sources } from '../../compiler/types';
import { CanvasPreview } from '../declarative/canvas-preview';
import { FormFields } from '../forms/form-fields';
import type { Form } from '../forms/schema';
import { useForm } from '../forms/use-form';
import { themeOf } from '../store';
import { useEmailSettings } from '../store/hooks';
import { useRequest } from '../use-request';

const TYPING_PAUSE = 300;
const NO_OPTIONS: JsonObject = {};

/** An email of this block alone. */
type SourcesFor = ( options: JsonObject ) => Sources;

function useSources( name: string ): SourcesFor {
	const [ { subject: _subject, preheader: _preheader, ...others } ] = useEmailSettings();
	const key = JSON.stringify( others );
	return useMemo( () => {
		const settings = JSON.parse( key );
		return ( options ) => ( {
			content: serialize( [ createBlock( name, { options } ) ] ),
			settings,
			theme: themeOf( settings ),
			site: config.site,
			resolved: { siteBlocks: [ name ] },
		} );
	}, [ name, key ] );
}

async function preview( sources: Sources, width: number ): Promise< string > {
	const requests = ( await inWorker( 'findSiteBlocks', sources ) ).map( ( request ) => ( { ...request, width } ) );
	const siteAnswers = await askSite( requests, sources.settings, config.emailId, siteRest );
	return inWorker( 'previewBlock', { ...sources, resolved: { ...sources.resolved, siteAnswers } } );
}

export function FormBlockEdit( { name, attributes, setAttributes }: BlockEditProps< JsonObject > ) {
	const options = ( attributes.options ?? NO_OPTIONS ) as JsonObject;
	const sourcesFor = useSources( name );
	const [ ruler, size ] = useResizeObserver();
	const width = Math.round( size.width ?? 0 );
	const { data: html, error } = useRequest(
		useCallback(
			async () => ( width ? preview( sourcesFor( options ), width ) : undefined ),
			[ sourcesFor, options, width ]
		),
		TYPING_PAUSE
	);

	return (
		<div { ...useBlockProps( { className: 'broadsheet-declarative' } ) }>
			{ ruler }
			<InspectorControls>
				<Options
					{ ...{ name, options, sourcesFor } }
					onChange={ ( next ) => setAttributes( { options: next } ) }
				/>
			</InspectorControls>
			<CanvasPreview
				html={ html }
				error={ error }
				title={ config.formBlocks.find( ( block ) => block.name === name )?.title }
			/>
		</div>
	);
}

interface OptionsProps {
	name: string;
	options: JsonObject;
	sourcesFor: SourcesFor;
	onChange: ( options: JsonObject ) => void;
}

function Options( { name, options, sourcesFor, onChange }: OptionsProps ) {
	const fetchForm = useCallback(
		async ( values: JsonObject ) => {
			const sources = sourcesFor( NO_OPTIONS );
			const [ request ] = await inWorker( 'findSiteBlocks', sources );
			// With its merge tags as typed, since these values come back to be edited.
			const block = { ...request, block: { blockName: name, attrs: { options: values } } };
			return siteRest< Form >( 'POST', `emails/${ config.emailId }/form`, { block, settings: sources.settings } );
		},
		[ name, sourcesFor ]
	);
	const { sections, values, error, change } = useForm( fetchForm, options, onChange );
	return (
		<>
			{ ( error || ! sections ) && (
				<PanelBody>
					{ error ? (
						<Notice status="error" isDismissible={ false }>
							{ error }
						</Notice>
					) : (
						<Spinner />
					) }
				</PanelBody>
			) }
			{ sections?.map( ( { title, fields }, index ) => (
				<PanelBody
					key={ `${ title } ${ index }` }
					title={ title || __( 'Options', 'broadsheet' ) }
					initialOpen={ index < 2 }
				>
					<FormFields fields={ fields } values={ values } onChange={ change } />
				</PanelBody>
			) ) }
		</>
	);
}
