import { InspectorControls } from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { PanelBody } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { pick, type JsonObject } from '../../compiler/json';
import { MediaField } from '../forms/media-field';
import { themeOf } from '../store';
import { useEmailSettings } from '../store/hooks';
import { withOurMetadata } from './metadata';

export const DARK_IMAGE_BLOCKS = [ 'core/image', 'core/site-logo' ];

export function DarkImagePanel( { attributes, setAttributes }: BlockEditProps< JsonObject > ) {
	const [ settings ] = useEmailSettings();
	const image = pick( attributes, 'metadata', 'broadsheet', 'darkImage' );
	if ( ! image && ! pick( themeOf( settings ), 'settings', 'custom', 'dark' ) ) {
		return null;
	}
	return (
		<InspectorControls>
			<PanelBody title={ __( 'Dark mode', 'broadsheet' ) } initialOpen={ Boolean( image ) }>
				<div className="broadsheet-fields is-tight broadsheet-dark-image">
					<MediaField
						label={ __( 'Image for dark mode', 'broadsheet' ) }
						value={ image }
						onChange={ ( chosen ) =>
							setAttributes(
								withOurMetadata( attributes, { darkImage: chosen.url ? chosen : undefined } )
							)
						}
					/>
					<p>
						{ __(
							'Shown at the same width, in email apps that use the theme’s dark colours. Gmail and classic Outlook show the usual image.',
							'broadsheet'
						) }
					</p>
				</div>
			</PanelBody>
		</InspectorControls>
	);
}
