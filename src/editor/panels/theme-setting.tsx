import { store as blockEditorStore } from '@wordpress/block-editor';
import { SelectControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { config } from '../../client/config';
import { defined, own, pickObject, pickString } from '../../compiler/json';
import { START_BLOCK } from '../../compiler/template/types';
import { themeLabel } from '../canvas/theme-labels';
import { FIELD } from '../controls';
import { themeOf } from '../store';
import { useEmailSettings } from '../store/hooks';

/** The email's theme and colour scheme. Changing either leaves the content as it is. */
export function ThemeSetting() {
	const [ settings, update ] = useEmailSettings();
	const hasTemplate = useSelect(
		( select ) =>
			select( blockEditorStore )
				.getBlocks()
				.some( ( { name } ) => name === START_BLOCK ),
		[]
	);
	if ( hasTemplate ) {
		return null;
	}
	const { theme: name = '', brand = {} } = settings;
	const theme = themeOf( settings );
	const schemes = pickObject( theme, 'schemes' );
	const withScheme = ( scheme?: string ) => defined( { ...brand, scheme: scheme || undefined } );

	return (
		<>
			<SelectControl
				{ ...FIELD }
				label={ __( 'Theme', 'broadsheet' ) }
				help={
					theme?.layout || theme?.overrides
						? __(
								'This theme adds to what the editor shows. The preview has the whole email.',
								'broadsheet'
							)
						: undefined
				}
				value={ own( config.themes, name )?.isTemplate === false ? name : config.defaultTheme }
				options={ Object.entries( config.themes )
					.filter( ( [ , { isTemplate } ] ) => ! isTemplate )
					.map( ( [ value, { title } ] ) => ( { value, label: title } ) ) }
				onChange={ ( chosen ) => update( { theme: chosen, brand: withScheme() } ) }
			/>
			{ Object.keys( schemes ).length > 0 && (
				<SelectControl
					{ ...FIELD }
					label={ __( 'Colour scheme', 'broadsheet' ) }
					value={ brand.scheme ?? '' }
					options={ [
						{ value: '', label: __( 'Default', 'broadsheet' ) },
						...Object.keys( schemes ).map( ( value ) => ( {
							value,
							label: themeLabel( name, pickString( schemes, value, 'title' ) ?? value ),
						} ) ),
					] }
					onChange={ ( scheme ) => update( { brand: withScheme( scheme ) } ) }
				/>
			) }
		</>
	);
}
