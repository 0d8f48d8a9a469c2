import { config } from '../../client/config';
import { THEME_PRESETS } from '../../compiler/design/presets';
import { withScheme } from '../../compiler/design/scheme';
import { merge, pick, pickList, pickObject, pickString, type JsonObject } from '../../compiler/json';
import { themeOf } from '../store';
import { themeLabel } from './theme-labels';

/** The editor's design settings, with the palettes, sizes and fonts of a theme and scheme. The same object if it has them already. */
export function withThemePresets( features: JsonObject, name = config.defaultTheme, scheme?: string ): JsonObject {
	const theme = withScheme( themeOf( { theme: name } ) ?? {}, scheme );
	const changes = THEME_PRESETS.flatMap( ( { kind, path: [ group = '', list = '' ] } ): JsonObject[] => {
		const presets = pickList( theme, 'settings', group, list ).map( ( preset ) => ( {
			...pickObject( preset ),
			name: themeLabel( name, pickString( preset, 'name' ) ?? pickString( preset, 'slug' ) ?? '' ),
		} ) );
		const isSame = JSON.stringify( presets ) === JSON.stringify( pick( features, group, list, 'theme' ) );
		return kind === 'gradient' || isSame ? [] : [ { [ group ]: { [ list ]: { theme: presets } } } ];
	} );
	return changes.length > 0 ? merge( features, ...changes ) : features;
}
