import { merge, pickList, pickObject, pickString, type JsonObject } from '../json';
import { THEME_PRESETS } from './presets';

/** The theme with one of its style variations laid over it. A variation's presets replace those of the same slug. */
export function withScheme( theme: JsonObject, name = '' ): JsonObject {
	const { settings, styles } = pickObject( theme, 'schemes', name );
	if ( ! settings && ! styles ) {
		return theme;
	}
	const lists = THEME_PRESETS.map( ( { path } ) => {
		const bySlug = new Map< unknown, JsonObject >();
		for ( const preset of [ ...pickList( theme, 'settings', ...path ), ...pickList( settings, ...path ) ] ) {
			const slug = pickString( preset, 'slug' );
			bySlug.set( slug, { ...bySlug.get( slug ), ...pickObject( preset ) } );
		}
		const [ group = '', list = '' ] = path;
		return { settings: { [ group ]: { [ list ]: [ ...bySlug.values() ] } } };
	} );
	// PHP writes an empty object as a list, which would replace the theme's.
	return merge( theme, { settings: pickObject( settings ), styles: pickObject( styles ) }, ...lists );
}
