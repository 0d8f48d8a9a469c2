/** Shows the merge tags in a frame by their labels, as in our own blocks. */
import { __ } from '@wordpress/i18n';
import { config } from '../../client/config';
import { chipLabel, fromLiquid } from '../tags/choice';
import { labelOf } from '../tags/fields';

const CHIP = 'broadsheet-chip';
const LIQUID = 'broadsheet-liquid';
const OUTPUT_TAG = /(\{\{.*?\}\})/;

/** The Liquid stays in a chip, unseen, so that it is what gets cut and pasted. */
export const CHIP_CSS = `${ CHIP }{padding:.05em .4em;border-radius:4px;background:color-mix(in srgb,currentcolor 10%,transparent);box-shadow:inset 0 0 0 1px color-mix(in srgb,currentcolor 35%,transparent)}
${ CHIP }::before{content:attr(data-label)}${ LIQUID }{font-size:0!important;letter-spacing:0!important;text-transform:none!important}`;

function labelFor( liquid: string ): string | undefined {
	if ( liquid.startsWith( "{{ 'now' | date: " ) ) {
		return liquid.includes( "'%Y'" ) ? __( 'Year', 'broadsheet' ) : __( 'Date', 'broadsheet' );
	}
	const choice = fromLiquid( liquid );
	// A bare name may be another engine's tag, which is sent as written.
	return choice.field.includes( '.' ) ? chipLabel( labelOf( choice.field, config.fields ), choice ) : undefined;
}

export function chipFor( liquid: string, page: Document ): Node {
	const label = labelFor( liquid );
	if ( ! label ) {
		return page.createTextNode( liquid );
	}
	const chip = Object.assign( page.createElement( CHIP ), { contentEditable: 'false', title: liquid } );
	chip.dataset.label = label;
	chip.append( Object.assign( page.createElement( LIQUID ), { textContent: liquid } ) );
	return chip;
}

export function addChips( page: Document ): void {
	const texts = [ ...page.querySelectorAll( 'body, body :not(style, code, code *)' ) ]
		.flatMap( ( element ) => [ ...element.childNodes ] )
		.filter( ( node ) => node.nodeType === Node.TEXT_NODE && OUTPUT_TAG.test( node.textContent ?? '' ) );
	for ( const text of texts ) {
		const pieces = ( text.textContent ?? '' ).split( OUTPUT_TAG );
		text.replaceWith( ...pieces.map( ( piece, index ) => ( index % 2 ? chipFor( piece, page ) : piece ) ) );
	}
}

/** A chip has no place for the caret, so a click selects it, to be replaced or formatted. */
export function selectChip( target: Element | null ): void {
	const chip = target?.closest?.( `[contenteditable=true] ${ CHIP }` );
	chip?.closest< HTMLElement >( '[contenteditable=true]' )?.focus();
	const selection = chip?.ownerDocument.getSelection();
	if ( chip && selection ) {
		const range = chip.ownerDocument.createRange();
		range.selectNode( chip );
		selection.removeAllRanges();
		selection.addRange( range );
	}
}

export function htmlWithoutChips( region: Element ): string {
	const copy = region.cloneNode( true ) as Element;
	copy.querySelectorAll( `${ CHIP }, ${ LIQUID }` ).forEach( ( wrapper ) =>
		wrapper.replaceWith( ...wrapper.childNodes )
	);
	// A space that is typed between a word and a chip comes out as one that does not break.
	return copy.innerHTML.replace( /([\p{L},])&nbsp;(?=\{\{)|(\}\})&nbsp;(?=\p{L})/gu, '$1$2 ' );
}

/** The browser formats only what can be edited. */
export function formatWithChips( page: Document, command: string, value?: string ): void {
	page.querySelectorAll( CHIP ).forEach( ( chip ) => chip.removeAttribute( 'contenteditable' ) );
	page.execCommand( command, false, value );
	page.querySelectorAll( CHIP ).forEach( ( chip ) => chip.setAttribute( 'contenteditable', 'false' ) );
}
