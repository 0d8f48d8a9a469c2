import type { JsonObject } from '../../compiler/json';
import type { FieldDefinition } from '../../declarative/definition';

/** A field of a block's definition, or of the further types that forms from PHP have. Numbers are text here. */
export interface FormField extends Omit< FieldDefinition, 'type' | 'fields' > {
	type: Exclude< FieldDefinition[ 'type' ], 'repeatable' > | 'html' | 'media' | 'choices' | 'date' | 'group' | 'note';
	help?: string;
	/** What a group holds. */
	fields?: FormField[];
	/** A boolean's values, where they are not "1" and "0". */
	on?: unknown;
	off?: unknown;
	/** Changing it makes the site change other values. */
	reloads?: boolean;
}

export interface Form {
	sections: { title: string; fields: FormField[] }[];
	/** One for the key of each field. */
	values: JsonObject;
}
