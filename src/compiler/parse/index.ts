import { parse } from '@wordpress/block-serialization-default-parser';
import { isTag, type Element } from 'domhandler';
import { NAMESPACE } from '../../declarative/definition';
import { TagFinder } from '../../templating/find-tags';
import { callGuard, guardSiblings, nestGuards, type Guard } from '../../templating/guards';
import { hasLogic, withoutMaskCharacters } from '../../templating/masks';
import { splitFormatting } from '../../templating/split-formatting';
import type { Tags } from '../../templating/tags';
import { parseHtml, SLOT_TAG } from '../html/dom';
import { isObject, type JsonObject } from '../json';
import type { Report } from '../problems';
import { balanceDelimiters } from './balance';

/** Merge tags, in its HTML and in attributes that hold text or addresses, are masks. */
export interface Block {
	name: string;
	/** As saved in the block's comment, without defaults. */
	attributes: JsonObject;
	/** Holds the saved HTML, with a slot element where each inner block stands. */
	saved: Element;
	/** The saved HTML's outermost element. */
	root: Element;
	innerBlocks: Block[];
	/** As WordPress parses it, with its merge tags as typed. */
	raw: object;
	guard?: Guard;
	/** Its place in the email's own markup, when that is traced. */
	path?: string;
	/** What the theme's style sheet gives it, as a style object. */
	themed?: JsonObject;
	/** Those of its classes that the theme's rules in the head name. */
	headClasses?: string;
}

export interface ParseContext {
	report: Report;
	tags: Tags;
	/** Names of the blocks that have a PHP callback for each recipient. */
	callbacks?: string[];
}

type RawBlock = ReturnType< typeof parse >[ number ];

const TAGGED_ATTRIBUTES = [ 'url', 'label', 'note', 'items', 'moreText', 'content' ];
const MAX_ATTRIBUTE_DEPTH = 4;

export function parseBlocks( markup: string, context: ParseContext ): Block[] {
	const normalized = withoutMaskCharacters( markup )
		.replace( /^\uFEFF/, '' )
		.replace( /\r\n?/g, '\n' )
		.replaceAll( '\0', '' );
	const raw = parse( balanceDelimiters( normalized, context.report ) );
	return toBlocks(
		raw.filter( ( block ) => block.blockName !== null || block.innerHTML.trim() !== '' ),
		context
	);
}

function toBlocks( siblings: RawBlock[], context: ParseContext ): Block[] {
	const { report, tags, callbacks } = context;
	const nextGuard = guardSiblings( tags );
	return siblings.map( ( raw ) => {
		const name = raw.blockName ?? 'core/freeform';
		if ( ! isObject( raw.attrs ) ) {
			report( { code: 'invalid-attributes', block: name } );
		}
		const source = { name, attributes: raw.attrs ?? {} };
		const guard = nestGuards(
			nextGuard( source ),
			callbacks?.includes( name ) ? callGuard( source, tags ) : undefined
		);
		const finder = new TagFinder( tags, name );
		const saved = readSaved( raw, name, finder, tags );
		return {
			name,
			// A declarative block's fields are plain text, and its renderer reads them so.
			attributes: name.startsWith( NAMESPACE ) ? source.attributes : maskAttributes( source.attributes, finder ),
			saved,
			root: saved.children.filter( isTag ).find( ( element ) => element.name !== SLOT_TAG ) ?? saved,
			innerBlocks: toBlocks( raw.innerBlocks, context ),
			raw,
			guard,
		};
	} );
}

function readSaved( { innerContent }: RawBlock, name: string, finder: TagFinder, tags: Tags ): Element {
	const pieces =
		name === 'core/code' ? innerContent : innerContent.map( ( piece ) => piece && finder.inHtml( piece ) );
	const saved = parseHtml( pieces, name );
	if ( pieces.some( ( piece ) => piece && hasLogic( piece ) ) ) {
		pieces.forEach( ( piece ) => finder.requirePairs( piece ?? '' ) );
		splitFormatting( saved, tags );
	}
	return saved;
}

function maskAttributes( attributes: JsonObject, finder: TagFinder ): JsonObject {
	const mask = ( value: unknown, depth: number ): unknown => {
		if ( typeof value === 'string' ) {
			const masked = finder.inHtml( withoutMaskCharacters( value ) );
			finder.requirePairs( masked );
			return masked;
		}
		if ( typeof value !== 'object' || value === null || depth > MAX_ATTRIBUTE_DEPTH ) {
			return value;
		}
		return Array.isArray( value )
			? value.map( ( item ) => mask( item, depth + 1 ) )
			: Object.fromEntries(
					Object.entries( value ).map( ( [ key, item ] ) => [ key, mask( item, depth + 1 ) ] )
				);
	};
	const tagged = TAGGED_ATTRIBUTES.filter( ( key ) => key in attributes ).map( ( key ) => [
		key,
		mask( attributes[ key ], 0 ),
	] );
	return { ...attributes, ...Object.fromEntries( tagged ) };
}
