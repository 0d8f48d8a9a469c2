/** Shapes for classic Outlook, which knows neither background images nor round corners. */
import { px, textCss, toCss } from '../../design/css';
import { outlookStack } from '../../design/fonts';
import type { Frame } from '../../design/frame';
import { round } from '../../design/length';
import { attributesToHtml, tag } from '../../html/escape';
import { cssUrl } from '../../html/url';
import type { ButtonNode } from '../nodes';
import { onlyInOutlook } from '../visibility';

/** On each shape, as a template's document may not declare it. */
const VML = { 'xmlns:v': 'urn:schemas-microsoft-com:vml' };

/** Puts the image behind the HTML. The cell around it must have the frame's colour and no padding. */
export function overVmlImage( html: string, { image, background }: Frame, width: number, overlay?: string ): string {
	if ( ! image ) {
		return html;
	}
	// VML counts from the middle, and CSS from the corner.
	const point = image.position
		.split( ' ' )
		.map( ( percent ) => round( parseFloat( percent ) / 100 - 0.5 ) )
		.join( ',' );
	// A second shape cannot lie over this one, so the cell's colour shows through the image instead.
	const dimming = Number( /,([\d.]+)\)$/.exec( overlay?.startsWith( 'rgba' ) ? overlay : '' )?.[ 1 ] ?? 1 );
	const fill = attributesToHtml( {
		type: 'frame',
		aspect: 'atleast',
		size: '1,1',
		origin: point,
		position: point,
		src: cssUrl( image.url ),
		color: background,
		opacity: overlay && `${ Math.round( ( 1 - dimming ) * 100 ) }%`,
	} );
	const start =
		tag( 'v:rect', { ...VML, fill: 'true', stroke: 'false', style: `width:${ px( width ) }` } ) +
		`<v:fill${ fill } /><v:textbox style="mso-fit-shape-to-text:true" inset="0,0,0,0">`;
	return onlyInOutlook( start ) + html + onlyInOutlook( '</v:textbox></v:rect>' );
}

export function vmlButton( { html, href, style }: ButtonNode, frame: Frame, width: number, height: number ): string {
	const [ line ] = frame.border;
	const font = outlookStack( style.fontFamily );
	const css = toCss( { ...textCss( style ), 'font-family': font, 'line-height': false, 'text-align': false } );
	const shape = tag(
		'v:roundrect',
		{
			...VML,
			'xmlns:w': 'urn:schemas-microsoft-com:office:word',
			href,
			style: `width:${ px( width ) };height:${ px( height ) };v-text-anchor:middle`,
			arcsize: `${ Math.min( 50, Math.round( ( frame.radius[ 0 ] * 100 ) / Math.min( width, height ) ) ) }%`,
			...( frame.background ? { fillcolor: frame.background } : { filled: 'f' } ),
			...( line ? { strokecolor: line.color, strokeweight: px( line.width ) } : { stroked: 'f' } ),
		},
		`<w:anchorlock/><v:textbox inset="0,0,0,0">${ tag( 'center', { style: css }, html ) }</v:textbox>`
	);
	return onlyInOutlook( shape );
}
