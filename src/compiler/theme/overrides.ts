/** A theme's template in place of a block's renderer. */
import { cloneNode, type Element } from 'domhandler';
import { getInnerHTML, textContent } from 'domutils';
import { readValues } from '../../declarative/values';
import { TagFinder } from '../../templating/find-tags';
import { findTag, parseHtml } from '../html/dom';
import { tag } from '../html/escape';
import { own, pickString, type JsonObject } from '../json';
import type { Block } from '../parse';
import { take } from '../render/contents';
import type { Renderer } from '../render/context';
import { ownHtml } from '../render/own-html';
import { readSlots, writeSlots, WRITTEN_SLOT } from './slots';
import { runTemplate } from './templates';
import { renderInner } from './wrapper';

/** The slot of the block's usual output. */
const ORIGINAL = -1;

// Its merge tags are masks by now, so any brace that is left is plain text.
const htmlOf = ( element?: Element ) =>
	element ? getInnerHTML( element, { encodeEntities: 'utf8' } ).trim().replaceAll( '{', '&#123;' ) : '';

function readParts( { name, root, saved }: Block ) {
	const copy = writeSlots( cloneNode( name === 'core/html' || name === 'core/freeform' ? saved : root, true ) );
	const caption = take(
		findTag( copy, 'figcaption' ) ?? ( /quote$/.test( name ) ? findTag( copy, 'cite' ) : undefined )
	);
	const link = findTag( copy, 'a' );
	const { src = '', alt = '' } = findTag( copy, 'img' )?.attribs ?? {};
	const within =
		( name === 'core/button' ? link : undefined ) ??
		( name === 'core/pullquote' ? findTag( copy, 'blockquote' ) : undefined ) ??
		copy;
	return {
		markup: {
			content: htmlOf( within ),
			caption: htmlOf( caption ),
			original: tag( WRITTEN_SLOT, { index: ORIGINAL }, '' ),
		},
		data: { text: textContent( within ).trim(), url: link?.attribs.href ?? '', src, alt, tag: root.name },
	};
}

export function overridesOf( theme: JsonObject = {} ) {
	return ( { name }: Block, usual: Renderer ): Renderer | undefined => {
		const template = pickString( theme, 'overrides', name );
		if ( ! template ) {
			return undefined;
		}
		return ( block, context ) => {
			const { markup, data } = readParts( block );
			const fields = own( context.resolved.definitions, name )?.fields;
			const attributes = fields ? readValues( fields, block.attributes ) : block.attributes;
			const finder = new TagFinder( context.tags, name );
			const masked = finder.inHtml( runTemplate( template, theme, context, markup, { ...data, attributes } ) );
			finder.requirePairs( masked );
			const saved = readSlots( parseHtml( [ masked ], name ) );
			// The template draws the block's frame, or leaves that to the usual output.
			return ownHtml( { ...block, saved, root: saved, themed: undefined }, context, ( index ) =>
				index === ORIGINAL ? usual( block, context ) : renderInner( block, index, context )
			);
		};
	};
}
