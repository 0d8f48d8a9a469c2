import { px, toCss } from '../../design/css';
import { round } from '../../design/length';
import { tag } from '../../html/escape';
import type { ImageNode } from '../nodes';
import { exceptInOutlook } from '../visibility';

/** The class of a thumbnail that has no play button in its file. */
export const VIDEO_THUMBNAIL = 'bs-video';

const SIZE = 64;
const USUAL_RATIO = 16 / 9;

const ratioOf = ( { natural }: ImageNode ) => ( natural ? natural.width / natural.height : USUAL_RATIO );

/** An aspect ratio that holds only while the image is not loaded, so that the button then covers no text. */
export const roomForButton = ( node: ImageNode ) => `auto ${ round( ratioOf( node ) ) }`;

/**
 * A button for a thumbnail that the site could not draw one on. It comes before the image and takes
 * no height, since email apps strip "position". Padding in percent follows the image's width.
 */
export function playButtonHtml( node: ImageNode ): string {
	const triangle = tag(
		'div',
		{
			style: 'width:0;height:0;margin:0 0 0 25px;border:solid transparent;border-width:12px 0 12px 20px;border-left-color:#fff',
		},
		''
	);
	const disc = toCss( {
		width: px( SIZE ),
		padding: '20px 0',
		margin: '0 auto',
		'border-radius': '50%',
		'background-color': 'rgba(0,0,0,0.7)',
	} );
	const centred = tag(
		'div',
		{ style: 'display:inline-block;vertical-align:middle' },
		tag( 'div', { style: disc }, triangle )
	);
	// As tall as the image, so that the button beside it stands in the middle.
	const strut = tag(
		'div',
		{ style: `display:inline-block;vertical-align:middle;padding-top:${ Math.round( 100 / ratioOf( node ) ) }%` },
		''
	);
	// Any opacity paints it over the image.
	const style = 'max-height:0;opacity:0.99;text-align:center;font-size:0;line-height:0';
	return exceptInOutlook( tag( 'div', { dir: 'ltr', 'aria-hidden': 'true', style }, strut + centred ) );
}
