import { dispatch, useSelect } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { useEffect } from '@wordpress/element';
import { config } from '../../client/config';
import { THEME_PRESETS } from '../../compiler/design/presets';
import { withScheme } from '../../compiler/design/scheme';
import { merge, pick, pickList, pickObject, pickString, type JsonObject } from '../../compiler/json';
import { themeLabel } from '../canvas/theme-labels';
import { themeOf } from '../store';
import { useEmailSettings } from '../store/hooks';

const FEATURES = '__experimentalFeatures';

/** Keeps the editor's palettes, sizes and fonts those of the email's theme and scheme. */
export function useThemePresets(): void {
	const [ { theme: name = config.defaultTheme, brand: { scheme } = {} } ] = useEmailSettings();
	const features = useSelect( ( select ) => select( editorStore ).getEditorSettings()[ FEATURES ], [] );

	useEffect( () => {
		const theme = withScheme( themeOf( { theme: name } ) ?? {}, scheme );
		const changes = THEME_PRESETS.flatMap( ( { kind, path: [ group = '', list = '' ] } ): JsonObject[] => {
			const presets = pickList( theme, 'settings', group, list ).map( ( preset ) => ( {
				...pickObject( preset ),
				name: themeLabel( name, pickString( preset, 'name' ) ?? pickString( preset, 'slug' ) ?? '' ),
			} ) );
			const isSame = JSON.stringify( presets ) === JSON.stringify( pick( features, group, list, 'theme' ) );
			return kind === 'gradient' || isSame ? [] : [ { [ group ]: { [ list ]: { theme: presets } } } ];
		} );
		if ( features && changes.length > 0 ) {
			dispatch( editorStore ).updateEditorSettings( {
				[ FEATURES ]: merge( pickObject( features ), ...changes ),
			} );
		}
	}, [ name, scheme, features ] );
}
