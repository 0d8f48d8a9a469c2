/** The site's defaults for new blocks and new emails. */
import { getBlockType, store as blocksStore, type BlockInstance } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { own, type JsonObject } from '../../compiler/json';
import type { Settings } from '../../compiler/types';
import { addBlockDefaults, fitToBlock, withDefaults, type AttributeDefaults } from '../../defaults/blocks';
import { addTemplateDefaults } from '../../defaults/template';
import { attempt } from './notify';
import { announceSetup, useSetupVersion } from './setup-changes';

let blockDefaults: AttributeDefaults = {};
let templateSettings: Settings = {};

export function setBlockDefaults( given: unknown ): boolean {
	return attempt( __( 'The block defaults were skipped.', 'broadsheet' ), () => {
		blockDefaults = addBlockDefaults( blockDefaults, given );
		announceSetup( { changesTypes: false } );
	} );
}

export function setTemplateDefaults( given: unknown ): boolean {
	return attempt( __( 'The template defaults were skipped.', 'broadsheet' ), () => {
		templateSettings = addTemplateDefaults( templateSettings, given );
	} );
}

export const getTemplateSettings = () => templateSettings;
export const hasAnyDefaults = () => Object.keys( blockDefaults ).length > 0;
export const hasDefaults = ( name: string ) => Object.keys( own( blockDefaults, name ) ?? {} ).length > 0;

function defaultsOf( name: string ): JsonObject {
	const type = getBlockType( name );
	let fitted = {};
	/* translators: %s: a block's name. */
	attempt( sprintf( __( 'The defaults of “%s” were skipped.', 'broadsheet' ), name ), () => {
		// Any other block may belong to an add-on that is switched off.
		if ( ! type && name.startsWith( 'core/' ) ) {
			throw new Error( __( 'There is no such block.', 'broadsheet' ) );
		}
		fitted = type ? fitToBlock( name, own( blockDefaults, name ) ?? {}, type.attributes ?? {} ) : {};
	} );
	return fitted;
}

export function applyDefaults( block: BlockInstance ): BlockInstance {
	const { name, attributes } = block;
	return hasDefaults( name )
		? {
				...block,
				attributes: withDefaults( attributes, defaultsOf( name ), getBlockType( name )?.attributes ?? {} ),
			}
		: block;
}

/** Attributes can be checked only once the blocks are registered. */
export function useDefaultsCheck(): void {
	const count = useSelect( ( select ) => select( blocksStore ).getBlockTypes().length, [] );
	const version = useSetupVersion();
	useEffect( () => Object.keys( blockDefaults ).forEach( defaultsOf ), [ count, version ] );
}
