import packagedTheme from '../../../themes/broadsheet/theme.json';
import { pickList, pickString, type JsonObject } from '../json';
import wordpressPresets from './wordpress-presets.json';

/** Values by "kind|slug", the form that follows "var:preset|" in block attributes. */
export type Presets = Map< string, string >;

export const THEME_PRESETS = [
	{ kind: 'color', path: [ 'color', 'palette' ], key: 'color' },
	{ kind: 'gradient', path: [ 'color', 'gradients' ], key: 'gradient' },
	{ kind: 'font-size', path: [ 'typography', 'fontSizes' ], key: 'size' },
	{ kind: 'font-family', path: [ 'typography', 'fontFamilies' ], key: 'fontFamily' },
	{ kind: 'spacing', path: [ 'spacing', 'spacingSizes' ], key: 'size' },
];

function presetsOf( theme: JsonObject ): [ string, string ][] {
	return THEME_PRESETS.flatMap( ( { kind, path, key } ) =>
		pickList( theme, 'settings', ...path ).flatMap( ( preset ): [ string, string ][] => {
			const value = pickString( preset, key );
			return value ? [ [ `${ kind }|${ pickString( preset, 'slug' ) }`, value ] ] : [];
		} )
	);
}

const SHARED: Presets = new Map( [ ...presetsOf( packagedTheme ), ...Object.entries( wordpressPresets ) ] );

/**
 * The email theme's presets, over the site's, over WordPress's own. Last come the packaged
 * theme's, so that content keeps its colours and fonts in a theme that lacks their slugs.
 */
export function createPresets( theme: JsonObject, sitePresets: Record< string, string > = {} ): Presets {
	const presets = new Map( SHARED );
	for ( const [ name, value ] of [ ...Object.entries( sitePresets ), ...presetsOf( theme ) ] ) {
		presets.set( name, value );
	}
	return presets;
}

const CSS_VARIABLE = /var\(\s*--wp--preset--([a-z-]{1,20}?)--([\w-]+)\s*\)/g;

/** Replaces references to presets by their values. Undefined when one is unknown. */
export function literal( source: unknown, presets: Presets ): string | undefined {
	if ( typeof source !== 'string' ) {
		return typeof source === 'number' ? String( source ) : undefined;
	}
	const value = ( source.startsWith( 'var:preset|' ) ? presets.get( source.slice( 'var:preset|'.length ) ) : source )
		?.replace( CSS_VARIABLE, ( reference, kind, slug ) => presets.get( `${ kind }|${ slug }` ) ?? reference )
		.trim();
	return value && ! /var[(:]/i.test( value ) ? value : undefined;
}
