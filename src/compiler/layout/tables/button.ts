import { hasMask } from '../../../templating/masks';
import { edgeCss, lineHeightOf, shorthand, textCss, toCss } from '../../design/css';
import { borderWidth, type Frame } from '../../design/frame';
import { tag } from '../../html/escape';
import type { ButtonNode } from '../nodes';
import { exceptInOutlook } from '../visibility';
import { fitFrame } from '../widths';
import { textWidth } from './measure';
import { table, type Room } from './table';
import { vmlButton } from './vml';

/** A label's width is a guess, and a font such as Verdana is this much wider. */
const SLACK = 1.2;

/** The cell carries the colour and Outlook's padding; elsewhere the whole button is the link. */
export function buttonHtml( node: ButtonNode, room: Room ): string {
	const { frame } = fitFrame( node.frame, Math.max( room.width, room.design.width / 2 ) );
	const padding = shorthand( frame.padding );
	const label = tag(
		node.href ? 'a' : 'span',
		{
			href: node.href,
			class: [ room.sheet.fontClass( node.style.fontFamily ), node.className ].filter( Boolean ).join( ' ' ),
			style: toCss( {
				display: 'block',
				padding,
				...textCss( node.style ),
				'text-align': false,
				'text-decoration': node.style.textDecoration,
			} ),
		},
		node.html
	);
	const cell = tag(
		'td',
		{
			align: 'center',
			bgcolor: frame.background,
			style: toCss( { ...edgeCss( frame ), 'background-image': frame.gradient, 'mso-padding-alt': padding } ),
		},
		label
	);
	const html = table( { width: node.width && '100%', style: 'border-collapse:separate' }, cell );
	const shape = roundShape( node, frame, room );
	return shape ? shape + exceptInOutlook( html ) : html;
}

/** A shape has a fixed size and would cut off a label that outgrows it. Square corners are the lesser harm. */
function roundShape( node: ButtonNode, frame: Frame, room: Room ): string | undefined {
	const { padding, border, radius } = frame;
	const isEven =
		radius.every( ( corner ) => corner === radius[ 0 ] ) &&
		border.every( ( side ) => side?.width === border[ 0 ]?.width );
	if (
		! radius[ 0 ] ||
		! isEven ||
		room.isInVml ||
		hasMask( node.html ) ||
		/<(?:br|img|!--)|font-size/.test( node.html )
	) {
		return undefined;
	}
	const label = textWidth( node.html, node.style );
	const natural = Math.ceil( Math.max( label + padding[ 1 ] + padding[ 3 ], label * SLACK ) + borderWidth( frame ) );
	const width = node.width ? room.width : natural;
	const height = Math.max(
		lineHeightOf( node.style ) + padding[ 0 ] + padding[ 2 ],
		Math.ceil( node.style.fontSize * 1.5 )
	);
	return width <= room.width && label * SLACK <= width
		? vmlButton( node, frame, width, height + borderWidth( frame ) )
		: undefined;
}
