/** A block's edits, by region. */
import { pickList, pickObject, type JsonObject } from '../../compiler/json';
import type { RegionValue, RegionView } from '../../compiler/template/types';

export type Items = NonNullable< RegionValue[ 'items' ] >;

/** The buttons of the group that a region is, or is in, and that region's place among them. */
export function groupOf(
	id: string,
	values: unknown,
	regions: RegionView[]
): { id: string; items: Items; place: number } | undefined {
	const [ groupId = '', place ] = id.split( '.' );
	const shown = regions.find( ( region ) => region.id === groupId )?.items;
	const items = 'items' in pickObject( values, groupId ) ? ( pickList( values, groupId, 'items' ) as Items ) : shown;
	return items && { id: groupId, items, place: place === undefined ? -1 : Number( place ) };
}

export function withChange( values: unknown, id: string, change: RegionValue, regions: RegionView[] ): JsonObject {
	const group = id.includes( '.' ) ? groupOf( id, values, regions ) : undefined;
	if ( group ) {
		const items = group.items.map( ( item, place ) => ( place === group.place ? { ...item, ...change } : item ) );
		return { ...pickObject( values ), [ group.id ]: { items } };
	}
	return { ...pickObject( values ), [ id ]: { ...pickObject( values, id ), ...change } };
}

/** The region as it stands, with edits that the preview has not caught up with. */
export function withEdits( region: RegionView, values: unknown, regions: RegionView[] ): RegionView {
	const group = groupOf( region.id, values, regions );
	return { ...region, ...( group ? group.items[ group.place ] : pickObject( values, region.id ) ) };
}

/** A button that was just added stands in for itself until the preview has it, so that its controls keep the focus. */
export function findRegion( id: string | undefined, regions: RegionView[] ): RegionView | undefined {
	const find = ( wanted?: string ) => regions.find( ( region ) => region.id === wanted );
	const [ groupId, place ] = id?.split( '.' ) ?? [];
	const model = place && ( find( `${ groupId }.${ Number( place ) - 1 }` ) ?? find( groupId ) );
	return find( id ) ?? ( id && model ? { ...model, id } : undefined );
}
