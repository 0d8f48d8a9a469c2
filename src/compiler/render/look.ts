import { BACKGROUND_PADDING, PADDED_WITH_BACKGROUND } from '../design/base-styles';
import { blackOrWhiteOn, contrast, toHex } from '../design/color';
import { readBackground, readFrame, type Frame } from '../design/frame';
import { toSpace } from '../design/length';
import { literal } from '../design/presets';
import { applyTextStyle, toAlign, type TextStyle } from '../design/text-style';
import { classesOf } from '../html/dom';
import { isObject, merge, pick, pickObject, pickString, type JsonObject } from '../json';
import type { Block } from '../parse';
import type { RenderContext } from './context';

/** A block's colours, typography, spacing and borders as literal values. */
export interface Look {
	frame: Frame;
	/** The space between its children, downwards and across. */
	gap: number;
	columnGap: number;
	minHeight?: number;
	/** For its content and inner blocks. */
	inner: RenderContext;
}

const FONT_CLASS = /(?:^|\s)has-([\w-]+)-font-family(?:\s|$)/;

const PRESET_ATTRIBUTES = [
	[ 'textColor', 'color', 'color', 'text' ],
	[ 'backgroundColor', 'color', 'color', 'background' ],
	[ 'gradient', 'gradient', 'color', 'gradient' ],
	[ 'borderColor', 'color', 'border', 'color' ],
	[ 'fontSize', 'font-size', 'typography', 'fontSize' ],
	[ 'fontFamily', 'font-family', 'typography', 'fontFamily' ],
] as const;

const LEAST_CONTRAST = 3;

/** What the author set on a block, as one style object. */
export function ownStyle( { attributes, root }: Block ): JsonObject {
	const layers = [ pickObject( attributes, 'style' ) ];
	// WordPress 7.0 turns an older paragraph's font into a custom class.
	const presets = {
		fontFamily: FONT_CLASS.exec( pickString( attributes, 'className' ) ?? '' )?.[ 1 ],
		...attributes,
	};
	for ( const [ attribute, kind, group, key ] of PRESET_ATTRIBUTES ) {
		const slug = pickString( presets, attribute );
		if ( slug ) {
			layers.push( { [ group ]: { [ key ]: `var:preset|${ kind }|${ slug }` } } );
		}
	}
	// The attribute's name differs between blocks and WordPress versions; the class does not.
	const textAlign =
		toAlign( attributes.textAlign ) ??
		classesOf( root )
			.map( ( name ) => /^has-text-align-(\w+)$/.exec( name )?.[ 1 ] )
			.find( Boolean );
	return merge( ...layers, textAlign ? { typography: { textAlign } } : {} );
}

/** The theme's style for an element such as "heading" and "h2", then that of the blocks around it. */
export function elementStyle( { design, elements }: RenderContext, ...names: string[] ): JsonObject {
	return merge(
		...[ design.elements, elements ].flatMap( ( source ) => names.map( ( name ) => pickObject( source, name ) ) )
	);
}

export function elementText( context: RenderContext, ...names: string[] ): TextStyle {
	return applyTextStyle(
		context.text,
		elementStyle( context, ...names ),
		context.design.presets,
		context.background
	);
}

/** Lays the block's own style over the theme's, and both over `defaults`. */
export function readLook(
	block: Block,
	context: RenderContext,
	defaults: JsonObject = {},
	own = ownStyle( block )
): Look {
	const { presets } = context.design;
	const themed = merge( defaults, pickObject( context.design.blocks, block.name ), block.themed ?? {} );
	const isPadded =
		PADDED_WITH_BACKGROUND.includes( block.name ) && readBackground( own, presets, context.background ).background;
	const unknownColors = dropUnknownColors( own, context );
	const style = merge( isPadded ? { spacing: { padding: BACKGROUND_PADDING } } : {}, themed, unknownColors.style );

	const background = readBackground( style, presets, context.background ).background ?? context.background;
	const text = applyTextStyle( context.text, style, presets, background );
	// With one colour of a pair lost, the other could leave white on white.
	if ( unknownColors.found && contrast( text.color, background ) < LEAST_CONTRAST ) {
		text.color =
			contrast( context.text.color, background ) >= LEAST_CONTRAST
				? context.text.color
				: blackOrWhiteOn( background );
	}

	const space = ( value: unknown ) => toSpace( literal( value, presets ), text.fontSize );
	const gap = ( side: string ) => {
		const read = ( source: JsonObject ) => {
			const blockGap = pick( source, 'spacing', 'blockGap' );
			return space( isObject( blockGap ) ? blockGap[ side ] : blockGap );
		};
		return read( style ) ?? read( themed ) ?? context.design.gap;
	};
	// Headings and outlined buttons follow a text colour that was set around them.
	const followers = pick( unknownColors.style, 'color', 'text' )
		? { heading: { color: { text: text.color } }, outline: { color: { text: text.color } } }
		: {};

	return {
		frame: readFrame( style, { presets, text, background: context.background } ),
		gap: gap( 'top' ),
		columnGap: gap( 'left' ),
		minHeight: space( pick( style, 'dimensions', 'minHeight' ) ),
		inner: {
			...context,
			text,
			background,
			elements: merge( context.elements, followers, pickObject( style, 'elements' ) ),
		},
	};
}

function dropUnknownColors(
	style: JsonObject,
	{ design, warn }: RenderContext
): { style: JsonObject; found: boolean } {
	const color = { ...pickObject( style, 'color' ) };
	let found = false;
	for ( const key of [ 'text', 'background' ] ) {
		const value = pickString( color, key );
		if ( value && ! toHex( literal( value, design.presets ) ) ) {
			warn( 'invalid-color', value.replace( 'var:preset|color|', '' ) );
			delete color[ key ];
			found = true;
		}
	}
	return { style: found ? { ...style, color } : style, found };
}
