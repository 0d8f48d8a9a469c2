import { guarded } from '../../../templating/guards';
import { px, toCss } from '../../design/css';
import { hasEdges } from '../../design/frame';
import { tag } from '../../html/escape';
import type { CellNode, RowNode } from '../nodes';
import { exceptInOutlook, visibilityClass } from '../visibility';
import { percentOf, shareWidth } from '../widths';
import { cellHtml } from './box';
import { dirOf, table, type Room } from './table';
import { wholeWords } from './wrapping';

/**
 * One table row, so cells are equally tall, and widen when a condition hides one of them.
 * Its cells are blocks until a media query makes them cells, so they stack where head CSS is dropped.
 * Outlook knows neither, and sees a table.
 */
export function rowHtml( node: RowNode, room: Room ): string {
	const { design, sheet } = room;
	const { widths, gap, free } = cellWidths( node, room.width );
	const stacks = node.stackGap !== undefined;
	// Cells that take only what their content needs can be read side by side, so they stack by a media query.
	const startsStacked = stacks && ! node.shrinkTo && node.cells.every( ( cell ) => ! cell.minHeight );
	const stackClass =
		stacks &&
		( startsStacked
			? sheet.onWideScreens( 'bs-cell', 'display:table-cell;min-width:0' )
			: sheet.onPhones( 'bs-stack', 'display:block;width:auto' ) );
	const gapClass =
		stacks &&
		! startsStacked &&
		sheet.onPhones( `bs-gap-${ node.stackGap }`, `height:${ px( node.stackGap ?? 0 ) }` );
	const stacked = startsStacked ? { display: 'block', 'min-width': '100%' } : {};
	const classes = ( { hiddenOn }: CellNode, ...names: ( string | false )[] ) =>
		[
			...( hiddenOn === ( startsStacked ? 'desktop' : 'phone' ) ? [] : names ),
			hiddenOn && visibilityClass( hiddenOn, stacks ? 'block' : 'table-cell', sheet ),
		]
			.filter( Boolean )
			.join( ' ' );

	const earlier: CellNode[] = [];
	const cells = node.cells.map( ( cell, index ) => {
		const isPhoneOnly = cell.hiddenOn === 'desktop';
		const width = widths[ index ] ?? 0;
		const gapHtml = tag(
			'td',
			{
				class: classes( cell, stackClass, gapClass ),
				width: node.shrinkTo ? gap : percentOf( gap, room.width ),
				style: toCss( {
					display: isPhoneOnly ? 'none' : stacked.display,
					height: startsStacked && px( node.stackGap ?? 0 ),
					// At 120 dpi, Outlook scales a width in CSS and not one in an attribute.
					width: node.shrinkTo && px( gap ),
					'min-width': node.shrinkTo && px( gap ),
					'font-size': 0,
					'line-height': 0,
				} ),
			},
			'&#8202;'
		);
		const html =
			( gap > 0 || stacks ? afterAnyOf( earlier, gapHtml ) : '' ) +
			cellHtml(
				cell,
				{ ...room, width: Math.max( width, 1 ) },
				{
					class: classes( cell, stackClass ),
					width: ( cell.width || ! node.shrinkTo ) && percentOf( width, room.width ),
					dir: node.reversed && design.direction,
				},
				{
					...stacked,
					...( isPhoneOnly && { display: 'none' } ),
					'box-sizing': ! cell.minHeight && 'border-box',
				}
			);
		if ( ! isPhoneOnly ) {
			earlier.push( cell );
		}
		return guarded( isPhoneOnly ? exceptInOutlook( html ) : html, cell.guard );
	} );

	// A table would stretch its cells over what they leave free.
	const isFilled = node.shrinkTo || free <= node.cells.length || node.cells.some( ( cell ) => cell.guard );
	return placeRow(
		node,
		cells.join( '\n' ) + ( isFilled ? '' : tag( 'td', { class: stackClass, style: toCss( stacked ) }, '' ) ),
		room
	);
}

function cellWidths( { cells, gap: askedGap, stackGap }: RowNode, room: number ) {
	const hasOwnShare = ( cell: CellNode, index: number ) =>
		cell.hiddenOn !== 'desktop' && ! ( cell.guard?.isOtherwise && index > 0 );
	const { widths: shares, gap } = shareWidth(
		cells.filter( hasOwnShare ).map( ( cell ) => cell.width ),
		room,
		askedGap
	);
	let share = -1;
	const widths = cells.map( ( cell, index ) => {
		share += Number( hasOwnShare( cell, index ) );
		const onPhones = Math.floor( room / ( stackGap === undefined ? cells.length : 1 ) );
		return cell.hiddenOn === 'desktop' ? onPhones : ( shares[ share ] ?? onPhones );
	} );
	return { widths, gap, free: shares.reduce( ( rest, width ) => rest - width - gap, room + gap ) };
}

/** Past this many conditional cells in a row, the test for each gap would cost more than the gap. */
const MAX_TESTED_CELLS = 6;

/** A gap stands before a cell only when some cell before it is shown. */
function afterAnyOf( earlier: CellNode[], gapHtml: string ): string {
	if ( earlier.length > MAX_TESTED_CELLS || earlier.some( ( { guard } ) => ! guard?.otherwise ) ) {
		return gapHtml;
	}
	return earlier.reduceRight(
		( rest, { guard } ) =>
			`${ guard?.open }${ gapHtml }${ rest && `${ guard?.otherwise }${ rest }` }${ guard?.close }`,
		''
	);
}

function placeRow( node: RowNode, cells: string, room: Room ): string {
	const { shrinkTo } = node;
	const { className, wordBreak } = shrinkTo ? wholeWords( node, room ) : {};
	const isFull = ! shrinkTo || shrinkTo === 'edges' || node.cells.some( ( cell ) => cell.width );
	const opposite = room.design.direction === 'rtl' ? 'ltr' : 'rtl';
	const html = table(
		{
			width: isFull && '100%',
			dir: node.reversed ? opposite : dirOf( room.design ),
			class: className,
			style: toCss( {
				'word-break': wordBreak,
				'table-layout': ! shrinkTo && 'fixed',
				'border-collapse': node.cells.some( ( cell ) => hasEdges( cell.frame ) ) && 'separate',
			} ),
		},
		cells
	);
	return isFull ? html : tag( 'div', { align: shrinkTo }, html );
}
