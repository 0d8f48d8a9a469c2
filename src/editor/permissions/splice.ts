/**
 * The editor writes every block anew, in its own version's way. For a user who may change only wording, the site
 * would take that for a change of styles. So their wording alone is put into the markup as it is stored.
 */

/** Any comment or tag but those inside a line of text, and captions, which vanish when empty. A button's link counts. */
const BOUNDARY =
	/(<!--[^]*?-->|<a\b[^>]*wp-block-[^>]*>|<\/?(?!(?:a|b|i|s|u|em|br|strong|span|mark|code|kbd|sub|sup|bdo|cite|figcaption)\b)[a-z][^>]*>)/i;

/** What a piece is known by in both forms: a block's comment by its name, and a run of text by its letters or else the tags around it. */
function keyOf( piece: string, index: number, pieces: string[] ): string {
	if ( index % 2 ) {
		return /^<!-- wp:\S+/.exec( piece )?.[ 0 ] ?? '';
	}
	const tagAt = ( place: number ) => /^<\/?\w*/.exec( pieces[ place ] ?? '' )?.[ 0 ] ?? '';
	return piece.replace( /<[^>]*>|&#?\w+;|[^a-z0-9]/gi, '' ) || tagAt( index - 1 ) + tagAt( index + 1 );
}

function places( pieces: string[] ): string[] {
	const seen = new Map< string, number >();
	return pieces.map( keyOf ).map( ( key ) => {
		seen.set( key, ( seen.get( key ) ?? 0 ) + 1 );
		return key && `${ seen.get( key ) } ${ key }`;
	} );
}

/** `opened` is what the editor writes for `stored` with no edit. Edits that cannot be carried over are left to the site to judge. */
export function spliceWording( stored: string, opened: string, edited: string ): string {
	const [ target = [], before = [], after = [] ] = [ stored, opened, edited ].map( ( markup ) =>
		markup.split( BOUNDARY )
	);
	const [ inTarget, inBefore ] = [ places( target ), places( before ) ];
	const changed = after.flatMap( ( piece, index ) =>
		piece === before[ index ] ? [] : [ { piece, at: inTarget.indexOf( inBefore[ index ] || 'nowhere' ) } ]
	);
	if ( before.length !== after.length || changed.some( ( { at } ) => at < 0 ) ) {
		return edited;
	}
	changed.forEach( ( { piece, at } ) => ( target[ at ] = piece ) );
	return target.join( '' );
}
