import { store as blockEditorStore } from '@wordpress/block-editor';
import { getBlockType, type BlockInstance } from '@wordpress/blocks';
import { TextareaControl } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { config } from '../../client/config';
import { own, pickList, pickString } from '../../compiler/json';
import { flatten } from '../blocks/behaviour/tree';
import { TOGGLE } from '../controls';
import { isRewording, leaves, matches } from './wording';

/** Their text is edited on the canvas. */
const IN_PLACE = /^(?:broadsheet\/(?:footer|template-\w+)|core\/block)$/;

const pathsOf = ( { name }: BlockInstance ) =>
	IN_PLACE.test( name ) ? [] : ( own( config.textAttributes, name ) ?? [] );

const textsOf = ( block: BlockInstance ) =>
	leaves( block.attributes ).filter(
		( [ path, value ] ) => typeof value === 'string' && pathsOf( block ).some( ( one ) => matches( path, one ) )
	);

export function useBlocksWithFields(): BlockInstance[] {
	const blocks = useSelect( ( select ) => select( blockEditorStore ).getBlocks(), [] );
	return flatten( blocks ).filter( ( block ) => pathsOf( block ).length > 0 && textsOf( block ).length > 0 );
}

function withValue( values: unknown, [ key = '', ...rest ]: string[], text: string ): Record< string, unknown > {
	const copy = Object.assign( Array.isArray( values ) ? [] : {}, values ) as Record< string, unknown >;
	copy[ key ] = rest.length > 0 ? withValue( copy[ key ], rest, text ) : text;
	return copy;
}

function labelOf( block: BlockInstance, path: string ): string {
	const definition = config.definitions.find( ( { type } ) => block.name === `broadsheet-custom/${ type }` );
	const field = pickList( definition, 'fields' ).find( ( one ) => pickString( one, 'key' ) === path );
	return [ getBlockType( block.name )?.title, pickString( field, 'label' ) ].filter( Boolean ).join( ': ' );
}

/** The texts that blocks keep among their settings, for a user who is not shown those. */
export function WordingPanel( { blocks }: { blocks: BlockInstance[] } ) {
	const { updateBlockAttributes } = useDispatch( blockEditorStore );
	const change = ( block: BlockInstance, path: string, text: string ) => {
		const changes = withValue( block.attributes, path.split( '.' ), text );
		if ( isRewording( block.attributes, changes, pathsOf( block ) ) ) {
			updateBlockAttributes( block.clientId, changes );
		}
	};
	return (
		<div className="broadsheet-fields">
			{ blocks.flatMap( ( block ) =>
				textsOf( block ).map( ( [ path, text ] ) => (
					<TextareaControl
						{ ...TOGGLE }
						key={ block.clientId + path }
						rows={ String( text ).length > 30 ? 3 : 1 }
						label={ labelOf( block, path ) }
						value={ String( text ) }
						onChange={ ( value ) => change( block, path, value ) }
					/>
				) )
			) }
		</div>
	);
}
