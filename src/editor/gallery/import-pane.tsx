import { FormFileUpload, Notice, SelectControl, TextareaControl } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { decodeHtml } from '../../client/encodings';
import { MAX_MARKUP_BYTES } from '../../compiler/limits';
import { FIELD, TOGGLE } from '../controls';
import { Pane, type PaneActions } from './pane';
import { importDraft } from './requests';

const encodings = () => ( {
	'windows-1252': __( 'Western European', 'broadsheet' ),
	'windows-1250': __( 'Central European', 'broadsheet' ),
	'iso-8859-2': __( 'Central European', 'broadsheet' ),
	'windows-1251': __( 'Cyrillic', 'broadsheet' ),
	'koi8-r': __( 'Cyrillic', 'broadsheet' ),
	'windows-1253': __( 'Greek', 'broadsheet' ),
	'windows-1254': __( 'Turkish', 'broadsheet' ),
	'windows-1255': __( 'Hebrew', 'broadsheet' ),
	'windows-1256': __( 'Arabic', 'broadsheet' ),
	shift_jis: __( 'Japanese', 'broadsheet' ),
	'euc-jp': __( 'Japanese', 'broadsheet' ),
	gb18030: __( 'Simplified Chinese', 'broadsheet' ),
	big5: __( 'Traditional Chinese', 'broadsheet' ),
	'euc-kr': __( 'Korean', 'broadsheet' ),
	macintosh: __( 'Western European', 'broadsheet' ),
	'utf-8': __( 'Unicode', 'broadsheet' ),
} );

interface Input {
	html: string;
	name?: string;
	/** Set when the file does not say which encoding it has. */
	guess?: { bytes: Uint8Array; encoding: string };
	error?: string;
}

const guessing = ( bytes: Uint8Array, encoding: string ) => ( {
	html: new TextDecoder( encoding ).decode( bytes ),
	guess: { bytes, encoding },
} );

async function read( file: File ): Promise< Input > {
	// UTF-16 takes two bytes for each character of markup.
	if ( file.size > MAX_MARKUP_BYTES * 2 ) {
		return { html: '', error: __( 'The page is over the limit of 2 MB.', 'broadsheet' ) };
	}
	const bytes = new Uint8Array( await file.arrayBuffer() );
	const html = decodeHtml( bytes );
	return {
		name: file.name.replace( /\.\w+$/, '' ),
		...( html === undefined ? guessing( bytes, 'windows-1252' ) : { html } ),
	};
}

export function ImportPane( actions: PaneActions ) {
	const [ { html, name, guess, error }, setInput ] = useState< Input >( { html: '' } );
	const source = useMemo( () => ( html.trim() ? importDraft( html ) : undefined ), [ html ] );
	return (
		<Pane
			{ ...actions }
			heading={ __( 'Import HTML', 'broadsheet' ) }
			title={ name ?? __( 'Imported email', 'broadsheet' ) }
			action={ __( 'Use this page', 'broadsheet' ) }
			source={ source }
		>
			<div className="broadsheet-fields">
				<p>
					{ __(
						'Its texts, images and links become editable. Images must be on the web already, or be replaced afterwards.',
						'broadsheet'
					) }
				</p>
				<FormFileUpload
					__next40pxDefaultSize
					className="is-secondary"
					accept=".html,.htm,text/html"
					onChange={ async ( { currentTarget: { files } } ) =>
						files?.[ 0 ] && setInput( await read( files[ 0 ] ) )
					}
				>
					{ __( 'Choose a file', 'broadsheet' ) }
				</FormFileUpload>
				{ error && (
					<Notice status="error" isDismissible={ false }>
						{ error }
					</Notice>
				) }
				{ guess && (
					<SelectControl< string >
						{ ...FIELD }
						label={ __( 'Encoding', 'broadsheet' ) }
						help={ __(
							'The file does not say which it has. Choose the one that makes the preview read rightly.',
							'broadsheet'
						) }
						value={ guess.encoding }
						options={ Object.entries( encodings() ).map( ( [ value, label ] ) => ( {
							value,
							label: `${ label } (${ value })`,
						} ) ) }
						onChange={ ( encoding ) => setInput( { name, ...guessing( guess.bytes, encoding ) } ) }
					/>
				) }
				<TextareaControl
					{ ...TOGGLE }
					label={ __( 'Or paste its HTML', 'broadsheet' ) }
					rows={ 14 }
					spellCheck={ false }
					value={ html }
					onChange={ ( pasted ) => setInput( { name, html: pasted } ) }
				/>
			</div>
		</Pane>
	);
}
