import { dispatch, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect } from '@wordpress/element';
import { isObject } from '../../compiler/json';
import { withThemePresets } from '../canvas/presets';
import { useEmailSettings } from '../store/hooks';

const FEATURES = '__experimentalFeatures';

/** Keeps the editor's palettes, sizes and fonts those of the email's theme and scheme. */
export function useThemePresets(): void {
	const [ { theme, brand: { scheme } = {} } ] = useEmailSettings();
	const features = useSelect( ( select ) => select( editorStore ).getEditorSettings()[ FEATURES ], [] );

	useEffect( () => {
		const wanted = isObject( features ) ? withThemePresets( features, theme, scheme ) : features;
		if ( wanted !== features ) {
			dispatch( editorStore ).updateEditorSettings( { [ FEATURES ]: wanted } );
		}
	}, [ theme, scheme, features ] );
}
