/** What a file's bytes say of their encoding. */

export function utf16Of( bytes: Uint8Array ): string | undefined {
	if ( bytes[ 0 ] === 0xff && bytes[ 1 ] === 0xfe ) {
		return 'utf-16le';
	}
	if ( bytes[ 0 ] === 0xfe && bytes[ 1 ] === 0xff ) {
		return 'utf-16be';
	}
	// With no mark, markup's ASCII shows as zero bytes on one side.
	const start = [ ...bytes.subarray( 0, 512 ) ];
	const zeros = ( side: number ) => start.filter( ( byte, index ) => byte === 0 && index % 2 === side ).length;
	const [ even, odd ] = [ zeros( 0 ), zeros( 1 ) ];
	if ( Math.max( even, odd ) * 16 <= start.length ) {
		return undefined;
	}
	return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Nothing when the bytes are not in that encoding, or there is no such encoding. */
export function strictly( encoding: string, bytes: Uint8Array ): string | undefined {
	try {
		return new TextDecoder( encoding, { fatal: true } ).decode( bytes );
	} catch {
		return undefined;
	}
}

/** An HTML file's text, or nothing when only its author could say which encoding it has. */
export function decodeHtml( bytes: Uint8Array ): string | undefined {
	const start = new TextDecoder( 'latin1' ).decode( bytes.subarray( 0, 8192 ) );
	const declared = /<(?:meta[^>]+charset|\?xml[^>]+encoding)\s*=\s*["']?([\w-]+)/i.exec( start )?.[ 1 ] ?? '';
	// Editors save as UTF-8 and leave the old declaration, but no other encoding passes for UTF-8 by chance, except this one.
	const first = utf16Of( bytes ) ?? ( /^iso-2022/i.test( declared ) && bytes.includes( 0x1b ) ? declared : 'utf-8' );
	return strictly( first, bytes ) ?? ( /^utf/i.test( declared ) ? undefined : strictly( declared, bytes ) );
}
