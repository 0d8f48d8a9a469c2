/**
 * What renderers give back. Nodes know nothing of the width they will get,
 * nor whether they will become MJML or tables.
 */
import type { Guard } from '../../templating/guards';
import type { Attributes } from '../html/escape';
import type { Border, Frame } from '../design/frame';
import type { Width } from '../design/length';
import type { Align, TextStyle } from '../design/text-style';
import type { Size } from '../types';

export type Device = 'phone' | 'desktop';
export type VerticalAlign = 'top' | 'middle' | 'bottom';

export interface Placement {
	/** In place of the parent's gap. Collapses with a neighbour's margin, as in CSS. */
	marginTop?: number;
	marginBottom?: number;
	/** What a link to "#anchor" leads to. */
	anchor?: string;
	hiddenOn?: Device;
	guard?: Guard;
	/** Reaches the email's edges. Only at the top level. */
	fullWidth?: boolean;
	/** For the theme's rules in the head. Only on text, a button or a box. */
	className?: string;
}

export interface TextNode extends Placement {
	kind: 'text';
	tag: string;
	/** Safe, finished HTML. */
	html: string;
	style: TextStyle;
	attributes?: Attributes;
	/** It shares its classes with the box around it, which alone takes their padding and borders. */
	isFramed?: boolean;
	/** Blocks that stand in the HTML, each at its marker. */
	inner?: LayoutNode[][];
	/** Is told the width that layout gives it. */
	onWidth?: ( width: number ) => void;
}

/** Cleaning keeps no such comment, so no author can write one. */
export const innerMarker = ( index: number ) => `<!--inner ${ index }-->`;

/** A text node's HTML, with each run of markers replaced by what `write` makes of their blocks. */
export function withInnerBlocks(
	html: string,
	inner: TextNode[ 'inner' ],
	write: ( nodes: LayoutNode[] ) => string
): string {
	return inner
		? html.replace( /<!--inner \d+-->(?:\s*<!--inner \d+-->)*/g, ( run ) =>
				write( ( run.match( /\d+/g ) ?? [] ).flatMap( ( index ) => inner[ Number( index ) ] ?? [] ) )
			)
		: html;
}

export interface ImageNode extends Placement {
	kind: 'image';
	src: string;
	alt: string;
	href?: string;
	align: Align;
	/** Asked for by the author. Without it an image is never enlarged. */
	width?: Width;
	height?: number;
	natural?: Size;
	/** Width over height to crop to, where the client can. */
	ratio?: number;
	fit?: 'cover' | 'contain';
	/** The point that a crop keeps. */
	position?: string;
	/** A link beside it says the same, so the text part leaves it out. */
	isRepeatedInText?: boolean;
	/** Shown in its place in dark mode. */
	darkSrc?: string;
	/** It stands for a video, and its file has no play button. */
	needsPlayButton?: boolean;
	/** Of its alt text, where that of the email's text would not do. */
	color?: string;
	frame: Frame;
}

export interface ButtonNode extends Placement {
	kind: 'button';
	html: string;
	href?: string;
	style: TextStyle;
	frame: Frame;
	width?: Width;
}

/** Small things side by side, which wrap as words do. */
export interface InlineNode extends Placement {
	kind: 'inline';
	items: LayoutNode[];
	align: Align;
	gap: number;
	/** One item to a line. */
	vertical?: boolean;
}

export interface BoxNode extends Placement {
	kind: 'box';
	frame: Frame;
	children: LayoutNode[];
	gap: number;
	minHeight?: number;
	verticalAlign?: VerticalAlign;
	/** A translucent colour over the frame's image. */
	overlay?: string;
	/** Marked with ">" in the text part. */
	isQuote?: boolean;
}

export interface CellNode extends BoxNode {
	width?: Width;
}

export interface RowNode extends Placement {
	kind: 'row';
	cells: CellNode[];
	gap: number;
	/** The space between the cells once stacked on a phone. Unset when they never stack. */
	stackGap?: number;
	/** The first cell stands at the end of the row, but on top when stacked. */
	reversed?: boolean;
	/** Cells with no width take what their content needs, and the row is placed so. */
	shrinkTo?: Align | 'edges';
}

export interface SpacerNode extends Placement {
	kind: 'spacer';
	height: number;
}

export interface RuleNode extends Placement {
	kind: 'rule';
	line: Border;
}

export type LayoutNode = TextNode | ImageNode | ButtonNode | InlineNode | BoxNode | RowNode | SpacerNode | RuleNode;
