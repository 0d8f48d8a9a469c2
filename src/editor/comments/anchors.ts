/**
 * A thread describes its block, and the block holds nothing of the thread. So a reviewer, who cannot write
 * to the content, can start one, and no comment can reach the email.
 */

export interface Anchor {
	name: string;
	/** Its place, such as "2.0". Empty once the block was seen to be removed. */
	path: string;
	/** How its text starts. */
	text: string;
	/** Of its whole markup. */
	digest: string;
}

const TEXT_LENGTH = 120;

export function describeBlock( name: string, path: string, markup: string, text: string ): Anchor {
	const digest = [ ...markup ].reduce(
		( sum, letter ) => ( sum * 31 + ( letter.codePointAt( 0 ) ?? 0 ) ) % 2 ** 32,
		7
	);
	const start = [ ...text.replace( /\s+/g, ' ' ).trim() ].slice( 0, TEXT_LENGTH ).join( '' );
	return { name, path, text: start, digest: digest.toString( 36 ) };
}

/** The share of words that two texts have in common. */
function likeness( one: string, other: string ): number {
	const [ some = [], others = [] ] = [ one, other ].map( ( text ) => text.split( ' ' ).filter( Boolean ) );
	return some.filter( ( word ) => others.includes( word ) ).length / Math.max( some.length, others.length, 1 );
}

/** The very block if it is anywhere; else one with most of its words; else what stands in its place. */
export function findAnchor< T extends Anchor >( anchor: Anchor, blocks: T[] ): T | undefined {
	const score = ( { name, path, text, digest }: Anchor ) => {
		const words = likeness( text, anchor.text );
		const sum = ( digest === anchor.digest ? 4 : 0 ) + ( words >= 0.5 ? 1 + words : 0 );
		return name === anchor.name ? sum + ( path === anchor.path ? 0.4 : 0 ) : 0;
	};
	return blocks.filter( score ).toSorted( ( one, other ) => score( other ) - score( one ) )[ 0 ];
}
