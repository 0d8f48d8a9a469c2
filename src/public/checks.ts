/** A block of the email, by its place in the saved markup, such as "2.0". What a module or pattern holds counts as that block's. */
export type BlockPath = string;

interface Placed {
	/** Missing for what a theme adds. */
	path?: BlockPath;
}

/** The email as it will look, in plain data. Merge tags stand as {{ field }}, and every branch of a condition is there. */
export interface CheckedEmail {
	/** Missing when a file of markup is checked without one. */
	subject?: string;
	siteUrl?: string;
	/** The size of the sample recipient's HTML. */
	bytes: number;
	blocks: {
		path: BlockPath;
		name: string;
		attributes: Record< string, unknown >;
		/** Its own saved HTML, without that of its inner blocks. */
		html: string;
		/** What it adds to the email, with its inner blocks. */
		bytes: number;
	}[];
	/** Colours are six-digit hex. Over an image, `backgrounds` has what shows when images are off. */
	texts: ( Placed & {
		text: string;
		color: string;
		backgrounds: string[];
		size: number;
		isBold: boolean;
		isLink: boolean;
	} )[];
	headings: ( Placed & { level: number; text: string } )[];
	links: ( Placed & { href: string; text: string } )[];
	/** `alt` is missing for a background, or an image that says it is decoration. `bytes` is known for the site's own uploads. */
	images: ( Placed & { src: string; alt?: string; bytes?: number } )[];
	/** The IDs that a link to "#…" can lead to. */
	anchors: string[];
	/** The CSS of each style element that Gmail reads. */
	styles: string[];
	/** Each use of a field. `isBare` says that an empty value would leave a gap. */
	tags: { field: string; block: string; isBare: boolean }[];
	/** The fields that recipients are known to have. */
	fields: string[];
	/** The markup of its templates, which someone else wrote. */
	templates: string[];
	/** The compiler's own. A fatal one leaves the lists above empty. */
	problems: { code: string; block?: string; detail?: string; message: string; isFatal: boolean }[];
}

/** One of these is applied on a click. */
export interface Fix {
	label: string;
	/** Merged into the block's. Null removes one. */
	attributes?: Record< string, unknown >;
	/** A text in the block's markup, and what takes its place. */
	replace?: [ string, string ];
	/** Block markup for the end of the email. */
	append?: string;
	subject?: string;
}

export interface Fault extends Placed {
	/** An error stops a send. The default is "warning". */
	severity?: 'error' | 'warning';
	/** What is wrong, and what to do. */
	message: string;
	fix?: Fix;
}

export interface CheckRule {
	id: string;
	check: ( email: CheckedEmail ) => Fault[] | Promise< Fault[] >;
}

export interface Finding extends Fault {
	rule: string;
	severity: 'error' | 'warning';
	/** The name of its block. */
	block?: string;
}
