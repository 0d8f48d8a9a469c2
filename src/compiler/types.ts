import type { Definition } from '../declarative/definition';
import type { Plan } from '../templating/plan';
import type { JsonObject } from './json';
import type { Problem } from './problems';
import type { Template, TemplatePost } from './template/types';

/** Per-email overrides of the theme. */
export interface Brand {
	/** The name of one of the theme's colour schemes. */
	scheme?: string;
	width?: number;
	pageColor?: string;
	contentColor?: string;
	textColor?: string;
	headingColor?: string;
	linkColor?: string;
	buttonColor?: string;
	buttonTextColor?: string;
	bodyFont?: string;
	headingFont?: string;
	/** A style sheet or a font file for the first font of the stack. Without it, none is loaded. */
	bodyFontUrl?: string;
	headingFontUrl?: string;
}

/** Campaign parameters, each less its "utm_". */
export type Utm = Partial< Record< 'source' | 'medium' | 'campaign' | 'term' | 'content', string > >;

export interface Settings {
	version?: number;
	subject?: string;
	preheader?: string;
	senderName?: string;
	senderEmail?: string;
	postalAddress?: string;
	language?: string;
	/** Follows the language when empty. */
	direction?: 'ltr' | 'rtl' | '';
	theme?: string;
	brand?: Brand;
	utm?: Utm;
}

export interface Size {
	width: number;
	height: number;
}

export interface Picture extends Partial< Size > {
	url: string;
	alt?: string;
}

export interface Post {
	id: number;
	title: string;
	url: string;
	/** YYYY-MM-DD, in the site's time zone. */
	date: string;
	excerpt: string;
	image?: Picture;
}

export interface Site {
	url: string;
	/** The plugin's assets folder. */
	assetsUrl?: string;
	language?: string;
}

/** A block for PHP to render, and the place that it has in the email. */
export interface SiteBlockRequest {
	block: JsonObject;
	width: number;
	color: string;
	fontSize: number;
	/** The email's fonts and colours there. */
	styles: JsonObject;
}

/** An image for PHP to copy as a PNG or JPEG. */
export interface CopyRequest {
	url: string;
	/** The most that the email shows it at. */
	width: number;
	/** It is to get a play button. */
	isVideo: boolean;
}

export type SiteRequest = SiteBlockRequest | CopyRequest;

/** `tags` and `blocks` are what the markers in the HTML stand for: merge tags, and block markup. */
export type SiteBlockAnswer = { html: string; tags?: string[]; blocks?: string[] } | { error: string };

/** The renderer that a block.json names. */
export interface RendererScript {
	/** SHA-256 of the script. Empty when its file cannot be read. */
	hash: string;
	/** As in the block.json. */
	attributes: JsonObject;
	source?: string;
}

/** What the content refers to, looked up by the site. All text here is plain text. */
export interface Resolved {
	/** Markup of synced patterns, by ID. */
	patterns?: Record< string, string >;
	/** Pixel sizes, by the address in the markup. */
	images?: Record< string, Size >;
	/** The posts for each posts block, beside the attributes that asked for them. */
	posts?: { query: JsonObject; posts: Post[] }[];
	embeds?: Record< string, { title: string; thumbnail?: Picture } >;
	/** Addresses of tinted social icons, by "service-rrggbb". */
	icons?: Record< string, string >;
	/** The folder of social icons, where it is not the site's. */
	iconsUrl?: string;
	identity?: { name?: string; tagline?: string; logo?: Picture };
	/** Presets of the site's theme, for content that was written outside an email. */
	presets?: Record< string, string >;
	/** Names of the blocks in use that have a PHP callback for each recipient. */
	callbacks?: string[];
	/** Names of the blocks in use that PHP renders. */
	siteBlocks?: string[];
	/** One for each of findSiteBlocks()'s requests. */
	siteAnswers?: SiteBlockAnswer[];
	/** Addresses of the copies that go out in place of WebP and AVIF images, by the original's. */
	copies?: Record< string, string >;
	/** The same for videos' thumbnails, whose copies have a play button. */
	videoCopies?: Record< string, string >;
	/** By the id that blocks name. */
	templates?: Record< string, Template >;
	/** The posts that those show, by pick. */
	templatePosts?: Record< string, TemplatePost >;
	/** Of declarative blocks, by block name. */
	definitions?: Record< string, Definition >;
	/** Of the blocks that have a script, by block name. The caller decides whether to run these. */
	renderers?: Record< string, RendererScript >;
}

/** Everything an email is made from. */
export interface Sources {
	content: string;
	settings?: Settings;
	/** A theme.json, with the theme's `css`, `layout`, `partials`, `overrides` and `schemes` if it has any. The packaged theme when left out. */
	theme?: JsonObject;
	site?: Site;
	resolved?: Resolved;
	/** A block that fails then shows its error in its place, with a warning. Such an email is only for looking at. */
	isPreview?: boolean;
	/** For the checks: the HTML then says which block each piece came from. */
	isTraced?: boolean;
}

/** Its texts are Liquid templates, and its plan says the same as data. */
export interface CompiledEmail {
	subject: string;
	preheader: string;
	html: string;
	text: string;
	mjml: string;
	plan: Plan;
	warnings: Problem[];
}
