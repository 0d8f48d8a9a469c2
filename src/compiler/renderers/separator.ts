import { RULE_COLOR } from '../design/base-styles';
import { toHex } from '../design/color';
import { classesOf } from '../html/dom';
import { pickString } from '../json';
import { text } from '../render/build';
import type { Renderer } from '../render/context';
import { readLook } from '../render/look';

const MAX_THICKNESS = 100;

export const separator: Renderer = ( block, context ) => {
	// Older versions saved the colour under other names.
	const slug = pickString( block.attributes, 'color' );
	const background = slug ? `var:preset|color|${ slug }` : block.attributes.customColor;
	const { frame, minHeight } = readLook( block, context, { color: { background } } );
	const color = frame.background;

	if ( classesOf( block.root ).includes( 'is-style-dots' ) ) {
		const style = {
			...context.text,
			color: color ?? context.text.color,
			fontSize: 24,
			lineHeight: 1,
			align: 'center' as const,
		};
		return text( 'p', '·&emsp;·&emsp;·', style, { role: 'separator' } );
	}
	return [
		{
			kind: 'rule',
			line: {
				// In the canvas the line is a painted box, so its height is its thickness.
				width: Math.min( minHeight || 1, MAX_THICKNESS ),
				style: 'solid',
				color: color ?? toHex( RULE_COLOR, context.background ) ?? context.text.color,
			},
		},
	];
};
