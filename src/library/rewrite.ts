/** Applies the options that change blocks. Every block keeps its place, so a finding's path fits the original. */
import { defined } from '../compiler/json';
import { CompileError, type Problem } from '../compiler/problems';
import { NAMESPACE } from '../declarative/definition';
import { customHtml, type CustomContext } from './custom-blocks';
import type { FallbackFonts } from './fallback-fonts';
import { readMarkup, writeBlock } from './markup';
import type { Block } from './types';
import type { Omission } from './warnings';

interface Context extends CustomContext {
	allowHtmlBlocks: boolean;
	fonts: FallbackFonts;
	report: ( problem: Problem | Omission ) => void;
}

export async function rewrite( markup: string, context: Context ): Promise< string > {
	if ( context.allowHtmlBlocks && ! context.fonts.isNeeded && ! markup.includes( NAMESPACE ) ) {
		return markup;
	}
	let blocks;
	try {
		blocks = readMarkup( markup, context.report );
	} catch ( error ) {
		// The compiler refuses the same markup, and the checks then give that as a finding.
		if ( error instanceof CompileError ) {
			return markup;
		}
		throw error;
	}
	return ( await rewriteAll( blocks, context ) ).map( writeBlock ).join( '' );
}

const rewriteAll = ( blocks: Block[], context: Context ): Promise< Block[] > =>
	Promise.all( blocks.map( ( block ) => rewriteBlock( block, context ) ) );

async function rewriteBlock( block: Block, context: Context ): Promise< Block > {
	const { fonts } = context;
	if ( block.blockName === 'core/html' && ! context.allowHtmlBlocks ) {
		context.report( { code: 'html-not-allowed', block: block.blockName } );
		return htmlInPlaceOf( block, '' );
	}
	if ( block.blockName?.startsWith( NAMESPACE ) ) {
		const html = await customHtml( block, context );
		return html === undefined ? block : htmlInPlaceOf( block, fonts.inHtml( html ) );
	}
	return {
		blockName: block.blockName,
		// An attribute named fontFamily is a preset's slug; a stack is in "style".
		attrs: block.attrs && { ...block.attrs, style: fonts.inData( block.attrs.style ) },
		innerContent: block.innerContent.map( ( piece ) => piece && fonts.inHtml( piece ) ),
		innerBlocks: await rewriteAll( block.innerBlocks, context ),
	};
}

/** The metadata has its conditions, which an "otherwise" block after it needs as well. */
function htmlInPlaceOf( { attrs }: Block, html: string ): Block {
	return {
		blockName: 'core/html',
		attrs: attrs && defined( { metadata: attrs.metadata } ),
		innerBlocks: [],
		innerContent: [ html ],
	};
}
