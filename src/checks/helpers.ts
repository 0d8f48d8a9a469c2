import { hiddenOn } from '../compiler/render/placement';
import type { CheckedEmail } from '../public';

type Problem = CheckedEmail[ 'problems' ][ number ];

const QUOTE_LENGTH = 40;

/** Their own colour and size settings decide how their text looks. */
export const TEXT_BLOCKS = /^core\/(?:paragraph|heading|list|button)$/;

export const kilobytes = ( bytes: number ) => Math.round( bytes / 1000 );

export function shortened( text: string ): string {
	const letters = [ ...text.slice( 0, QUOTE_LENGTH * 4 ) ];
	return letters.length > QUOTE_LENGTH ? `${ letters.slice( 0, QUOTE_LENGTH ).join( '' ) }…` : text;
}

export const fileName = ( src: string ) =>
	shortened(
		src.startsWith( 'data:' )
			? ( src.split( ';' )[ 0 ] ?? '' )
			: ( src.split( /[?#]/ )[ 0 ]?.split( '/' ).at( -1 ) ?? '' )
	);

export const blockAt = ( { blocks }: CheckedEmail, path?: string ) => blocks.find( ( block ) => block.path === path );

export const isReference = ( name = '' ) => name === 'core/block' || name === 'broadsheet/module';

export const isWithin = ( path: string | undefined, outer: string ) => `${ path }.`.startsWith( `${ outer }.` );

export function shownBlocks( blocks: CheckedEmail[ 'blocks' ] ): CheckedEmail[ 'blocks' ] {
	let hidden: string | undefined;
	// A block's inner blocks follow it.
	return blocks.filter( ( block ) => {
		if ( hidden === undefined || ! isWithin( block.path, hidden ) ) {
			hidden = hiddenOn( block ) === 'all' ? block.path : undefined;
		}
		return hidden === undefined;
	} );
}

/** The compiler names a kind of block. These are the likeliest of that kind: those that hold the text, or else show nothing. */
export function pathsOf(
	{ blocks }: CheckedEmail,
	{ block: name = '', detail }: Pick< Problem, 'block' | 'detail' >
): ( string | undefined )[] {
	const delimiter = ` wp:${ name.replace( /^core\//, '' ) } `;
	const named = shownBlocks( blocks ).filter(
		( block ) =>
			block.name === name ||
			( isReference( block.name ) && ( isReference( name ) || block.html.includes( delimiter ) ) )
	);
	const holding = named.filter( ( { html, attributes } ) =>
		isReference( name )
			? String( attributes.ref ) === detail || new RegExp( `"ref":${ Number( detail ) }\\b` ).test( html )
			: detail && ( html + JSON.stringify( attributes ) ).includes( detail )
	);
	const likeliest = [ holding, named.filter( ( { bytes } ) => bytes === 0 ), named.slice( 0, 1 ) ];
	return likeliest.find( ( found ) => found.length > 0 )?.map( ( { path } ) => path ) ?? [ undefined ];
}

export const isAboutTags = ( { code }: Problem ) =>
	/tag|filter|^(?:invalid-when|logic-too-deep|unclear-address)$/.test( code );
