/** Reads the markup that a PHP block hands over. Unlike an editor's, it is not searched for merge tags. */
import { parse } from '@wordpress/block-serialization-default-parser';
import { __, sprintf } from '@wordpress/i18n';
import { isTag } from 'domhandler';
import { hasLogic } from '../../templating/masks';
import { splitFormatting } from '../../templating/split-formatting';
import type { Tags } from '../../templating/tags';
import { parseHtml, SLOT_TAG } from '../html/dom';
import { merge, pickObject, type JsonObject } from '../json';
import { byteLength, MAX_BLOCK_DEPTH, MAX_MARKUP_BYTES } from '../limits';
import type { Block } from '../parse';
import { balanceDelimiters } from '../parse/balance';
import { CompileError } from '../problems';
import type { RenderContext } from '../render/context';
import { isMarker, splitAtMarkers, type Marker } from './markers';

type RawBlock = ReturnType< typeof parse >[ number ];

/** The limit is for the whole email, and its Tags are made once for each compile. */
const bytesRead = new WeakMap< Tags, number >();

export interface Handover {
	/** The answer's list of markup. */
	markup: string[];
	/** The PHP block's own, which markers may stand for. */
	innerBlocks: Block[];
	restoreTags: ( text: string ) => string;
}

export interface HandedOver {
	blocks: Block[];
	/** The PHP block's inner blocks that stand among them. */
	placed: Block[];
	/** What the site looked up for them. */
	resolved: JsonObject;
}

export function readHandedOver( index: number, handover: Handover, context: RenderContext ): HandedOver {
	const { markup, innerBlocks, restoreTags } = handover;
	const placed: Block[] = [];
	let resolved: JsonObject = {};

	const read = ( at: number, depth: number ): Block[] => {
		const source = markup[ at ] ?? '';
		// Counted for each use, so markup that multiplies other markup stops early.
		const bytes = ( bytesRead.get( context.tags ) ?? 0 ) + byteLength( source );
		if ( bytes > MAX_MARKUP_BYTES ) {
			throw new Error( __( 'The blocks that PHP made are over the limit of 2 MB of markup.', 'broadsheet' ) );
		}
		bytesRead.set( context.tags, bytes );
		return parse( balanceDelimiters( source, ( { code } ) => context.warn( code ) ) )
			.filter( ( raw ) => raw.blockName !== null || raw.innerHTML.trim() !== '' )
			.map( ( raw ) => toBlock( raw, depth ) );
	};

	const blocksAt = ( marker: Marker, depth: number ): Block[] => {
		if ( marker.kind === 'blocks' ) {
			return read( marker.index, depth );
		}
		const own = innerBlocks.slice( marker.index, marker.index + 1 );
		placed.push( ...own );
		return own;
	};

	const toBlock = ( raw: RawBlock, depth: number ): Block => {
		const name = raw.blockName ?? 'core/freeform';
		if ( depth > MAX_BLOCK_DEPTH ) {
			throw new CompileError( { code: 'too-deep', block: name } );
		}
		// Any other block needs the site, which has already answered.
		if ( ! name.startsWith( 'core/' ) || name === 'core/block' ) {
			/* translators: %s: a block's name. */
			throw new Error( sprintf( __( 'Its code made a %s block, which it may not.', 'broadsheet' ), name ) );
		}
		const attributes: JsonObject = JSON.parse( JSON.stringify( raw.attrs ?? {} ), ( _key, value: unknown ) =>
			typeof value === 'string' ? restoreTags( value ) : value
		);
		resolved = merge( resolved, pickObject( attributes, 'broadsheetResolved' ) );

		const children: Block[] = [];
		const slotsFor = ( blocks: Block[] ) =>
			blocks.map( ( block ) => {
				children.push( block );
				return null;
			} );
		const waiting = raw.innerBlocks.values();
		const pieces = raw.innerContent.flatMap( ( piece ): ( string | null )[] => {
			if ( piece === null ) {
				const next = waiting.next().value;
				return slotsFor( next ? [ toBlock( next, depth + 1 ) ] : [] );
			}
			return splitAtMarkers( restoreTags( piece ) ).flatMap( ( part ): ( string | null )[] =>
				isMarker( part ) ? slotsFor( blocksAt( part, depth + 1 ) ) : [ part ]
			);
		} );
		const saved = parseHtml( pieces, name );
		if ( pieces.some( ( piece ) => piece && hasLogic( piece ) ) ) {
			splitFormatting( saved, context.tags );
		}
		const root = saved.children.filter( isTag ).find( ( element ) => element.name !== SLOT_TAG ) ?? saved;
		return { name, attributes, saved, root, innerBlocks: children, raw };
	};

	try {
		const blocks = read( index, 1 );
		return { blocks, placed, resolved };
	} catch ( error ) {
		// The fault is the PHP block's, so a preview shows it in that block's place.
		throw error instanceof CompileError ? new Error( error.message ) : error;
	}
}
