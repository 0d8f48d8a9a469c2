/** Turns PHP's answer into layout nodes, with blocks in place of its markers. */
import { __ } from '@wordpress/i18n';
import { inlineAuthorCss } from '../html/author-css';
import { cleanHtml } from '../html/clean';
import { parseHtml } from '../html/dom';
import { pickObject, type JsonObject } from '../json';
import { innerMarker, type LayoutNode } from '../layout/nodes';
import type { Block } from '../parse';
import { text } from '../render/build';
import type { RenderContext } from '../render/context';
import type { Resolved, SiteBlockAnswer } from '../types';
import { fitImagesToCells } from './cell-images';
import { readHandedOver } from './handed-over';
import { isMarker, splitAtMarkers, type Marker } from './markers';
import type { Words } from './words';

export type Answer = Exclude< SiteBlockAnswer, { error: string } >;

/** What stands at one marker. */
interface Filling {
	nodes: LayoutNode[];
	placed: Block[];
}

const hasConditions = ( block: Block ): boolean => Boolean( block.guard ) || block.innerBlocks.some( hasConditions );

/** `inner` has the nodes of each of the block's inner blocks. */
export function renderAnswer(
	block: Block,
	context: RenderContext,
	{ answer, inner, words }: { answer: Answer; inner: LayoutNode[][]; words: Words }
): LayoutNode[] {
	const restoreTags = ( answered: string ) => words.restore( answered, answer.tags );
	const fill = ( { kind, index }: Marker ): Filling => {
		if ( kind === 'inner' ) {
			return { nodes: inner[ index ] ?? [], placed: block.innerBlocks.slice( index, index + 1 ) };
		}
		const handover = { markup: answer.blocks ?? [], innerBlocks: block.innerBlocks, restoreTags };
		const { blocks, placed, resolved } = readHandedOver( index, handover, context );
		const within: RenderContext = {
			...context,
			resolved: withLookUps( context.resolved, resolved ),
			// Rendered again, an inner block that PHP renders would ask for a second answer.
			render: ( child, place ) => inner[ block.innerBlocks.indexOf( child ) ] ?? context.render( child, place ),
		};
		return { nodes: blocks.flatMap( ( child ) => context.render( child, within ) ), placed };
	};

	const pieces = splitAtMarkers( restoreTags( answer.html ) );
	const fillings = pieces.filter( isMarker ).map( fill );

	// With no HTML around it, a button stays a button, which its parent can set in a line.
	if ( pieces.every( ( piece ) => ( isMarker( piece ) ? piece.kind === 'blocks' : piece.trim() === '' ) ) ) {
		const nodes = fillings.flatMap( ( filling ) => filling.nodes );
		reportLosses( block, context, fillings, nodes.length === 0 );
		return nodes;
	}
	const html = cleanAnswer( pieces, block, context );
	const kept = new Set( html.match( /<!--inner \d+-->/g ) );
	const surviving = fillings.filter( ( _filling, index ) => kept.has( innerMarker( index ) ) );
	reportLosses( block, context, surviving, html === '' );
	return text( 'div', html, context.text ).map( ( node ) => ( {
		...node,
		inner: fillings.map( ( filling ) => filling.nodes ),
	} ) );
}

function withLookUps( resolved: Resolved, found: JsonObject ): Resolved {
	const groups = ( [ 'embeds', 'icons', 'images' ] as const ).map( ( group ) => [
		group,
		{ ...pickObject( found, group ), ...resolved[ group ] },
	] );
	return { ...resolved, ...Object.fromEntries( groups ) };
}

/** Markers come out as layout's, numbered in their order. */
function cleanAnswer( pieces: ( string | Marker )[], block: Block, context: RenderContext ): string {
	let count = 0;
	const html = pieces.map( ( piece ) => ( isMarker( piece ) ? `bsxinner${ count++ }x` : piece ) ).join( '' );
	const { container, headCss } = inlineAuthorCss( parseHtml( [ html ], block.name ), context );
	context.addHeadCss( headCss );
	return fitImagesToCells( cleanHtml( container.children, context, { keepClasses: true } ) )
		.replace( /bsxinner(\d+)x(?![^<]*>)/g, ( _found, index: string ) => innerMarker( Number( index ) ) )
		.trim();
}

function reportLosses( block: Block, context: RenderContext, fillings: Filling[], isEmpty: boolean ): void {
	const placed = new Set( fillings.flatMap( ( filling ) => filling.placed ) );
	const unplaced = block.innerBlocks.filter( ( child ) => ! placed.has( child ) );
	if ( unplaced.some( hasConditions ) ) {
		throw new Error(
			__( 'It draws its inner blocks itself, so they cannot have display conditions.', 'broadsheet' )
		);
	}
	if ( isEmpty ) {
		context.warn( 'nothing-to-show' );
	} else if ( unplaced.length > 0 ) {
		context.warn( 'inner-blocks-unplaced' );
	}
}
