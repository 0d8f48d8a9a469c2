import type { TextStyle } from '../design/text-style';
import { isObject, type JsonObject } from '../json';
import { MAX_SITE_BLOCKS } from '../limits';
import type { Block } from '../parse';
import { CompileError } from '../problems';
import type { RenderContext } from '../render/context';
import { elementStyle, elementText, readLook } from '../render/look';
import type { SiteBlockRequest } from '../types';
import type { Words } from './words';

/** Conditions and a block's name in the editor are not content. */
const withoutOurMetadata = ( key: string, value: unknown ) =>
	key === 'metadata' && isObject( value ) ? { ...value, name: undefined, broadsheet: undefined } : value;

function stylesAt( block: Block, context: RenderContext ): JsonObject {
	const font = ( { fontFamily, fontSize, fontWeight, color }: TextStyle ) => ( {
		fontFamily,
		fontSize,
		fontWeight,
		color,
	} );
	const button = readLook(
		{ ...block, name: 'core/button', attributes: {} },
		context,
		elementStyle( context, 'button' )
	);
	return {
		text: font( context.text ),
		heading: font( elementText( context, 'heading', 'h1' ) ),
		button: { ...font( button.inner.text ), background: button.frame.background, radius: button.frame.radius[ 0 ] },
		background: context.background,
		page: context.design.pageColor,
		direction: context.design.direction,
	};
}

/** Adds the block to those that PHP is to render. Its answer has the same place in the list. */
export function addRequest(
	block: Block,
	context: RenderContext,
	words: Words
): { request: SiteBlockRequest; place: number } {
	const hideTags = ( _key: string, value: unknown ) => {
		try {
			return typeof value === 'string' ? words.hide( value ) : value;
		} catch ( error ) {
			if ( ! ( error instanceof CompileError ) ) {
				throw error;
			}
			// The attribute may be in the block's own syntax, and never shown.
			context.warn( error.problem.code, error.problem.detail );
			return value;
		}
	};
	const request: SiteBlockRequest = {
		block: JSON.parse( JSON.stringify( block.raw, withoutOurMetadata ), hideTags ),
		width: context.design.width,
		color: context.text.color,
		fontSize: context.text.fontSize,
		styles: stylesAt( block, context ),
	};
	const place = context.siteBlocks.push( request ) - 1;
	if ( place >= MAX_SITE_BLOCKS ) {
		throw new CompileError( {
			code: 'too-many-site-blocks',
			block: block.name,
			detail: String( MAX_SITE_BLOCKS ),
		} );
	}
	return { request, place };
}
