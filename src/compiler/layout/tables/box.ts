import { edgeCss, px, shorthand, textCss, toCss, type Declarations } from '../../design/css';
import { hasEdges, NO_FRAME, type Frame } from '../../design/frame';
import { tag, type Attributes } from '../../html/escape';
import { cssUrl } from '../../html/url';
import type { BoxNode } from '../nodes';
import { spread } from '../spread';
import { fitFrame } from '../widths';
import { flowHtml } from './flow';
import { table, type Room } from './table';
import { overVmlImage } from './vml';

const PHONE_PADDING = 24;
const MAX_PHONE_INSET = 144;

export function boxHtml( node: BoxNode, room: Room ): string {
	return table(
		{ width: '100%', style: hasEdges( node.frame ) && 'border-collapse:separate' },
		cellHtml( node, room )
	);
}

/** An image's cell has no padding, so that Outlook's shape fills it. The overlay is a background too, and goes inside. */
function aroundImage( box: BoxNode ): BoxNode {
	const { padding, radius } = box.frame;
	const { children, gap, minHeight, verticalAlign, overlay, className } = box;
	return {
		kind: 'box',
		gap: 0,
		frame: { ...box.frame, padding: NO_FRAME.padding },
		children: [
			{
				kind: 'box',
				frame: { ...NO_FRAME, padding, radius },
				children,
				gap,
				minHeight,
				verticalAlign,
				overlay,
				className,
			},
		],
	};
}

export function cellHtml( box: BoxNode, room: Room, attributes: Attributes = {}, css: Declarations = {} ): string {
	const node = box.frame.image ? aroundImage( box ) : box;
	const { frame, inner } = fitFrame( node.frame, room.width );
	const onPhones = phonePadding( frame, room );
	const height = node.minHeight && Math.max( 0, node.minHeight - frame.padding[ 0 ] - frame.padding[ 2 ] );
	const content = flowHtml( spread( node.children, node.gap ), {
		...room,
		width: inner,
		phoneInset: onPhones.inset,
		isInVml: room.isInVml || Boolean( frame.image ),
	} );
	return tag(
		'td',
		{
			...attributes,
			class: [ attributes.class, onPhones.className, node.className ].filter( Boolean ).join( ' ' ),
			valign: node.verticalAlign ?? 'top',
			height: height || undefined,
			bgcolor: frame.background,
			background: frame.image && cssUrl( frame.image.url ),
			style: toCss( {
				...css,
				// At 120 dpi, Outlook scales a height in CSS and not one in an attribute.
				height: height ? px( height ) : undefined,
				padding: frame.padding.some( Boolean ) && shorthand( frame.padding ),
				...edgeCss( frame ),
				...backgroundCss( frame ),
				'background-color': node.overlay,
				// Outlook does not carry fonts into a table.
				...textCss( room.design.text ),
			} ),
		},
		room.isInVml ? content : overVmlImage( content, frame, inner, box.overlay )
	);
}

function backgroundCss( { image, gradient }: Frame ): Declarations {
	if ( ! image ) {
		return { 'background-image': gradient };
	}
	return {
		'background-image': `url(${ cssUrl( image.url ) })`,
		'background-position': image.position,
		'background-size': 'cover',
		'background-repeat': 'no-repeat',
	};
}

// Sides that suit 600 pixels can leave a phone one word to a line.
function phonePadding( { padding }: Frame, { sheet, phoneInset = 0 }: Room ): { className?: string; inset: number } {
	const sides = padding[ 1 ] + padding[ 3 ];
	const free = MAX_PHONE_INSET - phoneInset;
	if ( sides <= Math.min( PHONE_PADDING * 4, Math.max( free, 0 ) ) ) {
		return { inset: phoneInset + sides };
	}
	const side = free >= PHONE_PADDING * 2 ? PHONE_PADDING : 2;
	return {
		className: sheet.onPhones( `bs-sides-${ side }`, `padding-left:${ px( side ) };padding-right:${ px( side ) }` ),
		inset: phoneInset + side * 2,
	};
}
