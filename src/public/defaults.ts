/** What new blocks and new emails start with. Lengths are in pixels. */

export interface Spacing {
	top?: number;
	right?: number;
	bottom?: number;
	left?: number;
}

interface Styled {
	styles?: { padding?: Spacing; margin?: Spacing; backgroundColor?: string };
}

/** The block has only space above and below it. */
interface Spaced {
	styles?: Partial< Record< 'padding' | 'margin', Pick< Spacing, 'top' | 'bottom' > > >;
}

type Side = 'left' | 'center' | 'right';

interface Lettered {
	fontSize?: number;
	fontFamily?: string;
}

interface Text extends Styled, Lettered {
	color?: string;
	textAlign?: Side;
}

export interface BlockDefaults {
	title?: Text & { content?: string; level?: number };
	paragraph?: Text & { content?: string };
	image?: {
		styles?: { padding?: Spacing; margin?: Spacing };
		src?: string;
		alt?: string;
		width?: number;
		align?: Side;
		linkUrl?: string;
	};
	button?: Styled &
		Lettered & {
			text?: string;
			url?: string;
			backgroundColor?: string;
			textColor?: string;
			borderRadius?: number;
			buttonPadding?: Spacing;
		};
	divider?: Spaced & { color?: string; thickness?: number };
	section?: Styled;
	video?: Spaced & { url?: string; thumbnailUrl?: string };
	social?: Styled & { align?: Side };
	spacer?: Spaced & { height?: number };
	html?: { content?: string };
	menu?: Text & { items?: { text: string; url: string }[]; separator?: string };
	table?: Omit< Text, 'textAlign' > & { rows?: { cells: { content: string }[] }[] };
	/** Any block by its WordPress name, with its WordPress attributes. */
	[ name: `${ string }/${ string }` ]: Record< string, unknown > | undefined;
}

export interface TemplateDefaults {
	width?: number;
	/** Of the page around the email. */
	backgroundColor?: string;
	/** Of text and headings. */
	fontFamily?: string;
	preheaderText?: string;
}
