import type { Design } from '../../design';
import { tag, type Attributes } from '../../html/escape';
import type { Stylesheet } from '../stylesheet';

/** Where a node is being laid out. */
export interface Room {
	width: number;
	/** What the boxes around it take from a phone's width. */
	phoneInset?: number;
	/** A shape is drawn around it, and Outlook cannot draw one inside another. */
	isInVml?: boolean;
	design: Design;
	sheet: Stylesheet;
}

export const LAYOUT_TABLE = { role: 'presentation', border: 0, cellpadding: 0, cellspacing: 0 };

/** Outlook takes the order of cells and the side of a bullet from this attribute, and not from CSS. */
export const dirOf = ( { direction }: Design ) => direction === 'rtl' && direction;

export function table( attributes: Attributes, cells: string ): string {
	return tag( 'table', { ...LAYOUT_TABLE, ...attributes }, `<tr>${ cells }</tr>` );
}

/** Outlook ignores margins on tables and heights on empty elements. */
export function spacer( height: number ): string {
	return height > 0 ? `<div style="height:${ height }px;line-height:${ height }px;font-size:1px">&#8202;</div>` : '';
}
