import type { Design } from '../design';
import { DARK_IMAGE } from '../layout/tables/image';
import { darkBackground, darkBorder, darkText, isPale, keptBackground, type Surface } from './colors';
import { attributeOf, readPaint, UNKNOWN } from './paint';
import type { DarkPalette } from './palette';

/** Photos have no transparent parts, and these icons bring their own disc. */
const NEEDS_NO_BACKDROP = /\.jpe?g(?:[?#]|$)|\/social\/circle\//i;

/** What an element hands down to those inside it. */
export interface Inherited {
	surface: Surface;
	text: Surface;
}

interface Colors {
	design: Design;
	palette: DarkPalette;
}

/** One of ours, by the end of its cell's style. */
const isButton = ( attributes: string ) =>
	/^ align="center" bgcolor="[^"]*" style="[^"]*mso-padding-alt:[^;"]*"$/.test( attributes );

/** The CSS that one element needs in dark mode, and what it then hands down. */
export function repaint( name: string, attributes: string, around: Inherited, colors: Colors ) {
	const { design, palette } = colors;
	const paint = readPaint( attributes );
	const declarations: string[] = [];
	const declare = ( property: string, light: string, dark: string ) =>
		dark !== light && declarations.push( `${ property }:${ dark }!important` );

	let { surface } = around;
	if ( paint.background ) {
		surface = {
			light: paint.background,
			dark: backgroundOf( paint.background, name, attributes, surface, colors ),
		};
		declare( 'background-color', surface.light, surface.dark );
	} else if ( name === 'img' && needsBackdrop( attributes ) ) {
		// A black logo with a transparent ground would vanish, so it keeps the ground that it was chosen for.
		declare( 'background-color', surface.dark, surface.light );
		surface = { light: surface.light, dark: surface.light };
	}

	const light = paint.text ?? around.text.light;
	const isChanged = surface.dark !== surface.light;
	const known = light === UNKNOWN ? design.text.color : light;
	const wanted = light && isChanged ? darkText( known, surface, palette ) : light;
	// A button's label states its own colour.
	const dark = isButton( attributes ) ? around.text.dark : wanted;
	declare( 'color', paint.text ?? around.text.dark, dark );

	for ( const [ property, color ] of paint.borders ) {
		declare( property, color, color === surface.light ? surface.dark : darkBorder( color, surface, palette ) );
	}
	return { surface, text: { light, dark }, css: declarations.join( ';' ) };
}

function backgroundOf( color: string, name: string, attributes: string, behind: Surface, { design, palette }: Colors ) {
	if ( color === UNKNOWN ) {
		return color;
	}
	if ( name === 'body' ) {
		return isPale( color ) ? palette.page : color;
	}
	// A button is meant to stand out, and an icon's glyph was chosen for its disc.
	if ( name === 'img' || isButton( attributes ) ) {
		return keptBackground( color, behind, 'button' );
	}
	if ( color === design.contentColor && color !== behind.light ) {
		return isPale( color ) ? palette.content : color;
	}
	return darkBackground( color, behind, palette );
}

function needsBackdrop( attributes: string ): boolean {
	return (
		! attributeOf( attributes, 'class' )?.includes( DARK_IMAGE ) &&
		! NEEDS_NO_BACKDROP.test( attributeOf( attributes, 'src' ) ?? '' )
	);
}
