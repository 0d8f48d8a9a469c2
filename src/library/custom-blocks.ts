import { own, pickString } from '../compiler/json';
import { CompileError } from '../compiler/problems';
import { NAMESPACE, type Definition } from '../declarative/definition';
import { readValues } from '../declarative/values';
import type { Block, CustomBlock, RenderOptions } from './types';
import type { Omission } from './warnings';

export interface CustomContext extends Pick< RenderOptions, 'renderCustomBlock' > {
	definitions: Record< string, Definition >;
	report: ( omission: Omission ) => void;
}

/** The HTML that takes a custom block's place, or undefined when the compiler can fill its template. */
export async function customHtml(
	{ blockName, attrs }: Block,
	{ renderCustomBlock, definitions, report }: CustomContext
): Promise< string | undefined > {
	const name = String( blockName );
	const definition = own( definitions, name );
	const { metadata, lock, renderedHtml, ...saved } = attrs ?? {};
	const block: CustomBlock = {
		name,
		customType: name.slice( NAMESPACE.length ),
		fieldValues: structuredClone( { ...saved, ...( definition && readValues( definition.fields, saved ) ) } ),
		...( typeof renderedHtml === 'string' && { renderedHtml } ),
	};

	const html = ( await ask( renderCustomBlock, block ) ) ?? ( definition ? undefined : block.renderedHtml );
	if ( html !== undefined || definition ) {
		return html;
	}
	report( { code: 'custom-block-omitted', block: name } );
	return '';
}

async function ask( render: RenderOptions[ 'renderCustomBlock' ], block: CustomBlock ): Promise< string | undefined > {
	try {
		const html = ( await render?.( block ) ) ?? undefined;
		if ( html !== undefined && typeof html !== 'string' ) {
			throw new TypeError( 'renderCustomBlock must give a string of HTML, or nothing.' );
		}
		return html;
	} catch ( cause ) {
		const detail = cause instanceof Error ? cause.message : ( pickString( cause, 'message' ) ?? String( cause ) );
		throw Object.assign( new CompileError( { code: 'renderer-failed', block: block.name, detail } ), { cause } );
	}
}
