const GENERIC_FALLBACKS: Record< string, string > = {
	'sans-serif': 'Arial',
	serif: 'Georgia',
	monospace: 'Courier New',
};

/** Fonts that come with Windows, so classic Outlook has them. */
const OUTLOOK_FONTS = new Set( [
	'arial',
	'arial black',
	'calibri',
	'cambria',
	'comic sans ms',
	'consolas',
	'courier new',
	'georgia',
	'impact',
	'lucida console',
	'lucida sans unicode',
	'palatino linotype',
	'segoe ui',
	'tahoma',
	'times new roman',
	'trebuchet ms',
	'verdana',
] );

export function fontNames( stack: string ): string[] {
	return stack
		.split( ',' )
		.map( ( name ) => name.replace( /[^\p{L}\p{N} _-]/gu, '' ).trim() )
		.filter( Boolean );
}

/** Email apps load fonts over HTTPS alone. */
export const isFontUrl = ( url: string ) => /^https:\/\/[^\s\x00-\x1f"'<>{}\\]+$/i.test( url );

function toStack( names: string[] ): string {
	return names.map( ( name ) => ( /^-?[a-z][a-z-]*$/i.test( name ) ? name : `'${ name }'` ) ).join( ',' );
}

const isInOutlook = ( name: string ) => OUTLOOK_FONTS.has( name.toLowerCase() );

/** A stack that is safe in a style attribute and holds a font that Outlook has. */
export function toFontStack( source: string | undefined ): string | undefined {
	const names = fontNames( source ?? '' ).slice( 0, 12 );
	if ( names.length === 0 ) {
		return undefined;
	}
	const isGeneric = ( name: string ) => Object.hasOwn( GENERIC_FALLBACKS, name );
	if ( names.some( isInOutlook ) ) {
		return toStack( names );
	}
	const generic = names.find( isGeneric ) ?? 'sans-serif';
	return toStack( [
		...names.filter( ( name ) => ! isGeneric( name ) ),
		GENERIC_FALLBACKS[ generic ] ?? 'Arial',
		generic,
	] );
}

/** Outlook shows Times when it lacks a stack's first font, so it is given the rest alone. */
export function outlookStack( stack: string ): string {
	const names = fontNames( stack );
	return toStack( names.slice( Math.max( 0, names.findIndex( isInOutlook ) ) ) );
}
