/** Matches the theme's style sheet against the blocks as WordPress saves them, which is what its author knows. */
import type { Element } from 'domhandler';
import { rulesToCss } from '../design/sheet';
import { toStyleObject } from '../design/style-object';
import { headCssOf } from '../html/author-css';
import { splitDeclarations } from '../html/declarations';
import { slotIndex } from '../html/dom';
import { merge, own, pick, type JsonObject } from '../json';
import type { Block } from '../parse';
import type { RenderContext } from '../render/context';
import { blockClasses } from './classes';
import { Matcher } from './match';
import { WRAPPER_BLOCK } from './wrapper';

/** Parts that a renderer draws from the block's own style. */
const STANDS_FOR_BLOCK: Record< string, string > = { 'core/image': 'img', 'core/table': 'table' };
/** Parts that it draws from the style of one of theme.json's elements. */
const ELEMENTS: Record< string, string > = { figcaption: 'caption', cite: 'cite' };
/** What stands in for the markup of a block that saves none. */
const PROBES = { a: 'link', h3: 'h3' };
const BUTTON_CLASSES = [ 'wp-block-button__link', 'wp-element-button' ];

export function applySheet( blocks: Block[], context: RenderContext ): void {
	const { sheet } = context.design;
	if ( ! sheet ) {
		return;
	}
	context.addHeadCss( headCssOf( rulesToCss( sheet.head ), context ), 'style.css' );
	const matcher = new Matcher();

	const copyBlock = ( block: Block ): Element[] => {
		const { name, root, saved } = block;
		const classes = blockClasses( block );
		block.headClasses = [ ...classes, ...( name === 'core/button' ? BUTTON_CLASSES : [] ) ]
			.filter( ( one ) => sheet.headClasses.includes( one ) )
			.join( ' ' );
		const take = ( element?: string ) => ( css: string ) => {
			const style = toStyleObject( splitDeclarations( css ) );
			block.themed = merge(
				block.themed ?? {},
				element ? { elements: { [ element ]: style } } : asBlockStyle( name, style )
			);
		};
		// Such HTML is matched when it is rendered, after its own style elements.
		const isOwnHtml = name === 'core/html' || name === WRAPPER_BLOCK;

		const special = ( element: Element ): Element[] | undefined => {
			const inner = block.innerBlocks[ slotIndex( element ) ?? -1 ];
			const copy = ( taker?: ( css: string ) => void, attribs = element.attribs ) => [
				matcher.element( element.name, attribs, matcher.copy( element.children, special ), taker ),
			];
			if ( inner ) {
				return copyBlock( inner );
			}
			if ( isOwnHtml ) {
				return copy();
			}
			if ( element === root && name !== 'core/freeform' ) {
				return copy( take(), { ...element.attribs, class: classes.join( ' ' ) } );
			}
			if ( name === 'core/button' && element.name === 'a' ) {
				const label = matcher.copy( element.children );
				return [ matcher.element( 'div', { class: BUTTON_CLASSES.join( ' ' ) }, label, take() ) ];
			}
			const part = own( ELEMENTS, element.name );
			return part || own( STANDS_FOR_BLOCK, name ) === element.name ? copy( take( part ) ) : undefined;
		};
		if ( name === 'core/block' ) {
			return block.innerBlocks.flatMap( copyBlock );
		}
		const copies = matcher.copy( saved.children, special );
		if ( root !== saved && ! isOwnHtml ) {
			return copies;
		}
		const probes = Object.entries( isOwnHtml ? {} : PROBES ).map( ( [ tag, element ] ) =>
			matcher.element( tag, {}, [], take( element ) )
		);
		return [ matcher.element( 'div', { class: classes.join( ' ' ) }, [ ...copies, ...probes ], take() ) ];
	};
	matcher.match( blocks.flatMap( copyBlock ), context );
}

// A separator is a painted box, which style sheets usually draw as a border.
function asBlockStyle( name: string, style: JsonObject ): JsonObject {
	const line = name === 'core/separator' && pick( style, 'border', 'top' );
	return line
		? merge(
				{ color: { background: pick( line, 'color' ) }, dimensions: { minHeight: pick( line, 'width' ) } },
				style
			)
		: style;
}
