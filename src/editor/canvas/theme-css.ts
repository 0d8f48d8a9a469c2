/** A theme's style objects and presets as CSS, with the values that the email will have. */
import type { Design } from '../../compiler/design';
import { toGradient, toHex } from '../../compiler/design/color';
import { px, textCss, type Declarations } from '../../compiler/design/css';
import { toFontStack } from '../../compiler/design/fonts';
import { readFrame, readSides, SIDES } from '../../compiler/design/frame';
import { toPixels, toSpace } from '../../compiler/design/length';
import { literal } from '../../compiler/design/presets';
import { rulesToCss } from '../../compiler/design/sheet';
import { applyTextStyle } from '../../compiler/design/text-style';
import { pick, pickObject, type JsonObject } from '../../compiler/json';

const kebab = ( name: string ) => name.replace( /[A-Z]/g, ( letter ) => `-${ letter.toLowerCase() }` );

export function styleCss( style: JsonObject, design: Design ): Declarations {
	const { presets, contentColor: background } = design;
	const text = applyTextStyle( design.text, style, presets, background );
	const frame = readFrame( style, { presets, background, text } );
	const value = ( ...path: string[] ) => literal( pick( style, ...path ), presets );
	// Translucent colours stay so, to blend with what is behind them as they do in the email.
	const color = ( source?: string ) => toHex( source ) && source;
	const space = ( source?: string ) => toSpace( source ) !== undefined && `${ toSpace( source ) }px`;

	const css: Declarations = {
		color: color( value( 'color', 'text' ) ),
		'background-color': color( value( 'color', 'background' ) ),
		'border-radius': frame.radius.some( Boolean ) && frame.radius.map( px ).join( ' ' ),
		'--bs-own-gap': space( value( 'spacing', 'blockGap' ) ),
	};
	const stated: Declarations = {
		'font-weight': 400,
		'font-style': 'normal',
		'letter-spacing': 0,
		'text-transform': 'none',
		'text-decoration': 'none',
	};
	for ( const property of Object.keys( pickObject( style, 'typography' ) ).map( kebab ) ) {
		css[ property ] =
			property === 'line-height' ? text.lineHeight : textCss( text )[ property ] || stated[ property ];
	}
	const padding = readSides( pick( style, 'spacing', 'padding' ), presets );
	SIDES.forEach( ( side, index ) => {
		const line = frame.border[ index ];
		css[ `padding-${ side }` ] = space( padding[ index ] );
		css[ `border-${ side }` ] =
			line &&
			`${ line.width }px ${ line.style } ${ color( value( 'border', side, 'color' ) ?? value( 'border', 'color' ) ) ?? '' }`;
	} );
	return Object.fromEntries(
		Object.entries( css ).filter( ( [ , setting ] ) => setting !== undefined && setting !== false )
	);
}

function literalPresets( { presets, contentColor }: Design ): [ string, string, string ][] {
	const length = ( value: string ) => toPixels( value ) !== undefined && `${ toPixels( value ) }px`;
	const readers: Record< string, ( value: string ) => string | false | undefined > = {
		color: ( value ) => toHex( value, contentColor ),
		gradient: ( value ) => toGradient( value, contentColor )?.css,
		'font-size': length,
		'font-family': toFontStack,
		spacing: length,
	};
	return [ ...presets ].flatMap( ( [ key, source ] ): [ string, string, string ][] => {
		const [ kind = '', slug = '' ] = key.split( '|' );
		const value = /^[\w-]+$/.test( slug ) && readers[ kind ]?.( source );
		return value ? [ [ kind, slug, value ] ] : [];
	} );
}

export function presetVariables( design: Design ): Declarations {
	return Object.fromEntries(
		literalPresets( design ).map( ( [ kind, slug, value ] ) => [ `--wp--preset--${ kind }--${ slug }`, value ] )
	);
}

/** For each kind of preset, the endings of its classes and the property that each sets. */
const CLASSES: Record< string, Record< string, string > > = {
	color: { color: 'color', 'background-color': 'background-color', 'border-color': 'border-color' },
	gradient: { 'gradient-background': 'background' },
	'font-size': { 'font-size': 'font-size' },
	'font-family': { 'font-family': 'font-family' },
};

export function presetClasses( design: Design ): [ string, Declarations ][] {
	return literalPresets( design ).flatMap( ( [ kind, slug, value ] ) =>
		Object.entries( CLASSES[ kind ] ?? {} ).map( ( [ ending, property ] ): [ string, Declarations ] => [
			`.has-${ slug }-${ ending }`,
			{ [ property ]: `${ value }!important` },
		] )
	);
}

/** The theme's style.css, over its theme.json and under what a block sets for itself. */
export function sheetCss( { sheet }: Design ): string {
	return rulesToCss(
		[ ...( sheet?.inline ?? [] ), ...( sheet?.head ?? [] ) ].map( ( rule ) => ( {
			...rule,
			selector: `.editor-styles-wrapper .is-root-container ${ rule.selector.replace( /^(?:html\s+)?body\s+/, '' ) }`,
		} ) )
	);
}
