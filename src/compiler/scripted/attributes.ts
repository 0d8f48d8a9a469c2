import { load, type Cheerio } from 'cheerio/slim';
import type { AnyNode } from 'domhandler';
import { pick, pickObject, pickString, type JsonObject } from '../json';
import { fitsSchema } from './schema';

/** A block's attributes as the editor reads them: from its comment, from its HTML, or their defaults. */
export function readAttributes( schemas: JsonObject, saved: JsonObject, html: string ): JsonObject {
	let root: Cheerio< AnyNode > | undefined;
	const declared = Object.entries( schemas ).map( ( [ key, schema ] ) => {
		const value = pick( schema, 'source' )
			? fromHtml( schema, ( root ??= load( html, { xml: { xmlMode: false, encodeEntities: 'utf8' } } ).root() ) )
			: pick( saved, key );
		return [ key, value !== undefined && fitsSchema( value, schema ) ? value : pick( schema, 'default' ) ];
	} );
	// A copy, as two blocks share a default and a renderer may sort it.
	return JSON.parse( JSON.stringify( { ...saved, ...Object.fromEntries( declared ) } ) );
}

function fromHtml( schema: unknown, within: Cheerio< AnyNode > ): unknown {
	const selector = pickString( schema, 'selector' );
	const all = selector ? within.find( selector ) : within;
	const found = all.length > 0 ? all.first() : undefined;

	switch ( pick( schema, 'source' ) ) {
		case 'attribute': {
			const value = found?.attr( pickString( schema, 'attribute' ) ?? '' );
			return pick( schema, 'type' ) === 'boolean' ? value !== undefined : value;
		}
		case 'text':
			return found?.text();
		case 'tag':
			return found?.prop( 'tagName' )?.toLowerCase();
		case 'html':
		case 'rich-text':
		case 'raw':
			return found?.html() ?? pick( schema, 'default' ) ?? '';
		case 'query':
			return all
				.toArray()
				.map( ( _element, index ) =>
					Object.fromEntries(
						Object.entries( pickObject( schema, 'query' ) ).map( ( [ key, part ] ) => [
							key,
							fromHtml( part, all.eq( index ) ),
						] )
					)
				);
		default:
			return undefined;
	}
}
