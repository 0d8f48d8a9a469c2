import { guarded } from '../../../templating/guards';
import { px, toCss } from '../../design/css';
import { borderWidth } from '../../design/frame';
import { attributesToHtml, tag } from '../../html/escape';
import type { InlineNode, LayoutNode } from '../nodes';
import { exceptInOutlook, HIDDEN_CSS, onlyInOutlook, visibilityClass } from '../visibility';
import { percentOf } from '../widths';
import { nodeHtml } from './flow';
import { wantedWidth } from './image';
import { textWidth } from './measure';
import { dirOf, LAYOUT_TABLE, spacer, type Room } from './table';

export function inlineHtml( node: InlineNode, room: Room ): string {
	// A line of one conditional item takes its gap along.
	const gapBefore = ( [ only, ...others ]: LayoutNode[] ) =>
		guarded( spacer( node.gap ), others.length === 0 ? only?.guard : undefined );
	return breakIntoLines( node, room.width )
		.map( ( line, index ) => ( index > 0 ? gapBefore( line ) : '' ) + lineHtml( line, node, room ) )
		.join( '' );
}

function breakIntoLines( { items, gap, vertical }: InlineNode, room: number ): LayoutNode[][] {
	const lines: LayoutNode[][] = [];
	let used = Infinity;
	for ( const item of items ) {
		const width =
			item.hiddenOn === 'desktop' || item.guard?.isOtherwise
				? -gap
				: ( fixedWidth( item, room, gap ) ?? estimateWidth( item, room ) );
		used += gap + width;
		if ( vertical || used > room ) {
			lines.push( [] );
			used = width;
		}
		lines.at( -1 )?.push( item );
	}
	return lines;
}

// Four buttons of 25% fit one line, gaps included.
function fixedWidth( item: LayoutNode, room: number, gap: number ): number | undefined {
	if ( item.kind !== 'button' || ! item.width ) {
		return undefined;
	}
	return 'pixels' in item.width
		? Math.min( item.width.pixels, room )
		: Math.max( 1, Math.floor( ( ( room + gap ) * item.width.percent ) / 100 - gap ) );
}

function estimateWidth( item: LayoutNode, room: number ): number {
	switch ( item.kind ) {
		case 'image':
			return wantedWidth( item, room ) ?? room;
		case 'row':
			return item.cells
				.flatMap( ( cell ) => cell.children )
				.reduce( ( total, child ) => total + estimateWidth( child, room ) + item.gap, 0 );
		case 'text':
		case 'button': {
			const sides =
				item.kind === 'button'
					? item.frame.padding[ 1 ] + item.frame.padding[ 3 ] + borderWidth( item.frame )
					: 0;
			return textWidth( item.html, item.style ) + sides;
		}
		default:
			return room;
	}
}

function lineHtml( items: LayoutNode[], { align, gap }: InlineNode, room: Room ): string {
	const { design, sheet } = room;
	const needsOutlookCells = items.length > 1 || items.some( ( item ) => item.kind === 'button' && item.width );

	const parts = items.map( ( item, index ) => {
		const width = fixedWidth( item, room.width, gap );
		const space = index < items.length - 1 ? gap : 0;
		// Buttons that wrap must not touch, even without head CSS. Outlook ignores padding on a div.
		const isPadded = items.length > 1 && item.kind === 'button';
		const classes = [
			isPadded
				? sheet.onWideScreens( 'bs-line', 'padding:0' )
				: items.length > 1 && sheet.onPhones( 'bs-wrap', 'margin-top:4px;margin-bottom:4px' ),
			item.hiddenOn && visibilityClass( item.hiddenOn, 'inline-block', sheet ),
		];
		const css = toCss( {
			display: item.hiddenOn !== 'desktop' && 'inline-block',
			'vertical-align': 'middle',
			padding: isPadded && '4px 0',
			'min-width': width && percentOf( width, room.width ),
			[ `margin-${ design.end }` ]: space > 0 && px( space ),
		} );
		const html = tag(
			'div',
			{
				class: classes.filter( Boolean ).join( ' ' ),
				style: item.hiddenOn === 'desktop' ? `${ HIDDEN_CSS };${ css }` : css,
			},
			nodeHtml( item, { ...room, width: width ?? room.width } )
		);
		if ( item.hiddenOn === 'desktop' ) {
			return guarded( exceptInOutlook( html ), item.guard );
		}
		const cell = tag( 'td', {
			width,
			style: toCss( { width: width && px( width ), [ `padding-${ design.end }` ]: space > 0 && px( space ) } ),
		} );
		return guarded(
			needsOutlookCells ? onlyInOutlook( cell ) + html + onlyInOutlook( '</td>' ) : html,
			item.guard
		);
	} );

	let html = parts.join( '' );
	if ( needsOutlookCells ) {
		html =
			onlyInOutlook( `<table${ attributesToHtml( { ...LAYOUT_TABLE, dir: dirOf( design ) } ) }><tr>` ) +
			html +
			onlyInOutlook( '</tr></table>' );
		html = html.replaceAll( '<![endif]--><!--[if mso]>', ( seam, offset: number ) =>
			html.endsWith( '<!--', offset ) ? seam : ''
		);
	}
	return tag( 'div', { align, style: 'line-height:0;mso-line-height-rule:at-least' }, html );
}
