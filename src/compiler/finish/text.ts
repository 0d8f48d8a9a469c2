import { guarded } from '../../templating/guards';
import { joinAroundLogic } from '../../templating/masks';
import type { Tags } from '../../templating/tags';
import { htmlToText, linkText } from '../html/to-text';
import { withInnerBlocks, type LayoutNode } from '../layout/nodes';
import { escapeText, tag } from '../html/escape';

/** The plain-text part. It follows the desktop email, so alternatives for phones do not repeat. */
export function finishText( nodes: LayoutNode[], tags: Tags ): string {
	const text =
		joinText( nodes, '\n\n', tags ) ||
		joinText(
			nodes.map( ( node ) => ( { ...node, hiddenOn: undefined } ) ),
			'\n\n',
			tags
		);
	return text && `${ text }\n`;
}

function joinText( nodes: LayoutNode[], separator: string, tags: Tags ): string {
	const parts = nodes
		.map( ( node ) => ( { text: node.hiddenOn === 'desktop' ? '' : nodeText( node, tags ), guard: node.guard } ) )
		.filter( ( { text } ) => text.trim() !== '' );

	// Until some text is sure to show, a separator goes after its text, so that none starts the email.
	const firstSure = parts.findIndex( ( { guard } ) => ! guard );
	const end = firstSure >= 0 ? firstSure : parts.findLastIndex( ( { guard } ) => ! guard?.isOtherwise );
	const leading = parts
		.slice( 0, firstSure >= 0 ? firstSure : undefined )
		.map( ( { text, guard }, index ) => guarded( index < end || guard?.repeats ? text + separator : text, guard ) );
	const rest = parts
		.slice( leading.length )
		.flatMap( ( { text, guard } ) => ( guard ? [ guard.open, text, guard.close ] : text ) );
	return leading.join( '' ) + joinAroundLogic( rest, separator );
}

function nodeText( node: LayoutNode, tags: Tags ): string {
	switch ( node.kind ) {
		case 'text': {
			const html = withInnerBlocks( node.html, node.inner, ( nodes ) =>
				tag( 'pre', {}, escapeText( joinText( nodes, '\n\n', tags ) ) )
			);
			return htmlToText( tag( node.tag, node.attributes ?? {}, html ), tags );
		}
		case 'image':
			if ( node.isRepeatedInText ) {
				return '';
			}
			return node.href ? linkText( node.alt, node.href, tags ) : node.alt && `[${ node.alt }]`;
		case 'button':
			return linkText( htmlToText( node.html, tags ), node.href, tags );
		case 'inline':
			return joinText( node.items, '\n', tags );
		case 'row':
			return joinText( node.cells, node.shrinkTo ? '\n' : '\n\n', tags );
		case 'box': {
			const text = joinText( node.children, '\n\n', tags );
			return node.isQuote && text
				? text.replace( /^(.?)/gm, ( _line, first: string ) => ( first ? `> ${ first }` : '>' ) )
				: text;
		}
		case 'rule':
			return '----------';
		case 'spacer':
			return '';
	}
}
