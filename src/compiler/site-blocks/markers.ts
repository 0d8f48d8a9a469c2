/** The empty elements that PHP prints where the compiler is to put an inner block, or markup that it hands over. */

export interface Marker {
	kind: 'inner' | 'blocks';
	index: number;
}

const MARKER = /<div\b[^<>]*\sdata-broadsheet-(inner|blocks)=["'](\d+)["'][^<>]*>\s*<\/div>/g;

export function splitAtMarkers( html: string ): ( string | Marker )[] {
	const pieces: ( string | Marker )[] = [];
	let position = 0;
	for ( const found of html.matchAll( MARKER ) ) {
		pieces.push( html.slice( position, found.index ), {
			kind: found[ 1 ] === 'inner' ? 'inner' : 'blocks',
			index: Number( found[ 2 ] ),
		} );
		position = found.index + found[ 0 ].length;
	}
	return [ ...pieces, html.slice( position ) ];
}

export const isMarker = ( piece: string | Marker ): piece is Marker => typeof piece !== 'string';
