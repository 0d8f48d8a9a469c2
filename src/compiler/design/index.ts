import packagedTheme from '../../../themes/broadsheet/theme.json';
import { merge, pick, pickObject, pickString, type JsonObject } from '../json';
import type { Brand, Sources } from '../types';
import { baseStyles } from './base-styles';
import { toHex, WHITE } from './color';
import { fontNames, isFontUrl } from './fonts';
import { mapSides, readSides, type Sides } from './frame';
import { readLanguage, type Direction } from './language';
import { clamp, toSpace } from './length';
import { mirrored } from './mirror';
import { createPresets, literal, type Presets } from './presets';
import { withScheme } from './scheme';
import { readSheet, type Sheet } from './sheet';
import { applyTextStyle, type TextStyle } from './text-style';

export const MIN_WIDTH = 320;
export const MAX_WIDTH = 900;
/** Below this width, columns stack and "phone" visibility applies. */
export const PHONE_BREAKPOINT = 480;

/** The theme and the email's brand styles as literal values. */
export interface Design {
	width: number;
	/** Between the email's edge and blocks that are not full width. */
	padding: Sides< number >;
	gap: number;
	pageColor: string;
	contentColor: string;
	text: TextStyle;
	language: string;
	direction: Direction;
	start: 'left' | 'right';
	end: 'left' | 'right';
	presets: Presets;
	/** Style objects for link, heading, h1 to h6, button, caption and cite. */
	elements: JsonObject;
	/** Style objects by block name. */
	blocks: JsonObject;
	/** The brand's fonts that have an address to load them from. */
	webFonts: { stack: string; url: string }[];
	/** The theme's style.css. */
	sheet?: Sheet;
}

const PLAIN_TEXT: Omit< TextStyle, 'align' > = {
	fontFamily: 'Arial,Helvetica,sans-serif',
	fontSize: 16,
	lineHeight: 1.5,
	color: '#1f2430',
	fontWeight: '400',
	fontStyle: 'normal',
	letterSpacing: 0,
	textTransform: 'none',
	textDecoration: 'none',
};

export function createDesign( {
	theme: given = packagedTheme,
	settings = {},
	site,
	resolved,
}: Omit< Sources, 'content' > ): Design {
	const brand = settings.brand ?? {};
	const theme = withScheme( given, brand.scheme );
	const { language, direction } = readLanguage( settings, site?.language );
	const start = direction === 'rtl' ? 'right' : 'left';
	const presets = createPresets( theme, resolved?.presets );
	const sheet = readSheet( pickString( theme, 'css' ), presets, brand );
	const { color: bodyColor, typography } = sheet?.body ?? {};
	const body = { color: { text: pick( bodyColor, 'text' ) }, typography };
	const themed = pickObject( theme, 'styles' );
	const styles = merge(
		baseStyles( start ),
		direction === 'rtl' ? mirrored( themed ) : themed,
		body,
		brandStyles( brand )
	);
	const value = ( source: unknown, ...path: string[] ) => literal( pick( source, ...path ), presets );

	const pageColor =
		toHex( brand.pageColor ) ??
		toHex( value( bodyColor, 'background' ) ) ??
		toHex( value( theme, 'settings', 'custom', 'pageBackground' ) ) ??
		WHITE;
	const contentColor = toHex( value( styles, 'color', 'background' ), pageColor ) ?? WHITE;
	const width =
		toSpace( value( brand, 'width' ) ) || toSpace( value( theme, 'settings', 'layout', 'contentSize' ) ) || 600;

	return {
		width: clamp( width, MIN_WIDTH, MAX_WIDTH ),
		padding: mapSides( readSides( pick( styles, 'spacing', 'padding' ), presets ), ( side ) =>
			Math.min( toSpace( side ) ?? 0, 80 )
		),
		gap: toSpace( value( styles, 'spacing', 'blockGap' ) ) ?? 0,
		pageColor,
		contentColor,
		text: applyTextStyle( { ...PLAIN_TEXT, align: start }, styles, presets, contentColor ),
		language,
		direction,
		start,
		end: start === 'left' ? 'right' : 'left',
		presets,
		elements: pickObject( styles, 'elements' ),
		blocks: pickObject( styles, 'blocks' ),
		webFonts: [
			webFont( brand.bodyFont, brand.bodyFontUrl ),
			webFont( brand.headingFont, brand.headingFontUrl ),
		].flat(),
		...( sheet && { sheet } ),
	};
}

function webFont( stack = '', given = '' ): Design[ 'webFonts' ] {
	const url = given.trim();
	// A stack whose first name is still empty would have its fallback replaced.
	return fontNames( stack.split( ',' )[ 0 ] ?? '' ).length > 0 && isFontUrl( url ) ? [ { stack, url } ] : [];
}

function brandStyles( brand: Brand ): JsonObject {
	return {
		color: { text: toHex( brand.textColor ), background: toHex( brand.contentColor ) },
		typography: { fontFamily: brand.bodyFont || undefined },
		elements: {
			link: { color: { text: toHex( brand.linkColor ) } },
			heading: {
				color: { text: toHex( brand.headingColor ) },
				typography: { fontFamily: brand.headingFont || undefined },
			},
			button: { color: { background: toHex( brand.buttonColor ), text: toHex( brand.buttonTextColor ) } },
		},
	};
}
