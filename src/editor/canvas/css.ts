import type { Design } from '../../compiler/design';
import {
	BACKGROUND_PADDING,
	CAPTION_GAP,
	CELL_PADDING,
	ITEM_GAP,
	LIST_INDENT,
	MONOSPACE,
	PADDED_WITH_BACKGROUND,
	RULE_COLOR,
	SHADE_COLOR,
} from '../../compiler/design/base-styles';
import { blackOrWhiteOn, blend } from '../../compiler/design/color';
import { px, shorthand, textCss, toCss, type Declarations } from '../../compiler/design/css';
import { SIDES } from '../../compiler/design/frame';
import { pick, pickObject } from '../../compiler/json';
import declarative from '../declarative/declarative.canvas.css';
import template from '../template/template.canvas.css';
import layout from './layout.canvas.css';
import { presetClasses, presetVariables, styleCss } from './theme-css';

/** As strong as WordPress's block styles, which come earlier, and weaker than a block's own. */
const scoped = ( selector: string ) => `.editor-styles-wrapper :where(${ selector })`;
const rule = ( selector: string, declarations: Declarations ) => `${ selector }{${ toCss( declarations ) }}`;
const blockClass = ( name: string ) => `.wp-block-${ name.replace( /^core\//, '' ).replace( /[^\w-]/g, '-' ) }`;

const HEADINGS = [ 'h1', 'h2', 'h3', 'h4', 'h5', 'h6' ];

/** The canvas's styles, from the same design that the compiler reads. */
export function canvasCss( design: Design ): string {
	const element = ( name: string ) => styleCss( pickObject( design.elements, name ), design );
	const { color: buttonText, 'background-color': buttonColor, ...button } = element( 'button' );
	const buttonType = styleCss( { typography: pick( design.elements, 'button', 'typography' ) }, design );

	return [
		rule( '.editor-styles-wrapper.editor-styles-wrapper', {
			...presetVariables( design ),
			...variables( design ),
			'--bs-button': buttonColor,
			'--bs-button-text': buttonText,
			'--bs-button-padding': SIDES.map( ( side ) => button[ `padding-${ side }` ] ?? 0 ).join( ' ' ),
			...textCss( design.text ),
			'line-height': design.text.lineHeight,
			'text-align': false,
			background: design.pageColor,
		} ),
		rule( scoped( '.is-root-container' ), { direction: design.direction, 'text-align': design.text.align } ),
		rule( `${ scoped( PADDED_WITH_BACKGROUND.map( blockClass ).join() ) }.has-background`, {
			padding: Object.values( BACKGROUND_PADDING ).join( ' ' ),
		} ),
		rule( scoped( '.is-root-container a' ), element( 'link' ) ),
		rule( scoped( `.is-root-container :is(${ HEADINGS })` ), element( 'heading' ) ),
		...HEADINGS.map( ( name ) => rule( scoped( `.is-root-container ${ name }` ), element( name ) ) ),
		rule( scoped( 'figcaption, .wp-element-caption, .broadsheet-post time' ), element( 'caption' ) ),
		rule(
			scoped(
				'.wp-block-quote > cite, .wp-block-quote__citation, .wp-block-pullquote cite, .wp-block-pullquote__citation'
			),
			element( 'cite' )
		),
		// On the row, so that typography set there replaces it.
		rule( scoped( '.wp-block-buttons' ), buttonType ),
		rule( scoped( '.wp-block-button__link' ), {
			...button,
			...Object.fromEntries( Object.keys( buttonType ).map( ( property ) => [ property, 'inherit' ] ) ),
		} ),
		layout,
		declarative,
		template,
		...Object.keys( design.blocks ).map( ( name ) =>
			rule( scoped( blockClass( name ) ), styleCss( pickObject( design.blocks, name ), design ) )
		),
		...presetClasses( design ).map( ( [ selector, declarations ] ) => rule( scoped( selector ), declarations ) ),
	].join( '\n' );
}

/** What an HTML block's content inherits in the email. */
export function htmlPreviewCss( { text }: Design ): string {
	return rule( ':where(html)', { ...textCss( text ), 'text-align': false } );
}

function variables( design: Design ): Declarations {
	const [ top, right, bottom, left ] = design.padding;
	return {
		'--bs-width': px( design.width ),
		'--bs-top': `${ top }px`,
		'--bs-right': `${ right }px`,
		'--bs-bottom': `${ bottom }px`,
		'--bs-left': `${ left }px`,
		'--bs-sides': shorthand( [ 0, right, 0, left ] ),
		'--bs-band-padding': `${ BACKGROUND_PADDING.top } ${ right }px ${ BACKGROUND_PADDING.bottom } ${ left }px`,
		'--bs-gap': `${ design.gap }px`,
		'--bs-content': design.contentColor,
		'--bs-on-page': blend( blackOrWhiteOn( design.pageColor ), design.pageColor, 0.75 ),
		'--bs-rule': RULE_COLOR,
		'--bs-shade': SHADE_COLOR,
		'--bs-monospace': MONOSPACE,
		'--bs-cell': px( CELL_PADDING ),
		'--bs-caption-gap': px( CAPTION_GAP ),
		'--bs-item-gap': px( ITEM_GAP ),
		'--bs-indent': px( LIST_INDENT ),
	};
}
