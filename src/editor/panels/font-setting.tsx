import { SelectControl, TextControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { isFontUrl } from '../../compiler/design/fonts';
import { pickList, pickString } from '../../compiler/json';
import { FIELD } from '../controls';
import { themeOf } from '../store';
import { useEmailSettings } from '../store/hooks';

const OTHER = 'other';
const DEFAULT_FALLBACK = 'Arial,Helvetica,sans-serif';

interface Props {
	label: string;
	/** A CSS font stack. Undefined for the theme's. */
	value?: string;
	/** Where the stack's first font is loaded from. */
	url?: string;
	onChange: ( stack?: string, url?: string ) => void;
}

/** One of the theme's stacks, or any font in front of one. */
export function FontSetting( { label, value, url, onChange }: Props ) {
	const [ settings ] = useEmailSettings();
	const stacks = pickList( themeOf( settings ), 'settings', 'typography', 'fontFamilies' ).map( ( preset ) => ( {
		label: pickString( preset, 'name' ) ?? '',
		value: pickString( preset, 'fontFamily' ) ?? '',
	} ) );

	const isOther = Boolean( value ) && ! stacks.some( ( stack ) => stack.value === value );
	const [ first = '', ...rest ] = value?.split( ',' ) ?? [];
	const name = first.replace( /['"]/g, '' );
	const fallback = rest.join( ',' ) || DEFAULT_FALLBACK;
	// Double quotes, so that no name typed on the way matches one of the theme's stacks.
	const setOther = ( font: string, stack: string ) =>
		onChange( `"${ font.replace( /['",]/g, '' ) }",${ stack }`, url );

	return (
		<fieldset className="broadsheet-fields is-tight" aria-label={ label }>
			<SelectControl
				{ ...FIELD }
				label={ label }
				value={ isOther ? OTHER : ( value ?? '' ) }
				options={ [
					{ value: '', label: __( 'As the theme', 'broadsheet' ) },
					...stacks,
					{ value: OTHER, label: __( 'Another font…', 'broadsheet' ) },
				] }
				onChange={ ( choice ) =>
					choice === OTHER ? setOther( '', value ?? DEFAULT_FALLBACK ) : onChange( choice || undefined )
				}
			/>
			{ isOther && (
				<>
					<TextControl
						{ ...FIELD }
						label={ __( 'Font name', 'broadsheet' ) }
						maxLength={ 60 }
						value={ name }
						onChange={ ( font ) => setOther( font, fallback ) }
					/>
					<SelectControl
						{ ...FIELD }
						label={ __( 'Fallback', 'broadsheet' ) }
						help={ __( 'For readers whose email app does not have that font.', 'broadsheet' ) }
						value={ fallback }
						options={ stacks }
						onChange={ ( stack ) => setOther( name, stack ) }
					/>
					<TextControl
						{ ...FIELD }
						type="url"
						dir="ltr"
						label={ __( 'Web font address', 'broadsheet' ) }
						help={
							url && ! isFontUrl( url.trim() )
								? __( 'This is not a whole address that starts with https:// yet.', 'broadsheet' )
								: __(
										'Optional: a style sheet or a font file, which readers’ email apps fetch from its host. Left empty, no font is downloaded.',
										'broadsheet'
									)
						}
						maxLength={ 300 }
						value={ url ?? '' }
						onChange={ ( address ) => onChange( value, address || undefined ) }
					/>
				</>
			) }
		</fieldset>
	);
}
