import { edgeCss, px, toCss, type Declarations } from '../../design/css';
import { borderWidth } from '../../design/frame';
import { round, widthIn } from '../../design/length';
import { tag } from '../../html/escape';
import type { ImageNode } from '../nodes';
import { exceptInOutlook } from '../visibility';
import { playButtonHtml, roomForButton, VIDEO_THUMBNAIL } from './play-button';
import type { Room } from './table';

/** The classes of an image and its alternative, which dark mode swaps. */
export const LIGHT_IMAGE = 'bs-light-image';
export const DARK_IMAGE = 'bs-dark-image';

const ALIGNING_MARGIN = { left: undefined, center: '0 auto', right: '0 0 0 auto' };

/** The width that the author asked for, or else the file's own. */
export function wantedWidth( node: ImageNode, room: number ): number | undefined {
	if ( node.width ) {
		return Math.round( widthIn( node.width, room ) );
	}
	const ratio = node.ratio ?? ( node.natural && node.natural.width / node.natural.height );
	return node.height && ratio ? Math.round( node.height * ratio ) : node.natural?.width;
}

export function imageHtml( node: ImageNode, room: Room ): string {
	const borders = borderWidth( node.frame );
	const wanted = wantedWidth( node, room.width );
	const outer = Math.min( wanted ?? room.width, room.width );
	const hasOnlyHeight = wanted === undefined && node.height !== undefined;
	const isRightToLeft = room.design.direction === 'rtl';

	const img = ( src: string, className?: string ) =>
		tag( 'img', {
			src,
			alt: node.alt,
			width: ! hasOnlyHeight && Math.max( 1, outer - borders ),
			height: hasOnlyHeight && node.height,
			class: className,
			style: toCss( {
				display: className === DARK_IMAGE ? 'none' : 'block',
				color: node.color,
				...sizeCss( node, wanted, room.width ),
				margin: isRightToLeft && node.align === 'left' ? '0 auto 0 0' : ALIGNING_MARGIN[ node.align ],
				'background-color': node.frame.background,
				'box-sizing': borders > 0 && 'border-box',
				...edgeCss( node.frame ),
				'aspect-ratio': node.ratio ? round( node.ratio ) : node.needsPlayButton && roomForButton( node ),
				'object-fit': node.ratio && ( node.fit ?? 'cover' ),
				'object-position': node.ratio && node.position,
			} ),
		} );
	const image = node.darkSrc
		? img( node.src, LIGHT_IMAGE ) + exceptInOutlook( img( node.darkSrc, DARK_IMAGE ) )
		: ( node.needsPlayButton ? playButtonHtml( node ) : '' ) +
			img( node.src, node.needsPlayButton ? VIDEO_THUMBNAIL : undefined );
	const linked = node.href ? tag( 'a', { href: node.href }, image ) : image;
	// Outlook can crop an image to a line height in pixels.
	return tag( 'div', { align: node.align !== room.design.start && node.align, style: 'line-height:100%' }, linked );
}

function sizeCss( node: ImageNode, wanted: number | undefined, room: number ): Declarations {
	if ( wanted === undefined ) {
		// The size is unknown: "auto" keeps a small file small, everywhere but in Outlook.
		return { width: 'auto', 'max-width': '100%', height: node.height ? px( node.height ) : 'auto' };
	}
	if ( wanted < room ) {
		return { width: px( wanted ), 'max-width': '100%', height: 'auto' };
	}
	// It follows its column when that widens on a phone.
	const isRelative = node.width && 'percent' in node.width;
	return { width: '100%', 'max-width': ! isRelative && px( wanted ), height: 'auto' };
}
