/** No markup can spell a slot, so one that must pass through Liquid or juice travels under another name. */
import type { Element } from 'domhandler';
import { findAll } from 'domutils';
import { SLOT_TAG } from '../html/dom';

export const WRITTEN_SLOT = 'broadsheet-inner';

function rename( container: Element, from: string, to: string ): Element {
	findAll( ( { name } ) => name === from, container.children ).forEach( ( element ) => ( element.name = to ) );
	return container;
}

export const writeSlots = ( container: Element ) =>
	rename( rename( container, WRITTEN_SLOT, 'span' ), SLOT_TAG, WRITTEN_SLOT );
export const readSlots = ( container: Element ) => rename( container, WRITTEN_SLOT, SLOT_TAG );
