/** A whole HTML email from elsewhere, as the site stores it. docs/architecture.md describes its marks. */
export interface Template {
	version: 1;
	/** The document. Its modules go where it has a slot. */
	shell: string;
	modules: TemplateModule[];
	colors: { label: string; value: string }[];
	/** Each has one value for each colour. */
	schemes: { name: string; values: string[] }[];
	width?: number;
	/** Its style elements are written into attributes, except those marked data-embed. */
	inlinesCss?: boolean;
	/** It marks nothing as editable, so every text, image and link is. */
	findsRegions?: boolean;
	/** The text part of the page as it was made. */
	text?: string;
}

export interface TemplateModule {
	label: string;
	html: string;
	type?: 'header' | 'footer';
	/** A new email starts with it. */
	isActive?: boolean;
	/** A chosen post fills its regions. */
	isAuto?: boolean;
	/** It is left out when this finds no post. */
	needsPost?: string;
}

/** Plain text by field, except "content", which is HTML. */
export type TemplatePost = Record< string, string >;

/** What an editor changed in one region. */
export interface RegionValue {
	html?: string;
	href?: string;
	src?: string;
	alt?: string;
	/** A group's buttons, each a copy of the one that it names by its place in the template. */
	items?: ( RegionValue & { from: number } )[];
}

export type RegionKind = 'text' | 'lines' | 'link' | 'image' | 'background' | 'buttons';

/** A region as it stands, for the editor. A button's id is its group's, a dot, and its place. */
export interface RegionView extends RegionValue {
	id: string;
	kind: RegionKind;
	label: string;
	/** A chosen post fills it. */
	takesPost: boolean;
}

export const START_BLOCK = 'broadsheet/template-start';
export const END_BLOCK = 'broadsheet/template-end';
export const MODULE_BLOCK = 'broadsheet/template-module';

export const SLOT = 'broadsheet-slot';
export const TEXT = 'broadsheet-text';
export const BUTTONS = 'broadsheet-buttons';
export const REGION = 'data-broadsheet-region';
