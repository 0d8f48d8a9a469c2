import { store as blockEditorStore } from '@wordpress/block-editor';
import { parse, serialize, type BlockInstance } from '@wordpress/blocks';
import { dispatch, select } from '@wordpress/data';
import { merge, pickObject } from '../../compiler/json';
import { END_BLOCK } from '../../compiler/template/types';
import type { Finding } from '../../public';
import { store } from '../store';

/** Only while it is still the kind of block that was checked. */
export function blockOf( { path, block: name }: Finding ): BlockInstance | undefined {
	const root = { innerBlocks: select( blockEditorStore ).getBlocks() } as BlockInstance | undefined;
	const block = path?.split( '.' ).reduce( ( parent, index ) => parent?.innerBlocks[ Number( index ) ], root );
	return block && ( block.name === name || block.name === 'core/missing' ) ? block : undefined;
}

export function applyFix( finding: Finding ): void {
	const { attributes, replace, append, subject } = finding.fix ?? {};
	const { updateBlockAttributes, replaceBlocks, insertBlocks } = dispatch( blockEditorStore );
	const block = blockOf( finding );
	if ( block && attributes ) {
		const changed = ( [ key, value ]: [ string, unknown ] ) => [
			key,
			value && typeof value === 'object' && ! Array.isArray( value )
				? merge( pickObject( block.attributes, key ), pickObject( value ) )
				: ( value ?? undefined ),
		];
		updateBlockAttributes( block.clientId, Object.fromEntries( Object.entries( attributes ).map( changed ) ) );
	}
	if ( block && replace ) {
		// Not where it is only the start of a longer name.
		const pattern = new RegExp( `${ replace[ 0 ].replace( /[^\w\s]/g, '\\$&' ) }(?!\\w)`, 'g' );
		replaceBlocks( block.clientId, parse( serialize( [ block ] ).replace( pattern, () => replace[ 1 ] ) ) );
	}
	if ( append ) {
		insertBlocks(
			parse( append ),
			select( blockEditorStore )
				.getBlocks()
				.filter( ( { name } ) => name !== END_BLOCK ).length
		);
	}
	if ( subject ) {
		dispatch( store ).updateSettings( { subject } );
	}
}
