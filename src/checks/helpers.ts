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

/** The compiler names a kind of block. These are the likeliest of that kind: those that hold the text, or else show nothing. */
export function pathsOf(
	{ blocks }: CheckedEmail,
	{ block: name, detail }: Pick< Problem, 'block' | 'detail' >
): ( string | undefined )[] {
	const named = blocks.filter(
		( block ) => block.name === name || ( name === 'core/block' && block.name === 'broadsheet/module' )
	);
	const holding = named.filter(
		( { html, attributes } ) => detail && ( html + JSON.stringify( attributes ) ).includes( detail )
	);
	const likeliest = [ holding, named.filter( ( { bytes } ) => bytes === 0 ), named.slice( 0, 1 ) ];
	return likeliest.find( ( found ) => found.length > 0 )?.map( ( { path } ) => path ) ?? [ undefined ];
}

export const isAboutTags = ( { code }: Problem ) =>
	/tag|filter|^(?:invalid-when|logic-too-deep|unclear-address)$/.test( code );
