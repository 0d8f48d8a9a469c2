const CELL_OR_IMAGE = /<!--[^]*?-->|<(\/?)t[dh]\b([^>]*)>|<img width="(\d+)%"/g;
const PERCENT_WIDTH = /(?:\swidth="|[";]width:)([\d.]+)%/;

/**
 * Layout turns an image's percentage into pixels of the whole column, which Outlook obeys.
 * So in cleaned HTML, an image in a third of a table asks for a third.
 */
export function fitImagesToCells( html: string ): string {
	const shares: number[] = [];
	return html.replace( CELL_OR_IMAGE, ( found, closing?: string, attributes?: string, percent?: string ) => {
		const share = shares.at( -1 ) ?? 1;
		if ( percent ) {
			return `<img width="${ Math.max( 1, Math.floor( Number( percent ) * share ) ) }%"`;
		}
		if ( closing ) {
			shares.pop();
		} else if ( attributes !== undefined ) {
			shares.push( share * Math.min( 1, Number( PERCENT_WIDTH.exec( attributes )?.[ 1 ] ) / 100 || 1 ) );
		}
		return found;
	} );
}
