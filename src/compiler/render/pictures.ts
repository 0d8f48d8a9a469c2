import type { Element } from 'domhandler';
import { NO_FRAME } from '../design/frame';
import { closestTag } from '../html/dom';
import { imageUrl, linkUrl } from '../html/url';
import { own, pickString } from '../json';
import type { ImageNode } from '../layout/nodes';
import type { Block } from '../parse';
import type { Picture } from '../types';
import type { RenderContext } from './context';

export function picture(
	{ url, alt = '', width, height }: Picture,
	href: string | undefined,
	context: RenderContext
): ImageNode | undefined {
	const src = imageUrl( url, context );
	const natural = width && height ? { width, height } : own( context.resolved.images, url );
	const { design, text } = context;
	// With images off its alt text shows, which a link would turn blue.
	const color = alt && ( href || text.color !== design.text.color ) ? text.color : undefined;
	return src ? { kind: 'image', src, alt, href, natural, color, align: design.start, frame: NO_FRAME } : undefined;
}

/** The image that an editor chose for dark mode. */
export function darkSource( { attributes }: Block, context: RenderContext ): string | undefined {
	return imageUrl( pickString( attributes, 'metadata', 'broadsheet', 'darkImage', 'url' ), context );
}

/** An img in saved HTML, with the link around it. */
export function savedPicture( img: Element | undefined, context: RenderContext ): ImageNode | undefined {
	return (
		img &&
		picture(
			{ url: img.attribs.src ?? '', alt: img.attribs.alt },
			linkUrl( closestTag( img, 'a' )?.attribs.href, context ),
			context
		)
	);
}

/** A focal point as a background position. */
export function backgroundPosition( x = 0.5, y = 0.5 ): string {
	return [ x, y ].map( ( share ) => `${ Math.round( Math.max( 0, Math.min( share, 1 ) ) * 100 ) }%` ).join( ' ' );
}
