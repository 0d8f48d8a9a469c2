/** What a colour becomes in dark mode. That depends on its job, and on what is behind it. */
import { colord } from 'colord';
import { BLACK, blend, contrast, WHITE } from '../design/color';
import type { DarkPalette } from './palette';

/** A background in both modes. */
export interface Surface {
	light: string;
	dark: string;
}

const READABLE = 4.5;
/** The least contrast by which each is told from what is around it. */
const DISTINCT = { box: 1.25, button: 1.9 };

/** White and tints glare in the dark. Strong colours are the design, and stay. */
export function isPale( hex: string ): boolean {
	const { r, g, b } = colord( hex ).toRgb();
	return colord( hex ).luminance() > 0.45 && Math.max( r, g, b ) - Math.min( r, g, b ) < 100;
}

export function darkBackground( light: string, around: Surface, palette: DarkPalette ): string {
	if ( light === around.light ) {
		return around.dark;
	}
	if ( ! isPale( light ) ) {
		return keptBackground( light, around, 'box' );
	}
	const stated = palette.colors.get( light );
	if ( stated && ! isPale( stated ) ) {
		return stated;
	}
	const { h, s, l } = colord( light ).toHsl();
	const base = colord( palette.content ).toHsl().l;
	return l > 99 ? palette.content : colord( { h, s: Math.min( s, 25 ), l: base + 3 + ( 100 - l ) / 3 } ).toHex();
}

/** The same colour, made lighter only if it would sink into a background that has turned dark. */
export function keptBackground( light: string, around: Surface, kind: keyof typeof DISTINCT ): string {
	const isLost = around.dark !== around.light && contrast( light, around.light ) >= DISTINCT[ kind ];
	return isLost ? towardsContrast( light, around.dark, DISTINCT[ kind ] ) : light;
}

export function darkText( light: string, on: Surface, palette: DarkPalette ): string {
	if ( on.dark === on.light ) {
		return light;
	}
	const { h, s, l } = colord( light ).toHsl();
	// The darkest text becomes the lightest, so headings still stand out from notes.
	const mirrored = colord( { h, s: Math.min( s, 80 ), l: Math.max( l, 94 - l * 0.6 ) } ).toHex();
	const wanted = isPale( on.light ) ? ( palette.colors.get( light ) ?? mirrored ) : light;
	return towardsContrast( wanted, on.dark, READABLE );
}

/** A hairline stays as faint as it was, and a strong line is treated as text. */
export function darkBorder( light: string, on: Surface, palette: DarkPalette ): string {
	return on.dark !== on.light && isPale( on.light ) && isPale( light )
		? blend( WHITE, on.dark, light === on.light ? 0 : 0.18 )
		: darkText( light, on, palette );
}

function towardsContrast( color: string, behind: string, least: number ): string {
	const { h, s, l } = colord( color ).toHsl();
	const step = contrast( WHITE, behind ) >= least ? 2 : -2;
	let result = color;
	for ( let lightness = l + step; contrast( result, behind ) < least; lightness += step ) {
		if ( lightness <= 0 || lightness >= 100 ) {
			return step > 0 ? WHITE : BLACK;
		}
		result = colord( { h, s, l: lightness } ).toHex();
	}
	return result;
}
