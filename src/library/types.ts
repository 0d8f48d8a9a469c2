import type { Resolved, Settings } from '../compiler/types';
import type { CheckRule, Definition, EmailRenderer } from '../public';
import type { Message, Plan } from '../templating/plan';

/** A block as WordPress's parsers give it, in JavaScript and in PHP. */
export interface Block {
	/** Null for HTML between blocks. */
	blockName: string | null;
	attrs: Record< string, unknown > | null;
	innerBlocks: Block[];
	/** Its saved HTML, with a null where each inner block stands. */
	innerContent: ( string | null )[];
}

/** An email as the embedded editor gives and takes it. */
export interface EmailJson {
	version: 1;
	/** Block markup. */
	content: string;
	settings?: Settings;
}

/** Block markup, blocks, or the editor's JSON. */
export type EmailContent = string | readonly Block[] | EmailJson;

export interface CustomFont {
	/** As it stands in a font stack. */
	name: string;
	/** A style sheet or a font file, over HTTPS. */
	url: string;
	/** The fonts that stand in for it, in place of `defaultFallbackFont`. */
	fallback?: string;
}

export interface CustomBlock {
	/** Such as "broadsheet-custom/coupon". */
	name: string;
	/** Such as "coupon". */
	customType: string;
	/** As saved. WordPress does not save a field's default, so only a known definition supplies that. */
	fieldValues: Record< string, unknown >;
	renderedHtml?: string;
}

export interface Warning {
	code: string;
	/** The name of the block it is about. */
	block?: string;
	detail?: string;
	message: string;
}

export interface BlockRenderer {
	/** With `never`, a renderer fits whatever the type of its attributes. */
	render: EmailRenderer< never >;
	/** As in the block's block.json. */
	attributes?: Record< string, unknown >;
}

export interface RenderOptions {
	/** Each is loaded by an email that uses it. */
	customFonts?: readonly CustomFont[];
	/** Follows a font that is named alone. */
	defaultFallbackFont?: string;
	/** False leaves Custom HTML blocks out. */
	allowHtmlBlocks?: boolean;
	/** Gives a custom block's HTML, or nothing to leave it to its definition or its `renderedHtml`. */
	renderCustomBlock?: ( block: CustomBlock ) => Promise< string | null | undefined > | string | null | undefined;
	/** An icon is at `${ socialIconsBaseUrl }/${ style }/${ platform }.png`. */
	socialIconsBaseUrl?: string;
	/** Completes relative addresses, and hosts the social icons. */
	siteUrl?: string;
	/** Merged over the content's own. */
	settings?: Settings;
	/** A theme.json, in place of the packaged theme. */
	theme?: Record< string, unknown >;
	/** Definitions of custom blocks, beside the packaged ones. */
	customBlocks?: readonly Definition[];
	/** By block name. */
	renderers?: Record< string, BlockRenderer >;
	/** What the content refers to on a site: patterns, posts, templates and the like. */
	resolved?: Resolved;
	onWarning?: ( warning: Warning ) => void;
}

export interface CheckOptions extends RenderOptions {
	/** The recipient whose message is weighed. Its fields count as known. */
	data?: Record< string, unknown >;
	rules?: readonly CheckRule[];
}

/** Its texts are Liquid templates, and its plan says the same as data. It can be stored as JSON. */
export interface CompiledEmail extends Message {
	preheader: string;
	mjml: string;
	plan: Plan;
	warnings: Warning[];
}

export interface ExportedEmail extends Message {
	/** What the provider will do otherwise than we would. */
	warnings: Warning[];
}
