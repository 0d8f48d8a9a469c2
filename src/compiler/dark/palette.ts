import { toHex } from '../design/color';
import { createPresets } from '../design/presets';
import { pickObject, pickString, type JsonObject } from '../json';

export interface DarkPalette {
	page: string;
	content: string;
	/** The dark form of each of the theme's colours, by its light one. */
	colors: Map< string, string >;
}

const PATH = [ 'settings', 'custom', 'dark' ];

/** Nothing for a theme that states no dark background. */
export function readDarkPalette( theme: JsonObject, schemeName = '' ): DarkPalette | undefined {
	const scheme = pickObject( theme, 'schemes', schemeName );
	const stated = ( name: string ) =>
		toHex( pickString( scheme, ...PATH, name ) ?? pickString( theme, ...PATH, name ) );
	const content = stated( 'background' );
	if ( ! content ) {
		return undefined;
	}

	// By value, so a colour that a scheme replaced does not get the dark form of the theme's.
	const colors = new Map< string, string >();
	const presets = createPresets( theme );
	const schemePresets = createPresets( scheme, Object.fromEntries( presets ) );
	for ( const [ source, lights ] of [
		[ theme, presets ],
		[ scheme, schemePresets ],
	] as const ) {
		for ( const slug of Object.keys( pickObject( source, ...PATH, 'palette' ) ) ) {
			const light = toHex( lights.get( `color|${ slug }` ) );
			const dark = toHex( pickString( source, ...PATH, 'palette', slug ) );
			if ( light && dark ) {
				colors.set( light, dark );
			}
		}
	}
	return { content, page: stated( 'pageBackground' ) ?? content, colors };
}
