import { PHONE_BREAKPOINT, type Design } from '../design';
import { lineHeightOf, px } from '../design/css';
import { escapeText } from '../html/escape';
import { mjml, type MjmlNode } from './mjml-node';
import type { LayoutNode } from './nodes';
import { layOutSections } from './sections';
import { Stylesheet } from './stylesheet';
import { spacer } from './tables/table';
import { withVisibility } from './visibility';
import { webFontsHtml } from './web-fonts';

/** Keeps the body's first words from following the preheader in the inbox list. */
const PREHEADER_FILLER = '\u034f\u200c\u00a0';
const PREVIEW_LENGTH = 100;
export const PAGE_MARGIN = 24;

export interface Envelope {
	subject: string;
	preheader: string;
	/** Rules from HTML blocks that could not be inlined. */
	authorCss: string;
}

export function layOut( nodes: LayoutNode[], design: Design, { subject, preheader, authorCss }: Envelope ): MjmlNode {
	const sheet = new Stylesheet( design );
	const sections = layOutSections( nodes, { width: design.width, design, sheet } );
	const pageMargin = mjml( 'mj-raw', {}, withVisibility( spacer( PAGE_MARGIN ), 'phone', sheet ) );
	const filler = PREHEADER_FILLER.repeat( Math.ceil( Math.max( 0, PREVIEW_LENGTH - preheader.length ) / 2 ) );

	const head = [
		mjml( 'mj-title', {}, escapeText( subject ).replaceAll( '"', '&quot;' ) ),
		...( preheader ? [ mjml( 'mj-preview', {}, `${ escapeText( preheader ) }\n${ filler }` ) ] : [] ),
		mjml( 'mj-breakpoint', { width: px( PHONE_BREAKPOINT ) } ),
		mjml( 'mj-attributes', {}, defaults( design ) ),
		mjml( 'mj-style', {}, sheet.css() ),
		mjml(
			'mj-raw',
			{},
			'<meta name="format-detection" content="telephone=no,date=no,address=no,email=no"><meta name="x-apple-disable-message-reformatting">\n' +
				sheet.clientFixes() +
				webFontsHtml( design.webFonts ) +
				( authorCss && `<style>${ authorCss }</style>` )
		),
	];
	return mjml( 'mjml', { lang: design.language, dir: design.direction }, [
		mjml( 'mj-head', {}, head ),
		mjml( 'mj-body', { width: px( design.width ), 'background-color': design.pageColor }, [
			pageMargin,
			...sections,
			pageMargin,
		] ),
	] );
}

function defaults( { text, direction }: Design ): MjmlNode[] {
	return [
		mjml( 'mj-section', { direction } ),
		mjml( 'mj-column', { direction } ),
		mjml( 'mj-text', {
			padding: '0',
			align: text.align,
			color: text.color,
			'font-family': text.fontFamily,
			'font-size': px( text.fontSize ),
			'line-height': px( lineHeightOf( text ) ),
			'font-weight': text.fontWeight !== '400' && text.fontWeight,
			'font-style': text.fontStyle !== 'normal' && text.fontStyle,
			'letter-spacing': text.letterSpacing !== 0 && px( text.letterSpacing ),
			'text-transform': text.textTransform !== 'none' && text.textTransform,
			'text-decoration': text.textDecoration !== 'none' && text.textDecoration,
		} ),
	];
}
