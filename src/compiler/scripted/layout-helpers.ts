import type { Email } from '../../public';
import { toSpace, toWidth } from '../design/length';
import { defined } from '../json';
import type { CellNode } from '../layout/nodes';
import type { Block } from '../parse';
import { box, cellFor, stack } from '../render/build';
import { readLook } from '../render/look';
import { draw, piece } from './pieces';

export function layoutHelpers( block: Block ): Pick< Email, 'box' | 'columns' > {
	return {
		box: ( children, { background, color, padding, border, radius, gap } = {} ) =>
			piece( ( context ) => {
				const style = {
					color: defined( { text: color, background } ),
					spacing: { padding, blockGap: gap },
					border: { ...border, radius },
				};
				// With no name, as the theme's style for the block is around all of it already.
				const look = readLook( { ...block, name: '' }, context, {}, style );
				return [ box( look, draw( children, look.inner ) ) ];
			} ),

		columns: ( given, { widths = [], gap, stack: isStacked = true, verticalAlign } = {} ) =>
			piece( ( context ) => {
				const space = toSpace( String( gap ) ) ?? context.design.gap;
				const cells = given.flatMap( ( output, index ): CellNode[] => {
					const nodes = draw( output, context );
					const [ first ] = nodes;
					if ( ! first ) {
						return [];
					}
					const only = nodes.length > 1 ? stack( nodes, context.design.gap ) : first;
					// A box is the cell itself, so that boxes side by side are equally tall.
					const cell = only.kind === 'box' && ! only.guard?.repeats ? only : cellFor( only );
					const sizes = { width: toWidth( `${ widths[ index ] }%` ), verticalAlign };
					return [ { ...cell, ...defined( sizes ) } ];
				} );
				return cells.length > 0
					? [ { kind: 'row', cells, gap: space, stackGap: isStacked ? space : undefined } ]
					: [];
			} ),
	};
}
