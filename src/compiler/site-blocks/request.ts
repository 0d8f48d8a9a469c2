import { isObject } from '../json';
import { MAX_SITE_BLOCKS } from '../limits';
import type { Block } from '../parse';
import { CompileError } from '../problems';
import type { RenderContext } from '../render/context';
import type { SiteBlockRequest } from '../types';
import type { Words } from './words';

/** Conditions and a block's name in the editor are not content. */
const withoutOurMetadata = ( key: string, value: unknown ) =>
	key === 'metadata' && isObject( value ) ? { ...value, name: undefined, broadsheet: undefined } : value;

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
