/** Which blocks the editor offers, by the site's rules and by each block's own isEnabled. */
import { store as blockEditorStore } from '@wordpress/block-editor';
import { store as blocksStore, type BlockInstance, type BlockType } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import { isOffered, readRules } from '../../defaults/offered';
import { failureOf } from './behaviour/hooks';
import { behaviours, TOP_LEVEL } from './behaviour/registry';
import { flatten } from './behaviour/tree';
import { viewOf } from './behaviour/view';
import { attempt } from './notify';
import { announceSetup, useSetupVersion } from './setup-changes';

const restrictions: string[][] = [];

/** The kinds that this email has held. Splitting, moving and pasting one all count as inserting it. */
const held = new Set< string >();

export function restrictBlocks( given: unknown ): boolean {
	return attempt( __( 'The list of offered blocks was skipped.', 'broadsheet' ), () => {
		const rules = readRules( given );
		if ( String( rules ) !== '*' ) {
			restrictions.push( rules );
			announceSetup( { changesTypes: true } );
		}
	} );
}

function passes( { name, parent, ancestor }: BlockType ): boolean {
	const isInnerOnly = Boolean( parent ?? ancestor ) && ! parent?.includes( TOP_LEVEL );
	return restrictions.every( ( rules ) => isOffered( rules, name, isInnerOnly ) );
}

export function hideRestrictedBlocks(): void {
	addFilter(
		'blocks.registerBlockType',
		'broadsheet/offered',
		( type: BlockType, name: string, deprecation: unknown ) =>
			deprecation || passes( { ...type, name } )
				? type
				: { ...type, supports: { ...type.supports, inserter: false } },
		120
	);
}

function isEnabled( name: string, blocks: BlockInstance[] ): boolean {
	const given = behaviours.get( name )?.isEnabled ?? true;
	let answer = given !== false;
	if ( typeof given === 'function' ) {
		attempt( failureOf( name, 'isEnabled' ), () => ( answer = given( viewOf( () => blocks ) ) ) );
	}
	return answer;
}

/** The names of the blocks that may enter the email now. */
export function useInsertableBlocks(): string[] {
	const version = useSetupVersion();
	const list = useMemo( () => {
		let last: { types: BlockType[]; blocks: BlockInstance[]; names: string } | undefined;
		return ( types: BlockType[], blocks: BlockInstance[] ) => {
			if ( last?.types !== types || last.blocks !== blocks ) {
				flatten( restrictions.length > 0 ? blocks : [] ).forEach( ( { name } ) => held.add( name ) );
				const names = types
					.filter( ( type ) => type.supports?.email && ( held.has( type.name ) || passes( type ) ) )
					.map( ( { name } ) => name )
					.filter( ( name ) => isEnabled( name, blocks ) );
				last = { types, blocks, names: names.join( ' ' ) };
			}
			return last.names;
		};
		// eslint-disable-next-line react-hooks/exhaustive-deps -- A new setup gives new answers.
	}, [ version ] );
	// As one string, so that typing renders nothing again.
	const names = useSelect(
		( select ) => list( select( blocksStore ).getBlockTypes(), select( blockEditorStore ).getBlocks() ),
		[ list ]
	);
	return useMemo( () => names.split( ' ' ).filter( Boolean ), [ names ] );
}
