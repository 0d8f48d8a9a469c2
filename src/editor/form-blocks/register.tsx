import { getCategories, registerBlockType, setCategories } from '@wordpress/blocks';
import type { FormBlock } from '../../client/config';
import { iconOf, PLAIN_SUPPORTS } from '../declarative/registry';
import { FormBlockEdit } from './edit';

export function registerFormBlock( { name, title, description, icon, section }: FormBlock ): void {
	const metadata = {
		apiVersion: 3,
		name,
		title,
		description,
		category: categoryFor( section ),
		attributes: { options: { type: 'object' } },
		supports: { ...PLAIN_SUPPORTS, align: [ 'full' ] },
		// It brings its own padding and background.
		variations: [ { name: 'full', title, description, isDefault: true, attributes: { align: 'full' } } ],
	};
	registerBlockType( metadata, { icon: iconOf( icon ?? undefined ), edit: FormBlockEdit, save: () => null } );
}

function categoryFor( title: string ): string {
	const categories = getCategories();
	const slug = categories.find( ( category ) => category.title === title )?.slug;
	if ( slug || ! title ) {
		return slug ?? 'widgets';
	}
	const added = { slug: `broadsheet-${ categories.length }`, title };
	setCategories( [ ...categories, added ] );
	return added.slug;
}
