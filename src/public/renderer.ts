/** What a block's email renderer is given. */

declare const opaque: unique symbol;

/** A piece of email. Only the helpers make one. */
export interface EmailNode {
	readonly [ opaque ]: true;
}

/** What a renderer gives back. Empty values are skipped, so `condition && node` works. */
export type Output = EmailNode | readonly Output[] | false | null | undefined | '' | 0;

/** Plain text, which is escaped, or rich text, which is cleaned. Merge tags work in both. */
export type Content = string | number | { html: string };

/** `start` and `end` follow the email's direction. */
export type Alignment = 'start' | 'center' | 'end';

export interface EmailBlock< Attributes = Record< string, unknown > > {
	readonly name: string;
	/** With the defaults of its block.json, and those that it reads from its saved HTML. */
	readonly attributes: Attributes;
	/** As saved, without its inner blocks. */
	readonly html: string;
	readonly innerBlocks: readonly EmailBlock[];
}

export interface TextOptions {
	/** Makes it a heading of that level. */
	level?: 1 | 2 | 3 | 4 | 5 | 6;
	color?: string;
	fontSize?: number;
	bold?: boolean;
	align?: Alignment;
}

export interface TableOptions {
	header?: readonly Content[];
	/** One for each column. */
	align?: readonly Alignment[];
	/** Shades every other row, in place of lines. */
	striped?: boolean;
}

export interface ButtonOptions {
	color?: string;
	background?: string;
	align?: Alignment;
}

export interface ImageOptions {
	alt?: string;
	href?: string;
	/** In pixels. It never outgrows its place. */
	width?: number;
	align?: Alignment;
}

/** Lengths are in pixels. */
export interface BoxOptions {
	background?: string;
	/** Of the text inside. */
	color?: string;
	padding?: number | { top?: number; right?: number; bottom?: number; left?: number };
	border?: { width: number; color: string };
	radius?: number;
	/** Between its children. */
	gap?: number;
}

export interface ColumnsOptions {
	/** In percent. Columns without one share the rest. */
	widths?: readonly ( number | undefined )[];
	gap?: number;
	/** False keeps them side by side on a phone. */
	stack?: boolean;
	verticalAlign?: 'top' | 'middle' | 'bottom';
}

export interface Email {
	/** In hex. `text` and `background` are those at the block's place. */
	readonly colors: Record< 'text' | 'background' | 'heading' | 'link' | 'button' | 'buttonText', string >;
	readonly fonts: Record< 'body' | 'heading', string >;
	readonly language: string;
	readonly direction: 'ltr' | 'rtl';

	text: ( content: Content, options?: TextOptions ) => EmailNode;
	/** Treated as a Custom HTML block. Pass each value in it through `escape`. */
	html: ( markup: string ) => EmailNode;
	/** For text and quoted attributes in `html`. */
	escape: ( text: string | number ) => string;
	table: ( rows: readonly ( readonly Content[] )[], options?: TableOptions ) => EmailNode;
	button: ( label: Content, href: string, options?: ButtonOptions ) => EmailNode;
	image: ( src: string, options?: ImageOptions ) => EmailNode;
	box: ( children: Output, options?: BoxOptions ) => EmailNode;
	columns: ( cells: readonly Output[], options?: ColumnsOptions ) => EmailNode;
	/** These inner blocks, or all of them, each by its own renderer and with its own conditions. */
	innerBlocks: ( blocks?: EmailBlock | readonly EmailBlock[] ) => EmailNode;
	/** Adds a warning under the block's name. The email is still ready; throw to keep it from that. */
	warn: ( message: string ) => void;
}

export type EmailRenderer< Attributes = Record< string, unknown > > = (
	block: EmailBlock< Attributes >,
	email: Email
) => Output;

declare global {
	/** Exists in the script that a block.json names as its "emailRenderer". */
	function registerEmailRenderer< Attributes >( name: string, render: EmailRenderer< Attributes > ): void;
}
