/** CSS declarations in theme.json's vocabulary, so that layout knows of them as it does of any block style. */
import { merge, type JsonObject } from '../json';
import { toHex } from './color';
import { SIDES } from './frame';

const TYPOGRAPHY =
	/^(?:font-(?:family|size|weight|style)|line-height|letter-spacing|text-(?:align|transform|decoration))$/;
const FONT = /^(.*?)([\d.]+(?:px|pt|r?em|%))(?:\s*\/\s*(\S+))?\s+(.+)$/;
const LINE_STYLE = /^(?:none|solid|dashed|dotted|double)$/;

const words = ( value: string ): string[] => value.match( /(?:[^\s(]|\((?:[^()]|\([^()]*\))*\))+/g ) ?? [];
const isColor = ( word: string ) => toHex( word ) !== undefined;
const camel = ( name: string ) => name.replace( /-(.)/g, ( _dash, letter: string ) => letter.toUpperCase() );

function bySide( value: string, side?: string ): Record< string, string | undefined > {
	const [ top, right = top, bottom = top, left = right ] = words( value );
	return side ? { [ side ]: value } : { top, right, bottom, left };
}

function border( value: string, side?: string, part?: string ): JsonObject {
	if ( part ) {
		return Object.fromEntries(
			Object.entries( bySide( value, side ) ).map( ( [ name, one ] ) => [ name, { [ part ]: one } ] )
		);
	}
	const line = {
		width: words( value ).find( ( word ) => /^[\d.]/.test( word ) ),
		style: words( value ).find( ( word ) => LINE_STYLE.test( word ) ) ?? 'none',
		color: words( value ).find( isColor ),
	};
	return Object.fromEntries( ( side ? [ side ] : SIDES ).map( ( name ) => [ name, line ] ) );
}

function font( value: string ): JsonObject {
	const [ , before = '', fontSize, lineHeight, fontFamily ] = FONT.exec( value ) ?? [];
	const fontWeight = /bold|[1-9]00/.exec( before )?.[ 0 ];
	return { fontSize, lineHeight, fontFamily, fontWeight, fontStyle: /italic/.exec( before )?.[ 0 ] };
}

function toStyle( property: string, value: string ): JsonObject {
	const [ , box, side, part ] =
		/^(padding|margin|border)(?:-(top|right|bottom|left))?(?:-(width|style|color))?$/.exec( property ) ?? [];
	if ( box ) {
		return box === 'border'
			? { border: border( value, side, part ) }
			: { spacing: { [ box ]: bySide( value, side ) } };
	}
	switch ( property ) {
		case 'color':
			return { color: { text: value } };
		case 'background':
		case 'background-color':
		case 'background-image':
			return {
				color: {
					background: value === 'none' ? 'transparent' : words( value ).find( isColor ),
					gradient: words( value ).find( ( word ) => word.includes( 'gradient(' ) ),
				},
			};
		case 'border-radius':
			return { border: { radius: value } };
		case 'gap':
			return { spacing: { blockGap: value } };
		case 'height':
		case 'min-height':
			return { dimensions: { minHeight: value } };
		case 'font':
			return { typography: font( value ) };
		default:
			return TYPOGRAPHY.test( property ) ? { typography: { [ camel( property ) ]: value } } : {};
	}
}

export function toStyleObject( declarations: string[] ): JsonObject {
	return merge(
		...declarations.map( ( declaration ) => {
			const [ , property = '', value = '' ] = /^([a-z-]+)\s*:\s*([^]{1,1000})$/i.exec( declaration ) ?? [];
			return toStyle( property.toLowerCase(), value.trim() );
		} )
	);
}
