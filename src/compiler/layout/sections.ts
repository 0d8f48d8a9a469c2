import { px, shorthand } from '../design/css';
import { hasEdges, isBare, type Sides } from '../design/frame';
import { mjml, type MjmlNode } from './mjml-node';
import type { LayoutNode, RowNode } from './nodes';
import { isOptional, padded, spread, type Spaced, type Spread } from './spread';
import { flowHtml } from './tables/flow';
import type { Room } from './tables/table';
import { visibilityClass } from './visibility';
import { fitFrame, percentOf, shareWidth } from './widths';

/** MJML is slow for each section. Past this many, which no readable email has, the rest are our own tables. */
const MAX_SECTIONS = 500;

/** A stretch of the email with one background and one pair of side margins. */
interface Band extends Room {
	background: string;
	left: number;
	right: number;
	className?: string;
}

/** The email's top level as MJML sections, with as many neighbours in one as it can hold. */
export function layOutSections( nodes: LayoutNode[], room: Room ): MjmlNode[] {
	const { padding, gap, contentColor } = room.design;
	const page: Band = { ...room, background: contentColor, left: padding[ 3 ], right: padding[ 1 ] };

	// Full-width blocks touch each other and the email's ends, unless they have a margin.
	const placed = nodes.map( ( node, index ) => {
		const usual = index === 0 ? padding[ 0 ] : gap;
		const touches = node.fullWidth && ( nodes[ index - 1 ]?.fullWidth ?? index === 0 );
		return { ...node, marginTop: node.marginTop ?? ( touches ? 0 : usual ) };
	} );
	const { items, after } = spread( placed, gap );

	// The email's own padding stays when the block at either end is hidden.
	const [ first ] = items;
	if ( first?.node.guard && ! first.node.fullWidth && first.before > gap ) {
		const chain = items.findIndex( ( { node }, index ) => index > 0 && ! node.guard?.isOtherwise );
		const excess = first.before - gap;
		items.slice( 0, chain < 0 ? undefined : chain ).forEach( ( item ) => ( item.before = gap ) );
		items.unshift( { node: { kind: 'spacer', height: 0 }, before: excess } );
	}
	const last = nodes.at( -1 );
	if ( last?.fullWidth && last.guard?.otherwise && ! nodes.at( -2 )?.fullWidth ) {
		const guard = { open: last.guard.open + last.guard.otherwise, close: last.guard.close };
		items.push( { node: { kind: 'spacer', height: padding[ 2 ], guard }, before: 0 } );
	}
	return bandSections(
		{ items, after: last?.fullWidth || last?.marginBottom !== undefined ? after : Math.max( after, padding[ 2 ] ) },
		page
	);
}

function bandSections( { items, after }: Spread, band: Band ): MjmlNode[] {
	const sections: MjmlNode[] = [];
	let run: Spaced[] = [];
	const endRun = ( space: number ) => {
		if ( run.length > 0 || space > 0 ) {
			sections.push( flowSection( { items: run, after: space }, band ) );
		}
		run = [];
	};

	let remaining = after;
	items.forEach( ( item, index ) => {
		const { node, before } = item;
		const add = ( own: MjmlNode[] ) => {
			// MJML drops bare logic between its components, and keeps it in mj-raw.
			const raw = ( logic?: string ) => ( logic ? [ mjml( 'mj-raw', {}, logic ) ] : [] );
			sections.push( ...raw( node.guard?.open ), ...own, ...raw( node.guard?.close ) );
		};
		if ( sections.length > MAX_SECTIONS || item.after ) {
			run.push( item );
		} else if ( node.fullWidth && node.hiddenOn !== 'desktop' ) {
			endRun( node.guard ? 0 : before );
			add( [
				...bandSections( { items: [], after: node.guard ? before : 0 }, band ),
				...fullWidthSections( node, band ),
			] );
		} else if ( node.kind === 'row' && suitsMjmlColumns( node, before, band ) ) {
			const below = index === items.length - 1 && ! node.guard ? after : 0;
			endRun( 0 );
			add( [ columnsSection( node, [ before, below ], band ) ] );
			remaining -= below;
		} else {
			run.push( item );
		}
	} );
	endRun( remaining );
	return sections;
}

function fullWidthSections( node: LayoutNode, page: Band ): MjmlNode[] {
	const band = {
		...page,
		left: 0,
		right: 0,
		className: node.hiddenOn && visibilityClass( node.hiddenOn, 'block', page.sheet ),
	};
	const plain = {
		...node,
		fullWidth: false,
		hiddenOn: undefined,
		guard: undefined,
		anchor: undefined,
		marginTop: 0,
		marginBottom: 0,
	};
	if (
		plain.kind !== 'box' ||
		plain.minHeight ||
		plain.className ||
		plain.frame.image ||
		plain.frame.gradient ||
		hasEdges( plain.frame )
	) {
		return bandSections( spread( [ plain ], 0 ), band );
	}

	const [ top, right, bottom, left ] = fitFrame( plain.frame, page.width ).frame.padding;
	return bandSections( padded( spread( plain.children, plain.gap ), top, bottom ), {
		...band,
		background: plain.frame.background ?? page.background,
		left,
		right,
	} );
}

function inside( band: Band ): Band {
	return { ...band, width: band.width - band.left - band.right, left: 0, right: 0, className: undefined };
}

function sectionAttributes( band: Band, padding: Sides< number > ) {
	return { 'background-color': band.background, padding: shorthand( padding ), 'css-class': band.className };
}

function oneColumn( html: string ): MjmlNode[] {
	return [ mjml( 'mj-column', {}, [ mjml( 'mj-text', {}, html ) ] ) ];
}

function flowSection( { items, after }: Spread, band: Band ): MjmlNode {
	// The space above a block that can be hidden goes with it.
	const top = items[ 0 ] && ! isOptional( items[ 0 ].node ) ? items[ 0 ].before : 0;
	const html = flowHtml(
		{
			items: items.map( ( item, index ) => ( index > 0 ? item : { ...item, before: item.before - top } ) ),
			after: 0,
		},
		inside( band )
	);
	return mjml(
		'mj-section',
		sectionAttributes( band, [ top, band.right, after, band.left ] ),
		html ? oneColumn( html ) : []
	);
}

/**
 * MJML's columns stack even where head CSS is dropped, but they cannot be
 * equally tall, and their gaps must fit in the space around the row.
 */
function suitsMjmlColumns( row: RowNode, before: number, band: Band ): boolean {
	return (
		row.stackGap !== undefined &&
		row.stackGap <= before &&
		Math.ceil( row.gap / 2 ) <= Math.min( band.left, band.right ) &&
		! row.shrinkTo &&
		! row.hiddenOn &&
		row.cells.every(
			( cell ) => isBare( cell.frame ) && ! isOptional( cell ) && ! cell.minHeight && ! cell.className
		)
	);
}

function columnsSection( row: RowNode, [ before, after ]: [ number, number ], band: Band ): MjmlNode {
	const room = inside( band );
	const { widths, gap } = shareWidth(
		row.cells.map( ( cell ) => cell.width ),
		room.width,
		row.gap
	);
	const stackGap = row.stackGap ?? 0;
	const half = Math.floor( gap / 2 );
	const isRightToLeft = ( band.design.direction === 'rtl' ) !== Boolean( row.reversed );

	// Each column holds half a gap on both sides, so stacked columns line up with the text around them.
	const columns = row.cells.map( ( cell, index ) => {
		const width = Math.max( widths[ index ] ?? 0, 1 );
		const html = flowHtml( spread( cell.children, cell.gap ), { ...room, width } );
		return mjml(
			'mj-column',
			{ width: percentOf( width + half * 2, room.width + half * 2 ), 'vertical-align': cell.verticalAlign },
			[ mjml( 'mj-text', { padding: `${ px( html ? stackGap : 0 ) } ${ px( half ) } 0` }, html ) ]
		);
	} );
	return mjml(
		'mj-section',
		{
			...sectionAttributes( band, [ before - stackGap, band.right - half, after, band.left - half ] ),
			direction: isRightToLeft ? 'rtl' : 'ltr',
			'text-align': isRightToLeft ? 'right' : 'left',
		},
		columns
	);
}
