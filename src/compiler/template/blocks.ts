/** How a template's blocks take part in rendering. */
import { __ } from '@wordpress/i18n';
import type { Tags } from '../../templating/tags';
import { createDesign } from '../design';
import { parseHtml } from '../html/dom';
import { merge, pick } from '../json';
import type { LayoutNode, TextNode } from '../layout/nodes';
import type { Block } from '../parse';
import type { Report } from '../problems';
import type { Renderer } from '../render/context';
import { html as htmlBlock } from '../renderers/html';
import type { Sources } from '../types';
import packagedTheme from '../../../themes/broadsheet/theme.json';
import { innerHtml } from './edits';
import { lookOf } from './look';
import { fillPlaceholders } from './placeholders';
import { moduleOf, readPart, templateOf, type Part, type PartScope } from './part';
import { END_BLOCK, MODULE_BLOCK, START_BLOCK } from './types';
import { removeMarks } from './unwrap';

/** An email whose document is a template's. */
export interface TemplateEmail {
	scope: PartScope;
	/** The email's theme, with the template's look over it. */
	theme: NonNullable< Sources[ 'theme' ] >;
	start: Block;
	end?: Block;
	/** What each of its blocks was rendered to, by the HTML of that block's node. */
	parts: Map< string, { block: Block; part?: Part } >;
}

export function findTemplateEmail(
	blocks: Block[],
	sources: Sources,
	tags: Tags,
	report: Report
): TemplateEmail | undefined {
	const start = blocks.find( ( { name } ) => name === START_BLOCK );
	if ( ! start ) {
		return undefined;
	}
	const resolved = sources.resolved ?? {};
	const quiet = {
		design: createDesign( sources ),
		settings: sources.settings ?? {},
		site: sources.site,
		resolved,
		tags,
		warn: () => {},
	};
	const template = templateOf( start, quiet );
	const scope = { context: quiet, template, start: start.attributes, preheader: '' };
	const isOurs = ( { attributes }: Block ) => attributes.template === start.attributes.template;
	return {
		scope: { ...scope, context: { ...quiet, warn: ( code, detail ) => report( { code, detail } ) } },
		theme: merge( sources.theme ?? packagedTheme, lookOf( scope ) ),
		start,
		end: blocks.find( ( block ) => block.name === END_BLOCK && isOurs( block ) ),
		parts: new Map( blocks.filter( isOurs ).map( ( block, index ) => [ `<!--part ${ index }-->`, { block } ] ) ),
	};
}

export function partAt( node: LayoutNode, { parts }: TemplateEmail ) {
	return node.kind === 'text' ? parts.get( node.html ) : undefined;
}

/** In its own template a block is a marker. A module that is anywhere else is an HTML block, with its template's CSS. */
export function templateRenderers( email: TemplateEmail | undefined ): Record< string, Renderer > {
	const placeOf = ( block: Block ) => [ ...( email?.parts ?? [] ) ].find( ( [ , entry ] ) => entry.block === block );
	const marker = ( html: string, style: TextNode[ 'style' ] ): TextNode[] => [
		{ kind: 'text', tag: 'div', html, style },
	];

	const edge: Renderer = ( block, context ) => {
		const place = placeOf( block );
		if (
			! place ||
			( block !== email?.start && block !== email?.end ) ||
			block.guard ||
			pick( block.attributes, 'metadata', 'broadsheet' )
		) {
			throw new Error(
				__(
					'An email has one template, whose start and end stand at the top level, for every reader.',
					'broadsheet'
				)
			);
		}
		return marker( place[ 0 ], context.text );
	};
	const module: Renderer = ( block, context ) => {
		const template = templateOf( block, context );
		const place = placeOf( block );
		const scope = { start: {}, preheader: '', ...( place && email?.scope ), template, context };
		const part = readPart( moduleOf( block, template ), block.name, block.attributes, scope );
		removeMarks( part.container, block.name, context.tags );
		if ( part.isLeftOut ) {
			return [];
		}
		if ( place ) {
			place[ 1 ].part = part;
			return marker( place[ 0 ], context.text );
		}
		const styles = fillPlaceholders(
			template.shell.match( /<style[^]*?<\/style>/gi )?.join( '' ) ?? '',
			scope,
			() => undefined
		);
		const saved = parseHtml(
			[ styles.replace( /<style[^>]*>/gi, '<style>' ) + innerHtml( part.container ) ],
			block.name
		);
		return htmlBlock( { ...block, saved, root: saved, innerBlocks: [] }, context );
	};
	return { [ START_BLOCK ]: edge, [ END_BLOCK ]: edge, [ MODULE_BLOCK ]: module };
}
