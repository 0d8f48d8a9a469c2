import { NO_FRAME } from '../design/frame';
import { toSpace, toWidth } from '../design/length';
import { toAlign } from '../design/text-style';
import { readDeclarations } from '../html/declarations';
import { classesOf, findTag } from '../html/dom';
import { pickNumber, pickString } from '../json';
import type { ImageNode } from '../layout/nodes';
import { framed } from '../render/build';
import { renderContents, take, withCaption } from '../render/contents';
import type { Renderer } from '../render/context';
import { readLook } from '../render/look';
import { backgroundPosition, darkSource, savedPicture } from '../render/pictures';

export const image: Renderer = ( block, context ) => {
	const { attributes, root } = block;
	const img = findTag( block.saved, 'img' );
	const picture = savedPicture( img, context );
	if ( ! img || ! picture ) {
		context.warn( 'nothing-to-show' );
		return renderContents( block, context );
	}
	take( img );
	const caption = take( findTag( block.saved, 'figcaption' ) );

	const look = readLook(
		block,
		context,
		classesOf( root ).includes( 'is-style-rounded' ) ? { border: { radius: '50%' } } : {}
	);
	const css = readDeclarations( img.attribs.style ?? '', context );
	const width = toWidth( attributes.width ) ?? toWidth( css.width ) ?? toWidth( img.attribs.width );
	const height = toSpace( css.height ) || undefined;
	const align = toAlign( attributes.align );
	const node: ImageNode = {
		...picture,
		darkSrc: darkSource( block, context ),
		width: attributes.align === 'full' ? ( width ?? { percent: 100 } ) : width,
		height,
		ratio:
			toRatio( pickString( attributes, 'aspectRatio' ) ) ??
			( width && 'pixels' in width && height ? width.pixels / height : undefined ),
		fit: attributes.scale === 'contain' ? 'contain' : 'cover',
		position: attributes.focalPoint
			? backgroundPosition(
					pickNumber( attributes, 'focalPoint', 'x' ),
					pickNumber( attributes, 'focalPoint', 'y' )
				)
			: undefined,
		align: align ?? picture.align,
		frame: { ...NO_FRAME, border: look.frame.border, radius: look.frame.radius },
	};
	const around = { ...look, frame: { ...NO_FRAME, padding: look.frame.padding } };
	// A caption stands under the middle of an image only when that is the middle of the line.
	const captionAlign = width && 'pixels' in width ? node.align : align;
	return framed( around, [
		...withCaption( [ node ], caption, context, captionAlign ),
		...renderContents( block, context ),
	] );
};

function toRatio( source = '' ): number | undefined {
	const [ width = NaN, height = 1 ] = source.split( '/' ).map( Number );
	const ratio = width / height;
	return ratio >= 0.05 && ratio <= 20 ? ratio : undefined;
}
