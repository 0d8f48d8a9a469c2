/** Blocks from the short keys that the editor's defaults take. */
import { defined, pickObject } from '../../compiler/json';
import { NAMESPACE } from '../../declarative/definition';
import { addBlockDefaults } from '../../defaults/blocks';
import { listOf, object, oneOf, refuse, text } from '../../defaults/check';
import type { BlockDefaults } from '../../public';
import { checkBlock } from '../markup';
import { shape } from '../options';
import type { Block } from '../types';
import { container, toBlock } from './save';
import type { BlockFactory, BlockType, BlockValues, Column, WithMetadata } from './values';
import { WRITERS } from './writers';

const withMetadata = ( block: Block, metadata: unknown ): Block =>
	metadata === undefined ? block : { ...block, attrs: { ...block.attrs, metadata: object( metadata, 'metadata' ) } };

/** The values are merged over the type's defaults: objects at every depth, and arrays replaced. */
export function createBlock< Type extends BlockType >(
	type: Type,
	defaults: BlockDefaults = {},
	values?: BlockValues< Type >
): Block {
	oneOf( ...Object.keys( WRITERS ) )( type, 'type' );
	const { names, contents = [], write } = WRITERS[ type ];
	// Only the editor knows the markup for any attribute, and a guess would make a block that it calls invalid.
	const byName = names.find( ( name ) => object( defaults, 'defaults' )[ name ] !== undefined );
	if ( byName ) {
		refuse( `defaults.${ byName }`, `given by its short key, “${ type }”` );
	}
	const { metadata, ...given } = object( values ?? {}, type );
	const look = Object.fromEntries( Object.entries( given ).filter( ( [ key ] ) => ! contents.includes( key ) ) );
	const attributes = addBlockDefaults( addBlockDefaults( {}, defaults ), { [ type ]: look } );
	return withMetadata(
		write(
			names.map( ( name ) => pickObject( attributes, name ) ),
			given
		),
		metadata
	);
}

const factory =
	< Type extends BlockType >( type: Type ): BlockFactory< Type > =>
	( values, defaults ) =>
		createBlock( type, defaults, values );

export const createTitleBlock = factory( 'title' );
export const createParagraphBlock = factory( 'paragraph' );
export const createImageBlock = factory( 'image' );
export const createButtonBlock = factory( 'button' );
export const createDividerBlock = factory( 'divider' );
export const createSectionBlock = factory( 'section' );
export const createVideoBlock = factory( 'video' );
export const createSocialIconsBlock = factory( 'social' );
export const createSpacerBlock = factory( 'spacer' );
export const createHtmlBlock = factory( 'html' );
export const createMenuBlock = factory( 'menu' );
export const createTableBlock = factory( 'table' );

const percent = ( value: unknown, path: string ) =>
	( typeof value === 'number' && value > 0 && value <= 100 ) || refuse( path, 'a number above 0, up to 100' );

const checkColumns = shape(
	{ columns: listOf( shape( { width: percent, children: listOf( checkBlock ) }, 'children' ) ), metadata: object },
	'columns'
);

export function createColumnsBlock( values: { columns: readonly Column[] } & WithMetadata ): Block {
	checkColumns( values, 'columns' );
	const columns = values.columns.map( ( { width, children } ) => {
		const basis = width && `${ Number( width.toFixed( 4 ) ) }%`;
		return container( 'core/column', defined( { width: basis } ), children, {
			style: basis && `flex-basis:${ basis }`,
		} );
	} );
	return withMetadata( container( 'core/columns', {}, columns ), values.metadata );
}

export function createCustomBlock(
	type: string,
	fieldValues: Record< string, unknown > = {},
	{ renderedHtml, metadata }: { renderedHtml?: string } & WithMetadata = {}
): Block {
	if ( ! /^[a-z][a-z0-9-]*$/.test( text( type, 'type' ) ) ) {
		refuse( 'type', 'lower-case letters, digits and hyphens, such as my-coupon' );
	}
	const fallback = renderedHtml === undefined ? {} : { renderedHtml: text( renderedHtml, 'renderedHtml' ) };
	return withMetadata(
		toBlock( NAMESPACE + type, { ...object( fieldValues, 'fieldValues' ), ...fallback } ),
		metadata
	);
}
