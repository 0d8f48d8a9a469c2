import packagedTheme from '../../themes/broadsheet/theme.json';
import { buildPlan } from '../templating/build-plan';
import { TagFinder } from '../templating/find-tags';
import { withoutMaskCharacters } from '../templating/masks';
import { withLiquidTags } from '../templating/stored-form';
import { Tags } from '../templating/tags';
import { withDarkMode } from './dark';
import { readDarkPalette } from './dark/palette';
import type { Design } from './design';
import { finishHtml } from './finish/html';
import { withLandmark } from './finish/landmark';
import { toMjmlSource } from './finish/mjml-source';
import { finishText } from './finish/text';
import { withUtm } from './finish/utm';
import { layOut, type Envelope } from './layout';
import type { LayoutNode } from './layout/nodes';
import { collectProblems, CompileError, type Report } from './problems';
import { renderSources } from './render-sources';
import { findCopies } from './resolve/copies';
import type { Scripts } from './scripted/load';
import { assemble, type Assembled } from './template/assemble';
import type { CompiledEmail, SiteRequest, Sources } from './types';

/** Gives the same bytes for the same sources, wherever it runs. Rejects with a CompileError. */
export async function compile( given: Sources, scripts?: Scripts ): Promise< CompiledEmail > {
	const sources = withoutMasks( given );
	const tags = new Tags();
	const { problems, report: collect } = collectProblems();
	const report: Report = ( problem ) =>
		collect( { ...problem, ...( problem.detail && { detail: tags.unmask( problem.detail ) } ) } );

	const subject = readLine( sources.settings?.subject, new TagFinder( tags, 'subject' ) );
	const preheader = readLine( sources.settings?.preheader, new TagFinder( tags, 'preheader' ) );
	const { design, nodes, authorCss, siteBlocks, templateEmail } = renderSources( sources, tags, report, scripts );
	const unanswered = siteBlocks[ sources.resolved?.siteAnswers?.length ?? 0 ];
	if ( unanswered ) {
		throw new CompileError( { code: 'needs-site', block: String( unanswered.block.blockName ) } );
	}
	if ( nodes.length === 0 ) {
		report( { code: 'empty' } );
	}
	const { document, ...parts } = templateEmail
		? assemble( nodes, design, templateEmail, { preheader, authorCss } )
		: await finishOurs( nodes, design, { subject, preheader, authorCss }, tags, sources );
	const { html, text, mjml } = withUtm( { ...parts, mjml: toMjmlSource( document ) }, sources.settings?.utm );

	return {
		subject: withLiquidTags( subject, tags, false ),
		preheader: withLiquidTags( preheader, tags, false ),
		html: withLiquidTags( html, tags, true ),
		text: withLiquidTags( text, tags, false ),
		mjml: withLiquidTags( mjml, tags, true ),
		plan: buildPlan( { subject, html, text }, tags, design.language, sources.site?.url ),
		warnings: problems,
	};
}

async function finishOurs(
	nodes: LayoutNode[],
	design: Design,
	envelope: Envelope,
	tags: Tags,
	{ theme = packagedTheme, settings }: Sources
): Promise< Assembled > {
	const document = layOut( nodes, design, envelope );
	const light = withLandmark( await finishHtml( document ) );
	const palette = readDarkPalette( theme, settings?.brand?.scheme );
	const html = palette ? withDarkMode( light, design, palette, envelope.authorCss ) : light;
	return { document, html, text: finishText( nodes, tags ) };
}

/**
 * What PHP must make before the sources can be compiled, with the width that each will have: first its blocks
 * and, once the sources have `siteAnswers`, copies of images, since those answers may hold some.
 */
export function findSiteBlocks( given: Sources, scripts?: Scripts ): SiteRequest[] {
	const sources = withoutMasks( given );
	const { design, nodes, siteBlocks, templateEmail } = renderSources( sources, new Tags(), undefined, scripts );
	const envelope = { subject: '', preheader: '', authorCss: '' };
	if ( ! sources.resolved?.siteAnswers ) {
		layOut( nodes, design, envelope );
		return siteBlocks;
	}
	const html = templateEmail
		? assemble( nodes, design, templateEmail, envelope ).html
		: toMjmlSource( layOut( nodes, design, envelope ) );
	return findCopies( html, design.width );
}

function withoutMasks( { content, ...others }: Sources ): Sources {
	return { content, ...JSON.parse( withoutMaskCharacters( JSON.stringify( others ) ) ) };
}

function readLine( text: string | undefined, finder: TagFinder ): string {
	const masked = finder.inText( ( text ?? '' ).replace( /[\x00-\x1f\u2028\u2029]+/g, ' ' ).trim() );
	finder.requirePairs( masked );
	return masked;
}
