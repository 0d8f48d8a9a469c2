import type { Tags } from '../../templating/tags';
import type { Design } from '../design';
import type { TextStyle } from '../design/text-style';
import type { JsonObject } from '../json';
import type { LayoutNode } from '../layout/nodes';
import type { Block } from '../parse';
import type { ProblemCode } from '../problems';
import type { Resolved, Settings, Site, SiteBlockRequest } from '../types';

export interface RenderContext {
	design: Design;
	settings: Settings;
	site?: Site;
	resolved: Resolved;
	tags: Tags;
	/** Gathers what PHP is to render, in order. */
	siteBlocks: SiteBlockRequest[];

	/** The text style at this place, as CSS would inherit it. */
	text: TextStyle;
	/** The colour behind this place. */
	background: string;
	/** Styles that the blocks around this place give to links, headings and buttons. */
	elements: JsonObject;

	/** Renders an inner block, in a context of the caller's choice. */
	render: ( block: Block, context: RenderContext ) => LayoutNode[];
	/** Reports a problem under the current block's name. */
	warn: ( code: ProblemCode, detail?: string ) => void;
	addHeadCss: ( css: string, source?: string ) => void;
}

/** A block's email form. Its margins, visibility, condition and full width are applied by the caller. */
export type Renderer = ( block: Block, context: RenderContext ) => LayoutNode[];
