import { toHex } from '../compiler/design/color';
import { literal } from '../compiler/design/presets';
import { parseHtml } from '../compiler/html/dom';
import { own, pick, pickList, type JsonObject } from '../compiler/json';
import { MAX_MARKUP_BYTES } from '../compiler/limits';
import { CompileError } from '../compiler/problems';
import type { RenderContext, Renderer } from '../compiler/render/context';
import { html as htmlBlock } from '../compiler/renderers/html';
import { TagFinder } from '../templating/find-tags';
import { MASK, withoutMaskCharacters } from '../templating/masks';
import { checkDefinition, type FieldDefinition } from './definition';
import { FIRST_STAND_IN, renderTemplate, STAND_IN } from './liquid';
import { readValues } from './values';

/** Fills the block's template, and treats the result as an HTML block. */
export const declarativeBlock: Renderer = ( block, context ) => {
	const given = own( context.resolved.definitions, block.name );
	if ( ! given ) {
		throw new CompileError( { code: 'missing-definition', block: block.name } );
	}
	const { fields, template } = checkDefinition( given );
	const values = readValues( fields, block.attributes );
	warnOfEmpty( fields, values, context );

	const finder = new TagFinder( context.tags, block.name );
	const masks: string[] = [];
	const hideTags = ( _key: string, value: unknown ) =>
		typeof value === 'string'
			? finder
					.inText( withoutMaskCharacters( value ).replace( STAND_IN, '' ) )
					.replace( MASK, ( mask ) => String.fromCodePoint( FIRST_STAND_IN + masks.push( mask ) - 1 ) )
			: value;
	const filled = renderTemplate( template, {
		broadsheet: brandOf( context ),
		...JSON.parse( JSON.stringify( values ), hideTags ),
	} );
	if ( filled.length > MAX_MARKUP_BYTES ) {
		throw new CompileError( { code: 'too-large', block: block.name } );
	}
	const masked = finder
		.inHtml( withoutMaskCharacters( filled ) )
		.replace( STAND_IN, ( found ) => masks[ ( found.codePointAt( 0 ) ?? 0 ) - FIRST_STAND_IN ] ?? '' );
	finder.requirePairs( masked );
	const saved = parseHtml( [ masked ], block.name );
	return htmlBlock( { ...block, saved, root: saved, innerBlocks: [] }, context );
};

function warnOfEmpty( fields: FieldDefinition[], values: unknown, context: RenderContext ): void {
	for ( const field of fields ) {
		if ( field.required && String( pick( values, field.key ) ).trim() === '' ) {
			context.warn( 'required-field', field.label ?? field.key );
		}
		pickList( values, field.key ).forEach( ( item ) => warnOfEmpty( field.fields ?? [], item, context ) );
	}
}

/** The email's colours, for a template to match. */
export function brandOf( {
	design,
	text,
	background,
}: Pick< RenderContext, 'design' | 'text' | 'background' > ): JsonObject {
	const color = ( element: string, property: string ) =>
		toHex( literal( pick( design.elements, element, 'color', property ), design.presets ) );
	return {
		textColor: text.color,
		backgroundColor: background,
		linkColor: color( 'link', 'text' ),
		buttonColor: color( 'button', 'background' ),
		buttonTextColor: color( 'button', 'text' ),
		start: design.start,
		end: design.end,
	};
}
