/** Apart from attributes.ts, so that the editor's script can have this without an HTML parser. */
import { isObject, pick, pickList } from '../json';

const IS_OF_TYPE: Record< string, ( value: unknown ) => boolean > = {
	array: Array.isArray,
	boolean: ( value ) => typeof value === 'boolean',
	integer: ( value ) => typeof value === 'number',
	null: ( value ) => value === null,
	number: ( value ) => typeof value === 'number',
	object: isObject,
	'rich-text': ( value ) => typeof value === 'string',
	string: ( value ) => typeof value === 'string',
};

/** Whether WordPress would accept a value for an attribute of this schema. */
export function fitsSchema( value: unknown, schema: unknown ): boolean {
	const types = [ pick( schema, 'type' ) ?? [] ].flat();
	const choices = pickList( schema, 'enum' );
	return (
		( types.length === 0 || types.some( ( type ) => IS_OF_TYPE[ String( type ) ]?.( value ) ?? true ) ) &&
		( choices.length === 0 || choices.includes( value ) )
	);
}
