import { __ } from '@wordpress/i18n';
import type { EmailNode } from '../../public';
import type { LayoutNode } from '../layout/nodes';
import type { RenderContext } from '../render/context';

/** A piece is drawn only once its place is known, so that it inherits the colours of the box around it. */
type Draw = ( context: RenderContext ) => LayoutNode[];

const pieces = new WeakMap< object, Draw >();

export function piece( drawIt: Draw ): EmailNode {
	const node = Object.freeze( {} ) as EmailNode;
	pieces.set( node, drawIt );
	return node;
}

/** Lays out what a renderer gave, which can be anything. */
export function draw( output: unknown, context: RenderContext ): LayoutNode[] {
	if ( Array.isArray( output ) ) {
		return output.flatMap( ( item ) => draw( item, context ) );
	}
	if ( ! output ) {
		return [];
	}
	const drawIt = pieces.get( output );
	if ( drawIt ) {
		return drawIt( context );
	}
	if ( output instanceof Promise ) {
		// Unhandled, its rejection would end the command line.
		output.catch( () => {} );
	}
	throw new Error(
		__( 'A renderer must give what the helpers make, such as email.text(), and cannot be async.', 'broadsheet' )
	);
}
