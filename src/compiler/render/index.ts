import { NAMESPACE } from '../../declarative/definition';
import { declarativeBlock } from '../../declarative/render';
import { withoutMaskCharacters } from '../../templating/masks';
import type { Tags } from '../../templating/tags';
import type { Design } from '../design';
import { escapeText, tag } from '../html/escape';
import { merge, own, pick, pickObject } from '../json';
import type { LayoutNode } from '../layout/nodes';
import { byteLength, MAX_AUTHOR_CSS_BYTES } from '../limits';
import type { Block } from '../parse';
import { CompileError, type Report } from '../problems';
import { siteBlock } from '../renderers/site-block';
import { applySheet } from '../theme/block-styles';
import { withClasses } from '../theme/classes';
import type { SiteBlockRequest, Sources } from '../types';
import { stack, text } from './build';
import { renderContents } from './contents';
import type { RenderContext, Renderer } from './context';
import { hiddenOn, readPlacement } from './placement';
import { withTrace } from './trace';

/** Options that WordPress offers on a block and no email app shows. */
const WEB_ONLY_OPTIONS = [
	[ 'dropCap' ],
	[ 'fitText' ],
	[ 'hasParallax' ],
	[ 'isRepeated' ],
	[ 'imageFill' ],
	[ 'dynamicContent' ],
	[ 'randomOrder' ],
	[ 'style', '@mobile' ],
	[ 'style', '@tablet' ],
	[ 'style', ':hover' ],
	[ 'style', 'shadow' ],
	[ 'style', 'color', 'duotone' ],
	[ 'style', 'css' ],
];

const ERROR_CSS = 'padding:12px 16px;border:1px solid #cc1818;background-color:#fcf0f1;color:#1e1e1e;font-size:14px';

const unknownBlock: Renderer = ( block, context ) => {
	// A block that registered a callback means its saved HTML for email.
	if ( ! context.resolved.callbacks?.includes( block.name ) ) {
		context.warn( 'unknown-block' );
	}
	return renderContents( block, context );
};

function fallbackFor( { name }: Block, { resolved }: RenderContext ): Renderer {
	if ( name.startsWith( NAMESPACE ) ) {
		return declarativeBlock;
	}
	return resolved.siteBlocks?.includes( name ) ? siteBlock : unknownBlock;
}

export interface Rendered {
	nodes: LayoutNode[];
	authorCss: string;
	siteBlocks: SiteBlockRequest[];
}

interface Options {
	sources: Sources;
	design: Design;
	renderers: Record< string, Renderer >;
	report: Report;
	tags: Tags;
	/** The theme's renderer for a block, if it has one. */
	override?: ( block: Block, usual: Renderer ) => Renderer | undefined;
}

export function renderBlocks(
	blocks: Block[],
	{ sources, design, renderers, report, tags, override }: Options
): Rendered {
	let authorCss = '';

	const render = ( block: Block, outer: RenderContext, isTopLevel = false ): LayoutNode[] => {
		if ( hiddenOn( block ) === 'all' ) {
			return [];
		}
		const context: RenderContext = {
			...outer,
			...( block.themed && { elements: merge( outer.elements, pickObject( block.themed, 'elements' ) ) } ),
			warn: ( code, detail ) => report( { code, block: block.name, detail } ),
		};
		for ( const path of WEB_ONLY_OPTIONS.filter( ( option ) => pick( block.attributes, ...option ) ) ) {
			context.warn( 'ignored-option', path.at( -1 ) );
		}

		const usual = own( renderers, block.name ) ?? fallbackFor( block, context );
		const nodes = runRenderer( override?.( block, usual ) ?? usual, block, context, sources.isPreview );
		const [ first ] = nodes;
		if ( ! first ) {
			return [];
		}
		const placement = readPlacement( block, context, isTopLevel );
		// One node for each block, so that a parent can give each a cell.
		const isAlone =
			nodes.length === 1 && ! ( first.hiddenOn && placement.hiddenOn ) && ! ( first.guard && placement.guard );
		const anchor = first.kind === 'text' || block.name === 'core/html' ? undefined : block.root.attribs.id;
		const node = withClasses( isAlone ? first : stack( nodes, design.gap ), block );
		// A template's block is only a marker here.
		const traced =
			block.path && ! block.name.startsWith( 'broadsheet/template-' ) ? withTrace( node, block.path ) : node;
		return [ { ...traced, ...placement, ...( anchor && { anchor } ) } ];
	};

	const root: RenderContext = {
		design,
		settings: sources.settings ?? {},
		site: sources.site,
		resolved: sources.resolved ?? {},
		text: design.text,
		background: design.contentColor,
		elements: {},
		tags,
		siteBlocks: [],
		render,
		warn: ( code, detail ) => report( { code, detail } ),
		addHeadCss: ( css, block = 'core/html' ) => {
			if ( byteLength( authorCss + css ) > MAX_AUTHOR_CSS_BYTES ) {
				report( { code: 'css-too-large', block } );
			} else if ( ! authorCss.includes( css ) ) {
				authorCss += css;
			}
		},
	};
	applySheet( blocks, root );
	const nodes = blocks.flatMap( ( block ) => render( block, root, true ) );
	return { nodes, authorCss, siteBlocks: root.siteBlocks };
}

function runRenderer( renderer: Renderer, block: Block, context: RenderContext, isPreview = false ): LayoutNode[] {
	try {
		return renderer( block, context );
	} catch ( error ) {
		if ( error instanceof CompileError ) {
			throw error;
		}
		const detail = error instanceof Error ? error.message : String( error );
		const failure = new CompileError( { code: 'renderer-failed', block: block.name, detail } );
		if ( ! isPreview ) {
			throw failure;
		}
		context.warn( 'renderer-failed', detail );
		return text(
			'div',
			tag( 'div', { style: ERROR_CSS }, escapeText( withoutMaskCharacters( failure.message ) ) ),
			context.text
		);
	}
}
