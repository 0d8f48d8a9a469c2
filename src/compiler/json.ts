/** Readers for block attributes and theme files, which may hold anything. */

export type JsonObject = Record< string, unknown >;

export function isObject( value: unknown ): value is JsonObject {
	return typeof value === 'object' && value !== null && ! Array.isArray( value );
}

export function pick( source: unknown, ...path: string[] ): unknown {
	let value = source;
	for ( const key of path ) {
		value = isObject( value ) ? own( value, key ) : undefined;
	}
	return value;
}

// Keys come from content, so "constructor" must not find anything.
export function own< T >( record: Record< string, T > | undefined, key: string ): T | undefined {
	return record && Object.hasOwn( record, key ) ? record[ key ] : undefined;
}

export function pickString( source: unknown, ...path: string[] ): string | undefined {
	const value = pick( source, ...path );
	return typeof value === 'string' && value !== '' ? value : undefined;
}

export function pickNumber( source: unknown, ...path: string[] ): number | undefined {
	const value = pick( source, ...path );
	const number = typeof value === 'string' ? parseFloat( value ) : value;
	return typeof number === 'number' && Number.isFinite( number ) ? number : undefined;
}

export function pickList( source: unknown, ...path: string[] ): unknown[] {
	const value = pick( source, ...path );
	return Array.isArray( value ) ? value : [];
}

export function pickObject( source: unknown, ...path: string[] ): JsonObject {
	const value = pick( source, ...path );
	return isObject( value ) ? value : {};
}

// Later layers win. Objects are merged; undefined changes nothing.
export function merge( ...layers: JsonObject[] ): JsonObject {
	const result: JsonObject = {};
	for ( const layer of layers ) {
		for ( const key of Object.keys( layer ) ) {
			const value = layer[ key ];
			if ( value === undefined || key === '__proto__' ) {
				continue;
			}
			const current = isObject( value ) && own( result, key );
			result[ key ] = isObject( current ) ? merge( current, value as JsonObject ) : value;
		}
	}
	return result;
}

export function defined< T extends object >( values: T ): { [ K in keyof T ]?: Exclude< T[ K ], undefined > } {
	return Object.fromEntries(
		Object.entries( values ).filter( ( [ , value ] ) => value !== undefined )
	) as ReturnType< typeof defined< T > >;
}
