import { strictly, utf16Of } from '../client/encodings';
import { InputError } from './errors';

/** Windows-1252 from 0x80 to 0x9f. Node's TextDecoder reads that label as Latin-1 in some releases. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** A text file's content, whichever way an editor or Windows saved it. */
export function decodeFile( bytes: Buffer, onGuess?: () => void ): string {
	const encoding = utf16Of( bytes );
	if ( encoding ) {
		return refuseBinary( strictly( encoding, bytes ) ?? '\0' );
	}
	const text = strictly( 'utf-8', bytes );
	if ( text !== undefined ) {
		return refuseBinary( text );
	}

	// Some of it is UTF-8, so reading all of it as Windows-1252 would garble that part.
	const lenient = bytes.toString( 'utf8' );
	const count = ( pattern: RegExp ) => lenient.match( pattern )?.length ?? 0;
	if ( count( /[^\0-\x7f\ufffd]/g ) > count( /\ufffd/g ) ) {
		const line = lenient.slice( 0, lenient.indexOf( '\ufffd' ) ).split( '\n' ).length;
		throw new InputError( `Line ${ line } is not valid UTF-8, though the rest is. Save the file as UTF-8.` );
	}
	refuseBinary( lenient );
	onGuess?.();
	return refuseBinary(
		bytes
			.toString( 'latin1' )
			.replace( /[\x80-\x9f]/g, ( character ) => WINDOWS_1252.charAt( character.charCodeAt( 0 ) - 0x80 ) )
	);
}

function refuseBinary( text: string ): string {
	if ( text.includes( '\0' ) ) {
		throw new InputError(
			'The input is not text in UTF-8, UTF-16 or Windows-1252. Save the block markup as UTF-8.'
		);
	}
	// DOS ended text files with this character.
	return text.replace( /\x1a$/, '' );
}
