import { isBare } from '../design/frame';
import type { BoxNode, LayoutNode } from './nodes';

export interface Spaced {
	node: LayoutNode;
	/** The space above it, which is hidden or repeated with it. */
	before: number;
	/** Conditional blocks that start a flow have their space below, so that what shows first is at the top. */
	after?: number;
}

export interface Spread {
	items: Spaced[];
	after: number;
}

/** Whether some readers do not see it, or see it more than once. */
export function isOptional( node: LayoutNode ): boolean {
	return Boolean( node.hiddenOn || node.guard );
}

function isOnlyGrouping( node: LayoutNode ): node is BoxNode {
	return (
		node.kind === 'box' &&
		isBare( node.frame ) &&
		! node.minHeight &&
		! isOptional( node ) &&
		! node.fullWidth &&
		! node.className
	);
}

const space = ( before: number ): Spaced => ( { node: { kind: 'spacer', height: 0 }, before } );

/** Works out the space between neighbours, and dissolves boxes that paint nothing. */
export function spread( nodes: LayoutNode[], gap: number ): Spread {
	const items: Spaced[] = [];
	let pending = 0;

	// While the flow has had only conditional blocks: the latest, and those it stands in for.
	let leaders: Spaced[] | undefined = [];

	const lead = ( node: LayoutNode, earlier: Spaced[] ) => {
		const alternatives = node.guard?.isOtherwise ? earlier : [];
		for ( const leader of node.guard?.isOtherwise ? [] : earlier ) {
			leader.after = Math.max( leader.after ?? 0, pending );
		}
		const item = { node, before: 0, after: node.guard?.repeats && node.kind === 'box' ? node.gap : 0 };
		items.push( item );
		leaders = node.guard && [ ...alternatives, item ];
		pending = 0;
	};
	const add = ( node: LayoutNode ) => {
		if ( leaders && ( leaders.length > 0 || ( node.guard && pending === 0 && ! node.fullWidth ) ) ) {
			lead( node, leaders );
			return;
		}
		leaders = undefined;
		const previous = items.at( -1 );
		if ( node.guard?.isOtherwise && previous?.node.guard ) {
			pending = previous.before;
		} else if ( node.guard?.repeats && node.kind === 'box' ) {
			items.push( ...( pending > node.gap ? [ space( pending - node.gap ) ] : [] ) );
			pending = node.gap;
		}
		items.push( { node, before: pending } );
		pending = 0;
	};
	const visit = ( siblings: LayoutNode[], siblingGap: number ) =>
		siblings.forEach( ( node, index ) => {
			pending = Math.max( pending, node.marginTop ?? ( index > 0 ? siblingGap : 0 ) );
			if ( node.anchor ) {
				items.push( { node: { kind: 'spacer', height: 0, anchor: node.anchor }, before: 0 } );
			}
			if ( isOnlyGrouping( node ) ) {
				visit( node.children, node.gap );
			} else {
				add( node );
			}
			pending = Math.max( pending, node.marginBottom ?? 0 );
		} );
	visit( nodes, gap );
	return { items, after: pending };
}

/** Adds padding, which stays whatever is hidden inside it. */
export function padded( { items, after }: Spread, top: number, bottom: number ): Spread {
	const [ first, ...rest ] = items;
	const start =
		first && ! isOptional( first.node )
			? [ { ...first, before: first.before + top }, ...rest ]
			: [ space( top ), ...items ];
	return { items: start, after: after + bottom };
}
