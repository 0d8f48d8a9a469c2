import { isObject, type JsonObject } from '../json';

/**
 * A theme's styles for a right-to-left email. What they give to the left side alone, such as a quote's line,
 * is meant for the start of the text. What they give to the right stays, as a theme may be written for that direction.
 */
export function mirrored( styles: JsonObject ): JsonObject {
	return Object.fromEntries(
		Object.entries( styles ).map( ( [ key, value ] ) => [
			key === 'left' && ! ( 'right' in styles ) ? 'right' : key,
			mirroredValue( key, value ),
		] )
	);
}

function mirroredValue( key: string, value: unknown ): unknown {
	if ( key === 'textAlign' && value === 'left' ) {
		return 'right';
	}
	// A gap's "left" is the space between columns.
	return isObject( value ) && key !== 'blockGap' ? mirrored( value ) : value;
}
