import { edgeCss, shorthand, textCss, toCss } from '../../design/css';
import { tag } from '../../html/escape';
import type { ButtonNode } from '../nodes';
import { fitFrame } from '../widths';
import { table, type Room } from './table';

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
	return table( { width: node.width && '100%', style: 'border-collapse:separate' }, cell );
}
