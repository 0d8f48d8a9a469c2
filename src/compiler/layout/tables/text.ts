import { LIST_INDENT } from '../../design/base-styles';
import { headingCss, px, shorthand, textCss, toCss, type Declarations } from '../../design/css';
import { tag } from '../../html/escape';
import { withInnerBlocks, type TextNode } from '../nodes';
import { spread } from '../spread';
import { HIDDEN_ON_PHONES, PHONE_LIST_ITEM, visibilityClass } from '../visibility';
import { flowHtml } from './flow';
import { dirOf, type Room } from './table';
import { wholeWords } from './wrapping';

/** Or a part that is kept from Outlook, as conditional comments do not nest either. */
const HOLDS_SHAPE = /<v:textbox|<!--\[if [^\]]*\]><!-->/;

export function takesMargin( node: TextNode ): boolean {
	return node.tag !== 'div';
}

export function textHtml( node: TextNode, room: Room, before: number ): string {
	const { design, sheet } = room;
	node.onWidth?.( room.width );
	const isHeading = /^h\d$/.test( node.tag );
	const css: Declarations = {
		margin: takesMargin( node ) && shorthand( [ before, 0, 0, 0 ] ),
		...( isHeading ? headingCss : textCss )( node.style, design.text ),
	};
	if ( node.tag === 'ul' || node.tag === 'ol' ) {
		// Outlook indents by the margin alone.
		css[ `margin-${ design.start }` ] = px( LIST_INDENT );
		css.padding = 0;
	} else if ( node.tag === 'pre' ) {
		css[ 'font-family' ] = node.style.fontFamily;
		css[ 'white-space' ] = 'pre-wrap';
	}
	// Outlook takes a line height as the least. Held to it exactly, it would crop images and larger letters.
	if ( node.html.includes( '<img' ) ) {
		css[ 'mso-line-height-rule' ] = 'at-least';
	} else if ( takesMargin( node ) && node.style.lineHeight >= 1 && ! node.html.includes( 'font-size' ) ) {
		css[ 'mso-line-height-rule' ] = 'exactly';
	}
	if ( node.isFramed ) {
		css.border = '0!important';
		css.padding = '0!important';
	}
	addVisibilityRules( node.html, room );
	const { className, wordBreak } = node.html.includes( '<table' ) ? wholeWords( node, room ) : {};
	const classes = [ sheet.fontClass( node.style.fontFamily ), className, node.className ]
		.filter( Boolean )
		.join( ' ' );
	return tag(
		node.tag,
		{
			dir: dirOf( design ),
			...node.attributes,
			class: classes,
			style: toCss( { ...css, 'word-break': wordBreak } ),
		},
		withInnerBlocks( fitImages( node.html, room.width ), node.inner, ( nodes ) =>
			flowHtml( spread( nodes, design.gap ), { ...room, isInVml: room.isInVml || HOLDS_SHAPE.test( node.html ) } )
		)
	);
}

// List items are hidden by classes inside the finished HTML.
function addVisibilityRules( html: string, { sheet }: Room ): void {
	if ( html.includes( HIDDEN_ON_PHONES ) ) {
		visibilityClass( 'phone', 'list-item', sheet );
	}
	if ( html.includes( PHONE_LIST_ITEM.item ) ) {
		visibilityClass( 'desktop', 'list-item', sheet );
	}
	if ( html.includes( PHONE_LIST_ITEM.list ) ) {
		visibilityClass( 'desktop', 'block', sheet );
	}
}

/**
 * Outlook goes by the width attribute alone. The cleaner writes that first,
 * as "100%" when the size is unknown, which is what makes a pattern safe here.
 */
function fitImages( html: string, width: number ): string {
	return html.replace( /<img width="(\d+)(%?)"/g, ( _image, amount: string, percent: string ) => {
		const asked = percent ? Math.round( ( width * Number( amount ) ) / 100 ) : Number( amount );
		return `<img width="${ Math.min( asked, width ) }"`;
	} );
}
