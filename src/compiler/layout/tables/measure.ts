/** Guesses at widths, for Outlook, which can neither wrap a line of buttons nor fit a shape to its text. */
import type { TextStyle } from '../../design/text-style';

/** Shares of the font size, about those of bold Arial. */
const LETTER_WIDTHS: [ RegExp, number ][] = [
	[ /[ijlftrI .,:;'’!]/, 0.31 ],
	[ /[A-Zmw]/, 0.76 ],
	[ /[\u2e80-\u{10ffff}]/u, 1 ],
];
const USUAL_LETTER_WIDTH = 0.59;

export function textWidth( html: string, { fontSize, letterSpacing, textTransform }: TextStyle ): number {
	const text = html.replace( /<[^>]*>/g, '' ).replace( /&\w+;/g, '_' );
	let width = 0;
	for ( const letter of textTransform === 'uppercase' ? text.toUpperCase() : text ) {
		width +=
			fontSize * ( LETTER_WIDTHS.find( ( [ kind ] ) => kind.test( letter ) )?.[ 1 ] ?? USUAL_LETTER_WIDTH ) +
			letterSpacing;
	}
	return width;
}
