/** Takes the editor's marks out of a template, before its CSS is matched against it. */
import { Text, isTag, type Element } from 'domhandler';
import { append, findAll, prepend, removeElement } from 'domutils';
import { guardSiblings } from '../../templating/guards';
import type { Tags } from '../../templating/tags';
import { CompileError } from '../problems';

/** Holds a display condition, as a block's metadata.broadsheet does. */
const DISPLAY = 'data-broadsheet-display';

function unwrap( element: Element ): void {
	[ ...element.children ].forEach( ( child ) => prepend( element, child ) );
	removeElement( element );
}

export function removeMarks( container: Element, name: string, tags: Tags ): void {
	const conditional = findAll( ( { attribs } ) => DISPLAY in attribs, container.children );
	for ( const parent of new Set( conditional.map( ( element ) => element.parent ) ) ) {
		const nextGuard = guardSiblings( tags );
		for ( const element of parent?.children.filter( isTag ).filter( ( { attribs } ) => DISPLAY in attribs ) ??
			[] ) {
			const guard = nextGuard( { name, attributes: { metadata: { broadsheet: readDisplay( element, name ) } } } );
			prepend( element, new Text( guard?.open ?? '' ) );
			append( element, new Text( guard?.close ?? '' ) );
		}
	}
	conditional.forEach( unwrap );
	findAll( ( element ) => element.name.startsWith( 'broadsheet-' ), container.children ).forEach( unwrap );
}

function readDisplay( { attribs }: Element, block: string ): unknown {
	try {
		return JSON.parse( attribs[ DISPLAY ] ?? '' );
	} catch {
		throw new CompileError( { code: 'invalid-condition', block, detail: attribs[ DISPLAY ] } );
	}
}
