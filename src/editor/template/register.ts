import { getCategories, registerBlockType, setCategories } from '@wordpress/blocks';
import { __ } from '@wordpress/i18n';
import { footer, header, layout } from '@wordpress/icons';
import { END_BLOCK, MODULE_BLOCK, START_BLOCK } from '../../compiler/template/types';
import { addBehaviour, TOP_LEVEL } from '../blocks/behaviour/registry';
import { PLAIN_SUPPORTS } from '../declarative/registry';
import type { DocumentView } from '../../public/behaviour';
import { PartEdit } from './edit';
import { placeNewModules } from './modules';

const CATEGORY = 'broadsheet-template';

export function registerTemplateBlocks(): void {
	setCategories( [ { slug: CATEGORY, title: __( 'This template', 'broadsheet' ) }, ...getCategories() ] );
	const attributes = { template: { type: 'string' }, values: { type: 'object' }, posts: { type: 'array' } };
	const common = { apiVersion: 3, category: CATEGORY, parent: [ TOP_LEVEL ] };
	const edge = {
		...common,
		attributes: {
			...attributes,
			colors: { type: 'array' },
			lock: { type: 'object', default: { move: true, remove: true } },
		},
		supports: { ...PLAIN_SUPPORTS, inserter: false, multiple: false, reusable: false, lock: false },
	};
	const blocks = [
		{
			...edge,
			name: START_BLOCK,
			icon: header,
			title: __( 'Template', 'broadsheet' ),
			description: __( 'Click a text, image or link to change it.', 'broadsheet' ),
		},
		{ ...edge, name: END_BLOCK, icon: footer, title: __( 'End of the template', 'broadsheet' ) },
		{
			...common,
			name: MODULE_BLOCK,
			icon: layout,
			title: __( 'Module', 'broadsheet' ),
			attributes: { ...attributes, module: { type: 'number' } },
			supports: PLAIN_SUPPORTS,
		},
	];
	for ( const { icon, ...metadata } of blocks ) {
		registerBlockType( metadata, { icon, edit: PartEdit, save: () => null } );
	}
	addBehaviour( MODULE_BLOCK, {
		isEnabled: ( { blocks: all }: DocumentView ) => all.some( ( { name } ) => name === END_BLOCK ),
	} );
	placeNewModules();
}
